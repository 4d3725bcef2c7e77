import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { oneTo, sum } from "./figures.ts";
import type { Dice } from "./generator.ts";

// Each adds one kind of rule to a real degree, at random, in a way that its own plan mostly keeps.

type Addition = (curriculum: Curriculum, dice: Dice) => void;

const termOf = ({ currentTerm = 0 }: Course): number => currentTerm;
const some = (courses: Course[], dice: Dice, size: number, test: (course: Course) => boolean) =>
  dice.shuffled(courses.filter(test)).slice(0, size);

/** Options of 3 or 4 credits, most of which need one or two of the given courses. */
export function optionsFor(prefix: string, size: number, needs: Course[], dice: Dice): Course[] {
  return oneTo(size).map((number) => ({
    id: `${prefix} ${number}`,
    credits: dice.pick([3, 3, 3, 4]) ?? 3,
    prerequisites: some(needs, dice, dice.below(3), () => true).map(({ id }) => id),
  }));
}

const thresholds: Addition = ({ courses }, dice) => {
  for (const course of some(courses, dice, 3, (course) => termOf(course) >= 5)) {
    const earlier = courses.filter((other) => termOf(other) < termOf(course));
    const held = sum(earlier.map(({ credits }) => credits));
    course.creditsBefore = Math.floor(held * (0.8 + 0.2 * dice.fraction()));
  }
};

const yearLong: Addition = ({ courses, terms = 8 }, dice) => {
  const isFree = ({ id, credits, strictCorequisites }: Course): boolean =>
    credits >= 2 &&
    !strictCorequisites &&
    !courses.some((other) =>
      JSON.stringify([other.prerequisites, other.strictCorequisites]).includes(`"${id}"`),
    );
  for (const course of some(courses, dice, 2, (c) => termOf(c) < terms && isFree(c))) {
    course.span = 2;
  }
};

const neighbours: Addition = ({ courses }, dice) => {
  for (const course of some(courses, dice, 3, () => true)) {
    course.apartFrom = some(courses, dice, 1, (o) => termOf(o) !== termOf(course)).map((o) => o.id);
  }
  for (const course of some(courses, dice, 2, () => true)) {
    const [before] = some(courses, dice, 1, (o) => termOf(o) + (o.span ?? 1) === termOf(course));
    if (before) course.rightAfter = before.id;
  }
};

const someOf: Addition = ({ courses }, dice) => {
  for (const course of some(courses, dice, 3, (course) => termOf(course) >= 3)) {
    const earlier = some(courses, dice, 2, (other) => termOf(other) + 1 < termOf(course));
    const alongside = some(courses, dice, 1, (o) => o !== course && termOf(o) >= termOf(course));
    const anyOf = [
      ...earlier.map(({ id }) => id),
      ...alongside.map(({ id }) => ({ course: id, concurrent: true })),
    ];
    if (anyOf.length < 3) continue;
    course.prerequisites = [...(course.prerequisites ?? []), { anyOf, atLeast: 2 }];
  }
};

const seasons: Addition = ({ courses, termsPerYear = 2 }, dice) => {
  for (const course of some(courses, dice, 8, () => true)) {
    course.allowedSeasons = [1 + ((termOf(course) - 1) % termsPerYear)];
  }
};

const summer: Addition = (curriculum, dice) => {
  const term = 3 + dice.below(3);
  curriculum.terms = (curriculum.terms ?? 8) + 1;
  curriculum.lightTerms = [term];
  curriculum.termLimits = [{ term, maxCredits: 6 }];
  delete curriculum.termNames;
  for (const course of curriculum.courses) {
    if (termOf(course) >= term) course.currentTerm = termOf(course) + 1;
  }
};

const electives: Addition = (curriculum, dice) => {
  const needs = curriculum.courses.filter((course) => termOf(course) <= 6);
  const byCount = optionsFor("Option", 8, needs, dice);
  const byCredits = optionsFor("Topic", 6, needs, dice);
  const ids = (courses: Course[]): string[] => courses.map(({ id }) => id);
  if (byCount[0]) byCount[0].excludes = ["Option 2", "Topic 1"];
  curriculum.courses.push(...byCount, ...byCredits);
  curriculum.electives = [
    { name: "Options", courses: ids(byCount), count: 3 },
    { name: "Topics", courses: ids(byCredits), credits: 7 },
  ];
};

const MIXES: Record<string, Addition[]> = {
  thresholds: [thresholds],
  "year-long, right after, apart": [yearLong, neighbours],
  "two of, seasons": [someOf, seasons],
  "summer, thresholds": [summer, thresholds],
  electives: [electives],
  "all but electives": [summer, yearLong, thresholds, neighbours, someOf, seasons],
  all: [yearLong, thresholds, neighbours, someOf, seasons, electives],
};

/** The mixes of rules take turns, by `index`. */
export function withAddedRules(degree: Curriculum, index: number, dice: Dice) {
  const mixes = Object.entries(MIXES);
  const [mix, additions] = mixes[index % mixes.length] ?? ["", []];
  const curriculum: Curriculum = { ...structuredClone(degree), version: 2 };
  for (const add of additions) add(curriculum, dice);
  return { mix, curriculum };
}
