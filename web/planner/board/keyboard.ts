import type { Course } from "#api";
import { announce } from "../../ui/toasts.tsx";
import { togglePin } from "../state/edits.ts";
import { cancelCarry, carried, drop, hoverOver } from "./drag.ts";

export const KEYBOARD_HELP =
  "Arrow keys go from course to course, Enter selects, and P pins. " +
  "Space picks a course up, the arrow keys choose a term, and Space puts it down.";

const ARROWS: Record<string, { across: number; down: number }> = {
  ArrowLeft: { across: -1, down: 0 },
  ArrowRight: { across: 1, down: 0 },
  ArrowUp: { across: 0, down: -1 },
  ArrowDown: { across: 0, down: 1 },
};

export function cardOf(id: string): HTMLElement | null {
  return document.querySelector(`.board [data-course="${CSS.escape(id)}"]`);
}

export function onCardKey(
  event: KeyboardEvent,
  course: Course,
  term: number | undefined,
  terms: number,
) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const handled = carried.value
    ? keyWhileCarrying(event.key, terms)
    : keyAtRest(event, course, term);
  if (!handled) return;
  event.preventDefault();
  event.stopPropagation();
}

function keyAtRest({ key, target }: KeyboardEvent, course: Course, term: number | undefined) {
  const arrow = ARROWS[key];
  if (arrow) {
    neighbour(target as HTMLElement, arrow)?.focus();
  } else if (key === " ") {
    carried.value = { course, from: term, over: term ?? 1 };
    announce("Picked up. Choose a term with the arrow keys.");
  } else if (key.toLowerCase() === "p" && term) {
    void togglePin(course, term);
  } else {
    return false;
  }
  return true;
}

function keyWhileCarrying(key: string, terms: number): boolean {
  const arrow = ARROWS[key];
  const { over = 1 } = carried.value ?? {};
  if (arrow) {
    const term = Math.min(terms, Math.max(1, over + arrow.across + arrow.down));
    hoverOver(term);
    document
      .querySelector(`[data-term="${term}"] .term-head`)
      ?.scrollIntoView({ block: "nearest" });
  } else if (key === " " || key === "Enter") {
    void drop();
  } else if (key === "Escape") {
    cancelCarry();
    announce("Move cancelled.");
  } else {
    return false;
  }
  return true;
}

function neighbour(card: HTMLElement, { across, down }: { across: number; down: number }) {
  const lists = [...document.querySelectorAll(".board ul")]
    .map((list) => [...list.querySelectorAll<HTMLElement>("[data-course]")])
    .filter((cards) => cards.length > 0);
  const column = lists.findIndex((cards) => cards.includes(card));
  const row = (lists[column]?.indexOf(card) ?? 0) + down;
  const cards = lists[column + across];
  return cards?.[Math.min(row, cards.length - 1)];
}
