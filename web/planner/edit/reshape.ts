import type { Course, CourseField, Curriculum, Requisite, Waiver } from "#api";
import { courseFields } from "#shared";

/** A requisite with nothing left implied. */
export interface Group {
  options: { course: string; concurrent?: boolean }[];
  atLeast: number;
}

export function spellOut(requisite: Requisite): Group {
  const { anyOf, atLeast = 1 } = typeof requisite === "string" ? { anyOf: [requisite] } : requisite;
  return { options: anyOf.map((it) => (typeof it === "string" ? { course: it } : it)), atLeast };
}

/** A group without options is dropped, and none needs more than it has. */
export function requisitesFrom(groups: Group[]): Requisite[] {
  return groups.flatMap(({ options, atLeast }): Requisite[] => {
    const anyOf = options.map((option) => (option.concurrent ? option : option.course));
    const [first] = anyOf;
    if (first === undefined) return [];
    if (anyOf.length === 1 && typeof first === "string") return [first];
    return [{ anyOf, ...(atLeast > 1 && { atLeast: Math.min(atLeast, anyOf.length) }) }];
  });
}

type Replace = (ids: string[]) => string[];

function replacedIn({ type, list }: CourseField, value: unknown, replace: Replace): unknown {
  if (type === "course") return list ? replace(value as string[]) : replace([value as string])[0];
  if (type === "waivers") {
    // A waiver that names no course is a wider one, so one that loses them all goes.
    return (value as Waiver[]).flatMap(({ rule, courses = [] }) => {
      const left = replace(courses);
      return left.length > 0 || courses.length === 0 ? { rule, courses: left } : [];
    });
  }
  if (type !== "requisites") return value;
  const groups = (value as Requisite[]).map(spellOut).map(({ options, atLeast }) => ({
    options: options.flatMap((it) => replace([it.course]).map((course) => ({ ...it, course }))),
    atLeast,
  }));
  return requisitesFrom(groups);
}

/** Puts `next` in the place of course `id`, or removes it, wherever the course is named. */
export function replaceCourse(curriculum: Curriculum, id: string, next: Course | null): Curriculum {
  const replace: Replace = (ids) =>
    ids.flatMap((other) => (other === id ? (next?.id ?? []) : other));
  const inCourse = (course: Course): Course => {
    const fields = courseFields.filter(({ key }) => course[key] !== undefined);
    const values = fields.map((field) => [
      field.key,
      replacedIn(field, course[field.key], replace),
    ]);
    return Object.fromEntries(values);
  };
  const inList = <T extends { courses: string[] }>(it: T) => ({
    ...it,
    courses: replace(it.courses),
  });
  const { sheet, programs, electives, courses } = curriculum;
  return {
    ...curriculum,
    courses: courses.flatMap((course) => (course.id === id ? (next ?? []) : course)).map(inCourse),
    programs: programs?.map(inList),
    electives: electives?.map(inList),
    sheet: sheet && { ...sheet, additionalCourses: replace(sheet.additionalCourses ?? []) },
  };
}

/** Makes course `id` part of exactly the programs with these indices. */
export function withMembership(curriculum: Curriculum, id: string, takers: number[]): Curriculum {
  const programs = curriculum.programs?.map((program, index) => {
    if (takers.includes(index) === program.courses.includes(id)) return program;
    const others = program.courses.filter((other) => other !== id);
    return { ...program, courses: takers.includes(index) ? [...others, id] : others };
  });
  return { ...curriculum, programs };
}

/** "Electives 3", with a number that none of the `others` has. */
export function unusedName(noun: string, others: { name: string }[]): string {
  let number = others.length + 1;
  while (others.some(({ name }) => name === `${noun} ${number}`)) number++;
  return `${noun} ${number}`;
}
