import type { ComponentChild } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Course } from "#api";
import { formatLoad } from "#shared";
import { narrow } from "../../browser/preferences.ts";
import { coursesOf, programsByCourse, termOf } from "../../lookups.ts";
import { useFirst } from "../../ui/lists.tsx";
import { boardView, coursesById, program, selectedId } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { Arrows, useLighting } from "./arrows.tsx";
import { cardEvents, KEYBOARD_HELP, tabStop } from "./card-events.ts";
import {
  type CardMark,
  CourseCard,
  cardText,
  electiveGroupOf,
  linesNeeded,
} from "./course-card.tsx";
import { carriedCourse, Hand, pointer } from "./hand.tsx";
import { Inspector, useInsight } from "./inspector/inspector.tsx";
import { boardLayout, peakOf } from "./layout/layout.ts";
import { useFlights, useWaves } from "./motion.ts";
import { TermColumn } from "./term-column.tsx";
import "./terms.css";
import "./term-head.css";
import "./cards.css";
import "./card-states.css";
import "./board.css";

interface BoardProps {
  scenario: Scenario;
  /** Colours cards, by course id. */
  marks?: Map<string, CardMark> | undefined;
  /** Shown at the top of the inspector. */
  details?: ((course: Course) => ComponentChild) | undefined;
}

/** Cards shrink to fit the window up to this many rows. A taller board scrolls anyway. */
const MOST_ROWS_FITTED = 10;
const USUAL_ROWS = 6;

/** The plan as term columns, on which courses are selected, moved and pinned. */
export function Board({ scenario, marks, details }: BoardProps) {
  const { curriculum, plan, outline, verdict } = scenario;
  const terms = useRef<HTMLElement>(null);
  const subject = [curriculum, program.value, boardView.value];
  const wanted = useMemo(
    () => boardLayout(scenario, program.value, boardView.value),
    [...subject, plan, outline],
  );
  const layout = useWaves(wanted, subject);
  const settled = layout === wanted;
  useFlights(terms, layout);
  const selected = selectedId.value === null ? undefined : coursesById.value.get(selectedId.value);
  const inHand = carriedCourse.value;
  const selectedInsight = useInsight(scenario, selected);
  const carriedInsight = useInsight(scenario, inHand);
  const lighting = useLighting(scenario, selected, selectedInsight);
  const faults = new Map(
    verdict.violations
      .filter(({ rule }) => rule !== "unplanned")
      .map(({ courses, text }) => [courses[0], text]),
  );

  const own = coursesOf(curriculum, program.value);
  const unplanned = own.filter((course) => !course.completed && !layout.cells.has(course.id));
  const waiting = unplanned.filter(({ id }) => !electiveGroupOf(curriculum, id));
  const untaken = unplanned.filter(({ id }) => electiveGroupOf(curriculum, id));
  const stop =
    own.find(({ id }) => id === tabStop.value) ??
    waiting[0] ??
    layout.columns.flat()[0]?.course ??
    own[0];
  const card = (course: Course) => (
    <CourseCard
      course={course}
      {...cardText(scenario, course)}
      term={layout.cells.get(course.id)?.term}
      emphasis={lighting && (lighting.cards.get(course.id) ?? "dim")}
      mark={marks?.get(course.id)}
      fault={faults.get(course.id)}
      programs={programsByCourse(curriculum).get(course.id)?.length ?? 1}
      tabbable={course === stop}
      lifted={course.id === inHand?.id}
    />
  );

  const inspector = selected && (
    <Inspector key="inspector" scenario={scenario} course={selected} insight={selectedInsight}>
      {details?.(selected)}
    </Inspector>
  );
  const columns = layout.columns.map((cells, index) => (
    <TermColumn
      key={index}
      scenario={scenario}
      term={index + 1}
      placement={carriedInsight?.placements[index]}
      cells={cells}
      floor={layout.floor}
      card={card}
    />
  ));
  // On a phone the terms wrap in pairs, and the inspector opens under the selected course's pair.
  const wrapped = narrow.value && layout.view === "Cards";
  const under = wrapped && selected && termOf(plan, selected.id);
  if (under && inspector) columns.splice(under + (under % 2), 0, inspector);
  const look = [
    `view-${layout.view.toLowerCase()}`,
    `lines-${linesNeeded(scenario, own)}`,
    wrapped && "wrapped",
    selected && "inspecting",
  ];
  // Whole rows, since a change of their number resizes every card.
  const fitted = layout.rows <= MOST_ROWS_FITTED ? Math.ceil(layout.rows) : USUAL_ROWS;

  return (
    <div
      class={`board ${look.filter(Boolean).join(" ")}`}
      style={{ "--rows": Math.max(1, fitted) }}
      {...cardEvents(layout.columns.length)}
      onTouchMove={(event) => pointer.peek() && event.cancelable && event.preventDefault()}
    >
      <div class="stack">
        <Tray title="Not yet in a term" courses={waiting} card={card} />
        <section
          ref={terms}
          class="terms"
          aria-label="Plan"
          aria-describedby="board-help"
          aria-busy={!settled}
          tabIndex={stop && termOf(plan, stop.id) ? -1 : 0}
        >
          {columns}
          <i class="row-gauge" />
          {layout.view === "Load" && layout.cells.size > 0 && (
            <small class="peak-label">
              Peak: {formatLoad(peakOf(scenario, program.value), scenario.settings)}
            </small>
          )}
          {settled &&
            !wrapped &&
            layout.view !== "Load" &&
            (lighting || layout.links.length > 0) && (
              <Arrows terms={terms} layout={layout} lit={lighting?.links} />
            )}
        </section>
        <Tray title="Options not taken" courses={untaken} card={card} />
        <Tray title="Completed" courses={own.filter(({ completed }) => completed)} card={card} />
        <small>
          {layout.view === "Requisites" &&
            "A dashed arrow is a corequisite, or one of several options. "}
          Drag a course to another term, or select it to see what it needs.{" "}
          <span id="board-help">{KEYBOARD_HELP}</span>
        </small>
      </div>
      {!under && inspector}
      <Hand scenario={scenario} insight={carriedInsight} />
    </div>
  );
}

function Tray(props: { title: string; courses: Course[]; card(course: Course): ComponentChild }) {
  const [shown, more] = useFirst(props.courses, 200);
  if (shown.length === 0) return null;
  return (
    <section class="tray" aria-label={props.title}>
      <h3>
        {props.title} <span class="badge">{props.courses.length}</span>
      </h3>
      <ul>
        {shown.map((course) => (
          <li key={course.id}>{props.card(course)}</li>
        ))}
      </ul>
      {more}
    </section>
  );
}
