// Whether the text of a page is what the page shows.

import type { PDFPageProxy } from "pdfjs-dist";
import type { PageText } from "./page-content.ts";
import { OPS } from "./pdfjs.ts";

/**
 * A font that does not say which letters it draws gives control codes, signs in the midst of words,
 * or another alphabet as nothing but accented letters.
 */
const GARBLED_WORD = /[\p{Cc}\p{Co}\p{Cn}\ufffd]|\w[<>@?;=\\^`]\w.*[<>@?;=\\^`]|[À-ÿ]{5}/u;
const MOST_GARBLED_SHARE = 0.25;
/** A scanner's stamp or a running header is shorter than this. */
const LEAST_TEXT = 100;
const LEAST_PICTURE_SHARE = 0.2;
/** So many paths on a page without text are letters that were turned into outlines. */
const LEAST_OUTLINES = 200;

const lengthOf = (words: string[]) => words.reduce((sum, { length }) => sum + length, 0);
const wordsOf = ({ runs }: PageText) => runs.flatMap(({ text }) => text.split(" "));

export const hasLittleText = (text: PageText): boolean => lengthOf(wordsOf(text)) < LEAST_TEXT;

export function isGarbled(text: PageText): boolean {
  // A symbol on its own is a bullet or a tick, and figures often survive a garbling font.
  const words = wordsOf(text).filter((word) => word.length > 2 && /[^\d.,_-]/.test(word));
  const garbled = words.filter((word) => GARBLED_WORD.test(word.slice(0, 100)));
  return lengthOf(garbled) > MOST_GARBLED_SHARE * lengthOf(words);
}

/** A picture is placed by scaling the unit square, which shows even when it is not decoded. */
export async function isPicture(page: PDFPageProxy, text: PageText): Promise<boolean> {
  if (!hasLittleText(text)) return false;
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: 0 });
  const isLarge = ([a = 0, b = 0, c = 0, d = 0]: number[]) =>
    Math.abs(a * d - b * c) > LEAST_PICTURE_SHARE * text.width * text.height;
  return (
    fnArray.some((operator, at) => operator === OPS.transform && isLarge(argsArray[at])) ||
    fnArray.filter((operator) => operator === OPS.constructPath).length > LEAST_OUTLINES
  );
}
