// The words for a university's courses.

import type { CatalogueCourse, CourseDisagreement, CourseListing } from "../api/engine-types.ts";
import { counted, formatNumber, groupsOf } from "./wording.ts";

/** A test for texts that hold `query`, whatever their case, accents and spaces. */
export function matcher(query: string): (text: string) => boolean {
  const fold = (text: string) =>
    text
      .normalize("NFD")
      .replace(/\p{M}|\s/gu, "")
      .toLowerCase();
  const wanted = fold(query);
  return (text) => !wanted || fold(text).includes(wanted);
}

/** Those whose code or title holds `query`. "math-160" finds MATH 160. */
export function findCourses(courses: CatalogueCourse[], query: string): CatalogueCourse[] {
  const plain = (text: string) => text.replace(/[-_.]/g, "");
  const matches = matcher(plain(query));
  return courses.filter(({ code, name }) => matches(plain(`${code} ${name}`)));
}

/** A program may list a course more than once. */
export const countPrograms = (listings: CourseListing[]) =>
  groupsOf(listings, ({ index, name }) => `${index} ${name}`).length;

/** "Fall (20 programs), Spring (11 programs)". A single value stands alone. */
function tally(listings: CourseListing[], wordsOf: (listing: CourseListing) => string): string {
  const groups = groupsOf(listings.filter(wordsOf), wordsOf);
  const count = (group: CourseListing[]) =>
    groups.length > 1 ? ` (${counted(countPrograms(group), "program")})` : "";
  return groups.map((group) => wordsOf(group[0]) + count(group)).join(", ");
}

export const COURSE_HEADINGS = ["Course", "Programs", "Credits", "Terms", "Seasons"] as const;

/** One course under `COURSE_HEADINGS`. */
export function courseSummary({ code, name, programs }: CatalogueCourse): string[] {
  const byTerm = programs.toSorted((one, other) => (one.term ?? 0) - (other.term ?? 0));
  return [
    name && name !== code ? `${code} ${name}` : code,
    String(countPrograms(programs)),
    tally(programs, ({ credits }) => formatNumber(credits)),
    tally(byTerm, ({ term }) => (term ? `Term ${term}` : "")),
    tally(byTerm, ({ season }) => season ?? ""),
  ];
}

/** "The files disagree on its credits and requisites." Empty if they agree. */
export function describeDisagreements({ disagreements }: CatalogueCourse): string {
  const subjects = new Intl.ListFormat("en-GB").format(disagreements.map(({ subject }) => subject));
  return subjects && `The files disagree on its ${subjects}.`;
}

const MOST_NAMED = 3;

/** "4 credits, in Biology and Physics", for each thing that the files say. */
export function describeVersions({ versions }: CourseDisagreement): string[] {
  return versions.map(({ text, programs }) => {
    const where =
      programs.length > MOST_NAMED ? counted(programs.length, "program") : programs.join("; ");
    return `${text}, in ${where}`;
  });
}

export function describeCatalogue(courses: CatalogueCourse[]): string {
  const disputed = courses.filter(({ disagreements }) => disagreements.length > 0).length;
  const agreement = disputed > 0 ? ` The files disagree on ${disputed} of them.` : "";
  return `${counted(courses.length, "course")}.${agreement}`;
}
