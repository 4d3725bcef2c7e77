import type { Verdict } from "../analysis-types.ts";
import type { BarChart } from "../charts/chart.ts";
import type { Settings } from "../run-types.ts";

/** One program's load in each term, today and under a new plan. */
export function loadChart(
  [today, proposed]: [today: Verdict, proposed: Verdict],
  program: number,
  settings: Settings,
): BarChart {
  const loads = ({ programs }: Verdict) => programs[program]?.terms.map(({ load }) => load) ?? [];
  return {
    title: "Load of each term",
    xLabel: "Term",
    yLabel: settings.useDifficulty ? "Weighted credits" : "Credits",
    categories: loads(proposed).map((_, at) => String(at + 1)),
    bars: [
      { label: "Current plan", look: 1, values: loads(today) },
      { label: "This plan", look: 0, values: loads(proposed) },
    ],
  };
}
