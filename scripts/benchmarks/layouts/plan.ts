import { oneTo, sum } from "../support/figures.ts";
import type { Choices } from "./choices.ts";
import { Catalogue, type Entry } from "./courses.ts";
import { degrees } from "./degrees.ts";
import type { Format } from "./document.ts";
import { itemsOf, LANGUAGES, type Language, numbered, type Words } from "./language.ts";
import { shown } from "./print.ts";

export interface Term {
  /** As printed: it may start again each year. A summer or a season has none. */
  number: number | undefined;
  /** Enough under its year's title. */
  title: string;
  /** Enough by itself. */
  fullTitle: string;
  year: number;
  entries: Entry[];
}

export interface Year {
  title: string;
  terms: Term[];
  entries: Entry[];
}

export type TermNames = "running numbers" | "numbers in each year" | "seasons" | "dated seasons";

const FIRST_YEAR = 2025;

/** A degree in one document's language, with the wording that all shapes share. */
export class Plan {
  readonly degree: string;
  readonly language: Language;
  readonly words: Words;
  readonly naming;
  readonly termNames: TermNames;
  readonly catalogue: Catalogue;
  readonly years: Year[];
  readonly terms: Term[];
  readonly entries: Entry[];
  /** Set by whatever prints them, so that the truth holds no more than the document. */
  showsPrerequisites = false;

  constructor(
    readonly choices: Choices,
    readonly format: Format,
    allowedNames: readonly TermNames[],
  ) {
    const names = Object.keys(LANGUAGES) as (keyof typeof LANGUAGES)[];
    this.language = LANGUAGES[choices.of("language", ["english", "english", "english", ...names])];
    const degree = choices.any("degree", degrees());
    const count = Math.max(...degree.courses.map(({ term }) => term));
    const quarters = count > 10 ? this.language.quarters : undefined;
    const { title: termTitle, heading: term } = quarters ?? {};
    const synonyms = { ...this.language.words, ...(quarters && { termTitle, term }) };
    this.words = Object.fromEntries(
      Object.entries(synonyms).map(([key, word = ""]) => [key, choices.any(key, word.split("|"))]),
    ) as Words;
    this.degree = degree.name;
    this.naming = choices.of("code and title", [
      "apart",
      "apart",
      "apart",
      "in one cell",
      "in one cell",
      "no codes",
      !this.language.isForeign && "no titles",
    ]);
    this.catalogue = new Catalogue(choices, this.language, this.words, {
      codes: this.naming !== "no codes",
      titles: this.naming !== "no titles",
    });
    const seasons = itemsOf((quarters ?? this.language).seasons);
    // These name the halves of a school year, and no season of a calendar year.
    const hasDates = seasons.length > 0 && ["en", "es", "fr"].includes(this.language.tag);
    this.termNames = choices.of(
      "term names",
      allowedNames.map(
        (name) =>
          (name !== "seasons" || seasons.length > 0) &&
          (name !== "dated seasons" || hasDates) &&
          name,
      ),
    );
    const entries = this.catalogue.entriesOf(degree);
    const perYear = quarters ? 3 : 2;
    const terms = oneTo(count).map((term) => this.term(term, perYear, seasons, entries));
    this.terms = this.withSummer(terms, perYear);
    this.entries = this.terms.flatMap(({ entries }) => entries);
    this.years = oneTo(Math.ceil(count / perYear)).map((year) => {
      const terms = this.terms.filter((term) => term.year === year);
      return { title: this.yearTitle(year), terms, entries: terms.flatMap((term) => term.entries) };
    });
  }

  /** Whether a term's title says too little without its year. */
  get needsYears(): boolean {
    return this.termNames === "numbers in each year" || this.termNames === "seasons";
  }

  yearTitle(year: number): string {
    const { yearOrdinals, ordinals } = this.language;
    return numbered(this.words.yearTitle, year, yearOrdinals ?? ordinals);
  }

  area({ area }: Pick<Entry, "area">): string {
    return itemsOf(this.language.areas)[area] ?? "";
  }

  /** Their sum, which is a range where one of them has a range. */
  credits(entries: Entry[]): string | number {
    const least = sum(entries.map(({ credits }) => credits));
    const most = sum(entries.map(({ mostCredits }) => mostCredits));
    return least === most ? least : `${this.text(least)}-${this.text(most)}`;
  }

  /** Such as "15 credits". */
  amount(entries: Entry[]): string {
    return `${this.text(this.credits(entries))} ${this.words.unit}`;
  }

  text(value: string | number): string {
    return shown(value, this.language.hasDecimalComma);
  }

  /** Code and title together. */
  label({ code, title }: Entry): string {
    if (!code || !title) return code || title;
    const form = this.choices.of("label", [
      "CODE Title",
      "CODE - Title",
      "CODE: Title",
      "Title (CODE)",
    ]);
    return form.replace(/CODE|Title/g, (part) => (part === "CODE" ? code : title));
  }

  /** What is written for each of its prerequisites. */
  needs({ needs }: Entry): string[] {
    this.showsPrerequisites = true;
    return needs.map(({ code, title }) => code || title);
  }

  prerequisites(entry: Entry): string {
    // Titles hold commas and "and" themselves.
    const hasCodes = this.naming !== "no codes";
    const joint = this.choices.of("between prerequisites", [
      "semicolon",
      hasCodes && "comma",
      hasCodes && "comma",
      hasCodes && !this.language.isForeign && "and",
    ]);
    const comma = { zh: "、", ar: "، " }[this.language.tag] ?? ", ";
    return this.needs(entry).join({ semicolon: "; ", comma, and: ` ${this.words.and} ` }[joint]);
  }

  private term(running: number, perYear: number, seasons: string[], all: Entry[]): Term {
    const year = Math.ceil(running / perYear);
    const inYear = running - (year - 1) * perYear;
    const season = seasons[inYear - 1] ?? "";
    const number = this.termNames === "running numbers" ? running : inYear;
    const entries = all.filter(({ term }) => term === running);
    if (this.termNames === "seasons") return this.titled(season, year, entries);
    if (this.termNames === "dated seasons")
      return this.titled(`${season} ${FIRST_YEAR + year - (inYear === 1 ? 1 : 0)}`, year, entries);
    const title = numbered(this.words.termTitle, number, this.language.ordinals);
    return { ...this.titled(title, year, entries), number };
  }

  private titled(title: string, year: number, entries: Entry[]): Term {
    const joint = this.choices.any("after the year", [" - ", ", ", " "]);
    // Two numbers with only a space between them could be read either way round.
    const safeJoint = joint === " " && this.termNames !== "seasons" ? " - " : joint;
    const fullTitle = this.needsYears ? this.yearTitle(year) + safeJoint + title : title;
    return { number: undefined, title, fullTitle, year, entries };
  }

  private withSummer(terms: Term[], perYear: number): Term[] {
    const year = this.choices.any("year of the summer", [2, 3]);
    const { summer, internship } = this.words;
    const fits = summer && this.termNames !== "running numbers" && year * perYear < terms.length;
    if (!fits || !this.choices.has("summer", 3)) return terms;
    const entries = [{ title: internship }, {}].map((course) =>
      this.catalogue.entry({ ...course, term: year * perYear }),
    );
    const title = this.termNames === "dated seasons" ? `${summer} ${FIRST_YEAR + year}` : summer;
    return terms.toSpliced(year * perYear, 0, this.titled(title, year, entries));
  }
}
