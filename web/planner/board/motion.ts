import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { reducedMotion } from "../../browser/preferences.ts";
import { type Cell, firstCells, type Layout } from "./layout/layout.ts";
import { boxOf, type Grid } from "./layout/routes.ts";

/** As in `terms.css`. */
const CARD_GAP = 5;
const FLIGHT = { duration: 260, easing: "cubic-bezier(0.3, 0, 0.2, 1)" };
/** If more cards than this move at once, they are not animated: it would blur and be slow. */
const MOST_FLIGHTS = 40;

function measureGrid(terms: HTMLElement): Grid {
  const { left, top } = terms.getBoundingClientRect();
  const columns = [...terms.querySelectorAll(".term > ul")].map((list) => {
    const { x, y, width } = list.getBoundingClientRect();
    return { x: x - left + terms.scrollLeft, y: y - top, width };
  });
  const row = terms.querySelector(".row-gauge")?.getBoundingClientRect().height ?? 0;
  return { columns, row, gap: CARD_GAP };
}

/** The measures of the board on screen, taken whenever it has been laid out anew. */
export function useGrid(terms: RefObject<HTMLElement | null>, layout: Layout): Grid | undefined {
  const [grid, setGrid] = useState<Grid>();
  useLayoutEffect(() => {
    const element = terms.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setGrid(measureGrid(element)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [layout]);
  return grid;
}

/** When the plan changes, the cards that change terms fly there from where they were. */
export function useFlights(terms: RefObject<HTMLElement | null>, layout: Layout): void {
  const previous = useRef(layout);
  useLayoutEffect(() => {
    const [before, element] = [previous.current, terms.current];
    previous.current = layout;
    if (!element || reducedMotion.peek() || before.view !== layout.view) return;
    const moves = [...layout.cells].flatMap(([id, to]) => {
      const from = before.cells.get(id);
      return from && from.term !== to.term ? [{ id, from, to }] : [];
    });
    if (moves.length === 0 || moves.length > MOST_FLIGHTS) return;
    // Measuring lays the board out now, which leaves the next frame only the painting.
    const grid = measureGrid(element);
    for (const { id, from, to } of moves) {
      const [start, end] = [boxOf(from, grid), boxOf(to, grid)];
      const translate = [`${start.left - end.left}px ${start.top - end.top}px`, "0 0"];
      const card = element.querySelector(`[data-course="${CSS.escape(id)}"]`);
      card?.parentElement?.animate({ translate }, FLIGHT);
    }
  }, [layout]);
}

/** A card that changes terms or size is laid out anew, and a hundred of them would stall a frame. */
const CARDS_A_FRAME = 4;
const MOST_FRAMES = 30;

/**
 * Where the cards are for now. They take their places in a new `layout` a few in each frame, until
 * this is the layout itself. When `subject` changes they are other cards, and come at once.
 */
export function useWaves(layout: Layout, subject: unknown[]): Layout {
  const shown = useMemo(() => ({ layout, goal: layout }), subject);
  const [frame, setFrame] = useState(0);
  shown.layout = useMemo(
    () => nextWave(shown.layout, layout, shown.goal !== layout),
    [layout, frame],
  );
  shown.goal = layout;
  // Effects run once the frame is painted.
  useEffect(() => {
    if (shown.layout !== layout) setFrame(frame + 1);
  }, [shown.layout]);
  return shown.layout;
}

function nextWave(from: Layout, to: Layout, isNew: boolean): Layout {
  const [moving, changing]: [string[], string[]] = [[], []];
  for (const [id, { term, height, top }] of to.cells) {
    const before = from.cells.get(id);
    // Only the Requisites view reorders a term's cards. In the other views they just slide.
    const reordered = to.view === "Requisites" && before?.top !== top;
    if (before?.term !== term) moving.push(id);
    else if (before.height !== height || reordered) changing.push(id);
  }
  const leaving = [...from.cells.keys()].filter((id) => !to.cells.has(id));
  const due = [...moving, ...leaving, ...changing];
  // The number of rows sizes every card, and so gets a last frame of its own.
  if (due.length === 0) return to;
  const size = Math.max(CARDS_A_FRAME, Math.max(from.cells.size, to.cells.size) / MOST_FRAMES);
  // A new plan has all else on the page to redraw, so its cards wait for the next frame.
  const late = new Set(due.slice(isNew ? 0 : size));
  const isLate = ({ course }: Cell) => late.has(course.id);
  const columns = to.columns.map((cells, index) =>
    [...cells.filter((cell) => !isLate(cell)), ...(from.columns[index]?.filter(isLate) ?? [])].sort(
      (a, b) => a.top - b.top,
    ),
  );
  return { ...to, columns, cells: firstCells(columns), rows: from.rows };
}
