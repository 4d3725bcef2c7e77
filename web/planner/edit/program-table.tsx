import type { Curriculum, Program } from "#api";
import { Button, IconButton } from "../../ui/button.tsx";
import { NumberField, TextField } from "../../ui/fields.tsx";
import { Scroller } from "../../ui/scroller.tsx";
import { useFirst } from "../../ui/use-first.tsx";
import { curriculumName } from "../../ui/words.ts";
import { editRules } from "../state/edits.ts";
import { program as shownProgram } from "../state/focus.ts";
import { LimitCells, LimitHeadings } from "./limit-cells.tsx";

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
    return { programs: [...programs, { name: `Program ${programs.length + 1}`, courses }] };
  });
}

function changeProgram(index: number, change: (program: Program) => Program | []) {
  return editRules("the change of programs", ({ programs }) => ({
    programs: programs?.flatMap((program, other) => (other === index ? change(program) : program)),
  }));
}

export function ProgramTable({ curriculum }: { curriculum: Curriculum }) {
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
        <Scroller label="Names and limits of programs">
          <table class="table editable with-buttons">
            <thead>
              <tr>
                <th>Name</th>
                <LimitHeadings />
                <th>Remove</th>
              </tr>
            </thead>
            <tbody>
              {shown.map((program, index) => (
                <ProgramRow key={index} {...{ program, index }} general={limits} />
              ))}
            </tbody>
          </table>
        </Scroller>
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
