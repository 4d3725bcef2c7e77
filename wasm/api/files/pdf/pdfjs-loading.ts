// As it loads under Node.js, PDF.js looks for a native canvas and complains on the console. Reading
// needs no canvas, so for that moment it is shown what a browser has. Its polyfills also replace
// working built-ins with slower ones, which are put back, since the process is the caller's.

const { process } = globalThis;
const [{ push }, { parse }] = [Array.prototype, JSON];
const lacking = ["DOMMatrix", "self"].filter((name) => !(name in globalThis));
const nameProcess = (name: string) => process && Reflect.set(process, Symbol.toStringTag, name);

nameProcess("Object");
if (lacking.includes("DOMMatrix")) Reflect.set(globalThis, "DOMMatrix", class {});

export function finishLoading(): void {
  nameProcess("process");
  for (const name of lacking) Reflect.deleteProperty(globalThis, name);
  Array.prototype.push = push;
  JSON.parse = parse;
}
