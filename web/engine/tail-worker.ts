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

const modules = new Map<string, Promise<MessagePort>>();

/** The bundler puts this in the place of each function of such a module. */
export function remote(module: string, name: string) {
  return async (...args: unknown[]) => {
    const started = modules.get(module) ?? start(module);
    modules.set(module, started);
    const worker = await started;
    const { port1, port2 } = new MessageChannel();
    const outcome = await new Promise<Outcome>((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Outcome | Told>) =>
        "callback" in data ? (args[data.callback] as Callback)(...data.args) : resolve(data);
      const callbacks = args.flatMap((arg, at) => (typeof arg === "function" ? at : []));
      const values = args.map((arg, at) => (callbacks.includes(at) ? undefined : arg));
      worker.postMessage({ name, args: values, callbacks }, [port2]);
    });
    port1.close();
    if ("value" in outcome) return outcome.value;
    throw outcome.messages ? new PlannerError(outcome.messages) : new Error(outcome.text);
  };
}

/** The page starts the worker, since Firefox now and then never runs one that a worker started. */
async function start(module: string): Promise<MessagePort> {
  const packed = await new Promise<string>((resolve) => {
    sentWithPort({ type: "needs", module }).onmessage = ({ data }) => resolve(data);
  });
  const source = await unpacked(packed).catch(() => {
    throw PlannerError.of(
      "unknown-format",
      "The page did not load to its end. Reload it, and try again.",
    );
  });
  return sentWithPort({ type: "start", source });
}

function sentWithPort(reply: Reply): MessagePort {
  const { port1, port2 } = new MessageChannel();
  postMessage(reply, { transfer: [port2] });
  return port1;
}

/** The other end, in the module's own worker. Its first message brings the port of the calls. */
export function serve(functions: Record<string, (...args: unknown[]) => Promise<unknown>>): void {
  const call = async ({ data: { name, args, callbacks }, ports: [port] }: MessageEvent) => {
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
  };
  addEventListener("message", ({ ports: [calls] }) => {
    if (calls) calls.onmessage = call;
  });
}
