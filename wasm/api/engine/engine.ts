import createModule, { type Exports } from "#glue";
import type { Bindings, Job, Message } from "../engine-types.ts";
import { PlannerError } from "../planner-error.ts";

/** The bytes of `engine.wasm`, or their compiled module, whose type not every user has. */
export type WasmSource = ArrayBuffer | Uint8Array | object;

/** One instance of the WebAssembly module. */
export class Engine {
  /** The functions of `wasm/bindings`. Each throws `PlannerError` for what it cannot use. */
  readonly bindings: Bindings;
  private readonly memory: WebAssembly.Memory | undefined;

  private constructor(exports: Exports, instance?: WebAssembly.Instance) {
    this.bindings = new Proxy({} as Bindings, {
      get: (_, name: string) => call.bind(null, exports, name),
    });
    this.memory = Object.values(instance?.exports ?? {}).find(
      (value) => value instanceof WebAssembly.Memory,
    );
  }

  static async load(wasm: WasmSource): Promise<Engine> {
    const module =
      wasm instanceof WebAssembly.Module ? wasm : await WebAssembly.compile(wasm as BufferSource);
    return new Promise((resolve, reject) => {
      let instance: WebAssembly.Instance | undefined;
      createModule({
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(module, imports)
            .then((made) => {
              instance = made;
              receive(made);
            })
            .catch(reject);
          return {};
        },
      }).then((exports) => resolve(new Engine(exports, instance)), reject);
    });
  }

  memoryBytes(): number {
    return this.memory?.buffer.byteLength ?? Number.NaN;
  }

  /** Work that a binding began. It holds the engine's memory until `dispose`. */
  steps<Progress, Answer>(job: Job<Progress, Answer>) {
    const { stepJob, resultOfJob, disposeJob } = this.bindings;
    return {
      // JSON has no infinity.
      step: (work = 0) => stepJob(job, Math.min(work, Number.MAX_VALUE)) as Progress,
      result: () => resultOfJob(job) as Answer,
      dispose: () => void disposeJob(job),
    };
  }
}

function call(exports: Exports, name: string, ...values: unknown[]): unknown {
  // The engine takes no half of a surrogate pair, which a workbook or a typed cell may hold.
  const lines = values
    .map((value) => JSON.stringify(value))
    .join("\n")
    .replace(/\\(?:\\|ud[89a-f]\w\w)/g, (mark) => (mark.length > 2 ? "\ufffd" : mark));
  const reply: { value: unknown } | { errors: Message[] } = JSON.parse(exports.call(name, lines));
  if ("errors" in reply) throw new PlannerError(reply.errors);
  return reply.value;
}
