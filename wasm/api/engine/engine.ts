import createModule from "#glue";
import type { Curriculum } from "../curriculum.ts";
import { type CurriculumHandle, ParsedCurriculum } from "./parsed-curriculum.ts";

/** The bytes of `engine.wasm`, or their compiled module, whose type not every user has. */
export type WasmSource = ArrayBuffer | Uint8Array | object;

/** One instance of the WebAssembly module. */
export class Engine {
  private readonly exports: unknown;
  private readonly memory: WebAssembly.Memory | undefined;
  private latest: ParsedCurriculum | undefined;

  private constructor(exports: unknown, instance?: WebAssembly.Instance) {
    this.exports = exports;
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

  /** The exports, typed as the caller's file of `wasm/bindings` declares them. */
  bindings<Bindings>(): Bindings {
    return this.exports as Bindings;
  }

  /**
   * Reads a curriculum, unless it has the same content as the last one. The result is good until
   * another is parsed. Throws `PlannerError` with all its faults.
   */
  parse(curriculum: Curriculum): ParsedCurriculum {
    const json = JSON.stringify(curriculum ?? null);
    if (this.latest?.json === json) return this.latest;
    this.latest?.handle.delete();
    this.latest = undefined;
    const bindings = this.bindings<{ CurriculumHandle: new () => CurriculumHandle }>();
    this.latest = new ParsedCurriculum(new bindings.CurriculumHandle(), json);
    return this.latest;
  }
}
