import { useState } from "preact/hooks";
import type { Review } from "#api";
import { columnLetters, counted, formatNumber, lineOf, titleOf } from "#shared";
import { Button } from "../../ui/index.ts";
import { correct, type Reading } from "../state/review.ts";
import { CellGrid } from "./cell-grid.tsx";
import { cursor, isOutside, isRead, messagesByLine } from "./cursor.ts";
import { describeUse, TONES } from "./labels.ts";
import { MarkFromHere, Marking, Regions } from "./regions.tsx";
import "./document-view.css";

/** More grids than these wait behind a button, as those that are not read do. */
const GRIDS_AT_ONCE = 12;

/** The document's own cells, coloured by what was made of them. */
export function DocumentView({ reading, review }: { reading: Reading; review: Review }) {
  const [extra, setExtra] = useState(0);
  const filled = review.grids
    .map((grid, at) => ({ grid, at }))
    .filter(({ grid }) => grid.rows.length > 0 && !grid.isOtherLayout);
  const read = filled.filter(({ at }) => isRead(reading, at));
  const ordered = [...read, ...filled.filter((item) => !read.includes(item))];
  const count = Math.min(read.length || filled.length, GRIDS_AT_ONCE) + extra;
  const shown = ordered.filter(({ at }, place) => place < count || at === cursor.value?.grid);
  return (
    <section class="document" aria-label="The document’s cells">
      <Tones />
      <Regions reading={reading} review={review} />
      <div class="document-grids">
        {shown.map(({ grid, at }) => {
          const file = reading.files.length > 1 && reading.files[grid.fileIndex]?.name;
          const title = [file, titleOf(grid)].filter(Boolean).join(" › ");
          const canRead = !isRead(reading, at) && filled.length > 1;
          return (
            <div key={at} class="document-grid">
              {(title || canRead) && (
                <div class="row">
                  <h3>{title || (grid.kind === "text" ? "Text" : "Table")}</h3>
                  {grid.hidden && <span class="badge">hidden in the file</span>}
                  {canRead && (
                    <Button
                      onClick={() =>
                        correct((options) => ({ ...options, grids: [at], blocks: [], regions: [] }))
                      }
                    >
                      Read this instead
                    </Button>
                  )}
                </div>
              )}
              <CellGrid reading={reading} grid={grid} index={at} label={title || "Cells"} />
            </div>
          );
        })}
        {count < ordered.length && (
          <Button onClick={() => setExtra(extra + GRIDS_AT_ONCE)}>
            Show the rest of the document ({counted(ordered.length - count, "part")})
          </Button>
        )}
      </div>
      <div class="cell-status">
        {cursor.value?.anchor ? (
          <Marking reading={reading} review={review} />
        ) : (
          <CellStatus reading={reading} review={review} />
        )}
      </div>
    </section>
  );
}

export function Tones() {
  return (
    <ul class="tones" aria-label="Colours">
      {Object.entries(TONES).map(([tone, label]) => (
        <li key={tone} data-tone={tone}>
          {label}
        </li>
      ))}
    </ul>
  );
}

function CellStatus({ reading, review }: { reading: Reading; review: Review }) {
  const at = cursor.value;
  const grid = at && review.grids[at.grid];
  if (!at || !grid) {
    return (
      <p class="soft">
        Select a cell to see what was made of it, or to mark the cells to read. Select it again to
        correct it.
      </p>
    );
  }
  const line = lineOf(grid, at.row);
  const total = review.totals.find(
    (sum) => sum.grid === at.grid && sum.row === at.row && sum.column === at.column,
  );
  const notes = [
    isOutside(reading, at)
      ? "Skipped, outside the marked cells."
      : `${describeUse(grid.uses[at.row]?.[at.column] ?? "")[0]}.`,
    total && `The courses add up to ${formatNumber(total.counted)}.`,
    messagesByLine(reading, at.grid).get(line)?.[0]?.text,
  ];
  return (
    <>
      <p role="status">
        <b>{columnLetters(at.column) + line}</b> {notes.filter(Boolean).join(" ")}
      </p>
      <MarkFromHere at={at} />
    </>
  );
}
