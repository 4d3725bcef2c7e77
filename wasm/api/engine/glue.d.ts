/** What `wasm/bindings/boundary.cpp` exports through Embind. */
export interface Exports {
  call(name: string, lines: string): string;
}

/** The loader that Emscripten writes, imported as `#glue`. */
export default function createModule(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Exports>;
