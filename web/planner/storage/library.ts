import { signal } from "@preact/signals";
import { openDB } from "idb";
import { type Document, describe, newId, type Program, type Source } from "../state/document.ts";

/** What the list of work shows, and the keys of the document's parts, which are its revision. */
export interface Head {
  id: string;
  name: string;
  size: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  keys: string[];
}

/** A document as storage holds it. */
type Stored = { document: Document; keys: string[] };

const NAME = "firefly-planner/v3";
const STORES = ["heads", "parts"];
const database = (async () =>
  openDB(NAME, 1, { upgrade: (db) => STORES.map((name) => db.createObjectStore(name)) }))();

/** Tells the other tabs which document has changed. */
export const otherTabs = new BroadcastChannel(NAME);
/** Newest first. */
export const savedWork = signal<Head[]>([]);
/** What storage refused, and why. It lasts for this visit, and every change tries again. */
export const unsaved = signal<{ document: Document; fault: "full" | "blocked" }[]>([]);
/** What this tab last read or wrote of each document. */
export const known = new Map<string, Stored>();

/** Each is stored by itself, so that an edit rewrites neither the files nor the other programs. */
export function partsOf({ university, programs, sources }: Document): unknown[] {
  return [university, ...programs.flatMap((program, at) => [program, sources[at]])];
}

export function fromParts(id: string, [university, ...pairs]: unknown[]): Document {
  const programs = pairs.filter((_, at) => at % 2 === 0) as Program[];
  const sources = pairs.filter((_, at) => at % 2 === 1) as Source[];
  return { id, programs, sources, university: university as Document["university"] };
}

export const unsavedOf = (id: string) => unsaved.peek().find(({ document }) => document.id === id);

export function dropUnsaved(id: string): void {
  unsaved.value = unsaved.peek().filter(({ document }) => document.id !== id);
}

/** False, with nothing written, if another tab has changed the document since this one knew it. */
export async function save(document: Document, savedAt = Date.now()): Promise<boolean> {
  try {
    if (!(await write(document, savedAt))) return false;
    dropUnsaved(document.id);
  } catch (error) {
    const fault = (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    const [last, parts] = [known.get(document.id), partsOf(document)];
    // Opening a saved document only updates its date, so failing to write that loses nothing.
    const isSaved =
      last &&
      partsOf(last.document).every((part, at) => part === parts[at]) &&
      last.keys.length === parts.length;
    const others = unsaved.peek().filter((other) => other.document.id !== document.id);
    unsaved.value = isSaved ? others : [...others, { document, fault }];
  }
  await listWork();
  return true;
}

async function write(document: Document, savedAt: number): Promise<boolean> {
  const { id } = document;
  const writing = (await database).transaction(STORES, "readwrite");
  const [heads, store] = [writing.objectStore("heads"), writing.objectStore("parts")];
  const head: Head | undefined = await heads.get(id);
  // A missing head means that the browser cleared its storage, so all parts are written again.
  const last = head && known.get(id);
  if (String(head?.keys) !== String(last?.keys)) return false;
  const [parts, old] = [partsOf(document), last ? partsOf(last.document) : []];
  const keys = parts.map((part, at) => (part === old[at] && last?.keys[at]) || newId());
  const requests = [
    ...keys.map((key, at) => key !== last?.keys[at] && store.put(parts[at], key)),
    heads.put({ id, ...describe(document), savedAt, keys } satisfies Head, id),
    ...(last?.keys ?? []).map((key, at) => key !== keys[at] && store.delete(key)),
  ];
  // A failed request does not name the cause, so only the transaction's error is let through.
  await Promise.all([writing.done, Promise.allSettled(requests)]);
  known.set(id, { document, keys });
  if (String(keys) !== String(last?.keys)) otherTabs.postMessage({ id });
  return true;
}

/** The parts that this tab knows already stay the same objects. */
export async function load(id: string): Promise<Stored | undefined> {
  const reading = (await database).transaction(STORES);
  const head: Head | undefined = await reading.objectStore("heads").get(id);
  if (!head) return undefined;
  const last = known.get(id);
  const old = last ? partsOf(last.document) : [];
  const parts = head.keys.map((key, at) =>
    key === last?.keys[at] ? old[at] : reading.objectStore("parts").get(key),
  );
  return { document: fromParts(id, await Promise.all(parts)), keys: head.keys };
}

/** This tab's version of the document. If another tab has changed it, `save` notices. */
export async function find(id: string): Promise<Document | undefined> {
  const mine = unsavedOf(id) ?? known.get(id);
  if (mine) return mine.document;
  const stored = await load(id);
  if (stored) known.set(id, stored);
  return stored?.document;
}

/** Removes the document from storage. With `onlyAt`, it stays unless that is still its revision. */
export async function remove(id: string, onlyAt?: string[]): Promise<void> {
  dropUnsaved(id);
  if (savedWork.peek().some((head) => head.id === id && head.keys.length > 0)) {
    const writing = (await database).transaction(STORES, "readwrite");
    const keys: string[] = (await writing.objectStore("heads").get(id))?.keys ?? [];
    if (String(onlyAt ?? keys) !== String(keys)) return;
    const parts = keys.map((key) => writing.objectStore("parts").delete(key));
    await Promise.all([writing.done, writing.objectStore("heads").delete(id), ...parts]);
  }
  otherTabs.postMessage({ id, deleted: !onlyAt });
  await listWork();
}

/** Where storage is blocked there is nothing to list, and the first save says so. */
export async function listWork(): Promise<void> {
  const stored: Head[] = await database.then((db) => db.getAll("heads")).catch(() => []);
  const mine = unsaved.peek().map(({ document }) => {
    const { id } = document;
    return { id, ...describe(document), savedAt: Date.now(), keys: known.get(id)?.keys ?? [] };
  });
  const others = stored.filter(({ id }) => !unsavedOf(id));
  savedWork.value = [...mine, ...others].sort((a, b) => b.savedAt - a.savedAt);
}

/** Opening the same example, file or link twice should not list it twice. */
export async function removeCopies(shown: Document): Promise<void> {
  // Results differ in their seconds, and equal curricula came from equal files.
  const contentOf = (document: Document) =>
    JSON.stringify(partsOf(document), (key, value) =>
      (key === "result" || key === "content") && typeof value !== "number" ? undefined : value,
    );
  const { name, size } = describe(shown);
  const seen = new Set([contentOf(shown)]);
  for (const head of savedWork.peek()) {
    const isAlike = head.name === name && head.size === size && head.id !== shown.id;
    const stored = isAlike && !unsavedOf(head.id) && (await load(head.id));
    if (!stored) continue;
    const content = contentOf(stored.document);
    if (seen.has(content) && !unsavedOf(shown.id)) await remove(head.id, stored.keys);
    seen.add(content);
  }
}
