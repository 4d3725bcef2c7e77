import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Course } from "../../../wasm/api/curriculum.ts";
import { CardFace } from "../../ui/board-parts.tsx";
import { Icon } from "../../ui/icon.tsx";
import { editing, selectedId, showingChain } from "../state/focus.ts";
import { preview } from "../state/preview.ts";
import { running } from "../state/run.ts";
import { cancelCarry, carried, followPress, pointer } from "./drag.ts";
import { onCardKey } from "./keyboard.ts";

/** How a card stands out from the rest, or falls back. */
export type Emphasis = "selected" | "needed" | "unlocked" | "lit" | "dim";

/** The card that the Tab key reaches. The arrow keys reach the rest. */
export const tabStop = signal<string | null>(null);

/** A card's colour, from 0 for none to 3 for the strongest, and what it stands for. */
export interface CardMark {
  level: 0 | 1 | 2 | 3;
  /** A few characters on the card, since colour alone does not reach everyone. */
  label: string;
  spoken: string;
}

interface CardProps {
  mark: CardMark | undefined;
  course: Course;
  term: number | undefined;
  terms: number;
  emphasis: Emphasis | undefined;
  /** The rule that it breaks where it is. */
  fault: string | undefined;
  /** How many programs take it. */
  programs: number;
  tabbable: boolean;
  lifted: boolean;
}

const SPOKEN: Partial<Record<Emphasis, string>> = {
  needed: "needed by the selected course",
  unlocked: "unlocked by the selected course",
  lit: "highlighted",
};

/** Most changes to a board leave most of its cards alone, so those are not drawn again. */
export function CourseCard(props: CardProps) {
  return useMemo(() => drawCard(props), Object.values(props));
}

function drawCard(props: CardProps) {
  const { course, term, emphasis, fault, programs } = props;
  const movable = () => !course.completed && !running.peek() && !preview.peek();
  const moved = term && course.currentTerm !== term && course.currentTerm;
  const notes = [
    moved && `moved from term ${moved}`,
    course.pinnedTerm && `pinned to term ${course.pinnedTerm}`,
    programs > 1 && `shared by ${programs} programs`,
    emphasis && SPOKEN[emphasis],
    props.mark?.spoken,
    fault,
  ].filter(Boolean);
  return (
    <button
      type="button"
      class={`card ${emphasis ?? ""} ${fault ? "broken" : ""} ${props.lifted ? "lifted" : ""}`}
      data-level={props.mark?.level}
      data-course={course.id}
      title={[course.name, ...notes].filter(Boolean).join("\n") || undefined}
      aria-pressed={emphasis === "selected"}
      aria-describedby="board-help"
      tabIndex={props.tabbable ? 0 : -1}
      onClick={() => {
        showingChain.value = false;
        selectedId.value = emphasis === "selected" ? null : course.id;
      }}
      onDblClick={() => {
        editing.value = { id: course.id };
      }}
      onFocus={() => {
        tabStop.value = course.id;
      }}
      onBlur={() => carried.value && !pointer.value && cancelCarry()}
      onPointerDown={(event) => movable() && followPress(event, course, term)}
      onKeyDown={(event) =>
        (movable() || event.key !== " ") && onCardKey(event, course, term, props.terms)
      }
      // Firefox clicks a button when Space is released, even if the press was prevented.
      onKeyUp={(event) => movable() && event.key === " " && event.preventDefault()}
    >
      <CardFace course={course}>
        {moved && !fault && (
          // Text, since a new plan may mark every card, and a hundred icons are slow to lay out.
          <span class="moved" aria-hidden="true">
            {moved > (term ?? 0) ? "←" : "→"}
          </span>
        )}
        {props.mark?.label && <b aria-hidden="true">{props.mark.label}</b>}
        {fault && <Icon name="warning" />}
        {course.pinnedTerm && <Icon name="pin" />}
        {programs > 1 && <Icon name="link" />}
      </CardFace>
      <span class="visually-hidden">{notes.map((note) => `, ${note}`).join("")}</span>
    </button>
  );
}
