import { setImmediate as nextTurn } from "node:timers/promises";
import type { Result, Run } from "#api";

/** About 10 ms, which is how long Ctrl-C may have to wait. */
const WORK_PER_TURN = 300_000;

/** Steps a run to its end, or until `goOn` says no. Signals and messages are heard in between. */
export async function drive<Found extends Result>(
  run: Run<Found>,
  goOn: () => boolean,
): Promise<Found> {
  try {
    while (!run.step(WORK_PER_TURN).finished && goOn()) await nextTurn();
    return run.result();
  } finally {
    run.dispose();
  }
}
