import type { OnProgress } from "#api";
import { embedded, embeddedInTail } from "../browser/embedded.ts";
import { API_OBJECT, type Call, type Reply, type Request, type WorkerApi } from "./protocol.ts";
import { scriptUrl, spawn } from "./spawn.ts";

type Arguments<F> = F extends (...args: infer A) => unknown ? A : never;
type Answer<F> = F extends (...args: never[]) => infer R ? Awaited<R> : never;

/** An object that lives in a worker. */
export interface Remote<T> {
  call<M extends keyof T & string>(method: M, ...args: Arguments<T[M]>): Promise<Answer<T[M]>>;
}

/** The worker failed to load, crashed or was killed. The next call starts a new one. */
export class WorkerLost extends Error {}
/** The page itself ended the worker, so nobody needs to be told. */
export class Cancelled extends Error {}

interface Pending {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** Far longer than any answer takes: the last resort for noticing a dead worker. */
const PATIENCE_MILLISECONDS = 120_000;

/** The first worker compiles it. The others share its code, optimised parts too. */
let compiled: WebAssembly.Module | undefined;

/** One planner in one Web Worker, which starts on first use and is replaced when it is lost. */
export class EngineWorker implements Remote<WorkerApi> {
  #worker: Worker | undefined;
  /** The workers that run modules from the end of the page for it. They end when it does. */
  #helpers: Worker[] = [];
  #pending = new Map<number, Pending>();
  #lastId = API_OBJECT;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  /** Hears how far the reading of a PDF has come. */
  onProgress: OnProgress | undefined;

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  /** Loads the engine now, so that the first call does not wait for it. */
  warmUp(): void {
    try {
      this.#running();
    } catch {
      // The first real call tries again, and reports the failure.
    }
  }

  call<M extends keyof WorkerApi>(method: M, ...args: Arguments<WorkerApi[M]>) {
    return this.#send<Answer<WorkerApi[M]>>({ type: "call", object: API_OBJECT, method, args });
  }

  /** Calls a method whose result has methods of its own. Call its `dispose` when done. */
  async open<M extends keyof WorkerApi>(
    method: M,
    ...args: Arguments<WorkerApi[M]>
  ): Promise<Remote<Answer<WorkerApi[M]>>> {
    const object = await this.#send<number>({ type: "open", object: API_OBJECT, method, args });
    const home = this.#worker;
    return {
      call: (method, ...args) =>
        home === this.#worker
          ? this.#send({ type: "call", object, method, args })
          : Promise.reject(new WorkerLost("The engine was restarted.")),
    };
  }

  /** Ends the worker at once. Calls under way reject with `Cancelled`. */
  terminate(): void {
    this.#end(new Cancelled());
  }

  #send<T>(call: Omit<Call, "id">): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const id = ++this.#lastId;
      this.#running().postMessage({ ...call, id } satisfies Request);
      this.#pending.set(id, { resolve, reject });
      if (this.#pending.size === 1) this.#resetWatchdog();
    });
  }

  #running(): Worker {
    if (this.#worker) return this.#worker;
    const worker = started();
    worker.onmessage = (event: MessageEvent<Reply>) => this.#receive(worker, event);
    worker.onerror = this.#failureOf(worker);
    worker.postMessage({ type: "load", engine: compiled ?? embedded("engine") } satisfies Request);
    this.#worker = worker;
    return worker;
  }

  #failureOf(worker: Worker) {
    return (event: ErrorEvent) => {
      event.preventDefault();
      this.#lose(worker, event.message || "it could not be loaded");
    };
  }

  #receive(worker: Worker, { data: reply, ports }: MessageEvent<Reply>): void {
    if (reply.type === "alive") {
      const died = () => this.#lose(worker, "it was shut down");
      navigator.locks.request(reply.lock, died).catch(() => {});
    } else if (reply.type === "compiled") {
      compiled ??= reply.module;
    } else if (reply.type === "needs") {
      void embeddedInTail(reply.module).then((packed) => {
        this.#resetWatchdog();
        ports[0]?.postMessage(packed);
      });
    } else if (reply.type === "start") {
      const helper = new Worker(scriptUrl(reply.source));
      helper.onerror = this.#failureOf(worker);
      helper.postMessage({}, [...ports]);
      this.#helpers.push(helper);
    } else if (reply.type === "progress") {
      this.#resetWatchdog();
      this.onProgress?.(reply.progress);
    } else if (reply.type === "crashed") {
      this.#lose(worker, reply.text);
    } else {
      const pending = this.#pending.get(reply.id);
      this.#pending.delete(reply.id);
      this.#resetWatchdog();
      if (reply.type === "value") pending?.resolve(reply.value);
      else pending?.reject(new Error(reply.text));
    }
  }

  #resetWatchdog(): void {
    clearTimeout(this.#watchdog);
    if (!this.busy) return;
    // A worker may be waiting for the end of the page, however slowly that arrives.
    const giveUp = () =>
      document.readyState === "loading"
        ? this.#resetWatchdog()
        : this.#lose(this.#worker, "it no longer answered");
    this.#watchdog = setTimeout(giveUp, PATIENCE_MILLISECONDS);
  }

  #lose(worker: Worker | undefined, cause: string): void {
    if (worker === this.#worker) this.#end(lost(cause));
  }

  #end(error: Error): void {
    for (const worker of [this.#worker, ...this.#helpers.splice(0)]) worker?.terminate();
    this.#worker = undefined;
    for (const pending of this.#pending.values()) pending.reject(error);
    this.#pending.clear();
    this.#resetWatchdog();
  }
}

function lost(cause: string): WorkerLost {
  return new WorkerLost(
    `The engine's worker failed (${cause}). Your work is kept, and a new worker takes its place.`,
  );
}

function started(): Worker {
  try {
    return spawn();
  } catch {
    throw lost("this browser would not start it");
  }
}

/** For quick questions only: whatever takes longer than a frame or two gets a worker of its own. */
export const engine = new EngineWorker();
if (globalThis.earlyWorker) engine.warmUp();
