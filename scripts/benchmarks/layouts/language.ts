import arabic from "./languages/arabic.json";
import chinese from "./languages/chinese.json";
import english from "./languages/english.json";
import finnish from "./languages/finnish.json";
import french from "./languages/french.json";
import german from "./languages/german.json";
import indonesian from "./languages/indonesian.json";
import portuguese from "./languages/portuguese.json";
import russian from "./languages/russian.json";
import spanish from "./languages/spanish.json";
import turkish from "./languages/turkish.json";

/** In `words` and the titles of quarters, `|` parts synonyms. Elsewhere `;` parts a list's items. */
export interface Language {
  tag: string;
  hasDecimalComma?: boolean;
  /** The product has no table for it, so its layouts keep to what their structure shows. */
  isForeign?: boolean;
  /** An empty word is one that its documents do without. */
  words: Words;
  quarters?: { title: string; heading: string; seasons: string };
  ordinals: string;
  /** Where a year has another gender than a term. */
  yearOrdinals?: string;
  seasons: string;
  areas: string;
  /** Each makes a course's title of a subject, which `%` stands for. */
  forms: string;
  subjects: string;
  teachers: string;
}

export type Words = typeof english.words;

export const LANGUAGES = {
  english,
  spanish,
  portuguese,
  french,
  german,
  indonesian,
  turkish,
  russian,
  chinese,
  arabic,
  finnish,
} satisfies Record<string, Language>;

export const itemsOf = (list: string): string[] => (list ? list.split(";") : []);

const ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];
export const roman = (number: number): string => ROMAN[number - 1] ?? String(number);

/** Puts a number into a title such as "Semester {roman}". */
export const numbered = (title: string, number: number, ordinals: string): string =>
  title
    .replace("{n}", String(number))
    .replace("{roman}", roman(number))
    .replace("{ordinal}", itemsOf(ordinals)[number - 1] ?? String(number));
