// The way to the PDF reader, which is loaded only here, so that nothing else waits for it.

import type { InputFile, OnProgress, Review } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import { MAX_FILE_BYTES, megabytes } from "./limits.ts";
import { describePages, isPdf } from "./page-ranges.ts";
import type { OpenedPdf } from "./pdf/open-pdf.ts";
import { lineOf } from "./places.ts";
import type { Source } from "./request.ts";

const reader = () => import("./pdf/open-pdf.ts");

/** The files that were opened last, newest first, since each correction reads its files again. */
let recent: { bytes: Uint8Array; pages: string; opened: OpenedPdf }[] = [];
const MOST_RECENT_BYTES = 2 * MAX_FILE_BYTES;
const MOST_RECENT_FILES = 20;

const areEqual = (a: Uint8Array, b: Uint8Array) =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

export async function openPdfFile(
  bytes: Uint8Array,
  pages: string,
  report?: OnProgress,
): Promise<OpenedPdf> {
  if (bytes.length > MAX_FILE_BYTES) {
    const text = `The PDF is too large: the limit is ${megabytes(MAX_FILE_BYTES)}. Open it in a viewer, and print the pages of the plan to a new PDF.`;
    const { messages } = PlannerError.of("too-large", text);
    return { pageCount: 0, pages: [], messages, warnings: [] };
  }
  const entry = recent.find((known) => known.pages === pages && areEqual(known.bytes, bytes)) ?? {
    bytes: new Uint8Array(bytes),
    pages,
    opened: await (await reader()).openPdf(bytes, pages, report),
  };
  let size = 0;
  recent = [...new Set([entry, ...recent])].slice(0, MOST_RECENT_FILES).filter((kept) => {
    size += kept.bytes.length;
    return size <= MOST_RECENT_BYTES;
  });
  // Corrections are written into the cells.
  return structuredClone(entry.opened);
}

export async function drawPage(file: InputFile, page: number, size: number): Promise<Uint8Array> {
  if (!isPdf(file)) throw PlannerError.of("unknown-format", `${file.name} is not a PDF.`);
  return (await reader()).drawPage(file.content as Uint8Array, page, size);
}

/** A row's number says little to someone who has the PDF open, so the text names its page. */
export function withPages(
  text: string,
  lines: number[],
  source: Source,
  review: Review | null,
): string {
  if (!source.pdf || source.pdf.pageCount < 2) return text;
  const grids =
    review?.grids.filter((grid) => grid.fileIndex === source.index && !grid.isOtherLayout) ?? [];
  const pages = grids.flatMap(
    (grid) => grid.pages?.filter((_, row) => lines.includes(lineOf(grid, row))) ?? [],
  );
  const distinct = [...new Set(pages)].sort((a, b) => a - b);
  return distinct.length > 0 ? `${text} See ${describePages(distinct)}.` : text;
}
