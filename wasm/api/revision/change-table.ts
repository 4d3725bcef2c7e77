// A difference as a table, in which what goes is struck and what comes is inserted.

import {
  courseChanges,
  describeLosers,
  describeValue,
  headingOf,
} from "../../shared/course-fields.ts";
import { counted, groupsOf, termIn } from "../../shared/wording.ts";
import type { Course, Curriculum, Limits } from "../curriculum.ts";
import type { Difference, FieldChange } from "../engine-types.ts";
import { courseFields, isSet } from "../fields.ts";
import type { PrintedBlock, PrintedText, TextRun } from "../printable/types.ts";
import { joined, looking, type Version } from "./versions.ts";

/** "At most 18 credits", and so on for each limit that is set. */
export function describeLimits(limits: Limits = {}): string[] {
  const limit = (words: string, amount: number | undefined, noun: string) =>
    amount === undefined ? [] : `${words} ${counted(amount, noun)}`;
  return [
    limit("At least", limits.minCredits, "credit"),
    limit("At most", limits.maxCredits, "credit"),
    limit("At least", limits.minCourses, "course"),
    limit("At most", limits.maxCourses, "course"),
  ].flat();
}

const limitsOf = (owner: string, limits?: Limits) =>
  describeLimits(limits).map((words) => `${words} ${owner}`);

/** The heading and the items of each key of a curriculum. */
const DEGREE_KEYS: Record<
  string,
  [string, (curriculum: Curriculum, version: Version) => string[]]
> = {
  name: ["Name", ({ name }) => (name ? [name] : [])],
  terms: ["Terms", ({ terms }) => [String(terms)]],
  termsPerYear: ["Terms a year", ({ termsPerYear = 2 }) => [String(termsPerYear)]],
  firstSeason: ["First season", (_, { outline }) => outline.termSeasons.slice(0, 1)],
  termNames: ["Names of terms", ({ termNames = [] }) => termNames.filter(Boolean)],
  lightTerms: ["Light terms", ({ lightTerms = [] }) => lightTerms.map((term) => `Term ${term}`)],
  limits: ["Limits", ({ limits }) => limitsOf("a term", limits)],
  termLimits: [
    "Limits of single terms",
    ({ termLimits = [] }) => termLimits.flatMap((it) => limitsOf(`in term ${it.term}`, it)),
  ],
  electives: [
    "Electives",
    ({ electives = [] }, { label }) =>
      electives.flatMap(({ name, count, credits = 0, courses }) => [
        `${count === undefined ? counted(credits, "credit") : counted(count, "course")} from ${name}`,
        ...courses.map((id) => `${label(id)} in ${name}`),
      ]),
  ],
  programs: [
    "Programs",
    ({ programs = [] }, { label }) =>
      programs.flatMap(({ name, courses, limits }) => [
        ...limitsOf(`a term in ${name}`, limits),
        ...courses.map((id) => `${label(id)} in ${name}`),
      ]),
  ],
  weights: [
    "Weights",
    ({ weights: { balance = 1, undesired = 1 } = {} }) => [
      `${balance} for uneven terms`,
      `${undesired} for undesired terms`,
    ],
  ],
  suggested: ["Suggested rules", ({ suggested = true }) => [suggested ? "yes" : "no"]],
};

/** "Heading: kept, struck, inserted". It is empty if the two lists read the same. */
function marked(heading: string, before: string[], after: string[], withKept: boolean): TextRun[] {
  const [old, now] = [new Set(before), new Set(after)];
  const gone = before.filter((item) => !now.has(item)).map((item) => looking("struck", item));
  const come = after.filter((item) => !old.has(item)).map((item) => looking("inserted", item));
  if (gone.length + come.length === 0) return [];
  const items = [...(withKept ? after.filter((item) => old.has(item)) : []), ...gone, ...come];
  return [`${heading}: `, ...joined(items, before.length > 1 || after.length > 1 ? ", " : " ")];
}

