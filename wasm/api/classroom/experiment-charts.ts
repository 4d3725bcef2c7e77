import type { BarChart, Chart, LineChart, Point, Series } from "../charts/chart.ts";
import type { Method } from "../run-types.ts";
import { formatNumber } from "../wording.ts";
import type { Findings, NamedFindings } from "./experiment-types.ts";
import { METHOD_NAMES, optimumName } from "./wording.ts";

const LOOKS: Method[] = ["paper", "paper-no-lsm", "tuned", "local-search"];

/** A method looks the same on every chart. */
export function seriesOf(method: Method): Series {
  return { label: METHOD_NAMES[method], look: LOOKS.indexOf(method) };
}

export function optimumLine(findings: Findings): LineChart["floor"] {
  const value = findings.optimum?.peak ?? 0;
  return { value, label: `The ${optimumName(findings)}, ${formatNumber(value)}` };
}

/** A run that ends early keeps its last value up to `end`. */
function heldTo(end: number, points: Point[]): Point[] {
  const last = points.at(-1);
  return last && last[0] < end ? [...points, [end, last[1]]] : points;
}

/** The paper's methods set the scale: the tuned one takes as many iterations as it sees fit. */
export function lastIteration({ methods }: Findings): number {
  const papers = methods.filter(({ method }) => method.startsWith("paper"));
  const scale = papers.length > 0 ? papers : methods;
  return Math.max(1, ...scale.map(({ convergence }) => convergence.length - 1));
}

function convergenceChart(findings: Findings): LineChart {
  const end = lastIteration(findings);
  return {
    title: "Convergence",
    xLabel: "Iteration",
    yLabel: "Best peak so far, mean of the runs",
    floor: optimumLine(findings),
    lines: findings.methods.map(({ method, convergence }) => ({
      ...seriesOf(method),
      points: heldTo(
        end,
        convergence.slice(0, end + 1).map((peak, iteration) => [iteration, peak]),
      ),
    })),
  };
}

function distributionChart({ methods }: Findings): BarChart {
  const reached = methods.flatMap(({ distribution }) => distribution.map(({ peak }) => peak));
  const peaks = [...new Set(reached)].sort((a, b) => a - b);
  return {
    title: "Distribution of results",
    xLabel: "Final peak, in credits",
    yLabel: "Runs",
    categories: peaks.map(formatNumber),
    bars: methods.map(({ method, distribution }) => ({
      ...seriesOf(method),
      values: peaks.map((value) => distribution.find(({ peak }) => peak === value)?.runs ?? 0),
    })),
  };
}

export function chartsOf(findings: Findings): Chart[] {
  return findings.optimum ? [convergenceChart(findings), distributionChart(findings)] : [];
}

export const ALL_CURRICULA = "All curricula";

/** The curricula side by side, if there are several. */
export function comparisonCharts(experiment: NamedFindings[]): Chart[] {
  const solved = experiment.filter(({ optimum }) => optimum);
  const weakest = solved.find(({ optimum }) => !optimum?.proved) ?? solved[0];
  if (!weakest || solved.length < 2) return [];
  const shares = [
    ["Runs", "runsAtOptimum"],
    ["Iterations", "iterationsAtOptimum"],
  ] as const;
  return shares.map(([noun, key]) => ({
    title: `${noun} at the ${optimumName(weakest)}`,
    xLabel: "Curriculum",
    yLabel: `% of ${noun.toLowerCase()}`,
    categories: solved.map(({ name }) => name),
    bars: weakest.methods.map(({ method }, at) => ({
      ...seriesOf(method),
      values: solved.map(({ methods }) => Math.round(100 * (methods[at]?.[key].value ?? 0))),
    })),
  }));
}
