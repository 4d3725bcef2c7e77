import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ReadOptions, ReviewedGrid, Role, RowKind } from "#api";
import { columnLetters, lineOf } from "#shared";
import { Button } from "../../ui/index.ts";
import { correct, type Reading } from "../state/review.ts";
import {
  type Cursor,
  cursor,
  holds,
  isOutside,
  markedBy,
  messagesByLine,
  moved,
  quotedColumn,
} from "./cursor.ts";
import { describeUse, ROW_LABELS } from "./labels.ts";
import { dropMarks, readMarked } from "./regions.tsx";
import "./cell-grid.css";

/** A long sheet is shown a page at a time. */
const CELLS_AT_ONCE = 1800;

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

interface Props {
  reading: Reading;
  grid: ReviewedGrid;
  index: number;
  label: string;
}

/** The rows and the columns that have anything in them. */
function filledPlaces({ rows }: ReviewedGrid) {
  const columns = new Set<number>();
  for (const cells of rows)
    for (const [column, text] of cells.entries()) if (text) columns.add(column);
  return {
    rows: rows.flatMap((cells, row) => (cells.some(Boolean) ? [row] : [])),
    columns: [...columns].sort((a, b) => a - b).slice(0, 256),
  };
}

const stepIn = (places: number[], from: number, by: number) =>
  places[Math.min(Math.max(places.indexOf(from) + by, 0), places.length - 1)] ?? from;

