// The page keeps each module that the worker imports with `import()` at its end, unparsed. Its
// policy lets no code be added to a running worker, so such a module runs in a worker of its own.
// It may therefore export only async functions, whose arguments and results can be cloned. An
// argument may also be a function that is only told of progress: nothing waits for its answer.

import type { Message } from "#api";
import { PlannerError } from "#shared";
import { unpacked } from "../browser/base64.ts";
import type { Reply } from "./protocol.ts";

type Outcome = { value: unknown } | { text: string; messages?: Message[] | undefined };

/** A call of the argument at this place. */
type Told = { callback: number; args: unknown[] };
type Callback = (...args: unknown[]) => void;

const workers = new Map<string, Promise<Worker>>();

/** The bundler puts this in the place of each function of such a module. */
export function remote(module: string, name: string) {
  return async (...args: unknown[]) => {
    if (!workers.has(module)) workers.set(module, start(module));
    const worker = await workers.get(module);
    const { port1, port2 } = new MessageChannel();
    const call = new AbortController();
    const outcome = await new Promise<Outcome>((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Outcome | Told>) =>
        "callback" in data ? (args[data.callback] as Callback)(...data.args) : resolve(data);
      const fail = (event: Event) => {
        event.preventDefault();
        workers.delete(module);
        resolve({ text: "A part of the page failed to run. Try again." });
      };
      worker?.addEventListener("error", fail, { signal: call.signal });
      const callbacks = args.flatMap((arg, at) => (typeof arg === "function" ? at : []));
      const values = args.map((arg, at) => (callbacks.includes(at) ? undefined : arg));
      worker?.postMessage({ name, args: values, callbacks }, [port2]);
    });
    call.abort();
    port1.close();
    if ("value" in outcome) return outcome.value;
    throw outcome.messages ? new PlannerError(outcome.messages) : new Error(outcome.text);
  };
}

async function start(module: string): Promise<Worker> {
  const { port1, port2 } = new MessageChannel();
  postMessage({ type: "needs", module } satisfies Reply, { transfer: [port2] });
  const packed = await new Promise<string>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
  const source = await unpacked(packed).catch(() => {
    throw PlannerError.of(
      "unknown-format",
      "The page did not load to its end. Reload it, and try again.",
    );
  });
  return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
}

/** The other end, in the module's own worker. */
export function serve(functions: Record<string, (...args: unknown[]) => Promise<unknown>>): void {
  addEventListener("message", async ({ data: { name, args, callbacks }, ports: [port] }) => {
    const answer = (outcome: Outcome | Told) => port?.postMessage(outcome);
    for (const callback of callbacks)
      args[callback] = (...told: unknown[]) => answer({ callback, args: told });
    try {
      answer({ value: await functions[name]?.(...args) });
    } catch (error) {
      answer({
        text: String(error),
        messages: error instanceof PlannerError ? error.messages : undefined,
      });
    }
  });
}