function changeLine({ id, field: key, from, to }: FieldChange, old: Version, now: Version) {
  if (id === "") {
    const [heading, itemsOf] = DEGREE_KEYS[key] ?? [key, () => []];
    const before = itemsOf({ ...old.curriculum, [key]: from ?? undefined }, old);
    return marked(
      heading,
      before,
      itemsOf({ ...now.curriculum, [key]: to ?? undefined }, now),
      false,
    );
  }
  const field = courseFields.find((it) => it.key === key);
  if (!field || key === "sharedSeasons") return [];
  const [before, after] = [
    describeValue(field, from, old.outline),
    describeValue(field, to, now.outline),
  ];
  return marked(key === "id" ? "Code" : headingOf(key), before, after, field.type !== "cells");
}

function placeOf({ credits, currentTerm }: Course, { outline }: Version): string {
  return `${counted(credits, "credit")}${currentTerm ? ` in ${termIn(outline, currentTerm)}` : ""}.`;
}

const SAID_ALREADY = ["id", "code", "name", "credits", "currentTerm", "extra", "sharedSeasons"];

function addedRow(id: string, now: Version): PrintedText[] {
  const course = now.course(id);
  const rules = courseFields
    .filter((field) => isSet(field, course) && !SAID_ALREADY.includes(field.key))
    .map(
      (it) => `${headingOf(it.key)}: ${describeValue(it, course[it.key], now.outline).join(", ")}.`,
    );
  return ["Added", looking("inserted", now.title(id)), [placeOf(course, now), ...rules].join(" ")];
}

function droppedRow(id: string, losers: string[], old: Version): PrintedText[] {
  return [
    "Dropped",
    looking("struck", old.title(id)),
    placeOf(old.course(id), old) + describeLosers(losers),
  ];
}

/** One row for each course that differs. `effects` says by id what a move achieves. */
export function changeTable(
  difference: Difference,
  [old, now]: [Version, Version],
  effects: Map<string, string>,
): PrintedBlock[] {
  const { added, removed, moved, changed, lostRequisites } = difference;
  const losers = new Map(lostRequisites.map(({ id, courses }) => [id, courses.map(now.label)]));
  const edited = new Set(courseChanges(difference).map(({ id }) => id));
  const moves = moved
    .toSorted((one, other) => one.from - other.from)
    .map((move) => ({ ...move, field: "currentTerm" }));
  const groups = groupsOf([...courseChanges(difference), ...moves, ...changed], ({ id }) => id);
  const rows = groups.flatMap((changes): PrintedText[][] => {
    const [{ id }] = changes;
    const lines = [...new Set(changes)].flatMap((change) => {
      const line = changeLine(change, old, now);
      const effect = change.field === "currentTerm" && effects.get(id);
      if (line.length === 0) return [];
      // A term's name says that it is one.
      const isMove = change.field === "currentTerm" && change.from && change.to;
      const said = isMove ? [line[1] ?? "", " to ", line.at(-1) ?? ""] : line;
      return [effect ? [...said, ". ", looking("soft", effect)] : said];
    });
    if (lines.length === 0) return [];
    const movesIt = changes.some(({ field }) => field === "currentTerm");
    const kind = edited.has(id) || id === "" ? "Changed" : movesIt ? "Moved" : "Planning";
    return [[kind, id === "" ? "The degree" : now.title(id), joined(lines, "\n")]];
  });
  const all = [
    ...added.map((id) => addedRow(id, now)),
    ...removed.map((id) => droppedRow(id, losers.get(id) ?? [], old)),
    ...rows,
  ];
  const columns = [
    { heading: "Change", width: 1.55 },
    { heading: "Course", width: 3.5 },
    { heading: "Details", width: 6.45 },
  ];
  return all.length > 0 ? [{ kind: "table", columns, rows: all }] : [];
}
