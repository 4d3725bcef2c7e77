import { PlannerError } from "../planner-error.ts";

export const MEGABYTE = 2 ** 20;

// The limits on what is inside a file are in core/formats/input_limits.hpp.
export const MAX_FILE_BYTES = 16 * MEGABYTE;
export const MAX_WORKBOOK_BYTES = 64 * MEGABYTE;
export const MAX_PDF_UNPACKED_BYTES = 128 * MEGABYTE;
const MAX_SHEETS = 100;
export const MAX_TABLES = 2000;
export const MAX_PAGES_SEARCHED = 1000;
export const MAX_PAGES_READ = 100;
export const MAX_CELLS = 2_000_000;
const MAX_ELEMENTS = 1_000_000;
const MAX_MARKUP_DEPTH = 1000;
/** A longer text is read as delimited, and its layout is not looked into. */
export const MAX_TEXT_LINES = 20_000;

export function checkSheetCount(count: number): void {
  if (count > MAX_SHEETS) throw tooLarge("The workbook is", `${MAX_SHEETS} sheets`);
}

export function checkCellCount(count: number): void {
  if (count > MAX_CELLS) throw tooLarge("The document is", `${MAX_CELLS} cells`);
}

export function checkElementCount(count: number): void {
  if (count > MAX_ELEMENTS) throw tooLarge("The document is", `${MAX_ELEMENTS} elements`);
}

export function checkNesting(depth: number): void {
  if (depth > MAX_MARKUP_DEPTH)
    throw tooLarge("The nesting of the document is", `${MAX_MARKUP_DEPTH} levels`);
}

export function tooLarge(what: string, limit: string): PlannerError {
  return PlannerError.of("too-large", `${what} too large: the limit is ${limit}.`);
}

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
