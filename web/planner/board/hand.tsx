import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Course, CourseInsight, Placement } from "#api";
import { formatLoad } from "#shared";
import { termName } from "../../lookups.ts";
import { announce } from "../../ui/index.ts";
import { moveCourse } from "../state/edits.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { CardFace, cardText } from "./course-card.tsx";

/** The course in hand, and the term that it is over. */
export const carried = signal<{
  course: Course;
  from: number | undefined;
  over: number | undefined;
} | null>(null);
/** The board follows this alone, and is not drawn again for each term that is passed. */
export const carriedCourse = computed(() => carried.value?.course);
/** Where the pointer is, or null when the course was picked up by keyboard. */
export const pointer = signal<{ x: number; y: number } | null>(null);

const SLOP_PIXELS = 6;
const LONG_PRESS_MILLISECONDS = 280;
const SCROLL_ZONE_PIXELS = 56;
const SCROLL_STEP_PIXELS = 10;

export function hoverOver(term: number | undefined): void {
  const hand = carried.value;
  if (hand && hand.over !== term) carried.value = { ...hand, over: term };
}

export function cancelCarry(): void {
  carried.value = null;
  pointer.value = null;
}

export async function drop(): Promise<void> {
  const hand = carried.value;
  cancelCarry();
  if (hand?.over && hand.over !== hand.from) await moveCourse(hand.course, hand.over);
}

/**
 * Follows a press on a card. A mouse drags once it moves. So does a finger that moves sideways or
 * rests first; one that sets off up or down is scrolling, and the browser cancels its press.
 */
export function followPress(press: PointerEvent, course: Course, from: number | undefined): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const touch = press.pointerType !== "mouse";
  const listeners = new AbortController();
  const options = { signal: listeners.signal };
  const pickUp = (event: PointerEvent) => {
    clearTimeout(longPress);
    carried.value = { course, from, over: from };
    track(event);
    scrollNearEdges();
  };
  const longPress = touch ? setTimeout(pickUp, LONG_PRESS_MILLISECONDS, press) : undefined;
  const end = (finish: () => void) => () => {
    clearTimeout(longPress);
    listeners.abort();
    if (pointer.value) swallowClick();
    finish();
  };
  const onMove = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId) return;
    const across = Math.abs(event.clientX - press.clientX);
    const along = Math.abs(event.clientY - press.clientY);
    if (pointer.value) track(event);
    else if (Math.hypot(across, along) > SLOP_PIXELS && (!touch || across > along)) pickUp(event);
  };
  addEventListener("pointermove", onMove, options);
  addEventListener(
    "pointerup",
    end(() => pointer.value && drop()),
    options,
  );
  addEventListener("pointercancel", end(cancelCarry), options);
  addEventListener("keydown", ({ key }) => key === "Escape" && end(cancelCarry)(), options);
  addEventListener("contextmenu", (event) => touch && event.preventDefault(), options);
}

function track({ clientX: x, clientY: y }: { clientX: number; clientY: number }): void {
  // The column decides, since the card under the pointer may stretch over several terms.
  const column = document.elementsFromPoint(x, y).find((element) => element.matches("[data-term]"));
  pointer.value = { x, y };
  hoverOver(column ? Number(column.getAttribute("data-term")) : undefined);
}

function scrollNearEdges(): void {
  if (!pointer.value) return;
  const { x, y } = pointer.value;
  const push = (at: number, size: number) =>
    SCROLL_STEP_PIXELS * (Number(at > size - SCROLL_ZONE_PIXELS) - Number(at < SCROLL_ZONE_PIXELS));
  const [across, down] = [push(x, innerWidth), push(y, innerHeight)];
  if (across || down) {
    document.querySelector(".board .terms")?.scrollBy(across, 0);
    scrollBy(0, down);
    track({ clientX: x, clientY: y });
  }
  requestAnimationFrame(scrollNearEdges);
}

/** The click that ends a drag must not also select the card. */
function swallowClick(): void {
  const signal = AbortSignal.timeout(0);
  addEventListener("click", (click) => click.stopPropagation(), { capture: true, signal });
}

/** The hand's width in `board.css`, and room for it at the window's edges. */
const WIDTH = 220;
const HEIGHT = 150;

/** "Term 3: 19 credits in all", and whether that is allowed. */
export function describePlacement(scenario: Scenario, { term, allowed, loads }: Placement) {
  const load = formatLoad(loads[program.value] ?? 0, scenario.settings);
  return `${termName(scenario, term)}: ${load} in all${allowed ? "" : ", breaks a rule"}`;
}

/** The card being carried, with what would come of putting it down. */
export function Hand({
  scenario,
  insight,
}: {
  scenario: Scenario;
  insight: CourseInsight | undefined;
}) {
  const hand = carried.value;
  const placement = hand?.over ? insight?.placements[hand.over - 1] : undefined;
  const outcome = placement && describePlacement(scenario, placement);
  useEffect(() => {
    if (outcome) announce([`${outcome}.`, ...placement.reasons].join(" "));
  }, [placement]);
  if (!hand) return null;
  const { x, y } = pointer.value ?? headOf(hand.over);
  const left = Math.max(0, Math.min(x + 10, innerWidth - WIDTH - 16));
  const top = y + HEIGHT < innerHeight ? y + 12 : y - HEIGHT;
  return (
    <div class="hand card" aria-hidden="true" style={{ translate: `${left}px ${top}px` }}>
      <CardFace course={hand.course} {...cardText(scenario, hand.course)} />
      {placement && (
        <p class={placement.allowed ? "allowed" : "barred"}>
          <b>{outcome}</b> {placement.reasons[0]}
        </p>
      )}
    </div>
  );
}

function headOf(term: number | undefined) {
  const head = document.querySelector(`[data-term="${term}"] .term-head`)?.getBoundingClientRect();
  return { x: head?.left ?? 0, y: head?.bottom ?? 0 };
}
