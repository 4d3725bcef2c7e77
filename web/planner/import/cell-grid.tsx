import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ReviewedGrid } from "#api";
import { lineOf } from "#shared";
import { Button } from "../../ui/button.tsx";
import type { Reading } from "../state/reading.ts";
import { Cell } from "./cell.tsx";
import { type Cursor, cursor, messagesByLine, quotedColumn } from "./cursor.ts";
import { RoleRow, RowHead } from "./grid-heads.tsx";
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
  useLayoutEffect(() => {
    if (!at) return;
    turn(page);
    if (at.typed === undefined)
      table.current?.querySelector<HTMLElement>("td[tabindex='0']")?.focus();
  }, [at]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!(event.target instanceof HTMLTableCellElement) || event.ctrlKey || event.metaKey) return;
    const next = afterKey(event.key, stop, {
      rows,
      columns,
      text: grid.rows[stop.row]?.[stop.column] ?? "",
    });
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    cursor.value = next;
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
                  <Cell
                    key={column}
                    reading={reading}
                    grid={grid}
                    place={{ grid: index, row, column }}
                    isStop={row === stop.row && column === stop.column}
                    isQuoted={column === quoted}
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

/** As in a spreadsheet: keys move, Enter corrects the text, and typing replaces it. */
function afterKey(
  key: string,
  from: Cursor,
  around: { rows: number[]; columns: number[]; text: string },
): Cursor | undefined {
  const step = STEPS[key];
  if (step) {
    return {
      grid: from.grid,
      row: stepIn(around.rows, from.row, step[0]),
      column: stepIn(around.columns, from.column, step[1]),
    };
  }
  if (key === "Enter" || key === "F2") return { ...from, typed: around.text };
  if (key === "Delete" || key === "Backspace") return { ...from, typed: "" };
  return key.length === 1 ? { ...from, typed: key } : undefined;
}
