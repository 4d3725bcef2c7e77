import { useMemo } from "preact/hooks";
import type { Curriculum } from "#api";
import { counted, formatNumber } from "#shared";
import { useFirst } from "../../ui/use-first.tsx";
import { CourseChip, CourseChips } from "../course-chips.tsx";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";
import { HeatMap } from "./heat-map.tsx";
import { programsByCourse } from "./programs-by-course.ts";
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
      <h2>Where the cost comes from</h2>
      <table class="table breakdown" aria-label="Cost breakdown">
        <tbody>
          {rows.map(([name, cost]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td class="number">{formatNumber(cost)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {verdict.undesiredCourses.length > 0 && <h3>In an undesired term</h3>}
      <CourseChips ids={verdict.undesiredCourses} />
      <small>
        A term costs the square of its distance from its program’s mean, rounded either way.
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