export function CellGrid({ reading, grid, index, label }: Props) {
  const table = useRef<HTMLTableElement>(null);
  const { rows, columns } = useMemo(() => filledPlaces(grid), [grid]);
  const faults = useMemo(() => messagesByLine(reading, index), [reading, index]);
  const at = cursor.value?.grid === index ? cursor.value : undefined;
  const size = Math.min(Math.ceil(CELLS_AT_ONCE / (columns.length + 1)), 250);
  const [turned, turn] = useState(0);
  const page = at ? Math.floor(Math.max(rows.indexOf(at.row), 0) / size) : turned;
  const shown = rows.slice(page * size, (page + 1) * size);
  const stop = at ?? { grid: index, row: shown[0] ?? 0, column: columns[0] ?? 0 };
  const marked = markedBy(at);
  useLayoutEffect(() => {
    if (!at) return;
    turn(page);
    if (at.typed === undefined)
      table.current?.querySelector<HTMLElement>("td[tabindex='0']")?.focus();
  }, [at]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!(event.target instanceof HTMLTableCellElement) || event.ctrlKey || event.metaKey) return;
    const onMarks =
      marked && { Enter: () => readMarked(reading, []), Escape: dropMarks }[event.key];
    const next = afterKey(event, stop, {
      rows,
      columns,
      text: grid.rows[stop.row]?.[stop.column] ?? "",
    });
    if (!next && !onMarks) return;
    event.preventDefault();
    event.stopPropagation();
    if (onMarks) void onMarks();
    else if (next) cursor.value = next;
  };
  const turnTo = (next: number) => {
    cursor.value = { ...stop, row: rows[next * size] ?? 0, typed: undefined };
  };
  return (
    <>
      <table
        ref={table}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: arrow keys move in it
        role="grid"
        class={grid.kind === "text" ? "cells prose" : "cells"}
        aria-label={label}
        onKeyDown={onKeyDown}
      >
        {grid.kind !== "text" && (
          <RoleRow
            grid={grid}
            index={index}
            columns={columns}
            roles={reading.result.review?.roles ?? []}
          />
        )}
        <tbody>
          {shown.map((row) => {
            const [fault] = faults.get(lineOf(grid, row)) ?? [];
            const quoted = fault ? quotedColumn(grid.rows[row] ?? [], fault) : -1;
            return (
              <tr key={row} class={fault?.severity}>
                <RowHead grid={grid} index={index} row={row} isStop={row === stop.row} />
                {columns.map((column) => (
                  <DocumentCell
                    key={column}
                    reading={reading}
                    grid={grid}
                    place={{ grid: index, row, column }}
                    isStop={row === stop.row && column === stop.column}
                    isQuoted={column === quoted}
                    isMarked={marked !== undefined && holds(marked, { grid: index, row, column })}
                  />
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {rows.length > size && (
        <div class="row">
          <Button disabled={page === 0} onClick={() => turnTo(page - 1)}>
            Earlier rows
          </Button>
          <Button disabled={(page + 1) * size >= rows.length} onClick={() => turnTo(page + 1)}>
            Later rows
          </Button>
        </div>
      )}
    </>
  );
}

/** As in a spreadsheet: keys move, with Shift they mark, Enter corrects, and typing replaces. */
function afterKey(
  { key, shiftKey }: KeyboardEvent,
  from: Cursor,
  around: { rows: number[]; columns: number[]; text: string },
): Cursor | undefined {
  const step = STEPS[key];
  if (step) {
    const row = stepIn(around.rows, from.row, step[0]);
    const column = stepIn(around.columns, from.column, step[1]);
    return moved(from, { grid: from.grid, row, column }, shiftKey);
  }
  if (from.anchor) return undefined;
  if (key === "Enter" || key === "F2") return { ...from, typed: around.text };
  if (key === "Delete" || key === "Backspace") return { ...from, typed: "" };
  return key.length === 1 ? { ...from, typed: key } : undefined;
}

function RoleRow({
  grid,
  index,
  columns,
  roles,
}: {
  grid: ReviewedGrid;
  index: number;
  columns: number[];
  roles: Role[];
}) {
  const assign = (column: number, role: Role) => correctAt("roles", { grid: index, column, role });
  return (
    <thead>
      <tr>
        <th scope="col">Row</th>
        {columns.map((column) => {
          const role = grid.roles[column] ?? "ignore";
          return (
            <th key={column} scope="col">
              <span class="letter">{columnLetters(column)}</span>
              <select
                aria-label={`Column ${columnLetters(column)} holds`}
                data-tone={describeUse(role)[1]}
                value={role}
                onChange={({ currentTarget }) => assign(column, currentTarget.value as Role)}
              >
                {roles.map((value) => (
                  <option key={value} value={value}>
                    {describeUse(value)[0]}
                  </option>
                ))}
              </select>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

function RowHead({
  grid,
  index,
  row,
  isStop,
}: {
  grid: ReviewedGrid;
  index: number;
  row: number;
  isStop: boolean;
}) {
  const assign = (kind: RowKind) => correctAt("rows", { grid: index, row, kind });
  return (
    <th scope="row">
      <span class="line">{lineOf(grid, row)}</span>
      <select
        aria-label={`Row ${lineOf(grid, row)} is`}
        tabIndex={isStop ? 0 : -1}
        value={grid.rowKinds[row] ?? "note"}
        onChange={({ currentTarget }) => assign(currentTarget.value as RowKind)}
      >
        {Object.entries(ROW_LABELS).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </th>
  );
}

const LONGEST_SHOWN = 400;

interface CellProps {
  reading: Reading;
  grid: ReviewedGrid;
  place: Cursor;
  /** It is where Tab enters the grid. */
  isStop: boolean;
  /** A fault or a warning quotes it. */
  isQuoted: boolean;
  /** It is in the region that is being marked. */
  isMarked: boolean;
}

const isAt = (a: Partial<Cursor> | null, b: Partial<Cursor>) =>
  a?.grid === b.grid && a?.row === b.row && a?.column === b.column;

export const correctCell = ({ grid, row, column }: Cursor, text: string) =>
  correctAt("cells", { grid, row, column, text });

/** Adds a correction, in place of any of its kind for the same column, row or cell. */
function correctAt<Kind extends "roles" | "rows" | "cells">(
  kind: Kind,
  made: Required<ReadOptions>[Kind][number],
) {
  return correct((options) => ({
    ...options,
    [kind]: [...(options[kind] ?? []).filter((other) => !isAt(other, made)), made],
  }));
}

/** The cell on which the mouse went down, for as long as it is held. */
let pressed: Cursor | null = null;

function press(place: Cursor, event: MouseEvent): void {
  if (event.button !== 0 || event.target instanceof HTMLTextAreaElement) return;
  pressed = place;
  const release = () => {
    pressed = null;
  };
  addEventListener("mouseup", release, { once: true });
}

function DocumentCell({ reading, grid, place, isStop, isQuoted, isMarked }: CellProps) {
  const text = grid.rows[place.row]?.[place.column] ?? "";
  const at = isStop && isAt(cursor.peek(), place) ? cursor.peek() : null;
  const total = reading.result.review?.totals.find((sum) => isAt(sum, place));
  const classes = [
    total && (total.printed === total.counted ? "agrees" : "faulty"),
    isQuoted && "faulty",
    at && "selected",
    isMarked && "marked",
    isOutside(reading, place) && "outside",
    reading.options.cells?.some((cell) => isAt(cell, place)) && "corrected",
  ];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the grid around it takes the keys
    <td
      tabIndex={isStop ? 0 : -1}
      class={classes.filter(Boolean).join(" ")}
      data-tone={describeUse(grid.uses[place.row]?.[place.column] ?? "")[1]}
      onMouseDown={(event) => press(place, event)}
      onMouseEnter={({ buttons }) => {
        if (buttons === 1 && pressed?.grid === place.grid)
          cursor.value = moved(pressed, place, true);
      }}
      onClick={({ shiftKey }) => {
        if (at?.typed !== undefined) return;
        cursor.value =
          at && !at.anchor ? { ...place, typed: text } : moved(cursor.value, place, shiftKey);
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
