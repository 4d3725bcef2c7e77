import type { Grid, Message } from "../engine-types.ts";
import type { ReadOptions } from "../file-types.ts";
import type { Content } from "./open-file.ts";

/** A file on its way to the engine. */
export interface Source {
  index: number;
  name: string;
  /** Sets apart the fixes of files that are read together. It is empty for a file alone. */
  label: string;
  /** Absent if the file did not open, and then `messages` say why. */
  content: Content | undefined;
  messages: Message[];
}

export const gridsOf = ({ content }: Source): Grid[] => (Array.isArray(content) ? content : []);

export const filesOf = (sources: Source[]) =>
  sources.map((source) => ({ label: source.label, grids: gridsOf(source) }));

export function requestOf({ fixes = [], terms, answers = {} }: ReadOptions) {
  return {
    allFixes: [fixes].flat().includes("all"),
    fixes: [fixes].flat(),
    answers: Object.fromEntries(
      Object.entries(answers).map(([id, answer]) => [id, String(answer)]),
    ),
    // The engine words the refusal of a number that is out of range.
    terms:
      terms === undefined
        ? undefined
        : Number.isInteger(terms)
          ? Math.max(Math.min(terms, 1e9), -1)
          : 0,
  };
}
