import type { PageProgress, Planner } from "#api";
import type { SlicedApi } from "./sliced-run.ts";

/** Everything that a worker can be asked. */
export type WorkerApi = Planner & SlicedApi;

/** The id under which a worker keeps its `WorkerApi`. Other objects go by their request's id. */
export const API_OBJECT = 0;

export interface Call {
  type: "call" | "open";
  id: number;
  object: number;
  method: string;
  args: unknown[];
}

/** Compiled, or as the page holds it. */
export type EngineCode = WebAssembly.Module | string;

/** `load` comes first. `open` is a call whose result stays in the worker, to be called in its turn. */
export type Request = { type: "load"; engine: EngineCode } | Call;

export type Reply =
  | { type: "value"; id: number; value: unknown }
  | { type: "refused"; id: number; text: string }
  /** The worker holds this Web Lock for as long as it lives. */
  | { type: "alive"; lock: string }
  | { type: "compiled"; module: WebAssembly.Module }
  /** The worker waits, at the port that comes with this, for a module from the end of the page. */
  | { type: "needs"; module: string }
  /** The page is to run this module in a further worker, and give it the port that comes with this. */
  | { type: "start"; source: Uint8Array<ArrayBuffer> }
  | { type: "progress"; progress: PageProgress }
  | { type: "crashed"; text: string };
