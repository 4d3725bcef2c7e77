import { useEffect, useRef, useState } from "preact/hooks";
import type { Review } from "#api";
import { Button, Segmented } from "../../ui/index.ts";
import type { Reading } from "../state/review.ts";
import { cursor } from "./cursor.ts";
import { DocumentView, Tones } from "./document-view.tsx";
import { describeUse } from "./labels.ts";
import { PageSheet } from "./pdf-page.tsx";
import { Regions } from "./regions.tsx";
import "./pdf-view.css";

const VIEWS = [
  ["pages", "Pages"],
  ["cells", "Cells"],
] as const;

/** The pages of PDFs with the reading marked on them, or the cells in which it is corrected. */
export function PdfView({ reading, review }: { reading: Reading; review: Review }) {
  const [view, setView] = useState<"pages" | "cells">("pages");
  const [isZoomed, zoom] = useState(false);
  const at = cursor.value;
  // A cell of a file that is no PDF is on no page.
  const shown = at && !review.grids[at.grid]?.pages ? "cells" : view;
  const show = (next: typeof view) => {
    if (shown !== view) cursor.value = null;
    setView(next);
  };
  const pages = useRef<HTMLElement>(null);
  useEffect(() => showFirstCourse(pages.current), [shown, isZoomed, reading.options.pages]);
  return (
    <div class="pdf-view">
      <div class="row spread pdf-bar">
        <Segmented label="Show the document as" options={VIEWS} value={shown} onChange={show} />
        {shown === "pages" && (
          <Button kind="quiet" onClick={() => zoom(!isZoomed)}>
            {isZoomed ? "Fit the width" : "Zoom in"}
          </Button>
        )}
      </div>
      {shown === "cells" ? (
        <DocumentView reading={reading} review={review} />
      ) : (
        <section class="document" aria-label="The document’s pages">
          <Tones />
          <Regions reading={reading} review={review} />
          <section
            ref={pages}
            aria-label="Pictures of the pages"
            class={`pdf-pages ${isZoomed ? "zoomed" : ""}`}
            // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys must be able to scroll it
            tabIndex={0}
          >
            {reading.result.pdfs?.flatMap(({ fileIndex, pages: read }) =>
              read.map((page) => (
                <PageSheet
                  key={`${fileIndex} ${page.page}`}
                  {...{ reading, review, fileIndex, page }}
                />
              )),
            )}
          </section>
          <div class="cell-status">
            <MarkStatus review={review} onCorrect={() => setView("cells")} />
          </div>
        </section>
      )}
    </div>
  );
}

/** A plan may begin after pages of preamble. Only the pages scroll, and not the review around them. */
function showFirstCourse(pages: HTMLElement | null): void {
  const mark = pages?.querySelector(".selected") ?? pages?.querySelector('[data-tone="course"]');
  if (!pages || !mark) return;
  const [frame, place] = [pages.getBoundingClientRect(), mark.getBoundingClientRect()];
  pages.scrollBy(
    place.left - frame.left - frame.width / 4,
    place.top - frame.top - frame.height / 3,
  );
}

function MarkStatus({ review, onCorrect }: { review: Review; onCorrect(): void }) {
  const at = cursor.value;
  const grid = at && review.grids[at.grid];
  if (!at || !grid)
    return (
      <p class="soft">Only what is coloured was read. Select it to see how, or to correct it.</p>
    );
  return (
    <>
      <p class="mark-status" role="status">
        <b>{describeUse(grid.uses[at.row]?.[at.column] ?? "")[0]}:</b>{" "}
        {grid.rows[at.row]?.[at.column]}
      </p>
      <Button icon="edit" onClick={onCorrect}>
        Correct
      </Button>
    </>
  );
}
