import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import type { Named, TrueCourse, Truth } from "../layouts/generate.ts";
import { count } from "../support/figures.ts";
import { takenCourses } from "./planned.ts";
import { type Reading, refusal } from "./verdict.ts";

/** Case, spacing, punctuation and footnote marks make no difference. */
const folded = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{Nd}]/gu, "");

/** The reader tells repeated placeholders apart by ids such as "Elective (2)". */
const namesOf = ({ id, code = "", name = "" }: Course): string[] =>
  [id, id.replace(/ \(\d\)$/, ""), code, name].map(folded);

function isNamed(course: Course, { code, title }: Named): boolean {
  const names = namesOf(course);
  return [code, title, code + title, title + code].some(
    (way) => way && names.includes(folded(way)),
  );
}

/** A reading may have an empty summer in the years where the document has none. */
function shownTerm({ courses, lightTerms = [] }: Curriculum, { currentTerm = 0 }: Course): number {
  const isEmpty = (term: number) => courses.every((course) => course.currentTerm !== term);
  return currentTerm - count(lightTerms, (term) => term < currentTerm && isEmpty(term));
}

/** Compares a reading with a generated layout's truth, course by course. */
export function judgeLayout(truth: Truth, reading: Reading): string[] {
  const { curriculum } = reading;
  if (!curriculum) return [refusal(reading)];
  const programs = curriculum.programs?.length ?? 1;
  if (programs > 1) return [`${programs} programs, not 1`];
  const taken = takenCourses(curriculum);
  const pairs = pairCourses(truth.courses, taken, curriculum);
  const keys = new Map([...pairs].map(([{ code, title }, { id }]) => [id, code || title]));
  const differences = truth.courses.flatMap((expected) => {
    const course = pairs.get(expected);
    const faults = course ? compare(expected, course, curriculum, keys) : ["is not planned"];
    return faults.map((fault) => `${expected.code || expected.title} ${fault}`);
  });
  const isOption = (course: Course) =>
    !taken.includes(course) && truth.options.some((option) => isNamed(course, option));
  const extra = curriculum.courses.filter((course) => !keys.has(course.id) && !isOption(course));
  return [...differences, ...extra.map(({ id }) => `${id} is not in the plan`)];
}

/** Placeholders share a name, so those that agree in everything are paired first. */
function pairCourses(expected: TrueCourse[], found: Course[], curriculum: Curriculum) {
  const pairs = new Map<TrueCourse, Course>();
  const free = new Set(found);
  for (const mustAgree of [true, false]) {
    for (const wanted of expected.filter((course) => !pairs.has(course))) {
      const agrees = (course: Course) =>
        course.credits === wanted.credits && shownTerm(curriculum, course) === wanted.term;
      const match = [...free].find(
        (course) => (!mustAgree || agrees(course)) && isNamed(course, wanted),
      );
      if (!match) continue;
      pairs.set(wanted, match);
      free.delete(match);
    }
  }
  return pairs;
}

function compare(
  expected: TrueCourse,
  course: Course,
  curriculum: Curriculum,
  keys: Map<string, string>,
): string[] {
  const lost = [expected.code, expected.title].filter(
    (part) => !namesOf(course).some((name) => name.includes(folded(part))),
  );
  const needs = (course.prerequisites ?? []).map((item) =>
    typeof item === "string" ? (keys.get(item) ?? item) : JSON.stringify(item),
  );
  const listed = (items: string[]) => `[${items.toSorted().join("; ")}]`;
  const others = [...(course.corequisites ?? []), ...(course.strictCorequisites ?? [])];
  const facts = [
    ["credits", course.credits, expected.credits],
    ["term", shownTerm(curriculum, course), expected.term],
    ["span", course.span ?? 1, 1],
    ["prerequisites", listed(needs), listed(expected.prerequisites)],
    ["corequisites", others.length, 0],
    ["credits before", course.creditsBefore ?? 0, 0],
    ["completed", course.completed ?? false, false],
  ];
  return [
    ...lost.map((part) => `has lost "${part}"`),
    ...facts.flatMap(([what, found, wanted]) =>
      found === wanted ? [] : `has ${what} ${found}, not ${wanted}`,
    ),
  ];
}
