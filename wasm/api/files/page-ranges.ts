import type { InputFile, PageProgress, ReadOptions } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";

/** Viewers look this far for the header, since mail and web servers put lines before it. */
const HEADER_REACH = 1024;

export function isPdf({ content }: InputFile): boolean {
  if (typeof content === "string") return false;
  const start = String.fromCharCode(...content.subarray(0, HEADER_REACH));
  return /^(\xef\xbb\xbf)?%PDF-\d/m.test(start) && !start.startsWith("PK");
}

/** The pages that the user named for this file, or "". */
export function pagesNamed({ pages = "" }: ReadOptions, { name }: InputFile): string {
  if (typeof pages !== "object" || Array.isArray(pages)) return String(pages).trim();
  return pages && Object.hasOwn(pages, name) ? String(pages[name]).trim() : "";
}

/** The pages of "9-13, 20", in order. Throws `PlannerError`. */
export function pagesIn(ranges: string, pageCount: number): number[] {
  const refuse = (text: string) => PlannerError.of("bad-pages", text);
  const pages = new Set<number>();
  const parts = ranges.replace(/\s*\p{Pd}\s*/gu, "-").split(/[\s,;]+/);
  for (const part of parts.some(Boolean) ? parts.filter(Boolean) : parts) {
    const [, first = "0", last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (from < 1 || to < from)
      throw refuse(`Pages are named by their numbers from 1, as in 9-13 or 2,5, not "${ranges}".`);
    if (to > pageCount)
      throw refuse(`There is no page ${last}: the last page of this PDF is ${pageCount}.`);
    for (let page = from; page <= to; page++) pages.add(page);
  }
  return [...pages].sort((a, b) => a - b);
}

/** "9-13, 20", of pages in order. */
export function pageRanges(pages: number[]): string {
  const firsts = pages.filter((page, at) => pages[at - 1] !== page - 1);
  const lasts = pages.filter((page, at) => pages[at + 1] !== page + 1);
  return firsts
    .map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`))
    .join(", ");
}

export const describePages = (pages: number[]): string =>
  `${pages.length === 1 ? "page" : "pages"} ${pageRanges(pages)}`;

export const describeProgress = ({ stage, done, total }: PageProgress): string =>
  `${stage === "searching" ? "Looking through" : "Reading"} page ${done + 1} of ${total}`;
