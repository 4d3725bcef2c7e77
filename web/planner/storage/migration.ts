import type { Curriculum, Message, ProgramResult, Settings } from "#api";
import { namedGoalOfVersion2, suggestedOfVersion2 } from "#shared";
import {
  type Alternative,
  curriculaOf,
  type Document,
  newDocument,
  newId,
  newProgram,
  openOf,
  type Program,
  type University,
} from "../state/document.ts";
import { save, unsavedOf } from "./library.ts";

interface OldWork extends Alternative {
  savedAt: number;
  doubts?: { source: string; warnings: Message[] };
}

interface OldProgram {
  curriculum: Curriculum;
  dropped?: string[];
  /** Only a program that was changed on its board has settings of its own. */
  settings?: Settings;
  result?: ProgramResult;
}

type OldUniversity = Omit<University, "members"> & { id: string; programs: OldProgram[] };

/** A document, with the keys of the entries that it replaces. */
type Moved = { document: Document; savedAt: number; keys: string[] };

const WORK = /^firefly-planner\/v[12]\/work\//;
const UNIVERSITY = /^firefly-planner\/v2\/university\//;
const PLACE = "firefly-planner/v2/university-place";

/**
 * Moves the work of versions 1 and 2 out of local storage. An entry goes only once its document is
 * saved, and one that cannot be read is left where it is.
 */
export async function moveOldWork(): Promise<void> {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).sort();
  const works = new Map<string, Moved>();
  const universities: Moved[] = [];
  for (const key of keys.filter((key) => WORK.test(key))) {
    // Version 2 left an entry of version 1 where it lay, and saved its changes under the same id.
    const id = key.replace(WORK, "");
    const [moved, older] = [attempt(() => fromWork(key)), works.get(id)];
    if (!moved) continue;
    if (older && older.savedAt > moved.savedAt) works.set(key, moved);
    else works.set(id, { ...moved, keys: [key, ...(older?.keys ?? [])] });
  }
  for (const key of keys.filter((key) => UNIVERSITY.test(key))) {
    attempt(() => universities.push(fromUniversity(key, works)));
  }
  for (const { document, savedAt, keys } of [...works.values(), ...universities]) {
    await save(document, savedAt);
    if (!unsavedOf(document.id)) for (const key of keys) localStorage.removeItem(key);
  }
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const entry = (key: string) => JSON.parse(localStorage.getItem(key) ?? "{}");
const onlyOf = ({ document }: Moved) => openOf(document.programs[0] as Program);

function fromWork(key: string): Moved | undefined {
  const { curriculum, settings, plan, suggested, doubts, savedAt }: OldWork = entry(key);
  if (!(Array.isArray(curriculum.courses) && plan && savedAt > 0)) return undefined;
  const given = {
    settings: namedGoalOfVersion2(curriculum, settings),
    plan,
    suggested: suggested && suggestedOfVersion2(suggested),
  };
  const { source: name = "", warnings = [] } = doubts ?? {};
  const source = { name, files: [], options: {}, read: curriculum, warnings };
  return { document: newDocument(newProgram(curriculum, given), source), savedAt, keys: [key] };
}

/** Its boards and its faculty were saved as separate works, which it takes out of `works`. */
function fromUniversity(key: string, works: Map<string, Moved>): Moved {
  const { id, programs: own, ...old }: OldUniversity = entry(key);
  const programs = own.map(({ curriculum, dropped, settings, result }) => ({
    ...newProgram(curriculum, {
      settings: namedGoalOfVersion2(curriculum, settings ?? old.settings),
      suggested:
        old.suggested || dropped ? suggestedOfVersion2({ dropped: dropped ?? [] }) : undefined,
      ...(result?.plan && { plan: result.plan }),
    }),
    ...(settings ? { edited: true } : { result }),
  }));
  const university = { ...old, members: own.length };
  const document: Document = { id: newId(), programs, sources: own.map(() => null), university };
  // A board that was cut off from its university has edits of its own, and stays apart.
  const parts = programs.flatMap((program, at) => {
    const board = works.get(`${id}-${at}`);
    return board && contentOf(onlyOf(board)) === contentOf(openOf(program)) ? board : [];
  });
  const joins = (work: Moved) => {
    const names = onlyOf(work).curriculum.programs?.map(({ name }) => name) ?? [];
    return (
      names.length === own.length &&
      names.every((it, at) => own[at]?.curriculum.name?.startsWith(it))
    );
  };
  const joint = old.shared === "term" ? [...works.values()].findLast(joins) : undefined;
  if (joint) {
    const joined = curriculaOf(document);
    document.programs.push(...joint.document.programs);
    document.sources.push(...joint.document.sources.map((it) => it && { ...it, joined }));
    parts.push(joint);
  } else if (old.shared === "term") {
    university.shared = "season";
  }
  for (const [name, work] of works) if (parts.includes(work)) works.delete(name);
  // A university was saved without a date. It is the latest work if the last visit ended on it.
  const place = attempt(() => entry(PLACE));
  const times = [
    ...parts.map(({ savedAt }) => savedAt),
    place?.id === id && place.overview ? Date.now() : 0,
  ];
  const savedAt =
    Math.max(...times) || Math.min(Date.now(), ...[...works.values()].map((it) => it.savedAt - 1));
  return { document, savedAt, keys: [key, PLACE, ...parts.flatMap(({ keys }) => keys)] };
}

/** On a board, the seasons of shared courses were written among the allowed ones. */
function contentOf({ curriculum, plan }: Alternative): string {
  const courses = curriculum.courses.map(({ allowedSeasons, ...course }) => course);
  return JSON.stringify([{ ...curriculum, courses, version: 2 }, plan]);
}
