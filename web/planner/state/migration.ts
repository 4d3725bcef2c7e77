import type { Curriculum, Message } from "../../../wasm/api/curriculum.ts";
import { namedGoalOfVersion2 } from "../../../wasm/api/link/settings.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import type { Settings } from "../../../wasm/api/run-types.ts";
import type { ProgramResult } from "../../../wasm/api/university.ts";
import {
  type Alternative,
  type Document,
  newDocument,
  newId,
  newProgram,
  type University,
} from "./document.ts";
import { save, unsavedOf } from "./library.ts";

interface OldWork extends Alternative {
  savedAt: number;
  doubts?: { source: string; warnings: Message[] };
}

interface OldUniversity extends Omit<University, "members"> {
  id: string;
  /** One that has `settings` was changed on its board. */
  programs: {
    curriculum: Curriculum;
    dropped?: string[];
    settings?: Settings;
    result?: ProgramResult;
  }[];
}

const PLACE = "firefly-planner/v2/university-place";

/**
 * Moves the work of versions 1 and 2 out of local storage. An entry goes only once its document is
 * saved, and one that cannot be read is left where it is.
 */
export async function moveOldWork(): Promise<void> {
  const stored = new Map(attempt(() => Object.entries<string>(localStorage)));
  const entries = (kind: string) =>
    [...stored].filter(([key]) => new RegExp(`^firefly-planner/v[12]/${kind}/`).test(key));
  const idOf = (key: string) => key.slice(key.lastIndexOf("/") + 1);
  const works = entries("work")
    .flatMap(([key, text]) => attempt(() => fromWork(JSON.parse(text), key)) ?? [])
    .sort((a, b) => a.savedAt - b.savedAt);
  // Version 2 left an entry of version 1 where it lay, and saved its changes under the same id.
  const latest = new Map(works.map((work) => [idOf(work.key), work]));
  const move = async (document: Document, savedAt: number, keys: string[]) => {
    await save(document, savedAt);
    if (!unsavedOf(document.id)) for (const key of keys) localStorage.removeItem(key);
  };
  const keysOf = (id: string) => works.map(({ key }) => key).filter((key) => idOf(key) === id);

  for (const [key, text] of entries("university")) {
    const moved = attempt(() => fromUniversity(JSON.parse(text), latest));
    if (!moved) continue;
    const place = attempt(() => JSON.parse(stored.get(PLACE) ?? ""));
    const wasShown = place?.id === idOf(key) && place.overview;
    const savedAt = wasShown
      ? Date.now()
      : Math.max(
          works[0]?.savedAt ?? Date.now(),
          ...moved.taken.map((id) => latest.get(id)?.savedAt ?? 0),
        );
    await move(moved.document, savedAt, [key, PLACE, ...moved.taken.flatMap(keysOf)]);
    for (const id of moved.taken) latest.delete(id);
  }
  for (const [id, { document, savedAt }] of latest) await move(document, savedAt, keysOf(id));
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function fromWork(
  { curriculum, settings, plan, suggested, doubts, savedAt }: OldWork,
  key: string,
) {
  if (!(curriculum.courses.length >= 0 && plan && savedAt > 0)) return undefined;
  const given = { settings: namedGoalOfVersion2(curriculum, settings), plan, suggested };
  const { source: name = "", warnings = [] } = doubts ?? {};
  const source = { name, files: [], options: {}, read: curriculum, warnings };
  return {
    key,
    savedAt,
    curriculum,
    plan,
    document: newDocument(newProgram(curriculum, given), source),
  };
}

/** `taken` are the ids of the works that were its boards, and that it now holds. */
function fromUniversity(
  old: OldUniversity,
  works: Map<string, NonNullable<ReturnType<typeof fromWork>>>,
) {
  const { id, programs: own, ...university } = old;
  const programs = own.map(({ curriculum, dropped, settings, result }) => ({
    ...newProgram(curriculum, {
      settings: namedGoalOfVersion2(curriculum, settings ?? old.settings),
      plan: result?.plan ?? currentPlan(curriculum) ?? {},
      suggested: old.suggested || dropped ? { dropped: dropped ?? [] } : undefined,
    }),
    ...(settings ? { edited: true } : { result }),
  }));
  // A board that was cut off from its university holds edits of its own, and stays apart.
  const contentOf = (it: object) =>
    JSON.stringify(it, (key, value) => (key === "allowedSeasons" ? undefined : value));
  const taken = programs.flatMap(
    ({ alternatives: [{ curriculum, plan } = {} as Alternative] }, at) => {
      const board = works.get(`${id}-${at}`);
      const isSame =
        board && contentOf([board.curriculum, board.plan]) === contentOf([curriculum, plan]);
      return isSame ? `${id}-${at}` : [];
    },
  );
  const members = own.length;
  const document: Document = {
    id: newId(),
    programs,
    sources: own.map(() => null),
    university: { ...university, members },
  };
  if (old.shared !== "term") return { document, taken };
  const [jointId, joint] =
    [...works].findLast(
      ([
        ,
        {
          curriculum: { programs: joined },
        },
      ]) =>
        joined?.length === members &&
        joined.every(({ name }, at) => own[at]?.curriculum.name?.startsWith(name)),
    ) ?? [];
  // Without its faculty, the programs could not be joined.
  if (!joint || !jointId)
    return {
      taken,
      document: { ...document, university: { ...university, members, shared: "season" as const } },
    };
  const joined = JSON.stringify(own.map(({ curriculum }) => curriculum));
  document.programs.push(...joint.document.programs);
  document.sources.push(...joint.document.sources.map((source) => source && { ...source, joined }));
  return { document, taken: [...taken, jointId] };
}
