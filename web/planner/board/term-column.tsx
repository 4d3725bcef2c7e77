import { useComputed } from "@preact/signals";
import type { ComponentChild } from "preact";
import type { Course, Placement } from "#api";
import { counted, formatNumber } from "#shared";
import { isEmpty, termName } from "../../lookups.ts";
import { Icon } from "../../ui/icon.tsx";
import { useFirst } from "../../ui/lists.tsx";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { cardText, seasonOf } from "./course-card.tsx";
import { carried } from "./hand.tsx";
import { type Cell, peakOf } from "./layout/layout.ts";

interface TermProps {
  scenario: Scenario;
  term: number;
  /** What would come of putting the course in hand here. */
  placement: Placement | undefined;
  cells: Cell[];
  floor: number | undefined;
}

/** Not a custom property of its own, whose change would restyle all that is inside a card. */
const inRows = (length: number) => `calc(${length} * var(--row))`;

export function TermColumn(props: TermProps & { card(course: Course): ComponentChild }) {
  const { scenario, term, placement } = props;
  const [shown, more] = useFirst(props.cells, 60);
  const bottom = Math.max(props.floor ?? 0, ...shown.map(({ top, height }) => top + height));
  const over = useComputed(() => carried.value?.over === term).value;
  const look = [
    placement && (placement.allowed ? "allowed" : "barred"),
    over && "over",
    scenario.curriculum.lightTerms?.includes(term) && "light",
  ];
  return (
    <div class={`term ${look.filter(Boolean).join(" ")}`} data-term={term}>
      <TermHead {...props} />
      <ul aria-label={termName(scenario, term)} style={{ height: inRows(bottom) }}>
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

/** A term's name, its load, and a bar on which a tick marks the mean. */
function TermHead(props: TermProps) {
  const { scenario, term } = props;
  const measures = scenario.verdict.programs[program.value];
  const name = termName(scenario, term);
  const totals = measures?.terms[term - 1];
  const weighted = measures?.terms.some(({ load, credits }) => load !== credits);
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
          {totals && (!weighted ? " cr" : ` (${formatNumber(totals.credits)} cr)`)}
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
