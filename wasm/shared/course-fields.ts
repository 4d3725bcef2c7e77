// The values of a course's fields, and the edits made to them, in words.

import type { Requisite, Waiver } from "../api/curriculum.ts";
import type { CourseField, Difference, Outline } from "../api/engine-types.ts";
import { courseFields } from "../api/fields.ts";
import { counted, labelIn, listed, termIn } from "./wording.ts";

/** "Strict corequisites" for `strictCorequisites`. */
export function headingOf(key: string): string {
  const heading = courseFields.find((field) => field.key === key)?.heading || "Other columns";
  return heading.charAt(0) + heading.slice(1).toLowerCase().replace("-", " ");
}

/** "prerequisite CS101". */
export function describeWaiver({ rule, courses = [] }: Waiver, outline: Outline): string {
  return `${rule.replaceAll("-", " ")} ${courses.map(labelIn(outline)).join(" or ")}`.trim();
}

export function describeRequisite(requisite: Requisite, outline: Outline): string {
  const label = labelIn(outline);
  if (typeof requisite === "string") return label(requisite);
  const { anyOf, atLeast = 1 } = requisite;
  const names = anyOf.map((option) =>
    typeof option === "string"
      ? label(option)
      : label(option.course) + (option.concurrent ? " (alongside too)" : ""),
  );
  return atLeast > 1 ? `${atLeast} of (${names.join(", ")})` : names.join(" or ");
}

/** One text for each item of a field's value, and none for an absent one. */
export function describeItems({ type }: CourseField, value: unknown, outline: Outline): string[] {
  return [value ?? []].flat().flatMap((item) => {
    switch (type) {
      case "course":
      case "requisites":
        return describeRequisite(item as Requisite, outline);
      case "waivers":
        return describeWaiver(item as Waiver, outline);
      case "season":
        return outline.seasons[(item as number) - 1] ?? "";
      case "flag":
        return item ? "yes" : "no";
      case "cells": {
        const [heading, text] = item as string[];
        return text ? `${heading}: ${text}` : [];
      }
      default:
        return String(item);
    }
  });
}

/** As `describeItems`, with terms by their names. */
export function describeValue(field: CourseField, value: unknown, outline: Outline): string[] {
  const items = describeItems(field, value ?? field.default, outline);
  return field.type === "term" ? items.map((term) => termIn(outline, Number(term))) : items;
}

/** What follows the news that a course is dropped. It is empty if no other course needed it. */
export function describeLosers(names: string[]): string {
  return names[0] ? ` ${listed(names)} lose${names[1] ? "" : "s"} it as a requisite.` : "";
}

/** These steer one plan, and change nothing that a catalogue prints. */
const PLANNING_FIELDS = [
  "currentTerm",
  "pinnedTerm",
  "flexible",
  "chosen",
  "waivers",
  "sharedSeasons",
];

/** The changes that make a course another than it was. */
export const courseChanges = ({ changed }: Pick<Difference, "changed">) =>
  changed.filter(({ id, field }) => id !== "" && !PLANNING_FIELDS.includes(field));

/** "1 course added, 2 dropped and 3 moved." It is empty if no course differs. */
export function describeEdits(difference: Difference): string {
  const terms = difference.changed.filter(({ field }) => field === "currentTerm");
  const counts = Object.entries({
    added: difference.added.length,
    dropped: difference.removed.length,
    changed: new Set(courseChanges(difference).map(({ id }) => id)).size,
    moved: difference.moved.length,
    placed: terms.filter(({ to }) => to).length,
    "left without a term": terms.filter(({ from }) => from).length,
  }).filter(([, count]) => count > 0);
  const parts = counts.map(
    ([verb, count], at) => `${at ? count : counted(count, "course")} ${verb}`,
  );
  return parts.length > 0 ? `${listed(parts)}.` : "";
}
