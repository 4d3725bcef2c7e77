import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Box, InputFile, PdfPage, Review } from "#api";
import { counted } from "#shared";
import { useAnswer } from "../../engine/use-answer.ts";
import { Busy, Button } from "../../ui/index.ts";
import { pdfWorker, stops } from "../state/pdf.ts";
import { correct, type Reading } from "../state/review.ts";
import { cursor } from "./cursor.ts";
import { faultsOn, marksOn, nearestMark, unreadBlocksOn } from "./pdf-marks.ts";

/** On the longer side. Small print is legible at this size when it is zoomed. */
const PIXELS = 2600;
/** Print is smaller than a finger, so a tap takes the nearest mark within so many pixels. */
const FINGER_REACH = 22;

interface Props {
  reading: Reading;
  review: Review;
  fileIndex: number;
  page: PdfPage;
}

const rectOf = ({ left, top, right, bottom }: Box) => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

const readOnly = (blocks: number[]) =>
  correct((options) => ({ ...options, grids: [], regions: [], blocks }));

/** One page, which is drawn when it comes near, with its marks over it. */
export function PageSheet({ reading, review, fileIndex, page }: Props) {
  const file = reading.files[fileIndex] as InputFile;
  const sheet = useRef<HTMLDivElement>(null);
  const picture = usePicture(file, page.page, useIsNear(sheet));
  const marks = useMemo(() => marksOn(review, fileIndex, page.page), [review, fileIndex, page]);
  const faults = useMemo(() => faultsOn(reading, fileIndex, page.page), [reading, fileIndex, page]);
  const at = cursor.value;
  const selected = marks.find(
    ({ place }) => place.grid === at?.grid && place.row === at.row && place.column === at.column,
  );
  useEffect(() => {
    sheet.current
      ?.querySelector(".selected")
      ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [selected && at]);
  const { width, height } = page;
  const select = (event: MouseEvent) => {
    const shown = (event.currentTarget as Element).getBoundingClientRect();
    const scale = width / shown.width;
    const [x, y] = [(event.clientX - shown.left) * scale, (event.clientY - shown.top) * scale];
    cursor.value = nearestMark(marks, x, y, FINGER_REACH * scale)?.place ?? cursor.value;
  };
  const share = (length: number, whole: number) => `${(100 * length) / whole}%`;
  const read = review.blocks.flatMap((block, number) => (block.read ? number : []));
  const title = `${reading.files.length > 1 ? `${file.name}, page` : "Page"} ${page.page}`;
  return (
    <figure class={width > height ? "pdf-page wide" : "pdf-page"}>
      <figcaption>{title}</figcaption>
      <div ref={sheet} class="pdf-sheet" style={{ aspectRatio: `${width} / ${height}` }}>
        {picture && <img src={picture} alt={`${title}, as it is printed`} />}
        {picture === undefined && <Busy>Drawing the page…</Busy>}
        {picture === null && <p>This page could not be drawn. Its text is under Cells.</p>}
        {/* The view of cells offers the same to a keyboard and a screen reader. */}
        <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true" onClick={select}>
          {marks.map(({ box, tone }, key) => (
            <rect key={key} {...rectOf(box)} data-tone={tone} />
          ))}
          {faults.map(({ box, severity }, key) => (
            <rect key={key} {...rectOf(box)} data-fault={severity} />
          ))}
          {selected && <rect {...rectOf(selected.box)} class="selected" />}
        </svg>
        {unreadBlocksOn(review, fileIndex, page.page).map(({ box, number, courses }) => (
          <div
            key={number}
            class="unread-block"
            style={{
              left: share(box.left, width),
              top: share(box.top, height),
              width: share(box.right - box.left, width),
              height: share(box.bottom - box.top, height),
            }}
          >
            <fieldset aria-label={`Not read: ${counted(courses, "course")} on page ${page.page}`}>
              <span>Not read</span>
              <Button onClick={() => readOnly([number])}>Read this instead</Button>
              {read.length > 0 && <Button onClick={() => readOnly([...read, number])}>Add</Button>}
            </fieldset>
          </div>
        ))}
      </div>
    </figure>
  );
}

function useIsNear(element: { current: Element | null }): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const sheet = element.current as Element;
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setNear(true),
      { root: sheet.closest(".pdf-pages"), rootMargin: "100%" },
    );
    observer.observe(sheet);
    return () => observer.disconnect();
  }, []);
  return isNear;
}

/** The address of the page's picture, or null if it could not be drawn. */
function usePicture(file: InputFile, page: number, isWanted: boolean) {
  const draw = async (dropped: AbortSignal) => {
    const bytes = await pdfWorker.call("drawPage", file, page, PIXELS).catch(() => null);
    if (!bytes || dropped.aborted) return null;
    const url = URL.createObjectURL(new Blob([bytes as BlobPart], { type: "image/png" }));
    dropped.addEventListener("abort", () => URL.revokeObjectURL(url));
    return url;
  };
  return useAnswer(
    (dropped) => (isWanted ? draw(dropped) : undefined),
    [file, page, isWanted, stops.value],
  );
}
