import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Course, CourseInsight, ElectiveGroup, ElectiveOption } from "#api";
import { applies, counted } from "#shared";
import { isTyping } from "../../browser/keyboard.ts";
import { narrow } from "../../browser/preferences.ts";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { Defined } from "../../help/help.tsx";
import {
  electiveGroupOf,
  programsByCourse,
  termName,
  termOf,
  termsOf,
  titleOf,
} from "../../lookups.ts";
import {
  Button,
  CheckField,
  IconButton,
  SelectField,
  TextButton,
  useFirst,
} from "../../ui/index.ts";
import { CourseChips } from "../course-chips.tsx";
import { Violations, Waived } from "../result/explanation.tsx";
import {
  edit,
  editAndBalance,
  editRules,
  moveCourse,
  togglePin,
  withCourse,
} from "../state/edits.ts";
import { chooseProgram, coursesById, isFaculty, openEditor, selectedId } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { METRICS, useStructure } from "../structure.tsx";
import { cardOf } from "./card-events.ts";
import { describePlacement } from "./hand.tsx";
import "./inspector.css";

/** Where a course can go, and what it needs and unlocks. */
export function useInsight(scenario: Scenario, course: Course | undefined) {
  const { solved, plan, settings } = scenario;
  return useAnswer(() => course && inspect(scenario, course.id), [solved, plan, settings, course]);
}

/** The engine knows a suggested rule as an ordinary one, so the two answers tell them apart. */
async function inspect(scenario: Scenario, id: string): Promise<CourseInsight> {
  const { curriculum, solved, plan, settings, suggestions } = scenario;
  const own = await engine.call("inspect", curriculum, plan, id, settings);
  if (!suggestions.some(applies)) return own;
  const suggested = await engine.call("inspect", solved, plan, id, settings);
  const parts = suggestions
    .filter(applies)
    .flatMap(({ parts }) =>
      parts.filter(({ courses }) => courses.length === 0 || courses.includes(id)),
    );
  const reasonsAgainst = (term: number) => {
    const closing = parts.filter(
      ({ openTerms }) => openTerms.length > 0 && !openTerms.includes(term),
    );
    const named = closing.length > 0 ? closing : parts.filter(({ openTerms }) => !openTerms.length);
    return [`Suggested: ${named.map(({ text }) => text).join(" ")}`];
  };
  const windowEnd = (end: "earliest" | "latest") => {
    const { term } = suggested[end];
    const reason = `Without the suggested rules, it would be ${termName(scenario, own[end].term)}.`;
    return term === own[end].term ? own[end] : { term, reason };
  };
  return {
    ...own,
    options: suggested.options,
    placements: own.placements.map((placement, index) =>
      placement.allowed && suggested.placements[index]?.allowed === false
        ? { ...placement, allowed: false, reasons: reasonsAgainst(index + 1) }
        : placement,
    ),
    earliest: windowEnd("earliest"),
    latest: windowEnd("latest"),
  };
}

interface InspectorProps {
  scenario: Scenario;
  course: Course;
  insight: CourseInsight | undefined;
  children?: ComponentChildren;
}

