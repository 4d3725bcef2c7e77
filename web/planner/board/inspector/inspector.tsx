import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Course, CourseInsight } from "#api";
import { counted, formatNumber } from "#shared";
import { isTyping } from "../../../browser/is-typing.ts";
import { narrow } from "../../../browser/media.ts";
import { Defined } from "../../../help/defined.tsx";
import { IconButton } from "../../../ui/button.tsx";
import { useFirst } from "../../../ui/use-first.tsx";
import { CourseChips } from "../../course-chips.tsx";
import { programsByCourse } from "../../faculty/programs-by-course.ts";
import { termName, titleOf } from "../../names.ts";
import { Violations, Waived } from "../../result/violations.tsx";
import { chooseProgram, isFaculty, selectedId } from "../../state/focus.ts";
import type { Scenario } from "../../state/scenario.ts";
import { METRICS, useStructure } from "../../structure/use-structure.ts";
import { groupOf } from "../card-text.ts";
import { cardOf } from "../keyboard.ts";
import { Actions } from "./actions.tsx";
import { Elective } from "./elective.tsx";
import "./inspector.css";

interface InspectorProps {
  scenario: Scenario;
  course: Course;
  insight: CourseInsight | undefined;
  children?: ComponentChildren;
}

/** All about the selected course, in a place of its own so that no course is covered. */
export function Inspector(props: InspectorProps) {
  const { scenario, course, insight } = props;
  const group = groupOf(scenario.curriculum, course.id);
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
      <Window {...props} />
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

function Window({ scenario, course, insight }: InspectorProps) {
  if (course.completed) return <p>Completed: it carries no load.</p>;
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
      {METRICS.map(({ key, name }) => (
        <div key={key}>
          <dt>
            <Defined term={key}>{name}</Defined>
          </dt>
          <dd>{metrics ? formatNumber(metrics[key]) : "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
