import type {
  Findings,
  MethodSummary,
  NamedFindings,
  TableName,
} from "../api/classroom/experiment-types.ts";
import type { Estimate, Method } from "../api/engine-types.ts";
import type { BarChart, Chart, LineChart, Point, Series } from "./charts/chart.ts";
import { counted, formatNumber } from "./wording.ts";

export const METHOD_NAMES: Record<Method, string> = {
  "paper-no-lsm": "Without local search",
  paper: "With local search",
  tuned: "Tuned",
  "local-search": "Tuned, no attraction",
};

const percent = (share: number) => Math.round(100 * share);
const share = ({ value, low, high }: Estimate) =>
  `${percent(value)}% (${percent(low)}–${percent(high)})`;

export function formatMilliseconds(seconds: number): string {
  // Browsers blur their clocks to about this.
  if (seconds < 1e-4) return "< 0.1 ms";
  return `${Number((1000 * seconds).toPrecision(2))} ms`;
}

/** "Optimum" is kept for a peak that is proved to be one. */
export function optimumName({ optimum }: Findings): string {
  return optimum?.proved ? "optimum" : "best peak found";
}

/** The findings on one curriculum in a sentence or two. */
export function describeFindings({ optimum, localSearchGain: gain }: Findings): string[] {
  if (!optimum) return ["No valid plan was found, so there is nothing to compare."];
  const peak = counted(optimum.peak, "credit");
  const target = optimum.proved
    ? `The optimum is a peak of ${peak}, proved.`
    : `The best peak found is ${peak}; it is not proved to be the optimum.`;
  return gain ? [target, describeGain(gain)] : [target];
}

function describeGain({ value, low, high }: Estimate): string {
  if (low === 0 && high === 0) return "The local search changed the final peak of no run.";
  const interval = `95% interval ${formatNumber(low)} to ${formatNumber(high)}`;
  // Runs that all gain alike give an interval of no width, which is no evidence.
  const verdict =
    low < high && (low > 0 || high < 0)
      ? "more than chance would explain"
      : "which could be chance";
  return `The local search gains ${counted(value, "credit")} a run on average (${interval}), ${verdict}.`;
}

/** A table for people: a heading row, then a row for each figure, with a column for each method. */
export function figuresOf(findings: Findings): string[][] {
  const { methods } = findings;
  const row = (heading: string, cell: (summary: MethodSummary) => string) => [
    heading,
    ...methods.map((summary) => (summary.runsWithPlan > 0 ? cell(summary) : "no plan")),
  ];
  const someFailed = methods.some(({ runs, runsWithPlan }) => runsWithPlan < runs);
  const target = optimumName(findings);
  return [
    [
      `${counted(methods[0]?.runs ?? 0, "run")} each`,
      ...methods.map(({ method }) => METHOD_NAMES[method]),
    ],
    ...(someFailed ? [row("Runs that found a plan", (of) => String(of.runsWithPlan))] : []),
    row("Best peak", (of) => formatNumber(of.peak.lowest)),
    row("Mean peak", (of) => of.peak.mean.toFixed(2)),
    row("Worst peak", (of) => formatNumber(of.peak.highest)),
    row("Standard deviation", (of) => of.peak.deviation.toFixed(2)),
    row(`Runs at the ${target}`, (of) => share(of.runsAtOptimum)),
    row(`Iterations at the ${target}`, (of) => share(of.iterationsAtOptimum)),
    row("Mean iterations to a run's best", (of) => of.iterationsToBest.mean.toFixed(1)),
    row("Mean evaluations to a run's best", (of) => of.evaluationsToBest.mean.toFixed(0)),
    row("Mean time of a run", (of) => formatMilliseconds(of.seconds.mean)),
  ];
}

export const FIGURES_NOTE =
  "Brackets hold 95% confidence intervals. An iteration counts once the run's best so far has reached that peak.";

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

type Row = Record<string, string | number | boolean | undefined>;

function summaryRows(summary: MethodSummary, { optimum }: NamedFindings): Row[] {
  const ofPlans = (figure: number) => (summary.runsWithPlan > 0 ? figure : undefined);
  return [
    {
      runs: summary.runs,
      runs_with_plan: summary.runsWithPlan,
      optimum: optimum?.peak,
      optimum_proved: optimum?.proved,
      best: ofPlans(summary.peak.lowest),
      mean: ofPlans(summary.peak.mean),
      median: ofPlans(summary.peak.median),
      worst: ofPlans(summary.peak.highest),
      standard_deviation: ofPlans(summary.peak.deviation),
      runs_at_optimum: summary.runsAtOptimum.value,
      runs_at_optimum_low: summary.runsAtOptimum.low,
      runs_at_optimum_high: summary.runsAtOptimum.high,
      iterations_at_optimum: summary.iterationsAtOptimum.value,
      iterations_at_optimum_low: summary.iterationsAtOptimum.low,
      iterations_at_optimum_high: summary.iterationsAtOptimum.high,
      mean_iterations_to_best: ofPlans(summary.iterationsToBest.mean),
      median_iterations_to_best: ofPlans(summary.iterationsToBest.median),
      mean_evaluations_to_best: ofPlans(summary.evaluationsToBest.mean),
      mean_seconds: ofPlans(summary.seconds.mean),
    },
  ];
}

function runRows({ trials }: MethodSummary): Row[] {
  return trials.map(({ seed, improvements, iterations, evaluations, seconds }) => ({
    seed,
    start_peak: improvements.findLast(({ iteration }) => iteration === 0)?.best,
    peak: improvements.at(-1)?.best,
    iterations_to_best: improvements.at(-1)?.iteration,
    evaluations_to_best: improvements.at(-1)?.evaluations,
    iterations,
    evaluations,
    seconds,
  }));
}

const TABLES = {
  summary: summaryRows,
  runs: runRows,
  convergence: ({ convergence }) =>
    convergence.map((peak, iteration) => ({ iteration, mean_best_peak: peak })),
  distribution: ({ distribution }) => distribution.map(({ peak, runs }) => ({ peak, runs })),
} satisfies Record<TableName, (summary: MethodSummary, findings: NamedFindings) => Row[]>;

const cellOf = (value: Row[string]) =>
  String(typeof value === "number" ? Number(value.toFixed(6)) : (value ?? ""));

export function experimentRows(experiment: NamedFindings[], table: TableName): string[][] {
  const rows = experiment.flatMap((findings) =>
    findings.methods.flatMap((summary) =>
      TABLES[table](summary, findings).map((row) => ({
        curriculum: findings.name,
        method: summary.method,
        ...row,
      })),
    ),
  );
  const headings = Object.keys(rows[0] ?? {});
  return [headings, ...rows.map((row) => Object.values(row).map(cellOf))];
}
