import type { CalendarChange, Curriculum, Limits, Program } from "#api";
import { engine } from "../../engine/client.ts";
import { curriculumName, termsOf } from "../../lookups.ts";
import {
  Button,
  IconButton,
  NumberField,
  SelectField,
  Table,
  TextField,
  useFirst,
} from "../../ui/index.ts";
import { edit, editRules } from "../state/edits.ts";
import { program as shownProgram } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { ElectiveGroups } from "./elective-groups.tsx";
import { unusedName } from "./reshape.ts";

/** The names of things, and the limits that hold for one term or one program only. */
export function TermsAndLimits({ scenario }: { scenario: Scenario }) {
  const { curriculum, outline } = scenario;
  return (
    <div class="side-by-side">
      <TermTable scenario={scenario} />
      <div class="stack">
        <section class="panel stack">
          <h2>Curriculum</h2>
          <div class="form-row">
            <div class="wide">
              <TextField
                label="Curriculum name"
                value={curriculum.name ?? ""}
                onChange={(name) => rename("the new name", () => ({ name }))}
              />
            </div>
            <NumberField
              label="Terms a year"
              min={1}
              whole
              value={curriculum.termsPerYear ?? 2}
              onChange={(termsPerYear) =>
                changeCalendar("the terms a year", { termsPerYear: termsPerYear ?? 2 })
              }
            />
            <SelectField
              label="Starts in"
              value={curriculum.firstSeason ?? 1}
              options={outline.seasons.map((name, index) => [index + 1, name] as const)}
              onChange={(firstSeason) => changeCalendar("the first season", { firstSeason })}
            />
          </div>
        </section>
        <ElectiveGroups scenario={scenario} />
        <ProgramTable curriculum={curriculum} />
      </div>
    </div>
  );
}

function nameTerm(term: number, name: string) {
  return rename("the term’s name", (curriculum) => ({
    termNames: termsOf(curriculum).map((other) =>
      other === term ? name : (curriculum.termNames?.[other - 1] ?? ""),
    ),
  }));
}

function withLimits({ termLimits = [] }: Curriculum, term: number, patch: Limits) {
  const own = { ...termLimits.find((limits) => limits.term === term), ...patch };
  const others = termLimits.filter((limits) => limits.term !== term);
  const set = Object.entries(own).some(([key, value]) => key !== "term" && value !== undefined);
  return { termLimits: set ? [...others, { ...own, term }] : others };
}

function limitTerm(term: number, patch: Limits) {
  return editRules("the term’s limit", (curriculum) => withLimits(curriculum, term, patch));
}

function changeCalendar(label: string, change: CalendarChange) {
  return edit(label, ({ curriculum, plan, settings }) =>
    engine.call("withCalendar", curriculum, plan, change, settings),
  );
}

function TermTable({ scenario: { curriculum, outline } }: { scenario: Scenario }) {
  const nameByYear = () =>
    rename("the terms’ names", () => ({ termNames: outline.yearlyTermNames }));
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Terms</h2>
        <Button onClick={nameByYear}>Name by year and season</Button>
      </div>
      <p class="soft">
        A limit here replaces the general one. A light term, such as a summer or a work term, is not
        expected to be as full as the others.
      </p>
      <Table
        label="Names and limits of terms"
        class="table editable"
        headings={[...HEADINGS, "Light"]}
      >
        {termsOf(curriculum).map((term) => (
          <tr key={term}>
            <td>
              <TextField
                label={`Name of term ${term}`}
                hideLabel
                placeholder={`Term ${term}`}
                value={curriculum.termNames?.[term - 1] ?? ""}
                onChange={(name) => nameTerm(term, name)}
              />
            </td>
            <LimitCells
              owner={outline.termNames[term - 1] ?? ""}
              own={curriculum.termLimits?.find((limits) => limits.term === term)}
              general={curriculum.limits}
              onChange={(patch) => limitTerm(term, patch)}
            />
            <td>
              <label class="check">
                <input
                  type="checkbox"
                  aria-label={`${outline.termNames[term - 1]} is light`}
                  checked={curriculum.lightTerms?.includes(term) ?? false}
                  onChange={(event) =>
                    changeCalendar("the light term", { term, light: event.currentTarget.checked })
                  }
                />
              </label>
            </td>
          </tr>
        ))}
      </Table>
    </section>
  );
}

