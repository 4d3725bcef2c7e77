import { signal } from "@preact/signals";
import type { Shared } from "#api";
import { keptInTab } from "../browser/preferences.ts";

export const VIEWS = ["Planner", "Classroom"] as const;

export const view = keptInTab<(typeof VIEWS)[number]>("view", "Planner");

/** The last link opened that has a `view`. Its curriculum has passed the engine's validation. */
export const classroomLink = signal<Shared | null>(null);
