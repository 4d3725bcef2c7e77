import type { Course, Curriculum, ElectiveGroup } from "#api";
import { termOf } from "../../ui/plan-lookup.ts";
import { labelOf } from "../names.ts";
import type { Scenario } from "../state/scenario.ts";

export interface CardText {
  /** What people call the course, or the group of an elective that is not settled. */
  lead: string;
  /** Blank where it would say the same. */
  rest: string;
  /** Any option that fits could take its place. */
  slot: boolean;
}

/** The characters that fit on a card's first line. */
const LINE_LENGTH = 13;

const groups = new WeakMap<Curriculum, Map<string, ElectiveGroup>>();

export function groupOf(curriculum: Curriculum, id: string): ElectiveGroup | undefined {
  const byCourse =
    groups.get(curriculum) ??
    new Map(curriculum.electives?.flatMap((group) => group.courses.map((it) => [it, group])));
  groups.set(curriculum, byCourse);
  return byCourse.get(id);
}

export function cardText(scenario: Scenario, course: Course): CardText {
  const { curriculum, plan } = scenario;
  const lead = labelOf(scenario, course.id);
  const rest = course.name === lead ? "" : (course.name ?? "");
  const group = groupOf(curriculum, course.id);
  // A group that asks for nothing holds what other courses bring with them, such as their labs.
  if (!(group?.count || group?.credits) || course.chosen || !termOf(plan, course.id)) {
    return { lead, rest, slot: false };
  }
  return {
    lead: `${group.name || "Elective"}:`,
    rest: `for example ${lead} ${rest}`.trim(),
    slot: true,
  };
}

/** How many lines the fullest card needs: a code, a name, or both. */
export function linesNeeded(scenario: Scenario, courses: Course[]): number {
  return courses.reduce((most, course) => {
    const { lead, rest } = cardText(scenario, course);
    return Math.max(most, rest ? 3 : Math.min(3, Math.ceil(lead.length / LINE_LENGTH)));
  }, 1);
}

/** A term's season, where a rule names one and the term's own name does not. */
export function seasonOf({ curriculum, settings, outline }: Scenario, term: number): string {
  const { termNames, firstSeason = 1, courses } = curriculum;
  const seasonal =
    settings.keepSeasons || firstSeason > 1 || courses.some((it) => it.allowedSeasons?.length);
  return (seasonal && !termNames?.[term - 1] && outline.termSeasons[term - 1]) || "";
}
