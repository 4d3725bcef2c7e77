import type { Verdict } from "../../api/analysis-types.ts";
import type { Settings } from "../../api/run-types.ts";
import type { BarChart } from "./chart.ts";

/** One program's load in each term, today and under a new plan. */
export function loadChart(
  [today, proposed]: [today: Verdict, proposed: Verdict],
  program: number,
  settings: Settings,
): BarChart {
  const termsOf = ({ programs }: Verdict) => programs[program]?.terms ?? [];
  // An edit may have changed the number of terms.
  const length = Math.max(termsOf(today).length, termsOf(proposed).length);
  const loads = (verdict: Verdict) =>
    Array.from({ length }, (_, at) => termsOf(verdict)[at]?.load ?? 0);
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
