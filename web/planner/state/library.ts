import { signal } from "@preact/signals";
import { contentOf, type ScenarioContent, type UncheckedScenario } from "./scenario.ts";

/** Browser storage holds one entry for each scenario. */
export interface Saved extends ScenarioContent {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
}

/** Version 2 may hold rules and goals that an older copy of the page would drop or refuse. */
const PREFIX = "firefly-planner/v2/work/";
/** Version 1 is a part of version 2, and is read where it lies. */
const READ_PREFIXES = [PREFIX, "firefly-planner/v1/work/"];

/** Why the last save failed, until one succeeds. */
export const storageFault = signal<string | null>(null);
/** Changes whenever the entries do. */
export const libraryVersion = signal(0);

/** What storage refused, so that it at least lasts for this visit. */
const unsaved = new Map<string, string>();
/** Where another tab wrote to an entry, this tab goes on under a new id. */
const forks = new Map<string, string>();
const written = new Set<string>();

export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

export function save(scenario: UncheckedScenario): void {
  const wanted = scenario.id;
  const id = forks.get(wanted) ?? wanted;
  const text = JSON.stringify({ savedAt: Date.now(), ...contentOf(scenario) });
  try {
    localStorage.setItem(PREFIX + id, text);
    written.add(wanted);
    unsaved.delete(id);
    storageFault.value = null;
  } catch (error) {
    unsaved.set(id, text);
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    storageFault.value = `Browser storage is ${full ? "full" : "blocked"}`;
  }
  libraryVersion.value = libraryVersion.peek() + 1;
}

export function forget(id: string): void {
  unsaved.delete(id);
  if (storedEntries().some(([stored]) => stored === id)) {
    for (const prefix of READ_PREFIXES) localStorage.removeItem(prefix + id);
  }
  libraryVersion.value = libraryVersion.peek() + 1;
}

/** Newest first. An entry that cannot be read is left where it is, and not listed. */
export function savedScenarios(): Saved[] {
  const oldestFirst = [...storedEntries(), ...unsaved]
    .flatMap(([id, text]) => parse(id, text))
    .sort((a, b) => a.savedAt - b.savedAt);
  const latestOfEach = new Map(oldestFirst.map((saved) => [saved.id, saved]));
  return [...latestOfEach.values()].sort((a, b) => b.savedAt - a.savedAt);
}

/** Opening the same example or link twice should not list it twice. */
export function forgetCopies(): void {
  const seen = new Set<string>();
  for (const saved of savedScenarios()) {
    const content = JSON.stringify(contentOf(saved));
    if (seen.has(content)) forget(saved.id);
    seen.add(content);
  }
}

function storedEntries(): [id: string, text: string][] {
  try {
    return Object.entries<string>(localStorage).flatMap(([key, text]) => {
      const prefix = READ_PREFIXES.find((start) => key.startsWith(start));
      return prefix ? [[key.slice(prefix.length), text] as [string, string]] : [];
    });
  } catch {
    return [];
  }
}

function parse(id: string, text: string): Saved[] {
  try {
    const saved: Saved = { ...JSON.parse(text), id };
    const whole = Array.isArray(saved.curriculum.courses) && saved.plan && saved.savedAt > 0;
    return whole ? [saved] : [];
  } catch {
    return [];
  }
}

addEventListener("storage", ({ key }) => {
  for (const id of written) {
    if (key === PREFIX + (forks.get(id) ?? id)) forks.set(id, newId());
  }
  libraryVersion.value++;
});
