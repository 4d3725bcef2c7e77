// A degree map prints only some of a degree's rules, so it carries the whole degree out of sight.
// People edit such documents, and what they see must win. So the attachment also holds the words of
// the tables as they were written, which tell whether there are edits to take in.

import { strFromU8, unzipSync } from "fflate";
import type { Curriculum } from "../curriculum.ts";
import type { Bindings, Grid, Message } from "../engine-types.ts";
import { openEnvelope, sealEnvelope } from "../link.ts";
import { currentPlan } from "../plans.ts";
import { ATTACHMENT, runsOf } from "../printable/layout.ts";
import type { Printable, PrintedText } from "../printable/types.ts";

/** The code of the warning that a degree map is not as it was written. */
export const EDITED_MAP = "edited-map";

interface Attached {
  words: string;
  degree: Curriculum;
}

/** A word processor may change spaces and unseen marks without anybody's edit. */
function wordsOf(cells: string[]): string {
  const words = cells.map((cell) => cell.normalize("NFKC").replace(/[\s\p{C}]/gu, ""));
  return words.filter(Boolean).join(" ");
}

export function attachDegree(printable: Printable, curriculum: Curriculum): Printable {
  const plain = (text: PrintedText) =>
    runsOf(text)
      .flatMap(({ lines }) => lines)
      .join(" ");
  const cells = printable.blocks.flatMap((block) => {
    if (block.kind !== "table") return [];
    const { title = "", columns, rows, totals = [] } = block;
    return [title, ...columns.map(({ heading }) => heading), ...rows.flat(), ...totals.flat()];
  });
  const attached: Attached = { words: wordsOf(cells.map(plain)), degree: curriculum };
  return { ...printable, attachment: sealEnvelope(JSON.stringify(attached)) };
}

export function attachmentOfPage(html: string): string {
  return new RegExp(`<meta name="${ATTACHMENT}" content="([^"]*)`).exec(html)?.[1] ?? "";
}

/** The archive must have been opened already, which checks its size. */
export function attachmentOfArchive(bytes: Uint8Array): string {
  const [properties] = Object.values(
    unzipSync(bytes, { filter: ({ name }) => name === "docProps/custom.xml" }),
  );
  const piece = new RegExp(`name="${ATTACHMENT}-(\\d+)"[^<]*<vt:lpwstr>([^<]*)`, "g");
  return [...strFromU8(properties ?? new Uint8Array()).matchAll(piece)]
    .sort((one, other) => Number(one[1]) - Number(other[1]))
    .map(([, , text]) => text)
    .join("");
}

/** The curriculum JSON of a degree map, with its edits. Anything else stays cells. */
export function degreeOrGrids(
  { attachment, grids }: { attachment: string; grids: Grid[] },
  bindings: Bindings,
  notices: Message[],
) {
  if (!attachment) return grids;
  const tables = grids.flatMap(({ kind, rows }) => (kind === "table" ? [rows] : []));
  const { degree, isEdited } = degreeIn(attachment, tables, bindings) ?? {};
  const text = degree
    ? "The tables of this degree map were edited after the planner wrote it. The edits are taken in, but its totals and notes are not read."
    : "This degree map was reshaped after the planner wrote it, so it is read like any other document. Rules that it does not print, such as limits and pins, are left out.";
  if (!degree || isEdited) notices.push({ severity: "notice", code: EDITED_MAP, text });
  return degree ? JSON.stringify({ ...degree, plan: currentPlan(degree) ?? undefined }) : grids;
}

/** Nothing where the attachment is damaged. */
function degreeIn(attachment: string, tables: string[][][], bindings: Bindings) {
  try {
    const { words, degree }: Attached = JSON.parse(openEnvelope(attachment));
    const isEdited = words !== wordsOf(tables.flat(2));
    const { curriculum } = bindings.validate(JSON.stringify(degree ?? null));
    return {
      degree: curriculum && isEdited ? bindings.withMapEdits(curriculum, tables) : curriculum,
      isEdited,
    };
  } catch {
    return undefined;
  }
}
