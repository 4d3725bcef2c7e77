import { codePoint } from "dingbat-to-unicode";
import { attribute, type Tag } from "./xml.ts";

/** What a font does to the meaning of a text. */
export interface Look {
  struck?: boolean;
  raised?: boolean;
  /** The name of a font of symbols, in which a letter shows as a tick. */
  symbols?: string | undefined;
}

export const TICK = "✓";

const ORDINAL_ENDING = /^\s*(st|nd|rd|th|[eoº]r?e?|è[rm]e|[ª°])\s*$/;

/** The text that a person would take from a run. */
export function shown(text: string, { struck, raised, symbols }: Look = {}): string {
  if (struck) return "";
  // A footnote's mark would otherwise become part of a code or of the credits.
  if (raised && !ORDINAL_ENDING.test(text)) return " ";
  if (!symbols) return text;
  const symbol = (letter: string) => codePoint(symbols, letter.charCodeAt(0) & 0xff)?.string;
  return text
    .replace(/[!-\xff\uf021-\uf0ff]/g, (letter) => symbol(letter) ?? letter)
    .replace(/[🗸🗹]/gu, TICK);
}

export const symbolFont = (font = "") => /^["' ]*(W(?:ing|eb)dings(?: [23])?)/i.exec(font)?.[1];

/** Excel and Word describe a font alike. What the tag does not state is inherited. */
export function officeLook(font: Tag | undefined, inherited: Look = {}): Look {
  const { strike, dstrike, vanish, vertAlign, name, rFont, rFonts } = font?.child ?? {};
  const marks = [strike, dstrike, vanish].filter(Boolean);
  const isOn = (mark?: Tag) => !/^(0|false|off)$/.test(attribute(mark, "val") ?? "");
  const face = attribute(name ?? rFont, "val") ?? attribute(rFonts, "ascii");
  return {
    ...inherited,
    ...(marks.length > 0 && { struck: marks.some(isOn) }),
    ...(vertAlign && { raised: attribute(vertAlign, "val") === "superscript" }),
    ...(face && { symbols: symbolFont(face) }),
  };
}
