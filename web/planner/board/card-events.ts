import { signal } from "@preact/signals";
import type { Course } from "#api";
import { announce } from "../../ui/index.ts";
import { togglePin } from "../state/edits.ts";
import { coursesById, editing, selectedId, showingChain } from "../state/focus.ts";
import { preview } from "../state/replay.ts";
import { running } from "../state/run.ts";
import { cancelCarry, carried, drop, followPress, hoverOver, pointer } from "./hand.tsx";

const DOUBLE_CLICK_MILLISECONDS = 600;

/** The card that the Tab key reaches. The arrow keys reach the rest. */
export const tabStop = signal<string | null>(null);

const isMovable = (course: Course) => !course.completed && !running.peek() && !preview.peek();

function onCard<E extends Event>(act: (event: E, course: Course, term?: number) => void) {
  return (event: E) => {
    const card = (event.target as Element).closest<HTMLElement>("[data-course]");
    const course = card && coursesById.peek().get(card.dataset.course ?? "");
    const term = card?.closest<HTMLElement>("[data-term]")?.dataset.term;
    if (course) act(event, course, Number(term) || undefined);
  };
}

/** The board listens for all its cards, which makes each of them quicker to build. */
export function cardEvents(terms: number) {
  return {
    onClick: onCard<MouseEvent>(({ detail }, course) => {
      showingChain.value = false;
      selectedId.value = selectedId.value === course.id ? null : course.id;
      if (detail === 1) editOnSecondClick(course);
    }),
    onFocusIn: onCard((_, { id }) => {
      tabStop.value = id;
    }),
    onFocusOut: onCard(() => carried.value && !pointer.value && cancelCarry()),
    onPointerDown: onCard<PointerEvent>((event, course, term) => {
      if (isMovable(course)) followPress(event, course, term);
    }),
    onKeyDown: onCard<KeyboardEvent>((event, course, term) => {
      if (isMovable(course) || event.key !== " ") onCardKey(event, course, term, terms);
    }),
    // Firefox clicks a button when Space is released, even if the press was prevented.
    onKeyUp: onCard<KeyboardEvent>((event, course) => {
      if (isMovable(course) && event.key === " ") event.preventDefault();
    }),
  };
}

/** The first click opens the inspector, which may slide the card from under the second. */
function editOnSecondClick({ id }: Course): void {
  const onClick = (click: MouseEvent) => {
    if (click.detail !== 2) return;
    click.stopPropagation();
    editing.value = { id };
  };
  const signal = AbortSignal.timeout(DOUBLE_CLICK_MILLISECONDS);
  addEventListener("click", onClick, { capture: true, once: true, signal });
}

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

function onCardKey(event: KeyboardEvent, course: Course, term: number | undefined, terms: number) {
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
