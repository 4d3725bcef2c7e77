import { useMemo } from "preact/hooks";
import type { Curriculum, ProgramMeasures } from "#api";
import { counted, formatNumber } from "#shared";
import { isEmpty, programsByCourse } from "../lookups.ts";
import { Table, useFirst, useProgramSearch } from "../ui/index.ts";
import { CourseChip, CourseChips } from "./course-chips.tsx";
import { chooseProgram, tab } from "./state/focus.ts";
import type { Scenario } from "./state/scenario.ts";
import "./faculty.css";

/** A whole faculty at a glance. */
export function Overview({ scenario }: { scenario: Scenario }) {
  return (
    <div class="faculty">
      <HeatMap scenario={scenario} />
      <div class="stack">
        {!isEmpty(scenario.plan) && <CostBreakdown scenario={scenario} />}
        <SharedCourses curriculum={scenario.curriculum} />
      </div>
    </div>
  );
}

function CostBreakdown({ scenario: { verdict } }: { scenario: Scenario }) {
  const uneven = verdict.programs.reduce((sum, { balanceCost }) => sum + balanceCost, 0);
  const rows = [
    [`Uneven terms, over ${counted(verdict.programs.length, "program")}`, uneven],
    [
      `${counted(verdict.undesiredCourses.length, "course")} in an undesired term`,
      verdict.undesiredCost,
    ],
    ["Total", verdict.facultyCost],
  ] as const;
  return (
    <section class="panel stack">
      <h2>Where the penalty comes from</h2>
      <table class="table breakdown" aria-label="Parts of the penalty">
        <tbody>
          {rows.map(([name, cost]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td class="number">{counted(cost, "point")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {verdict.undesiredCourses.length > 0 && <h3>In an undesired term</h3>}
      <CourseChips ids={verdict.undesiredCourses} />
      <small>
        The penalty says how uneven the programs are, so lower is better. A term that is 3 credits
        from its program’s mean counts 3 × 3 points, before any weight. The mean is rounded towards
        the term.
      </small>
    </section>
  );
}

const NAMED_PROGRAMS = 6;

function SharedCourses({ curriculum }: { curriculum: Curriculum }) {
  const shared = useMemo(
    () =>
      [...programsByCourse(curriculum)]
        .filter(([, takers]) => takers.length > 1)
        .sort(([, a], [, b]) => b.length - a.length),
    [curriculum],
  );
  const [shown, more] = useFirst(shared, 6);
  return (
    <section class="panel stack">
      <h2>{counted(shared.length, "shared course")}</h2>
      <ul class="shared">
        {shown.map(([id, takers]) => (
          <li key={id}>
            <CourseChip id={id} full />
            <small>
              {takers
                .slice(0, NAMED_PROGRAMS)
                .map((index) => curriculum.programs?.[index]?.name)
                .join(", ")}
              {takers.length > NAMED_PROGRAMS && ` and ${takers.length - NAMED_PROGRAMS} more`}
            </small>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}

/** A term this share above or below its program's mean gets the strongest colour. */
const FULL_HEAT = 0.4;

/** Programs by terms. Each cell shows its load, and is tinted by its distance from the mean. */
function HeatMap({ scenario: { outline, verdict, plan } }: { scenario: Scenario }) {
  const [rows, search] = useProgramSearch(verdict.programs.map((it, index) => ({ ...it, index })));
  const [shown, more] = useFirst(rows, 40);
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Credits in each term of each program</h2>
        {search}
      </div>
      <Table
        label="Heat map"
        class="heat-map"
        headings={["Program", ...outline.termNames, "Mean", "Penalty points"]}
      >
        {shown.map(({ index, ...measures }) => (
          <ProgramRow key={index} index={index} measures={measures} planned={!isEmpty(plan)} />
        ))}
      </Table>
      {more}
      <small class="heat-key">
        Below the mean <span /> above the mean. Choose a program to open its board.
      </small>
    </section>
  );
}

function ProgramRow(props: { index: number; measures: ProgramMeasures; planned: boolean }) {
  const { name, terms, meanLoad, balanceCost } = props.measures;
  const openBoard = () => {
    chooseProgram(props.index);
    tab.value = "Board";
  };
  const figure = (value: number) => (props.planned ? formatNumber(value) : "–");
  return (
    <tr>
      <th scope="row">
        <button type="button" class="course-link" onClick={openBoard}>
          {name}
        </button>
      </th>
      {terms.map(({ load }, term) => (
        <td
          key={term}
          class="heat"
          style={{ background: props.planned ? tint(load, meanLoad) : "" }}
        >
          {figure(load)}
        </td>
      ))}
      <td class="soft">{figure(Math.round(meanLoad * 10) / 10)}</td>
      <td>{figure(balanceCost)}</td>
    </tr>
  );
}

function tint(load: number, mean: number): string {
  const heat = Math.min(1, Math.abs(load - mean) / (mean * FULL_HEAT || 1));
  const hue = load > mean ? "--heat-high" : "--heat-low";
  return `color-mix(in srgb, var(${hue}) ${Math.round(100 * Math.sqrt(heat))}%, var(--sunken))`;
}
