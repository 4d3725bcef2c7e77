import { strFromU8, strToU8, Unzlib, zlibSync } from "fflate";
import type { Course, Curriculum, Plan, Requisite } from "./curriculum.ts";
import type { Settings } from "./engine-types.ts";
import { courseFields } from "./fields.ts";
import type { Shared } from "./file-types.ts";
import { MEGABYTE, megabytes, tooLarge } from "./files/limits.ts";
import { PlannerError } from "./planner-error.ts";
import { optionsOf } from "./plans.ts";

/** Links and the classroom's view in them are written in this version. Older ones are read. */
export const LINK_VERSION = 3;

/** The fragment of a share link, "#v3.…". Throws `PlannerError` if it is too large. */
export function encodeLink(shared: Shared): string {
  return `#v${LINK_VERSION}.${sealEnvelope(JSON.stringify(pack(shared)))}`;
}

/**
 * Reads a whole address or its fragment. Throws `PlannerError` for a link that is cut off, damaged,
 * newer or too large. The curriculum has the right shape, but is the engine's to validate.
 */
export function decodeLink(urlOrHash: string): Shared {
  // Mail programs wrap long links, and sentences put marks after them.
  const text = urlOrHash.replace(/\s+/g, "");
  const [, version, data = ""] =
    /^v(\d+)(?:\.([\w-]*)|$)/.exec(text.slice(text.indexOf("#") + 1)) ?? [];
  if (version === undefined) {
    throw PlannerError.of(
      "bad-link",
      'This is not a Firefly Planner link: it has no part such as "#v3.".',
    );
  }
  if (Number(version) > LINK_VERSION) {
    throw PlannerError.of(
      "newer-link",
      "This link was made by a newer version of Firefly Planner. Open it in an up-to-date copy of the page.",
    );
  }
  if (Number(version) < 1) throw damagedLink();
  const json = openEnvelope(data);
  try {
    const shared = unpack(JSON.parse(json));
    if (shared.view !== undefined) return shared;
    if (Number(version) < LINK_VERSION) {
      const settings = namedGoalOfVersion2(shared.curriculum, shared.settings);
      const suggested = shared.suggested && suggestedOfVersion2(shared.suggested);
      return { ...shared, settings, ...(suggested && { suggested }) };
    }
    const suggested = shared.suggested ?? suggestedBy(shared.settings);
    return { ...shared, ...(suggested && { suggested }) };
  } catch (error) {
    throw error instanceof PlannerError ? error : damagedLink();
  }
}

