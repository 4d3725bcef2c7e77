import { signal } from "@preact/signals";
import type { Course } from "#api";
import { coursesById, editing, selectedId, showingChain } from "../state/focus.ts";
import { preview } from "../state/preview.ts";
import { running } from "../state/run.ts";
import { cancelCarry, carried, followPress, pointer } from "./drag.ts";
import { onCardKey } from "./keyboard.ts";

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
