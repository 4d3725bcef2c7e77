import { readFileSync } from "node:fs";
import type { InputFile } from "../../../wasm/api/index.ts";
import { expectedRows, locate } from "../support/public-data.ts";
import { CREDITS_IN_NO_TERM, TERM_CREDITS, TERMS_ELSEWHERE } from "./term-credits.ts";

export const COUNTS = ["courses", "credits", "links", "terms"] as const;
export type Counts = Record<(typeof COUNTS)[number], number>;

export interface Label {
  /** The credits of each term, in each unit that is right. Empty where they are not known. */
  termCredits: number[][];
  /** The most credits that a right reading requires without a term. */
  inNoTerm?: number;
  counts: Partial<Counts>;
  /** The document must be refused, with a message that has this word. */
  advice?: string;
}

export interface PublicDocument {
  name: string;
  files: InputFile[];
  label: Label;
}

/** Opened together with the document. */
const COMPANIONS: Record<string, string> = { "co-udistrital.csv": "co-udistrital-edges.csv" };

export function publicDocuments(): PublicDocument[] {
  return ["documents", "more-documents", "pdfs"].flatMap((folder) =>
    expectedRows(folder).flatMap(({ file: name = "", ...row }) => {
      const files = [name, COMPANIONS[name] ?? []]
        .flat()
        .map((name) => ({ name, content: readFileSync(locate(`${folder}/${name}`)) }));
      return { name, files, label: labelOf(name, row) };
    }),
  );
}

function labelOf(name: string, row: Record<string, string | undefined>): Label {
  if (name.endsWith(".doc")) return { termCredits: [], counts: {}, advice: "DOCX" };
  if (row.layout?.startsWith("image")) return { termCredits: [], counts: {}, advice: "no text" };
  if (row.layout?.includes("garbled")) return { termCredits: [], counts: {}, advice: "garbled" };
  if (row.term_credits) {
    const units = row.term_credits.split("|");
    const before = Array(TERMS_ELSEWHERE[name] ?? 0).fill(0);
    const termCredits = units.map((unit) => [...before, ...unit.split(",").map(Number)]);
    return { termCredits, inNoTerm: CREDITS_IN_NO_TERM[name], counts: {} };
  }
  const figures: typeof row = { links: row.prerequisite_links, ...row };
  const counts = COUNTS.flatMap((key) => (figures[key] ? [[key, Number(figures[key])]] : []));
  const own = TERM_CREDITS[name];
  return {
    termCredits: own ? [own] : [],
    inNoTerm: CREDITS_IN_NO_TERM[name],
    counts: Object.fromEntries(counts),
  };
}
