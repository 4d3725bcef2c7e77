import { useComputed } from "@preact/signals";
import type { ComponentChild } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Course, Placement } from "#api";
import { counted, formatLoad, formatNumber } from "#shared";
import { narrow } from "../../browser/preferences.ts";
import {
  coursesOf,
  electiveGroupOf,
  isEmpty,
  programsByCourse,
  termName,
  termOf,
} from "../../lookups.ts";
import { Icon, useFirst } from "../../ui/index.ts";
import { boardView, coursesById, program, selectedId } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { Arrows, useLighting } from "./arrows.tsx";
import { cardEvents, KEYBOARD_HELP, tabStop } from "./card-events.ts";
import { type CardMark, CourseCard, cardText, linesNeeded, seasonOf } from "./course-card.tsx";
import { carried, carriedCourse, Hand, pointer } from "./hand.tsx";
import { Inspector, useInsight } from "./inspector.tsx";
import { boardLayout, type Cell, peakOf } from "./layout/layout.ts";
import { useFlights, useWaves } from "./motion.ts";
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
  /** Shown under the terms. */
  children?: ComponentChild;
}

/** Cards shrink to fit the window up to this many rows. A taller board scrolls anyway. */
const MOST_ROWS_FITTED = 10;
const USUAL_ROWS = 6;

/** The plan as term columns, on which courses are selected, moved and pinned. */
export function Board({ scenario, marks, details, children }: BoardProps) {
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
  // The rows are rounded up, since every change of their number resizes all the cards.
  const fitted = layout.rows <= MOST_ROWS_FITTED ? Math.ceil(layout.rows) : USUAL_ROWS;

  return (
    <div
      class={`board ${look.filter(Boolean).join(" ")}`}
      style={{ "--rows": Math.max(1, fitted), "--lightest": layout.lightest }}
      {...cardEvents(layout.columns.length)}
      onTouchMove={(event) => pointer.peek() && event.cancelable && event.preventDefault()}
    >
      {/* In a toolbar, screen readers leave the arrow keys to the page. */}
      <div class="stack" role="toolbar" aria-label="Courses">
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
              Heaviest term: {formatLoad(peakOf(scenario, program.value), scenario.settings)}
            </small>
          )}
          {settled &&
            !wrapped &&
            layout.view !== "Load" &&
            (lighting || layout.links.length > 0) && (
              <Arrows terms={terms} layout={layout} lit={lighting?.links} />
            )}
        </section>
        {children}
        <Tray title="Electives not taken" courses={untaken} card={card} />
        <Tray title="Completed" courses={own.filter(({ completed }) => completed)} card={card} />
        <small>
          {layout.view === "Requisites" &&
            "A dashed arrow is a corequisite, or one of several options. "}
          The figures are credits, and the tick on each bar marks the mean term. Drag a course to
          another term, or select it to see what it needs.{" "}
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

interface TermProps {
  scenario: Scenario;
  term: number;
  /** What would come of putting the course in hand here. */
  placement: Placement | undefined;
  cells: Cell[];
  floor: number | undefined;
}

/** The length is written inline, since changing a custom property would restyle a whole card. */
const inRows = (length: number) => `calc(${length} * var(--row))`;

function TermColumn(props: TermProps & { card(course: Course): ComponentChild }) {
  const { scenario, term, placement } = props;
  const [shown, more] = useFirst(props.cells, 60);
  const bottom = Math.max(props.floor ?? 0, ...shown.map(({ top, height }) => top + height));
  const over = useComputed(() => carried.value?.over === term).value;
  const totals = scenario.verdict.programs[program.value]?.terms[term - 1];
  const load = totals && formatLoad(totals.load, scenario.settings);
  const look = [
    placement && (placement.allowed ? "allowed" : "barred"),
    over && "over",
    scenario.curriculum.lightTerms?.includes(term) && "light",
  ];
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would not shrink with its column
    <div
      class={`term ${look.filter(Boolean).join(" ")}`}
      data-term={term}
      role="group"
      aria-label={[termName(scenario, term), load].filter(Boolean).join(", ")}
    >
      <TermHead {...props} />
      <ul style={{ height: inRows(bottom) }}>
        {shown.map(({ course, top, height, width }) => (
          <li
            key={course.id}
            class={width === 1 ? undefined : width ? "long" : "continued"}
            style={`top:${inRows(top)};height:${inRows(height)}${width > 1 ? `;--width:${width}` : ""}`}
          >
            {width > 0 ? (
              props.card(course)
            ) : (
              <span class="card">{cardText(scenario, course).lead} continued</span>
            )}
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

/** A name of so many characters leaves room to spell the unit out. */
const SHORT_NAME = 8;

/** A term's name, its load, and a bar on which a tick marks the mean. */
function TermHead(props: TermProps) {
  const { scenario, term } = props;
  const measures = scenario.verdict.programs[program.value];
  const name = termName(scenario, term);
  const totals = measures?.terms[term - 1];
  const weighted = measures?.terms.some(({ load, credits }) => load !== credits);
  const hasRoom = scenario.outline.termNames.every(({ length }) => length <= SHORT_NAME);
  const unit = hasRoom ? ` credit${totals?.load === 1 ? "" : "s"}` : " cr";
  const mean = measures?.meanLoad ?? 0;
  const fullBar = Math.max(mean * 1.4, peakOf(scenario, program.value));
  const share = (load: number) => `${fullBar > 0 ? (100 * load) / fullBar : 0}%`;
  return (
    <div class="term-head">
      <span class="term-name" title={name}>
        {name}
      </span>
      <span class="term-load">
        <b>{totals ? formatNumber(totals.load) : "–"}</b>
        <span class="term-unit">
          {totals && (weighted ? ` (${formatNumber(totals.credits)} cr)` : unit)}
        </span>
      </span>
      <span class="term-foot">
        <span class="load-bar">
          <span style={{ width: share(totals?.load ?? 0) }} />
          {mean > 0 && <i style={{ left: share(mean) }} />}
        </span>
        <TermNote {...props} />
      </span>
    </div>
  );
}

function TermNote({ scenario, term, placement, cells }: TermProps) {
  const { curriculum, plan, verdict } = scenario;
  if (placement) {
    return (
      <span class="term-note">
        <Icon name={placement.allowed ? "check" : "close"} />
        <span class="visually-hidden">{placement.allowed ? "Allowed," : "Not allowed,"}</span>
        would be {formatNumber(placement.loads[program.value] ?? 0)}
        <span class="term-unit"> credits</span>
      </span>
    );
  }
  const breach = verdict.violations.find(
    (fault) => fault.term === term && fault.program === program.value,
  );
  if (!breach || isEmpty(plan)) {
    const count = counted(cells.length, "course");
    const kind = curriculum.lightTerms?.includes(term) ? "light" : seasonOf(scenario, term);
    return (
      <span class={kind ? "term-note" : "term-note count"} title={count}>
        {kind || count}
      </span>
    );
  }
  return (
    <span class="term-note breach" title={breach.text}>
      <Icon name="warning" />
      {describeBreach(breach.rule)}
    </span>
  );
}

function describeBreach(rule: string): string {
  if (rule.endsWith("courses")) return rule.startsWith("max") ? "too many" : "too few";
  return rule.startsWith("min") ? "too light" : "too heavy";
}
