import type { Findings, MethodTrials, TableName } from "../api/classroom/experiment-types.ts";
import type { Curriculum } from "../api/curriculum.ts";
import type { Method, Settings, SwarmParameters, Trial } from "../api/engine-types.ts";
import { seedAfter, shareOut } from "./search.ts";

/** The paper made this many runs of each method. */
export const DEFAULT_RUNS = 50;
export const MOST_RUNS = 10_000;
export const MOST_EVALUATIONS = 1_000_000;
export const COMPARED_METHODS: Method[] = ["paper-no-lsm", "paper", "tuned"];
export const TABLE_NAMES: TableName[] = ["summary", "runs", "convergence", "distribution"];

export interface Design {
  methods: Method[];
  runs: number;
  /** Run k of each method takes the seed `seed + k`. */
  settings: Settings;
  /** Gives each run of each method this many, in place of a number of iterations. */
  evaluations?: number | undefined;
}

/** Where an experiment's work is done. */
export interface TrialRunner {
  /** Each runs one trial at a time, on a thread of its own. */
  workers: ((curriculum: Curriculum, settings: Settings, evaluations?: number) => Promise<Trial>)[];
  summarise(groups: MethodTrials[], reference: Trial): Findings | Promise<Findings>;
  onTrial?(): void;
  /** Once it is aborted the workers reject, and the findings are of the rounds that are whole. */
  signal?: AbortSignal;
}

/** The findings do not depend on the number of workers, but for their times. */
export async function runExperiment(
  curriculum: Curriculum,
  { methods, runs, settings, evaluations }: Design,
  runner: TrialRunner,
): Promise<Findings> {
  // Every worker makes the reference run, which also warms it up for the timed ones.
  const references = await Promise.all(
    runner.workers.map((work) => work(curriculum, { ...settings, method: "tuned" })),
  );
  const [reference] = references as [Trial];
  if (reference.improvements.length === 0) return runner.summarise([], reference);

  const groups = methods.map((method): MethodTrials => ({ method, trials: [] }));
  // The methods take turns, so that a busy spell of the machine slows them all alike.
  const jobs = Array.from({ length: runs }, (_, run) => groups.map((group) => ({ run, group })));
  await shareOut(runner.workers, jobs.flat(), async (work, { run, group }) => {
    const seed = seedAfter(settings, run);
    group.trials[run] = await work(
      curriculum,
      { ...settings, method: group.method, seed },
      evaluations,
    );
    runner.onTrial?.();
  }).catch((error) => {
    const isOpen = (round: (typeof jobs)[0]) => round.some(({ run, group }) => !group.trials[run]);
    const whole = jobs.findIndex(isOpen);
    if (!runner.signal?.aborted || whole === 0) throw error;
    for (const { trials } of groups) trials.length = whole;
  });
  return runner.summarise(groups, reference);
}

/** Every parameter of the swarm, spelled out, so that a link outlives a change of the defaults. */
export function parametersOf(defaults: SwarmParameters, given: Settings): SwarmParameters {
  return {
    swarmSize: given.swarmSize ?? defaults.swarmSize,
    iterations: given.iterations ?? defaults.iterations,
    alpha: given.alpha ?? defaults.alpha,
    beta0: given.beta0 ?? defaults.beta0,
    gamma: given.gamma ?? defaults.gamma,
  };
}
