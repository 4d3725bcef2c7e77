import type { Choices } from "./choices.ts";
import type { Degree, DegreeCourse } from "./degrees.ts";
import { itemsOf, type Language, roman, type Words } from "./language.ts";

/** A course as the document shows it. An empty code or title is not shown. */
export interface Entry {
  code: string;
  title: string;
  credits: number;
  /** Above `credits` where the document gives a range. */
  mostCredits: number;
  /** Among the degree's own terms, without summers. It is 0 for an option of a list. */
  term: number;
  needs: Entry[];
  area: number;
  isPlaceholder: boolean;
  /** Of a footnote. */
  mark: string;
}

const PREFIXES = ["MAT", "PHY", "CHM", "CSE", "STA", "ECO", "MEC", "ELE", "HUM", "ENG"];
const SOUND_CODE = /^([A-Z]{2,5}) ?(\d{2,4}[A-Z]?)$/;
const SOUND_TITLE = /^[A-Z][a-z]{2}[A-Za-z &-]{2,50}( \d)?$/;
/** Such a title is a choice or a slot, and a plain course must not seem to be one. */
const OPEN_TITLE = /elec|core|\bor\b|gen(eral)? ?ed|option|choice|require|course|free|XX/i;

/** Makes the entries of one document, so that no two of them share a code or a title. */
export class Catalogue {
  private readonly taken = new Set<string>();
  private readonly dice;
  private readonly scale: number;

  constructor(
    private readonly choices: Choices,
    private readonly language: Language,
    private readonly words: Words,
    private readonly shows: { codes: boolean; titles: boolean },
  ) {
    this.dice = choices.dice("courses");
    const doubles = choices.of("credits", ["as they are", "as they are", "doubled"]) === "doubled";
    this.scale = doubles ? 2 : 1;
  }

  /** The degree's credits, terms and links stay. Codes and titles stay where they are plain. */
  entriesOf({ courses }: Degree): Entry[] {
    const ordered = courses.toSorted((a, b) => a.term - b.term);
    const entries = new Map(ordered.map((course) => [course.id, this.entry(course)]));
    for (const { id, term, prerequisites } of ordered) {
      const needs = [...new Set(prerequisites)].flatMap((other) => entries.get(other) ?? []);
      entries.get(id)?.needs.push(...needs.filter((other) => other.term < term));
    }
    const all = [...entries.values()];
    this.addPlaceholders(all);
    this.addRanges(all);
    this.addMarks(all);
    return all;
  }

  entry({ code = "", title = "", credits = 3, term = 0 }: Partial<DegreeCourse>): Entry {
    const keepsTitle =
      (this.language.tag === "en" && SOUND_TITLE.test(title) && !OPEN_TITLE.test(title)) ||
      title === this.words.internship;
    return {
      code: this.shows.codes ? this.code(code, term) : "",
      title: this.shows.titles ? this.title(keepsTitle ? title : "") : "",
      credits: credits * this.scale,
      mostCredits: credits * this.scale,
      term,
      needs: [],
      area: Math.min(2, this.dice.below(2) + Math.floor(term / 4)),
      isPlaceholder: false,
      mark: "",
    };
  }

  private claim(text: string): boolean {
    const key = text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    if (!key || this.taken.has(key)) return false;
    this.taken.add(key);
    return true;
  }

  private code(real: string, term: number): string {
    const style = this.choices.of("codes", ["AB 101", "AB 101", "AB101", "AB-101", "digits"]);
    let [, prefix, number] = real.match(SOUND_CODE) ?? [];
    for (;;) {
      const code =
        style === "digits"
          ? String(1_402_000 + this.dice.below(9000))
          : prefix && style.replace("101", number ?? "").replace("AB", prefix);
      if (code && this.claim(code)) return code;
      prefix = this.dice.pick(PREFIXES);
      number = String(100 * Math.ceil((term || 7) / 2) + 1 + this.dice.below(60));
    }
  }

  private title(real: string): string {
    if (this.claim(real)) return real;
    for (const subject of this.dice.shuffled(itemsOf(this.language.subjects))) {
      const titles = itemsOf(this.language.forms).map((form) => form.replace("%", subject));
      const title = titles.find((title) => this.claim(title));
      if (title) return title;
    }
    throw new Error("The degree has more courses than the language has titles.");
  }

  private addPlaceholders(entries: Entry[]): void {
    const kind = this.choices.of("placeholders", ["none", "none", "alike", "numbered"]);
    if (kind === "none") return;
    const needed = new Set(entries.flatMap(({ needs }) => needs));
    const free = entries.filter((entry) => entry.term > 2 && entry.credits && !needed.has(entry));
    const slots = new Set(this.choices.dice("slots").shuffled(free).slice(0, 5));
    for (const [index, entry] of entries.filter((entry) => slots.has(entry)).entries()) {
      const title = this.words.elective + (kind === "numbered" ? ` ${roman(index + 1)}` : "");
      Object.assign(entry, { code: "", title, needs: [], isPlaceholder: true });
    }
  }

  private addRanges(entries: Entry[]): void {
    if (!this.choices.has("ranges of credits", 8)) return;
    const whole = entries.filter(({ credits }) => credits > 0 && Number.isInteger(credits));
    for (const entry of this.choices.dice("ranges").shuffled(whole).slice(0, 2))
      entry.mostCredits += this.scale;
  }

  private addMarks(entries: Entry[]): void {
    const mark = this.choices.of("footnotes", ["none", "none", "none", "none", "*", "†", "1"]);
    if (mark === "none") return;
    for (const entry of this.choices.dice("marks").shuffled(entries).slice(0, 3)) entry.mark = mark;
  }
}
