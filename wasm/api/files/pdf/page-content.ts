// What a page of a PDF holds, as plain data.

import type { PDFPageProxy } from "pdfjs-dist";
import type { StructTreeNode } from "pdfjs-dist/types/src/display/api.js";
import { type Drawing, readDrawing } from "./drawing.ts";
import { around, type Box, boxAt, type Point } from "./geometry.ts";

export interface Run extends Box {
  text: string;
  /** The height of its letters. */
  size: number;
  /** The quarter turns, clockwise, from upright text. */
  turn: number;
  /** The id by which the page's tags know it. */
  mark?: string;
}

export interface PageText {
  /** From 1. */
  page: number;
  width: number;
  height: number;
  runs: Run[];
}

/** The marks of the runs in each cell of each row. */
export type TaggedTable = string[][][];

export interface PageContent extends PageText, Drawing {
  tables: TaggedTable[];
}

/** The share of a letter's height that lies below its line. */
const DESCENT = 0.2;
/** Text that slants by more than this share of a quarter turn is a watermark. */
const MOST_SLANT = 0.1;

export async function readText(page: PDFPageProxy): Promise<PageText> {
  const viewport = page.getViewport({ scale: 1 });
  const { width, height } = viewport;
  const { items } = await page.getTextContent({ includeMarkedContent: true });
  const marks: (string | undefined)[] = [];
  const runs: Run[] = [];
  for (const item of items) {
    if (!("str" in item)) {
      if (item.type === "endMarkedContent") marks.pop();
      else marks.push(item.id ?? marks.at(-1));
      continue;
    }
    const [a, b, c, d, x, y] = item.transform;
    const length = item.width / Math.hypot(a, b);
    const place = (along: number, up: number) =>
      boxAt(
        viewport.convertToViewportPoint(x + a * along + c * up, y + b * along + d * up) as Point,
      );
    const [start, ahead] = [place(0, 0), place(1, 0)];
    const turns = Math.atan2(ahead.top - start.top, ahead.left - start.left) / (Math.PI / 2);
    const box = around([place(0, -DESCENT), place(length, 1 - DESCENT)]);
    const isShown = box.right > 0 && box.left < width && box.bottom > 0 && box.top < height;
    const text = plainLetters(item.str.trim());
    if (!text || !isShown || Math.abs(turns - Math.round(turns)) > MOST_SLANT) continue;
    const turn = (Math.round(turns) + 4) % 4;
    runs.push({ ...box, text, size: Math.hypot(c, d), turn, mark: marks.at(-1) });
  }
  return { page: page.pageNumber, width, height, runs };
}

/**
 * Arabic comes as the shapes that its letters take in a word. PDF.js also reverses the two letters
 * of the ligature lam-alef, which shows where the result is no Arabic.
 */
function plainLetters(text: string): string {
  return text
    .replace(/[\ufb00-\ufdff\ufe70-\ufefc\u2e80-\u2fdf]+/g, (shapes) => shapes.normalize("NFKC"))
    .replace(/(?<=\u0627)([\u0622\u0623\u0625\u0627])\u0644/g, "\u0644$1")
    .replace(/(?<=^| )\u0627\u0644(?= )/g, "\u0644\u0627");
}

export async function readContent(page: PDFPageProxy, text: PageText): Promise<PageContent> {
  const tree: StructTreeNode | null = await page.getStructTree();
  return { ...text, ...(await readDrawing(page)), tables: tree ? tablesIn(tree) : [] };
}

type Tag = StructTreeNode["children"][number];

const childrenOf = (tag: Tag): Tag[] => ("children" in tag ? tag.children : []);

const tagsIn = (tag: Tag, role: RegExp): Tag[] =>
  childrenOf(tag).flatMap((child) =>
    "role" in child && role.test(child.role) ? [child] : tagsIn(child, role),
  );

const marksIn = (tag: Tag): string[] => ("id" in tag ? [tag.id] : childrenOf(tag).flatMap(marksIn));

/** A table with tables in it only arranges the page. */
function tablesIn(tag: Tag): TaggedTable[] {
  return tagsIn(tag, /^Table$/).flatMap((table) => {
    const inner = tablesIn(table);
    const rows = tagsIn(table, /^TR$/).map((row) => tagsIn(row, /^T[DH]$/).map(marksIn));
    return inner.length > 0 ? inner : [rows];
  });
}
