import { useLayoutEffect, useRef } from "preact/hooks";
import type { ReviewedGrid } from "#api";
import { columnLetters, lineOf } from "#shared";
import type { Reading } from "../state/reading.ts";
import { correct } from "../state/review.ts";
import { type Cursor, cursor } from "./cursor.ts";
import { describeUse } from "./labels.ts";

const LONGEST_SHOWN = 400;

interface Props {
  reading: Reading;
  grid: ReviewedGrid;
  place: Cursor;
  /** It is where Tab enters the grid. */
  isStop: boolean;
  /** A fault or a warning quotes it. */
  isQuoted: boolean;
}

const isAt = (a: Cursor | null, b: Cursor) =>
  a?.grid === b.grid && a.row === b.row && a.column === b.column;

export function correctCell({ grid, row, column }: Cursor, text: string) {
  const corrected = { grid, row, column, text };
  return correct(({ cells = [], ...options }) => ({
    ...options,
    cells: [...cells.filter((cell) => !isAt(cell, corrected)), corrected],
  }));
}

export function Cell({ reading, grid, place, isStop, isQuoted }: Props) {
  const text = grid.rows[place.row]?.[place.column] ?? "";
  const at = isStop && isAt(cursor.peek(), place) ? cursor.peek() : null;
  const total = reading.result.review?.totals.find((sum) => isAt(sum, place));
  const classes = [
    total && (total.printed === total.counted ? "agrees" : "faulty"),
    isQuoted && "faulty",
    at && "selected",
    reading.options.cells?.some((cell) => isAt(cell, place)) && "corrected",
  ];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the grid around it takes the keys
    <td
      tabIndex={isStop ? 0 : -1}
      class={classes.filter(Boolean).join(" ")}
      data-tone={describeUse(grid.uses[place.row]?.[place.column] ?? "")[1]}
      onClick={() => {
        if (at?.typed === undefined) cursor.value = { ...place, typed: at ? text : undefined };
      }}
    >
      <span>{text.slice(0, LONGEST_SHOWN)}</span>
      {at?.typed !== undefined && (
        <Editor
          place={place}
          text={text}
          typed={at.typed}
          name={columnLetters(place.column) + lineOf(grid, place.row)}
        />
      )}
    </td>
  );
}

function Editor({
  place,
  text,
  typed,
  name,
}: {
  place: Cursor;
  text: string;
  typed: string;
  name: string;
}) {
  const field = useRef<HTMLTextAreaElement>(null);
  const isOver = useRef(false);
  useLayoutEffect(() => {
    if (!field.current) return;
    field.current.value = typed;
    field.current.focus();
  }, []);
  const finish = (entered = text) => {
    if (isOver.current) return;
    isOver.current = true;
    cursor.value = place;
    if (entered.trim() === text) return;
    void correctCell(place, entered);
  };
  return (
    <textarea
      ref={field}
      aria-label={`Cell ${name}`}
      spellcheck={false}
      onBlur={({ currentTarget }) => finish(currentTarget.value)}
      onKeyDown={(event) => {
        const ends = event.key === "Escape" || (event.key === "Enter" && !event.shiftKey);
        if (!ends || event.isComposing) return;
        // Escape would otherwise close the whole review.
        event.preventDefault();
        finish(event.key === "Enter" ? event.currentTarget.value : undefined);
      }}
    />
  );
}
