import { useEffect, useRef, useState } from "preact/hooks";
import { reportError } from "../ui/index.ts";
import type { EngineWorker } from "./client.ts";
import { borrowWorker, returnWorker } from "./pool.ts";

/**
 * The answer to `ask`, which runs again when `inputs` change. An answer to earlier inputs is
 * never returned. `dropped` fires when nobody waits for the answer any more.
 */
export function useAnswer<T>(
  ask: (dropped: AbortSignal) => Promise<T> | undefined,
  inputs: unknown[],
): T | undefined {
  const [answered, setAnswered] = useState<{ inputs: unknown[]; value: T }>();
  useEffect(() => {
    const question = new AbortController();
    const { signal } = question;
    ask(signal)?.then(
      (value) => signal.aborted || setAnswered({ inputs, value }),
      (error) => signal.aborted || reportError(error),
    );
    return () => question.abort();
  }, inputs);
  return answered?.inputs.every((input, index) => input === inputs[index])
    ? answered.value
    : undefined;
}

/**
 * `useAnswer` for a question that may take seconds: it gets a worker of its own, which is ended if
 * the question is dropped. A failure is reported, and answers null.
 */
export function useSlowAnswer<T>(
  ask: false | undefined | ((worker: EngineWorker) => Promise<T>),
  inputs: unknown[],
): T | null | undefined {
  return useAnswer((dropped) => (ask ? askAside(ask, dropped) : undefined), [...inputs, !ask]);
}

async function askAside<T>(ask: (worker: EngineWorker) => Promise<T>, dropped: AbortSignal) {
  const worker = borrowWorker();
  const cancel = () => worker.terminate();
  dropped.addEventListener("abort", cancel);
  try {
    return await ask(worker);
  } catch (error) {
    reportError(error);
    return null;
  } finally {
    dropped.removeEventListener("abort", cancel);
    returnWorker(worker);
  }
}

export interface Latest<T> {
  value?: T;
  /** Why there is no value. */
  problem?: string;
}

/**
 * Unlike `useAnswer`, this keeps the last answer until the next arrives, and skips questions that
 * were overtaken while one was under way: a dragged slider redraws as fast as the engine allows.
 */
export function useLatest<T>(ask: () => Promise<T>, inputs: unknown[]): Latest<T> {
  const [latest, setLatest] = useState<Latest<T>>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let overtaken = false;
    queue.current = queue.current.then(async () => {
      if (overtaken) return;
      try {
        setLatest({ value: await ask() });
      } catch (error) {
        setLatest({ problem: error instanceof Error ? error.message : String(error) });
      }
    });
    return () => {
      overtaken = true;
    };
  }, inputs);
  return latest;
}
