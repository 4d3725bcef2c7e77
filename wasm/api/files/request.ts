import type { Message } from "../curriculum.ts";
import type { Corrections, Grid, ReadOptions } from "../file-types.ts";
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

export function gridsJson(sources: Source[]): string {
  return toJson(
    sources.flatMap((source) => gridsOf(source).map((grid) => ({ ...grid, file: source.label }))),
  );
}

export function requestJson(
  { fixes = [], terms, answers = {} }: ReadOptions,
  file = "",
  corrections: Corrections = {},
): string {
  return toJson({
    ...corrections,
    file,
    allFixes: [fixes].flat().includes("all"),
    fixes: [fixes].flat(),
    answers: Object.entries(answers).map(([id, answer]) => [id, String(answer)]),
    // The engine words the refusal of a number that is out of range.
    terms:
      terms === undefined
        ? undefined
        : Number.isInteger(terms)
          ? Math.max(Math.min(terms, 1e9), -1)
          : 0,
  });
}

/** The engine takes no half of a surrogate pair, which a workbook or a typed cell may hold. */
function toJson(value: unknown): string {
  return JSON.stringify(value).replace(/\\(?:\\|ud[89a-f]\w\w)/g, (mark) =>
    mark.length > 2 ? "\ufffd" : mark,
  );
}
