import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { count, sum } from "../support/figures.ts";
import { prerequisitesOf, requiredCourses, rounded, takenCourses, termLoads } from "./planned.ts";
import { COUNTS, type Counts, type Label } from "./public-documents.ts";
import { type Reading, refusal } from "./verdict.ts";

/** Compares a reading with a public document's label. */
export function judgeDocument(label: Label, reading: Reading): string[] {
  const { curriculum: whole, messages } = reading;
  if (label.advice) {
    const isAdvised = !whole && messages.some(({ text }) => text.includes(label.advice ?? ""));
    return isAdvised ? [] : [`not refused with the advice of ${label.advice}`];
  }
  if (!whole) return [refusal(reading)];
  const curriculum = firstProgram(whole);
  const dropped = count(messages, ({ code }) => code === "unknown-course");
  return [
    ...termDifferences(curriculum, label),
    ...countDifferences(curriculum, label.counts, dropped),
  ];
}

/** Of a document with several tracks, the labels describe the first. */
function firstProgram(curriculum: Curriculum): Curriculum {
  const own = curriculum.programs?.[0]?.courses;
  if (!own) return curriculum;
  return { ...curriculum, courses: curriculum.courses.filter(({ id }) => own.includes(id)) };
}

const fewest = (lists: string[][]): string[] =>
  lists.toSorted((a, b) => a.length - b.length)[0] ?? [];

/** A label may leave the electives out, but never counts more of them than are taken. */
function termDifferences(curriculum: Curriculum, { termCredits, inNoTerm = 0 }: Label): string[] {
  const light = curriculum.lightTerms ?? [];
  return fewest(
    [takenCourses(curriculum), requiredCourses(curriculum)].flatMap((courses) => {
      const loads = termLoads(courses);
      const loose = sum(courses.map(({ currentTerm, credits }) => (currentTerm ? 0 : credits)));
      return termCredits.map((expected) => [
        ...(agree(loads, expected, light)
          ? []
          : [`terms of ${loads.join(" ") || "nothing"}, not ${expected.join(" ")}`]),
        ...(loose > inNoTerm ? [`${rounded(loose)} credits in no term`] : []),
      ]);
    }),
  );
}

/** The reading may lack the label's empty terms, and may have empty summers of its own. */
function agree(loads: number[], expected: number[], light: number[]): boolean {
  let next = 0;
  for (const [at, load] of loads.entries()) {
    while (load > 0 && expected[next] === 0) next++;
    if (load === expected[next]) next++;
    else if (load > 0 || !light.includes(at + 1)) return false;
  }
  return expected.slice(next).every((load) => load === 0);
}

/**
 * The counts differ in how they treat electives (all, none, or as many as are taken) and summers, so
 * each of those ways is tried. They include links to courses outside the document, which the reader
 * reports and drops.
 */
function countDifferences(
  curriculum: Curriculum,
  expected: Partial<Counts>,
  dropped: number,
): string[] {
  const ways = [curriculum.courses, requiredCourses(curriculum), takenCourses(curriculum)];
  return fewest(
    ways.map((courses) => {
      const found = countsOf(courses);
      const summers = count(curriculum.lightTerms ?? [], (term) => term <= found.terms);
      if (found.terms - summers === expected.terms) found.terms -= summers;
      if (found.links + dropped === expected.links) found.links += dropped;
      const wrong = COUNTS.filter((key) => key in expected && found[key] !== expected[key]);
      return wrong.map((key) => `${found[key]} ${key}, not ${expected[key]}`);
    }),
  );
}

function countsOf(courses: Course[]): Counts {
  // A document without a plan has the terms in which it offers courses.
  const offered = courses.flatMap(({ allowedTerms = [] }) => allowedTerms);
  return {
    courses: courses.length,
    credits: rounded(sum(courses.map(({ credits }) => credits))),
    links: sum(courses.map((course) => new Set(prerequisitesOf(course)).size)),
    terms: termLoads(courses).length || Math.max(0, ...offered),
  };
}
