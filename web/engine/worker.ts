import { createPlanner } from "../../wasm/api/create-planner.ts";
import { unpacked } from "../browser/base64.ts";
import {
  API_OBJECT,
  type Call,
  type EngineCode,
  type Reply,
  type Request,
  type WorkerApi,
} from "./protocol.ts";
import { slicedApi } from "./sliced-run.ts";

type Methods = Record<string, (...args: unknown[]) => unknown>;

const objects = new Map<number, object>();
let loaded: Promise<void> | undefined;

const reply = (message: Reply) => postMessage(message);
const textOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
const crash = (error: unknown) => reply({ type: "crashed", text: textOf(error) });

async function compile(packed: string): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(await unpacked(packed));
  reply({ type: "compiled", module });
  return module;
}

async function load(engine: EngineCode) {
  const planner = await createPlanner(typeof engine === "string" ? await compile(engine) : engine);
  const api: WorkerApi = {
    ...planner,
    ...slicedApi(planner),
    read: (files, options) =>
      planner.read(files, options, (progress) => reply({ type: "progress", progress })),
  };
  objects.set(API_OBJECT, api);
}

async function answer({ type, id, object, method, args }: Call) {
  await loaded;
  try {
    const value = await (objects.get(object) as Methods)[method]?.(...args);
    if (method === "dispose") objects.delete(object);
    if (type === "open") objects.set(id, value as object);
    reply({ type: "value", id, value: type === "open" ? id : value });
  } catch (error) {
    // After a trap the module's memory cannot be trusted.
    if (error instanceof WebAssembly.RuntimeError) throw error;
    reply({ type: "refused", id, text: textOf(error) });
  }
}

/** A killed worker sends no event, but its locks are released. */
function holdLifeline() {
  const lock = `firefly-planner-worker-${Math.random()}`;
  const holdForever = () => new Promise(() => reply({ type: "alive", lock }));
  // Where locks are refused, the page's deadlines notice instead.
  navigator.locks?.request(lock, holdForever).catch(() => {});
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if (data.type === "load") {
    holdLifeline();
    loaded = load(data.engine);
    loaded.catch(crash);
  } else {
    answer(data).catch(crash);
  }
});
