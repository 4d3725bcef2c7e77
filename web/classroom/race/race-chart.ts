import type { Findings, Trial } from "#api";
import { type Line, type LineChart, lastIteration, optimumLine, seriesOf } from "#shared";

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

export function raceChart(findings: Findings, clock: Clock): LineChart {
  const byIteration = clock === "iteration";
  const trials = findings.methods.flatMap((method) => method.trials);
  const end = trials.reduce(
    (most, { improvements }) => Math.max(most, improvements.at(-1)?.[clock] ?? 0),
    byIteration ? lastIteration(findings) : (trials[0]?.evaluations ?? 1),
  );
  return {
    title: byIteration ? "By iterations" : "By evaluations",
    xLabel: byIteration ? "Iteration" : "Plans or moves evaluated",
    yLabel: "Best peak so far",
    logarithmic: !byIteration,
    floor: optimumLine(findings),
    lines: findings.methods.map(({ method, trials }) => ({
      ...seriesOf(method),
      ...bandOf(trials, clock, end),
      stepped: true,
    })),
  };
}