/** Whether a text is a share link, and not the content or the name of a file. */
export const isLink = (text: string): boolean => /^\s*[^\s"]*#v\d+\./.test(text.slice(0, 4096));

// Text as unpadded base64url of a zlib stream, whose checksum tells a damaged link.

export const MAX_LINK_BYTES = 8 * MEGABYTE;
/** Browsers open no longer address. */
const MAX_LINK_LENGTH = 2_000_000;
/** A chunk of this size unpacks to about a megabyte at most. */
const CHUNK_BYTES = 1024;

export function damagedLink(): PlannerError {
  return PlannerError.of(
    "bad-link",
    "This link is cut off or damaged. Copy the whole link again, or ask for the file instead.",
  );
}

export function oversizedLink(): PlannerError {
  return tooLarge(
    "The link is",
    `${MAX_LINK_LENGTH} characters, or ${megabytes(MAX_LINK_BYTES)} unpacked. Share a file instead`,
  );
}

export function sealEnvelope(text: string): string {
  const bytes = strToU8(text);
  if (bytes.length > MAX_LINK_BYTES) throw oversizedLink();
  const base64 = btoa(strFromU8(zlibSync(bytes, { level: 9 }), true));
  if (base64.length > MAX_LINK_LENGTH) throw oversizedLink();
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function openEnvelope(data: string): string {
  if (data.length > MAX_LINK_LENGTH) throw oversizedLink();
  try {
    return inflate(strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true));
  } catch (error) {
    throw error instanceof PlannerError ? error : damagedLink();
  }
}

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  // The library skips the stream's Adler-32 checksum.
  let [low, high] = [1, 0];
  const stream = new Unzlib((chunk, last) => {
    size += chunk.length;
    if (size > MAX_LINK_BYTES) throw oversizedLink();
    for (const byte of chunk) {
      low = (low + byte) % 65521;
      high = (high + low) % 65521;
    }
    text += decoder.decode(chunk, { stream: !last });
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  const checksum = new DataView(packed.slice(-4).buffer).getUint32(0);
  if (checksum !== high * 65536 + low) throw damagedLink();
  return text;
}

// Shared work in the shape that compresses best: each key of the courses as one column, and a
// course that another names as the distance between their rows.

/** How many rows back a course is, a list of such options, or else the requisite unchanged. */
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
  others?: [name: string, curriculum: Packed][],
];

const REQUISITE_KEYS: string[] = courseFields
  .filter(({ type, list }) => type === "requisites" || (type === "course" && list))
  .map(({ key }) => key);

/** Whether it is one course, or a choice of one among several with no further conditions. */
function isPlain(requisite: Requisite): boolean {
  if (typeof requisite === "string") return true;
  return requisite.atLeast === undefined && requisite.anyOf.every((id) => typeof id === "string");
}

export function pack(shared: Shared): Packed {
  const { curriculum, plan, view, original, others } = shared;
  // The list of dropped rules has a place of its own.
  const { suggested: given, ...plain } = shared.settings;
  const [settings, suggested] =
    typeof given === "object" ? [plain, given] : [shared.settings, shared.suggested];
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
  return [
    frame,
    Object.fromEntries([...keys].map((key) => [key, column(key)])),
    programs?.map((program) => ({
      ...program,
      courses: program.courses.map((id) => refer(id, 0)),
    })) ?? null,
    plan && courses.map(({ id }) => terms.get(id) ?? 0),
    sharedSettings(settings),
    view,
    suggested,
    // It differs little from the curriculum, so it takes almost no room once it is compressed.
    original && packAlone(original),
    others?.map(({ name, curriculum }) => [name, packAlone(curriculum)]),
  ];
}

const packAlone = (curriculum: Curriculum) => pack({ curriculum, settings: {}, plan: null });

/** Throws for anything that `pack` cannot have made. `room` is for the ids that it spells out. */
export function unpack(packed: Packed, room = { left: MAX_LINK_BYTES }): Shared {
  const [frame, columns, programs, terms, settings, view, suggested, original, others] = packed;
  expect(others?.every(([name]) => typeof name === "string") ?? true);
  expect(isObject(settings) && (suggested?.dropped.every((id) => typeof id === "string") ?? true));
  const ids = columns.id as string[];
  expect(isObject(frame) && ids.every((id) => typeof id === "string"));
  expect(
    Object.values(columns).every((values) => Array.isArray(values) && values.length === ids.length),
  );
  expect(terms === null || terms.every(Number.isInteger));
  const follow = (reference: Reference, from: number): string => {
    const id = typeof reference === "number" ? ids[from - reference] : reference;
    if (typeof id !== "string") throw damagedLink();
    room.left -= id.length;
    if (room.left < 0) throw oversizedLink();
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
    ...(view != null && { view }),
    ...(suggested && { suggested: { dropped: suggested.dropped } }),
    ...(original && { original: unpack(original).curriculum }),
    ...(others && {
      others: others.map(([name, other]) => ({ name, curriculum: unpack(other, room).curriculum })),
    }),
  };
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function expect(holds: boolean): void {
  if (!holds) throw damagedLink();
}

/** A plan to go on from belongs to one run, and is not shared. */
type SharedKey = Exclude<keyof Settings, "startFrom">;

const TYPES: Record<SharedKey, string | string[]> = {
  method: ["tuned", "paper", "paper-no-lsm", "local-search"],
  objective: ["recommended", "balanced", "peak", "faculty", "gentle"],
  suggested: "boolean",
  useDifficulty: "boolean",
  exactSearch: "boolean",
  maxMoves: "number",
  maxShift: "number",
  keepSeasons: "boolean",
  seed: "number",
  timeLimit: "number",
  iterations: "number",
  swarmSize: "number",
  alpha: "number",
  beta0: "number",
  gamma: "number",
};

/** Leaves out the settings that this release does not know, or does not share. */
export function sharedSettings(settings: Settings): Settings {
  const entries = Object.entries(settings);
  return Object.fromEntries(
    entries.filter(([key, value]) => Object.hasOwn(TYPES, key) && value !== undefined),
  );
}

/** Checks the type of each setting. The engine checks the ranges. */
export function checkedSettings(settings: Settings): Settings {
  const known = sharedSettings(settings);
  const fits = Object.entries(known).every(([key, value]) => {
    const type = TYPES[key as SharedKey];
    return Array.isArray(type) ? type.includes(value) : typeof value === type;
  });
  if (!fits) throw damagedLink();
  return known;
}

/** Whether the settings apply the suggested rules, for a link that is read without the engine. */
export function suggestedBy({ suggested, objective, method }: Settings) {
  if (typeof suggested === "object") return suggested;
  return (suggested ?? (!objective && !method?.startsWith("paper"))) ? { dropped: [] } : undefined;
}

/** Versions 1 and 2 had other defaults, so what they stored names the goal that it meant. */
export function namedGoalOfVersion2({ programs = [] }: Curriculum, settings: Settings): Settings {
  const objective = settings.objective ?? (programs.length > 1 ? "faculty" : "balanced");
  return { ...settings, objective };
}

/** Drops the rules added since version 2, which a plan that it stored may well break. */
export function suggestedOfVersion2({ dropped }: { dropped: string[] }): { dropped: string[] } {
  return { dropped: [...dropped, "since-version-3"] };
}
