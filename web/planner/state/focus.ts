import { batch, computed, effect, signal } from "@preact/signals";
import { matcher } from "#shared";
import type { BoardView } from "../board/layout/layout.ts";
import { scenario } from "./store.ts";

export type Tab = "Programs" | "Board" | "Compare" | "Students" | "Structure" | "Courses" | "Terms";

/** What the user is looking at. None of it is saved, or can be undone. */
export const startPageOpen = signal(false);
export const tab = signal<Tab>("Board");
export const boardView = signal<BoardView>("Cards");
export const selectedId = signal<string | null>(null);
export const optionsOpen = signal(false);
export const query = signal("");
export const showingChain = signal(false);
/** The course in the editor: an id, or null for a new course. */
export const editing = signal<{ id: string | null } | null>(null);

const chosenProgram = signal(0);
const programs = computed(() => scenario.value?.curriculum.programs ?? []);
const scenarioId = computed(() => scenario.value?.id);

export const isFaculty = computed(() => programs.value.length > 1);
export const program = computed(() =>
  chosenProgram.value < programs.value.length ? chosenProgram.value : 0,
);
export const coursesById = computed(
  () => new Map(scenario.value?.curriculum.courses.map((course) => [course.id, course])),
);

/** The ids of the courses that the search finds, or null while there is no search. */
export const found = computed(() => {
  if (!query.value.trim()) return null;
  const matches = matcher(query.value);
  const courses = [...coursesById.value.values()];
  return new Set(
    courses
      .filter((course) => matches([course.id, course.code, course.name].join(" ")))
      .map(({ id }) => id),
  );
});

export function chooseProgram(index: number): void {
  chosenProgram.value = index;
}

/** Shows a course on the board of a program that has it. */
export function revealCourse(id: string): void {
  batch(() => {
    if (!programs.value[program.value]?.courses.includes(id)) {
      chooseProgram(
        Math.max(
          0,
          programs.value.findIndex(({ courses }) => courses.includes(id)),
        ),
      );
    }
    tab.value = "Board";
    showingChain.value = false;
    selectedId.value = id;
  });
}

effect(() => {
  if (!scenarioId.value) return;
  tab.value = isFaculty.peek() ? "Programs" : "Board";
  chosenProgram.value = 0;
  selectedId.value = null;
  editing.value = null;
  optionsOpen.value = false;
  query.value = "";
  showingChain.value = false;
});

export function openEditor(id: string | null): void {
  editing.value = { id };
}
