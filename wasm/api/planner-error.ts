import type { Message } from "./engine-types.ts";

/** A curriculum, plan or setting that cannot be used. `messages` holds every fault found. */
export class PlannerError extends Error {
  override readonly name = "PlannerError";
  readonly messages: Message[];

  constructor(messages: Message[]) {
    const errors = messages.filter(({ severity }) => severity === "error");
    super(errors.map(({ text }) => text).join("\n"));
    this.messages = messages;
  }

  static of(code: string, text: string): PlannerError {
    return new PlannerError([{ severity: "error", code, text }]);
  }
}
