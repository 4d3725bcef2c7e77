// Shared work in the shape that compresses best: each key of the courses as one column, and a
// course that another names as the distance between their rows.

import type { Course, Curriculum, Plan, Requisite } from "../curriculum.ts";
import { courseFields } from "../fields.ts";
import type { Shared } from "../file-types.ts";
import { optionsOf } from "../plans.ts";
import type { Settings } from "../run-types.ts";
import { damagedLink, MAX_LINK_BYTES, oversizedLink } from "./envelope.ts";
import { checkedSettings, sharedSettings } from "./settings.ts";

/** Rows back to a course, an either-or of such, or else the requisite as it is. */
type Reference = number | Requisite | Reference[];

type Packed = [
  frame: Omit<Curriculum, "courses" | "programs">,
  columns: Record<string, unknown[]>,
  programs: { courses: Reference[] }[] | null,
  plan: number[] | null,
  settings: Settings,
  view?: unknown,
  suggested?: Shared["suggested"],
  original?: Packed,
];

const REQUISITE_KEYS: string[] = courseFields
  .filter(({ type, list }) => type === "requisites" || (type === "course" && list))
  .map(({ key }) => key);

/** One course, or one of several with nothing more said. */
function isPlain(requisite: Requisite): boolean {
  if (typeof requisite === "string") return true;
  return requisite.atLeast === undefined && requisite.anyOf.every((id) => typeof id === "string");
}

export function pack(shared: Shared): Packed {
  const { curriculum, plan, view, original } = shared;
  // The list of dropped rules has a place of its own.
  const { suggested: given, ...others } = shared.settings;
  const [settings, suggested] =
    typeof given === "object" ? [others, given] : [shared.settings, shared.suggested];
  const { courses, programs, ...frame } = curriculum;
  const rowOf = new Map(courses.map(({ id }, row) => [id, row]));
  const refer = (requisite: Requisite, from: number): Reference => {
    if (!isPlain(requisite)) return requisite;
    if (typeof requisite !== "string") return optionsOf(requisite).map((id) => refer(id, from));
    const row = rowOf.get(requisite);
    return row === undefined ? requisite : from - row;
  };
  const column = (key: string) =>
    courses.map((course, row) => {
      const value = course[key as keyof Course] ?? null;
      return value && REQUISITE_KEYS.includes(key)
        ? (value as Requisite[]).map((item) => refer(item, row))
        : value;
    });
  const keys = new Set(["id", ...courses.flatMap(Object.keys)]);
  const terms = new Map(Object.entries(plan ?? {}));
  const packed: Packed = [
    frame,
    Object.fromEntries([...keys].map((key) => [key, column(key)])),
    programs?.map((program) => ({
      ...program,
      courses: program.courses.map((id) => refer(id, 0)),
    })) ?? null,
    plan && courses.map(({ id }) => terms.get(id) ?? 0),
    sharedSettings(settings),
  ];
  // It differs little from the curriculum, so it takes almost no room once it is compressed.
  const before = original && pack({ curriculum: original, settings: {}, plan: null });
  const rest = [view, suggested, before];
  packed.push(...(rest.slice(0, rest.findLastIndex((part) => part !== undefined) + 1) as []));
  return packed;
}

/** Throws for anything that `pack` cannot have made. */
export function unpack(packed: Packed): Shared {
  const [frame, columns, programs, terms, settings, view, suggested, original] = packed;
  expect(isObject(settings) && (suggested?.dropped.every((id) => typeof id === "string") ?? true));
  const ids = columns.id as string[];
  expect(isObject(frame) && ids.every((id) => typeof id === "string"));
  expect(
    Object.values(columns).every((values) => Array.isArray(values) && values.length === ids.length),
  );
  expect(terms === null || terms.every(Number.isInteger));
  let spelled = 0;
  const follow = (reference: Reference, from: number): string => {
    const id = typeof reference === "number" ? ids[from - reference] : reference;
    if (typeof id !== "string") throw damagedLink();
    spelled += id.length;
    if (spelled > MAX_LINK_BYTES) throw oversizedLink();
    return id;
  };
  const requisites = (references: Reference[], row: number): Requisite[] =>
    references.map((item) => {
      if (Array.isArray(item)) return { anyOf: item.map((option) => follow(option, row)) };
      return typeof item === "object" && Array.isArray(item.anyOf) ? item : follow(item, row);
    });
  const course = (_id: string, row: number) =>
    Object.fromEntries(
      Object.entries(columns)
        .filter(([, values]) => values[row] !== null)
        .map(([key, values]) => [
          key,
          REQUISITE_KEYS.includes(key) ? requisites(values[row] as Reference[], row) : values[row],
        ]),
    ) as unknown as Course;
  const curriculum = { ...frame, courses: ids.map(course) } as Curriculum;
  if (programs) {
    curriculum.programs = programs.map((program) => ({
      name: "",
      ...program,
      courses: program.courses.map((item) => follow(item, 0)),
    }));
  }
  const plan: Plan | null =
    terms && Object.fromEntries(ids.flatMap((id, row) => (terms[row] ? [[id, terms[row]]] : [])));
  return {
    curriculum,
    settings: checkedSettings(settings),
    plan,
    // Before a later part, JSON has made an absent view null.
    ...(view !== undefined && (view !== null || !(suggested || original)) && { view }),
    ...(suggested && { suggested: { dropped: suggested.dropped } }),
    ...(original && { original: unpack(original).curriculum }),
  };
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function expect(holds: boolean): void {
  if (!holds) throw damagedLink();
}
