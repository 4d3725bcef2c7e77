// The shapes that have no table.

import { grandTotalLines, showsYears } from "./course-tables.ts";
import type { Entry } from "./courses.ts";
import { type Block, cell, heading, paragraph } from "./document.ts";
import type { Plan, Term } from "./plan.ts";
import { raised, withCredits } from "./term-grids.ts";

function underTitles(plan: Plan, blocksOf: (term: Term) => Block[]): Block[] {
  const hasYears = showsYears(plan);
  const totals = plan.choices.of("term totals", ["none", "labelled", "in the title"]);
  const blocks = plan.years.flatMap((year) => [
    ...(hasYears ? [heading(2, year.title)] : []),
    ...year.terms.flatMap((term) => {
      const title = hasYears ? term.title : term.fullTitle;
      const amount = plan.amount(term.entries);
      return [
        heading(3, totals === "in the title" ? `${title} (${amount})` : title),
        ...blocksOf(term),
        ...(totals === "labelled" ? [paragraph(`${plan.words.termTotal}: ${amount}`)] : []),
      ];
    }),
  ]);
  return [...blocks, ...grandTotalLines(plan)];
}

function courseLine(plan: Plan, entry: Entry): string {
  const style = plan.choices.of("credits in a line", [
    "brackets",
    "brackets",
    "dash",
    "comma",
    "dots",
  ]);
  if (style === "brackets") return withCredits(plan, entry);
  const label = plan.label(entry) + raised(entry);
  const joint = {
    dash: " – ",
    comma: ", ",
    dots: ` ${".".repeat(Math.max(4, 56 - label.length))} `,
  };
  return label + joint[style] + plan.amount([entry]);
}

function prerequisiteSentences(plan: Plan, entry: Entry): string[] {
  const needs = plan.prerequisites(entry);
  return needs ? [`${plan.words.prerequisites}: ${needs}`] : [];
}

export function lines(plan: Plan): Block[] {
  const { choices } = plan;
  const bullet = choices.of("lines", ["none", "none", "dash", "dash", "number", "one for a term"]);
  if (bullet === "one for a term") {
    const blocks = plan.terms.map(({ fullTitle, entries }) =>
      paragraph(`${fullTitle}: ${entries.map((entry) => withCredits(plan, entry)).join("; ")}`),
    );
    return [...blocks, ...grandTotalLines(plan)];
  }
  const hasNeeds =
    choices.of("prerequisites", ["not shown", "not shown", "in the line"]) !== "not shown";
  const line = (entry: Entry) =>
    [courseLine(plan, entry), ...(hasNeeds ? prerequisiteSentences(plan, entry) : [])].join(" – ");
  return underTitles(plan, ({ entries }) => [
    { kind: "lines", bullet, lines: entries.map(line).map(cell) },
  ]);
}

export function descriptions(plan: Plan): Block[] {
  const place = plan.choices.of("prerequisites", ["a paragraph", "in the description"]);
  const describe = (entry: Entry): Block[] => {
    const texts = [
      ...(entry.isPlaceholder ? [] : [plan.words.description]),
      ...prerequisiteSentences(plan, entry).map((sentence) => `${sentence}.`),
    ];
    const paragraphs = place === "a paragraph" || texts.length === 0 ? texts : [texts.join(" ")];
    return [
      { kind: "paragraph", line: { value: courseLine(plan, entry), isHeading: true } },
      ...paragraphs.map(paragraph),
    ];
  };
  return underTitles(plan, ({ entries }) => entries.flatMap(describe));
}
