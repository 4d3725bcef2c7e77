import { useEffect, useState } from "preact/hooks";
import type { AnalysisProgress, StudentAnalyses, StudentAnalysis } from "#api";
import { EngineWorker, type Remote } from "../../engine/client.ts";
import { Button } from "../../ui/button.tsx";

const MILLISECONDS_PER_STEP = 100;

/** The tab's analyses take turns on one worker, in the order in which they stand on the page. */
const worker = new EngineWorker();
let queue: Promise<unknown> = Promise.resolve();

export type Analyse = <Name extends keyof StudentAnalyses>(
  name: Name,
  ...args: Parameters<StudentAnalyses[Name]>
) => Promise<ReturnType<StudentAnalyses[Name]>>;

interface State<Value> {
  value?: Value;
  progress?: AnalysisProgress;
  /** Why the engine refused. */
  problem?: string;
  stopped?: boolean;
}

export interface Analysis<Value> extends State<Value> {
  stop(): void;
  restart(): void;
}

function analyser(onProgress: (progress: AnalysisProgress) => void): Analyse {
  return async (name, ...args) => {
    // A worker's calls cannot keep the link between an analysis's name and its types.
    const opening = worker.open("startAnalysis", name, ...(args as [never, never]));
    const analysis = (await opening) as Remote<StudentAnalysis<never>>;
    try {
      for (;;) {
        const progress = await analysis.call("step", MILLISECONDS_PER_STEP);
        if (progress.done >= progress.total) return await analysis.call("result");
        onProgress(progress);
      }
    } finally {
      await analysis.call("dispose");
    }
  };
}

/** The outcome of `work`, which starts again when `inputs` change, and can be stopped. */
export function useAnalysis<Value>(
  work: (analyse: Analyse, worker: EngineWorker) => Promise<Value>,
  inputs: unknown[],
): Analysis<Value> {
  const [round, setRound] = useState(0);
  const key = [...inputs, round];
  const [saved, setSaved] = useState<State<Value> & { key: unknown[] }>({ key: [] });
  const isCurrent = (of: { key: unknown[] }) => key.every((input, at) => input === of.key[at]);
  const state: State<Value> = isCurrent(saved) ? saved : {};

  useEffect(() => {
    if (state.stopped) return;
    const dropped = new AbortController();
    const report = (update: State<Value>) => {
      dropped.signal.throwIfAborted();
      // Stop aborts this only after the next paint, and a report may come before that.
      setSaved((old) => (old.stopped && isCurrent(old) ? old : { key, ...update }));
    };
    const analyse = analyser((progress) => report({ progress }));
    queue = queue
      .then(async () => {
        report({});
        report({ value: await work(analyse, worker) });
      })
      .catch((error) => dropped.signal.aborted || report({ problem: error.message }));
    return () => dropped.abort();
  }, [...key, state.stopped]);

  return {
    ...state,
    stop: () => setSaved({ key, stopped: true }),
    restart: () => setRound(round + 1),
  };
}

/** Stands in for an analysis that has no value: its progress, or why there is none. */
export function Waiting({ analysis, doing }: { analysis: Analysis<unknown>; doing: string }) {
  const { value, progress, problem, stopped } = analysis;
  if (value !== undefined) return null;
  const ended = stopped || problem !== undefined;
  return (
    <div class="row waiting">
      {ended ? (
        <span role="status">{problem ?? "Stopped."}</span>
      ) : (
        <>
          <span class="soft">{doing}…</span>
          <progress aria-label={doing} value={progress?.done ?? 0} max={progress?.total ?? 1} />
        </>
      )}
      {/* One button for both, so that the keyboard's focus stays where it is. */}
      <Button icon={ended ? "play" : "stop"} onClick={ended ? analysis.restart : analysis.stop}>
        {ended ? "Try again" : "Stop"}
        <span class="visually-hidden">: {doing}</span>
      </Button>
    </div>
  );
}
