import { useEffect } from "preact/hooks";
import type { CourseInsight, Placement } from "#api";
import { formatNumber } from "#shared";
import { announce } from "../../ui/toasts.tsx";
import { termName } from "../names.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { cardText } from "./card-text.ts";
import { CardFace } from "./course-card.tsx";
import { carried, pointer } from "./drag.ts";

/** The hand's width in `board.css`, and room for it at the window's edges. */
const WIDTH = 220;
const HEIGHT = 150;

/** "Term 3: load 19", and whether that is allowed. */
export function describePlacement(scenario: Scenario, { term, allowed, loads }: Placement) {
  const load = formatNumber(loads[program.value] ?? 0);
  return `${termName(scenario, term)}: load ${load}${allowed ? "" : ", breaks a rule"}`;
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
