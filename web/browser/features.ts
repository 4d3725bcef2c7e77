/** The smallest WebAssembly module that has one function, whose body is `code`. */
function moduleWith(code: number[]): Uint8Array<ArrayBuffer> {
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const declarations = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  const body = [0, ...code, 0x0b];
  return Uint8Array.from([
    ...header,
    ...declarations,
    10,
    body.length + 2,
    1,
    body.length,
    ...body,
  ]);
}

/** i32.const 0, i8x16.splat, drop. */
const SIMD = [0x41, 0, 0xfd, 0x0f, 0x1a];
/** try, catch_all, end. */
const EXCEPTIONS = [0x06, 0x40, 0x19, 0x0b];

/** What the engine needs and this browser lacks, in words. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (!WebAssembly.validate(moduleWith(SIMD))) return "WebAssembly's vector instructions (SIMD)";
  if (!WebAssembly.validate(moduleWith(EXCEPTIONS))) return "WebAssembly's exception handling";
  return undefined;
}
