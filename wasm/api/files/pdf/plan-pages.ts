import { chunks, count, turned } from "./geometry.ts";
import { linesOf } from "./lines.ts";
import type { PageText } from "./page-content.ts";

/** A file of no more pages is read whole, and no more are taken from a book. */
const MOST_PAGES = 16;
/** A page of a plan has at least so many courses. */
const FEWEST_COURSES = 4;

const CODE = /\p{Lu}{2,8}[ .-]{0,2}\d{2,5}|\b\d{5,9}\b/u;
const WORD = /\p{L}{4}|\p{sc=Han}{2}/u;
const AMOUNT = /(^|\s|\()[1-9]\d?([.,]\d\d?)?($|\s|[()])/;

/** The numbers of the pages that may hold the plan: all those of a short file. */
export function planPages(texts: PageText[]): number[] {
  if (texts.length <= MOST_PAGES) return texts.map(({ page }) => page);
  const pages = texts.map((text) => ({ page: text.page, courses: coursesOn(text) }));
  const most = Math.max(...pages.map(({ courses }) => courses));
  const full = pages.filter(({ courses }) => courses >= Math.max(FEWEST_COURSES, most / 6));
  // One thin page, such as that of a last term with its thesis, does not end a plan.
  const stretches = chunks(full, (stretch, { page }) => page - (stretch.at(-1)?.page ?? 0) <= 2);
  // Few courses on each of many pages are descriptions.
  const weightOf = (stretch: typeof full) =>
    stretch.reduce((sum, { courses }) => sum + courses ** 2, 0);
  stretches.sort((a, b) => weightOf(b) - weightOf(a));
  const taken = stretches
    .filter((stretch) => weightOf(stretch) * 5 > weightOf(stretches[0] ?? []))
    .flatMap((stretch) => {
      const [first = 0, last = 0] = [stretch[0]?.page, stretch.at(-1)?.page];
      return pages.filter(({ page }) => page >= first - 1 && page <= last + 1);
    });
  const chosen = (taken.length > 0 ? taken : pages).slice(0, MOST_PAGES);
  return [...new Set(chosen.map(({ page }) => page))].sort((a, b) => a - b);
}

/** Lines that have a name and an amount. Those with a code as well count twice as much. */
function coursesOn({ runs }: PageText): number {
  const turn = [1, 3].find((way) => count(runs, (run) => run.turn === way) * 2 > runs.length) ?? 0;
  const lines = linesOf(runs.map((run) => turned(run, turn)))
    .filter((line) => line.slice(1).some(({ text }) => text.length < 16 && AMOUNT.test(text)))
    .map((line) => line.map(({ text }) => text).join(" "))
    .filter((text) => !/\.{4}|…/.test(text) || CODE.test(text));
  return (count(lines, (text) => WORD.test(text)) + count(lines, (text) => CODE.test(text))) / 2;
}
