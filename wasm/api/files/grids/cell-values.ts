import type { Cell } from "./grid.ts";

const DAY_MILLISECONDS = 86_400_000;
/** Excel's day numbers for 1 January 1970, as it counts from 1900 and from 1904. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };

/** A workbook's number, under its cell's format. */
export function numberCell(value: number, format = "", from1904 = false): Cell {
  if (/[dmy]|h.*:/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, ""))) {
    const days = value - (from1904 ? EPOCH.from1904 : EPOCH.from1900);
    return dateCell(new Date(Math.round(days * DAY_MILLISECONDS)).toJSON() ?? "?");
  }
  // Excel shows 15 digits, and so hides the binary noise that sums leave in the rest.
  const text = String(Number(value.toPrecision(15)));
  const padded = /^0{2,20}$/.test(format) && /^\d+$/.test(text);
  return { text: padded ? text.padStart(format.length, "0") : text };
}

export function dateCell(iso: string): Cell {
  return { text: iso.slice(0, 10), fault: "date" };
}

export function unsavedCell(formula: string): Cell {
  return { text: `=${formula}`, fault: "formula" };
}
