// As it loads under Node.js, PDF.js looks for a native canvas, complains on the console, and leaves
// globals behind. Reading needs no canvas, so for that moment it is shown what a browser has.

const { process } = globalThis;
const lacksMatrix = !("DOMMatrix" in globalThis);
const nameProcess = (name: string) => process && Reflect.set(process, Symbol.toStringTag, name);

nameProcess("Object");
if (lacksMatrix) Reflect.set(globalThis, "DOMMatrix", class {});

export function finishLoading(): void {
  nameProcess("process");
  if (lacksMatrix) Reflect.deleteProperty(globalThis, "DOMMatrix");
}
