import type { Move, Plan, TradeOffLimit, TradeOffStep } from "#api";
import { formatNumber, type Label, movesBetween } from "#shared";
import { table, wrap } from "../terminal.ts";

const MOVES_WIDTH = 76;

/** "CS201 5 -> 3" for each move. */
function describeMoves(label: Label, moves: Move[]): string[] {
  return moves.map(
    ({ course, from, to }) => `${label(course)} ${from} -> ${to || "swapped for another elective"}`,
  );
}

export function movesLines(label: Label, moves: Move[]): string[] {
  if (moves.length === 0) return [];
  return wrap(describeMoves(label, moves), MOVES_WIDTH, ", ").map((line) => `  ${line}`);
}

/** Under `heading`, the moves that turn one plan into the other. */
export function differenceLines(
  label: Label,
  before: Plan,
  after: Plan,
  heading: (count: number) => string,
): string[] {
  const moves = movesBetween(before, after);
  return [heading(moves.length), ...movesLines(label, moves)];
}

/** One row for each step of the limit that does better than the step before. */
export function tradeOffLines(
  label: Label,
  points: TradeOffStep[],
  limit: TradeOffLimit,
): string[] {
  if (points.length === 0)
    return ["A trade-off needs a current plan, and some valid plan to move to."];
  const rows = points.flatMap((point, at) => {
    if (at > 0 && point.peakLoad === points[at - 1]?.peakLoad) return [];
    const peak = point.peakLoad === null ? "-" : formatNumber(point.peakLoad);
    const lead = [String(point[limit]), peak, point.proved ? "yes" : "no"];
    const nothing = point.plan ? "the current plan" : "no valid plan";
    return wrap(describeMoves(label, point.moves), MOVES_WIDTH, ", ").map((line, index) => [
      ...lead.map((cell) => (index === 0 ? cell : "")),
      line || nothing,
    ]);
  });
  const heading = limit === "maxMoves" ? "Moves" : "Longest move";
  return table([[heading, "Best peak", "Proved", "Which (from term -> to term)"], ...rows]);
}