const WEIGHTS = [
  ["balance", "Weight of uneven terms"],
  ["undesired", "Weight of undesired terms"],
] as const;

/** The new program starts with the courses of the one on the board. */
function addProgram() {
  return editRules("the new program", (curriculum) => {
    const whole = {
      name: curriculumName(curriculum),
      courses: curriculum.courses.map(({ id }) => id),
    };
    const programs = curriculum.programs?.length ? curriculum.programs : [whole];
    const { courses } = programs[shownProgram.value] ?? whole;
    return { programs: [...programs, { name: unusedName("Program", programs), courses }] };
  });
}

function changeProgram(index: number, change: (program: Program) => Program | []) {
  return editRules("the change of programs", ({ programs }) => ({
    programs: programs?.flatMap((program, other) => (other === index ? change(program) : program)),
  }));
}

function ProgramTable({ curriculum }: { curriculum: Curriculum }) {
  const { programs = [], weights, limits, courses } = curriculum;
  const [shown, more] = useFirst(programs, 12);
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Programs</h2>
        <Button icon="plus" disabled={courses.length === 0} onClick={addProgram}>
          Add program
        </Button>
      </div>
      <p class="soft">
        Programs share courses, and the limits hold for each. A new one starts as a copy; edit a
        course to change which programs take it.
      </p>
      {programs.length > 0 && (
        <Table
          label="Names and limits of programs"
          class="table editable with-buttons"
          headings={[...HEADINGS, "Remove"]}
        >
          {shown.map((program, index) => (
            <ProgramRow key={index} {...{ program, index }} general={limits} />
          ))}
        </Table>
      )}
      {more}
      {programs.length > 1 && (
        <div class="form-row">
          {WEIGHTS.map(([key, label]) => (
            <NumberField
              key={key}
              label={label}
              whole
              value={weights?.[key] ?? 1}
              onChange={(value) =>
                editRules("the weight", (old) => ({ weights: { ...old.weights, [key]: value } }))
              }
            />
          ))}
        </div>
      )}
    </section>
  );
}

function ProgramRow({
  program,
  index,
  general,
}: {
  program: Program;
  index: number;
  general: Curriculum["limits"];
}) {
  return (
    <tr>
      <td>
        <TextField
          label={`Name of program ${index + 1}`}
          hideLabel
          value={program.name}
          onChange={(name) => changeProgram(index, (old) => ({ ...old, name }))}
        />
      </td>
      <LimitCells
        owner={program.name}
        own={program.limits}
        general={general}
        onChange={(patch) =>
          changeProgram(index, (old) => ({ ...old, limits: { ...old.limits, ...patch } }))
        }
      />
      <td>
        <IconButton
          icon="trash"
          label={`Remove ${program.name}`}
          onClick={() => changeProgram(index, () => [])}
        />
      </td>
    </tr>
  );
}

const LIMITS: [keyof Limits, string][] = [
  ["minCredits", "Min credits"],
  ["maxCredits", "Max credits"],
  ["minCourses", "Min courses"],
  ["maxCourses", "Max courses"],
];

const HEADINGS = ["Name", ...LIMITS.map(([, name]) => name)];

interface LimitCellsProps {
  /** The term or program that the limits are for. */
  owner: string;
  own: Limits | undefined;
  /** Shown in the blank fields. */
  general: Limits | undefined;
  onChange(patch: Limits): void;
}

function LimitCells({ owner, own, general, onChange }: LimitCellsProps) {
  return LIMITS.map(([key, name]) => (
    <td key={key}>
      <NumberField
        label={`${name} in ${owner}`}
        hideLabel
        whole={key.endsWith("Courses")}
        placeholder={String(general?.[key] ?? "–")}
        value={own?.[key]}
        onChange={(value) => onChange({ [key]: value })}
      />
    </td>
  ));
}

/** A change of names leaves every proof standing, so it hands the last run on. */
function rename(label: string, change: (curriculum: Curriculum) => Partial<Curriculum>) {
  return edit(label, ({ curriculum, run }) => ({
    curriculum: { ...curriculum, ...change(curriculum) },
    run,
  }));
}
