import type {
  Findings,
  MethodSummary,
  NamedFindings,
  TableName,
} from "../api/classroom/experiment-types.ts";
import type { Estimate, Method, TrialParameters } from "../api/engine-types.ts";
import { counted, formatNumber } from "./wording.ts";

export const METHOD_NAMES: Record<Method, string> = {
  "paper-no-lsm": "Without local search",
  paper: "With local search",
  tuned: "Tuned",
  "local-search": "Tuned, no attraction",
};

export const NOT_COUNTED = "not counted";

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
    ? `The optimum is a peak of ${peak}, and that is proved.`
    : `The best peak found is ${peak}. It is not proved to be the optimum.`;
  return gain ? [target, describeGain(gain)] : [target];
}

function describeGain({ value, low, high }: Estimate): string {
  if (low === 0 && high === 0) return "The local search changed the final peak of no run.";
  const [effect, from, to] = value < 0 ? ["raises", -high, -low] : ["lowers", low, high];
  const interval = `${formatNumber(from)} to ${counted(to, "credit")}, with 95% confidence`;
  // Runs that all gain alike give an interval of no width, which is no evidence.
  const verdict =
    low < high && (low > 0 || high < 0)
      ? "That is more than chance would explain"
      : "That could be chance";
  return `On average the local search ${effect} the peak by ${counted(Math.abs(value), "credit")} (${interval}). ${verdict}.`;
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
    row("Best peak, in credits", (of) => formatNumber(of.peak.lowest)),
    row("Mean peak, in credits", (of) => of.peak.mean.toFixed(2)),
    row("Worst peak, in credits", (of) => formatNumber(of.peak.highest)),
    row("Standard deviation, in credits", (of) => of.peak.deviation.toFixed(2)),
    row(`Runs at the ${target}`, (of) => share(of.runsAtOptimum)),
    row(`Iterations at the ${target}`, (of) => share(of.iterationsAtOptimum)),
    row("Mean iterations to a run's best", (of) => of.iterationsToBest.mean.toFixed(1)),
    row(
      "Mean evaluations to a run's best",
      (of) => of.evaluationsToBest?.mean.toFixed(0) ?? NOT_COUNTED,
    ),
    row("Mean time of a run", (of) => formatMilliseconds(of.seconds.mean)),
  ];
}

export const FIGURES_NOTE =
  "Brackets hold 95% confidence intervals. An iteration counts once the run's best so far has reached that peak.";

/** What counts as an evaluation, and why a method has no such figure. */
export function describeEvaluations({ methods }: Findings): string[] {
  const unit = "An evaluation is one plan, move or placing of a course whose load is worked out.";
  const uncounted =
    "The tuned method's exact search rules plans out without evaluating them, so it is not counted. Give every method the same number of evaluations to compare them.";
  return methods.every((it) => it.evaluationsToBest) ? [unit] : [unit, uncounted];
}

export const parametersIn = ({ trials }: MethodSummary): Partial<TrialParameters> =>
  trials[0]?.parameters ?? {};

function describeSwarm({ swarmSize, iterations, alpha, beta0, gamma }: Partial<TrialParameters>) {
  if (swarmSize === undefined) return [];
  const parts = [
    `a swarm of ${swarmSize}`,
    ...(iterations === undefined ? [] : [counted(iterations, "iteration")]),
    `alpha ${alpha}`,
    `beta0 ${beta0}`,
    gamma === undefined ? "the standard gamma" : `gamma ${Number(gamma.toPrecision(4))}`,
  ];
  return [`The paper's method had ${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}.`];
}

/** What the runs were made with, in sentences, for whatever is shown or saved of them. */
export function describeParameters({ methods }: Findings): string[] {
  const sentences = methods.flatMap((summary) => {
    const { trials } = summary;
    const { evaluations, exactSearch, swarmSize } = parametersIn(summary);
    const [first, last] = [trials[0]?.seed, trials.at(-1)?.seed];
    return [
      trials.length > 1 ? `The seeds were ${first} to ${last}.` : `The seed was ${first}.`,
      ...(evaluations ? [`Each run had up to ${counted(evaluations, "evaluation")}.`] : []),
      ...describeSwarm(parametersIn(summary)),
      ...(swarmSize
        ? []
        : [`The tuned method ran ${exactSearch ? "with" : "without"} its exact search.`]),
    ];
  });
  return [...new Set(sentences)];
}

type Row = Record<string, string | number | boolean | undefined>;

function summaryRows(summary: MethodSummary, { optimum }: NamedFindings): Row[] {
  const ofPlans = (figure?: number) => (summary.runsWithPlan > 0 ? figure : undefined);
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
      mean_evaluations_to_best: ofPlans(summary.evaluationsToBest?.mean),
      mean_seconds: ofPlans(summary.seconds.mean),
    },
  ];
}

function runRows({ trials, evaluationsToBest }: MethodSummary): Row[] {
  const ifCounted = (count?: number) => (evaluationsToBest ? count : undefined);
  return trials.map(({ seed, improvements, iterations, evaluations, seconds }) => ({
    seed,
    start_peak: improvements.findLast(({ iteration }) => iteration === 0)?.best,
    peak: improvements.at(-1)?.best,
    iterations_to_best: improvements.at(-1)?.iteration,
    evaluations_to_best: ifCounted(improvements.at(-1)?.evaluations),
    iterations,
    evaluations: ifCounted(evaluations),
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

/** The fractions are not rounded, so that a row is enough to repeat its runs. */
function parameterColumns(summary: MethodSummary): Row {
  const { swarmSize, iterations, alpha, beta0, gamma, evaluations, exactSearch } =
    parametersIn(summary);
  return {
    first_seed: summary.trials[0]?.seed,
    last_seed: summary.trials.at(-1)?.seed,
    swarm_size: swarmSize,
    alpha: alpha?.toString(),
    beta0: beta0?.toString(),
    gamma: gamma?.toString(),
    iteration_limit: iterations,
    evaluation_limit: evaluations,
    exact_search: exactSearch,
  };
}

const cellOf = (value: Row[string]) =>
  String(typeof value === "number" ? Number(value.toFixed(6)) : (value ?? ""));

export function experimentRows(experiment: NamedFindings[], table: TableName): string[][] {
  const rows = experiment.flatMap((findings) =>
    findings.methods.flatMap((summary) =>
      TABLES[table](summary, findings).map((row) => ({
        curriculum: findings.name,
        method: summary.method,
        ...row,
        ...parameterColumns(summary),
      })),
    ),
  );
  const headings = Object.keys(rows[0] ?? {});
  return [headings, ...rows.map((row) => Object.values(row).map(cellOf))];
}
