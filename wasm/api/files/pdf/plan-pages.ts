import type { PageText } from "./page-content.ts";

const MOST_PAGES = 12;

/** The numbers of the pages that hold the plan: all those of a short file. */
export function planPages(texts: PageText[]): number[] {
  const numbers = ({ runs }: PageText) => runs.filter(({ text }) => /^\d\d?$/.test(text)).length;
  const best = texts.toSorted((a, b) => numbers(b) - numbers(a)).slice(0, MOST_PAGES);
  return best.map(({ page }) => page).sort((a, b) => a - b);
}