/** All about the selected course, in a place of its own so that no course is covered. */
export function Inspector(props: InspectorProps) {
  const { scenario, course, insight } = props;
  const group = electiveGroupOf(scenario.curriculum, course.id);
  const panel = useRef<HTMLElement>(null);
  const close = () => {
    if (panel.current?.contains(document.activeElement)) cardOf(course.id)?.focus();
    selectedId.value = null;
  };
  useEffect(() => {
    // On a phone the inspector lies below the course.
    const block = narrow.peek() ? "start" : "nearest";
    cardOf(course.id)?.scrollIntoView({ block, inline: "nearest" });
    const onKey = (event: KeyboardEvent) => event.key === "Escape" && !isTyping(event) && close();
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [course.id]);
  return (
    <section ref={panel} class="panel inspector" aria-label="Selected course">
      <div class="inspector-head">
        <h2>
          {titleOf(scenario, course)} <small>{counted(course.credits, "credit")}</small>
        </h2>
        <IconButton icon="close" label="Close the course" onClick={close} />
      </div>
      {props.children}
      <Violations scenario={scenario} course={course} />
      <Waived scenario={scenario} course={course} />
      {group && !course.completed && (
        <Elective
          scenario={scenario}
          course={course}
          group={group}
          options={insight?.options ?? []}
        />
      )}
      <Actions {...props} />
      <TermWindow {...props} />
      <Relatives key={`needs ${course.id}`} tone="needed" title="Needs" ids={insight?.needs} />
      <Relatives
        key={`unlocks ${course.id}`}
        tone="unlocked"
        title="Unlocks"
        ids={insight?.unlocks}
      />
      {isFaculty.value && <SharedBy key={course.id} scenario={scenario} course={course} />}
      <Figures scenario={scenario} course={course} />
    </section>
  );
}

function TermWindow({ scenario, course, insight }: InspectorProps) {
  if (course.completed) return <p>It is completed, so it counts in no term.</p>;
  const ends = insight
    ? Object.entries({ Earliest: insight.earliest, Latest: insight.latest })
    : [];
  return (
    <div class="stack">
      {ends.map(([end, { term, reason }]) => (
        <p key={end}>
          <b>
            {end}: {termName(scenario, term)}.
          </b>{" "}
          {reason}
        </p>
      ))}
    </div>
  );
}

function Relatives({
  title,
  tone,
  ids,
}: {
  title: string;
  tone: string;
  ids: string[] | undefined;
}) {
  return (
    <div class={`relatives ${tone}`}>
      <h3>
        {title} {ids && (ids.length > 0 ? counted(ids.length, "course") : "nothing")}
      </h3>
      <CourseChips ids={ids ?? []} />
    </div>
  );
}

function SharedBy({ scenario, course }: Omit<InspectorProps, "insight">) {
  const takers = programsByCourse(scenario.curriculum).get(course.id) ?? [];
  const [shown, more] = useFirst(takers, 8);
  return (
    <div>
      <h3>Taken in {counted(takers.length, "program")}</h3>
      <div class="chips">
        {shown.map((index) => (
          <button key={index} type="button" class="chip" onClick={() => chooseProgram(index)}>
            {scenario.curriculum.programs?.[index]?.name}
          </button>
        ))}
        {more}
      </div>
    </div>
  );
}

function Figures({ scenario, course }: Omit<InspectorProps, "insight">) {
  const metrics = useStructure(scenario.curriculum)?.courses.find(({ id }) => id === course.id);
  return (
    <dl class="figures">
      {METRICS.map(({ key, name, unit }) => (
        <div key={key}>
          <dt>
            <Defined term={key}>{name}</Defined>
          </dt>
          <dd>{metrics ? counted(metrics[key], unit) : "–"}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ActionsProps {
  scenario: Scenario;
  course: Course;
  insight: CourseInsight | undefined;
}

/** Move, pin or edit the course. */
function Actions({ scenario, course, insight }: ActionsProps) {
  const { curriculum, plan } = scenario;
  const term = termOf(plan, course.id);
  const options = termsOf(curriculum).map((to) => {
    const placement = insight?.placements[to - 1];
    return [
      to,
      placement ? describePlacement(scenario, placement) : termName(scenario, to),
    ] as const;
  });
  return (
    <div class="row">
      {!course.completed && (
        <SelectField
          label="Move to"
          hideLabel
          value={term ?? 0}
          options={term ? options : [[0, "Choose a term"], ...options]}
          onChange={(to) => to && moveCourse(course, to)}
        />
      )}
      {term && (
        <Button icon="pin" onClick={() => togglePin(course, term)}>
          {course.pinnedTerm === term ? "Unpin" : "Pin here"}
        </Button>
      )}
      <Button icon="edit" onClick={() => openEditor(course.id)}>
        Edit
      </Button>
      {!course.completed && course.currentTerm && (
        <CheckField
          label="Placeholder: free to move"
          value={course.flexible ?? false}
          onChange={(on) =>
            editRules("the placeholder", (old) =>
              withCourse(old, course.id, { flexible: on || undefined }),
            )
          }
        />
      )}
    </div>
  );
}

interface OptionsProps {
  scenario: Scenario;
  course: Course;
  /** The others that could take its place. */
  options: ElectiveOption[];
}

const CHOICE = "the choice of elective";

/** An option of an elective group: choose it or rule it out, or put another in its place. */
function Elective({ group, ...props }: OptionsProps & { group: ElectiveGroup }) {
  const { scenario, course, options } = props;
  const term = termOf(scenario.plan, course.id);
  const amount = group.credits ? counted(group.credits, "credit") : (group.count ?? 0);
  const decide = (chosen: boolean | undefined) => () =>
    setChosen(course.id, chosen, term !== undefined);
  return (
    <div class="stack">
      <h3>
        {group.name || "Elective"}: take {amount} of {counted(group.courses.length, "option")}
      </h3>
      <div class="row">
        <Button
          icon="check"
          aria-pressed={course.chosen === true}
          onClick={decide(course.chosen === true ? undefined : true)}
        >
          Choose
        </Button>
        <Button
          icon="close"
          aria-pressed={course.chosen === false}
          onClick={decide(course.chosen === false ? undefined : false)}
        >
          Rule out
        </Button>
      </div>
      {term && (
        <>
          <Options
            {...props}
            title={`Others that fit ${termName(scenario, term)}`}
            options={options.filter(({ fits }) => fits)}
          />
          <Options
            {...props}
            title="Others that need further changes to the plan"
            options={options.filter(({ fits }) => !fits)}
          />
        </>
      )}
    </div>
  );
}

function Options({ scenario, course, options, title }: OptionsProps & { title: string }) {
  const [shown, more] = useFirst(options, 5);
  if (shown.length === 0) return null;
  return (
    <div>
      <p class="soft">{title}</p>
      <ul class="other-options" aria-label={title}>
        {shown.map((option) => {
          const id = option.course;
          const name = titleOf(scenario, coursesById.value.get(id) ?? { id, credits: 0 });
          const action = (verb: string, onClick: () => void) => (
            <TextButton aria-label={`${verb} ${name}`} onClick={onClick}>
              {verb}
            </TextButton>
          );
          return (
            <li key={id} title={option.reasons.join("\n")}>
              {name}
              {action("Choose", () => exchange(course, option))}
              {action("Rule out", () => setChosen(id, false, false))}
            </li>
          );
        })}
      </ul>
      {more}
    </div>
  );
}

/** The planner runs again where the plan no longer agrees with the choice. */
function setChosen(id: string, chosen: boolean | undefined, taken: boolean) {
  const agrees = chosen === undefined || chosen === taken;
  return (agrees ? edit : editAndBalance)(CHOICE, ({ curriculum }) => ({
    curriculum: withCourse(curriculum, id, { chosen }),
  }));
}

async function exchange(out: Course, { course, fits, plan }: ElectiveOption) {
  await (fits ? edit : editAndBalance)(CHOICE, ({ curriculum }) => {
    const open = withCourse(curriculum, out.id, { chosen: undefined });
    return { curriculum: withCourse(open, course, { chosen: true }), plan };
  });
  selectedId.value = course;
  // Its card is drawn a moment later.
  requestAnimationFrame(() => cardOf(course)?.focus());
}
