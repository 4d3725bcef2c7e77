import type { ComponentChild } from "preact";
import { useMemo } from "preact/hooks";
import type { CourseInsight } from "../../../wasm/api/analysis-types.ts";
import type { Course } from "../../../wasm/api/curriculum.ts";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { coursesByTerm, coursesOf, termOf } from "../../ui/board-parts.tsx";
import { useFirst } from "../../ui/use-first.tsx";
import { cardLines } from "../../ui/words.ts";
import { programsByCourse } from "../faculty/programs-by-course.ts";
import { coursesById, found, program, selectedId, showingChain } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { useStructure } from "../structure/use-structure.ts";
import { Arrows } from "./arrows.tsx";
import { type CardMark, CourseCard, tabStop } from "./course-card.tsx";
import { carried, pointer } from "./drag.ts";
import { Hand } from "./hand.tsx";
import { Inspector } from "./inspector.tsx";
import { KEYBOARD_HELP } from "./keyboard.ts";
import { lightChain, lightCourses, lightRelatives } from "./lighting.ts";
import { TermColumn } from "./term-column.tsx";
import "./board.css";

interface BoardProps {
  scenario: Scenario;
  /** Colours cards, by course id. */
  marks?: Map<string, CardMark> | undefined;
  /** Shown at the top of the inspector. */
  details?: ((course: Course) => ComponentChild) | undefined;
}

/** The plan as term columns, on which courses are selected, moved and pinned. */
export function Board({ scenario, marks, details }: BoardProps) {
  const { curriculum, plan } = scenario;
  const selected = selectedId.value === null ? undefined : coursesById.value.get(selectedId.value);
  const inHand = carried.value?.course;
  const selectedInsight = useInsight(scenario, selected);
  const carriedInsight = useInsight(scenario, inHand);
  const lighting = useLighting(scenario, selected, selectedInsight);
  const faults = new Map(
    scenario.verdict.violations
      .filter(({ rule }) => rule !== "unplanned")
      .map(({ courses, text }) => [courses[0], text]),
  );

  const own = coursesOf(curriculum, program.value);
  const columns = coursesByTerm(curriculum, plan, program.value);
  const waiting = own.filter((course) => !course.completed && !termOf(plan, course.id));
  const stop = own.find(({ id }) => id === tabStop.value) ?? waiting[0] ?? columns.flat()[0];
  const card = (course: Course) => (
    <li key={course.id}>
      <CourseCard
        course={course}
        term={termOf(plan, course.id)}
        terms={columns.length}
        emphasis={lighting && (lighting.cards.get(course.id) ?? "dim")}
        mark={marks?.get(course.id)}
        fault={faults.get(course.id)}
        programs={programsByCourse(curriculum).get(course.id)?.length ?? 1}
        tabbable={course === stop}
        lifted={course.id === inHand?.id}
      />
    </li>
  );

  return (
    <div
      class={`board stack ${own.some((course) => cardLines(course)[1]) ? "named" : ""}`}
      onTouchMove={(event) => pointer.value && event.cancelable && event.preventDefault()}
    >
      <Tray title="Not yet in a term" courses={waiting} card={card} />
      <section class="terms" aria-label="Plan" tabIndex={stop && termOf(plan, stop.id) ? -1 : 0}>
        {columns.map((courses, index) => (
          <TermColumn
            key={index}
            scenario={scenario}
            term={index + 1}
            placement={carriedInsight?.placements[index]}
            cards={courses.map(card)}
          />
        ))}
        {lighting && <Arrows links={lighting.links} />}
      </section>
      <Tray title="Completed" courses={own.filter(({ completed }) => completed)} card={card} />
      <small>
        Drag a course to another term, or select it to see what it needs.{" "}
        <span id="board-help">{KEYBOARD_HELP}</span>
      </small>
      <Hand curriculum={curriculum} insight={carriedInsight} />
      {selected && (
        <Inspector scenario={scenario} course={selected} insight={selectedInsight}>
          {details?.(selected)}
        </Inspector>
      )}
    </div>
  );
}

function useInsight({ curriculum, plan, settings }: Scenario, course: Course | undefined) {
  return useAnswer(
    () => course && engine.call("inspect", curriculum, plan, course.id, settings),
    [curriculum, plan, settings, course],
  );
}

function useLighting(
  scenario: Scenario,
  selected: Course | undefined,
  insight: CourseInsight | undefined,
) {
  const chain = useStructure(showingChain.value && scenario.curriculum)?.longestChain;
  return useMemo(() => {
    const relatives = insight ?? { needs: [], unlocks: [] };
    if (selected) return lightRelatives(selected.id, relatives, coursesById.value);
    if (found.value) return lightCourses(found.value);
    return chain && lightChain(chain);
  }, [selected, insight, found.value, chain, scenario.plan, program.value]);
}

function Tray(props: { title: string; courses: Course[]; card(course: Course): ComponentChild }) {
  const [shown, more] = useFirst(props.courses, 200);
  if (shown.length === 0) return null;
  return (
    <section class="tray" aria-label={props.title}>
      <h3>
        {props.title} <span class="badge">{props.courses.length}</span>
      </h3>
      <ul>{shown.map(props.card)}</ul>
      {more}
    </section>
  );
}
