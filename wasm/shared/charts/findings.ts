import type { Findings, NamedFindings } from "../../api/classroom/experiment-types.ts";
import type { Method, Trial } from "../../api/engine-types.ts";
import { describeParameters, METHOD_NAMES, optimumName, parametersIn } from "../findings.ts";
import { counted, formatNumber } from "../wording.ts";
import type { BarChart, Chart, Line, LineChart, Point, Series } from "./chart.ts";

/** Says once what the curricula have in common, and then what each had of its own. */
function describeAllParameters(experiment: NamedFindings[]): string[] {
  const lists = experiment.map(describeParameters);
  const common = (lists[0] ?? []).filter((said) => lists.every((list) => list.includes(said)));
  const own = experiment.flatMap(({ name }, at) =>
    (lists[at] ?? []).filter((said) => !common.includes(said)).map((said) => `${name}: ${said}`),
  );
  return [...common, ...own];
}

const LOOKS: Method[] = ["paper", "paper-no-lsm", "tuned", "local-search"];

/** A method looks the same on every chart. */
function seriesOf(method: Method): Series {
  return { label: METHOD_NAMES[method], look: LOOKS.indexOf(method) };
}

function optimumLine(findings: Findings): LineChart["floor"] {
  const value = findings.optimum?.peak ?? 0;
  return { value, label: `The ${optimumName(findings)}, ${counted(value, "credit")}` };
}

/** A run that ends early keeps its last value up to `end`. */
function heldTo(end: number, points: Point[]): Point[] {
  const last = points.at(-1);
  return last && last[0] < end ? [...points, [end, last[1]]] : points;
}

/** The paper's methods set the scale: the tuned one takes as many iterations as it sees fit. */
function lastIteration({ methods }: Findings): number {
  const papers = methods.filter(({ method }) => method.startsWith("paper"));
  const scale = papers.length > 0 ? papers : methods;
  return Math.max(1, ...scale.map(({ convergence }) => convergence.length - 1));
}

function convergenceChart(findings: Findings): LineChart {
  const end = lastIteration(findings);
  return {
    title: "Convergence",
    xLabel: "Iteration",
    yLabel: "Mean best peak so far, in credits",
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

type Clock = "iteration" | "evaluations";

/** The share of the runs that a band leaves out at each end. */
const TAIL = 0.1;

/** The mean best peak of the runs and the band around it, from when all of them have a plan. */
function bandOf(trials: Trial[], clock: Clock, end: number): Pick<Line, "points" | "band"> {
  const runs = trials.map(({ improvements }) => improvements).filter(({ length }) => length > 0);
  const start = Math.max(...runs.map(([first]) => first?.[clock] ?? 0));
  const changes = new Set([...runs.flat().map((point) => point[clock]), end]);
  const moments = [...changes].filter((at) => runs.length > 0 && at >= start).sort((a, b) => a - b);
  const outside = Math.floor(TAIL * runs.length);
  const samples = moments.map((at) => ({
    at,
    peaks: runs
      .map((run) => run.findLast((point) => point[clock] <= at)?.best ?? 0)
      .sort((a, b) => a - b),
  }));
  return {
    points: samples.map(({ at, peaks }) => [at, peaks.reduce((a, b) => a + b) / peaks.length]),
    band: samples.map(({ at, peaks }) => [at, peaks[outside] ?? 0, peaks.at(-1 - outside) ?? 0]),
  };
}

/** By evaluations, it leaves out a method whose evaluations are not counted. */
export function raceChart(findings: Findings, clock: Clock): LineChart {
  const byIteration = clock === "iteration";
  const methods = findings.methods.filter((it) => byIteration || it.evaluationsToBest);
  const trials = methods.flatMap((method) => method.trials);
  const end = trials.reduce(
    (most, { improvements }) => Math.max(most, improvements.at(-1)?.[clock] ?? 0),
    byIteration
      ? lastIteration(findings)
      : (trials[0]?.parameters?.evaluations ?? trials[0]?.evaluations ?? 1),
  );
  return {
    title: byIteration ? "By iterations" : "By evaluations",
    xLabel: byIteration ? "Iteration" : "Evaluations",
    notes: describeParameters(findings),
    yLabel: "Best peak so far, in credits",
    logarithmic: !byIteration,
    floor: optimumLine(findings),
    lines: methods.map(({ method, trials }) => ({
      ...seriesOf(method),
      ...bandOf(trials, clock, end),
      stepped: true,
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
  if (!findings.optimum) return [];
  const notes = describeParameters(findings);
  const isBudgeted = findings.methods.some((summary) => parametersIn(summary).evaluations);
  const course = isBudgeted
    ? { ...raceChart(findings, "evaluations"), title: "Convergence" }
    : convergenceChart(findings);
  return [course, distributionChart(findings)].map((chart) => ({ ...chart, notes }));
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
    notes: describeAllParameters(solved),
    xLabel: "Curriculum",
    yLabel: `% of ${noun.toLowerCase()}`,
    categories: solved.map(({ name }) => name),
    bars: weakest.methods.map(({ method }, at) => ({
      ...seriesOf(method),
      values: solved.map(({ methods }) => Math.round(100 * (methods[at]?.[key].value ?? 0))),
    })),
  }));
}
