import type { Course, Requisite, Waiver } from "#api";
import { type CourseField, courseFields, isSet } from "#shared";
import { labelOf } from "../names.ts";
import type { Scenario } from "../state/scenario.ts";
import { groupOf } from "./reshape.ts";
import { wordingOf } from "./wording.ts";

/** "prerequisite CS101". */
export function describeWaiver({ rule, courses = [] }: Waiver, scenario: Scenario): string {
  const others = courses.map((id) => labelOf(scenario, id)).join(" or ");
  return `${rule.replaceAll("-", " ")} ${others}`.trim();
}

function describeRequisite(requisite: Requisite, scenario: Scenario): string {
  const { options, atLeast } = groupOf(requisite);
  const names = options.map(
    ({ course, concurrent }) => labelOf(scenario, course) + (concurrent ? " (alongside too)" : ""),
  );
  return atLeast > 1 ? `${atLeast} of (${names.join(", ")})` : names.join(" or ");
}

function describeItem(field: CourseField, item: unknown, scenario: Scenario): string {
  switch (field.type) {
    case "course":
    case "requisites":
      return describeRequisite(item as Requisite, scenario);
    case "waivers":
      return describeWaiver(item as Waiver, scenario);
    case "season":
      return scenario.outline.seasons[(item as number) - 1] ?? "";
    case "flag":
      return item ? "" : "against";
    default:
      return String(item);
  }
}

/** "After CS101, MA101 or MA105 · Span 2", for the table of courses. */
export function describeRules(course: Course, scenario: Scenario): string {
  const rules = courseFields.flatMap((field) => {
    const { short } = wordingOf(field);
    if (!short || !isSet(field, course)) return [];
    const items = [course[field.key]].flat().map((item) => describeItem(field, item, scenario));
    return `${short} ${items.join(", ")}`.trim();
  });
  const groups = scenario.curriculum.electives?.filter(({ courses }) =>
    courses.includes(course.id),
  );
  return [...(groups ?? []).map(({ name }) => `Elective in ${name}`), ...rules].join(" · ");
}
