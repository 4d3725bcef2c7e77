import type { Message } from "../engine-types.ts";
import type { PagedGrid, PdfSummary, ReadOptions } from "../file-types.ts";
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
  /** Those of `messages` that name a doubt. */
  warnings: Message[];
  pdf?: Omit<PdfSummary, "fileIndex">;
}

export const gridsOf = ({ content }: Source): PagedGrid[] =>
  Array.isArray(content) ? content : [];

export const filesOf = (sources: Source[]) =>
  sources.map((source) => ({
    label: source.label,
    grids: gridsOf(source).map(({ pages, boxes, ...grid }) => grid),
  }));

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
