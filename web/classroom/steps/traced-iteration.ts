import type { FireflyTrace, Snapshot } from "#api";
import type { Focus, Recording } from "../state/recording.ts";
import type { ShownMatrix } from "./step.ts";

/** One firefly's iteration, with all that is needed to put it into words. */
export interface TracedIteration extends Focus {
  recording: Recording;
  trace: FireflyTrace;
}

export const fireflyName = (index: number) => `Firefly ${index + 1}`;

/** Two decimals, with a true minus sign. */
export function decimal(value: number, digits = 2): string {
  return value
    .toFixed(digits)
    .replace(/^-(?=[0.]+$)/, "")
    .replace("-", "−");
}

export function rowLabel({ recording }: TracedIteration, row: number): string {
  return recording.rows[row]?.label ?? "";
}

/** A plan as its matrix of 0 and 1. */
export function planMatrix(caption: string, { terms, loads }: Snapshot): ShownMatrix {
  const cells = terms.flatMap((term) => loads.map((_, index) => Number(term === index + 1)));
  return { caption, cells, kind: "plan", loads };
}
