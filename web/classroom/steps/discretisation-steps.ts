import { OBSTACLES } from "./obstacles.ts";
import type { ShownMatrix, Step } from "./step.ts";
import {
  decimal,
  fireflyName,
  planMatrix,
  rowLabel,
  type TracedIteration,
} from "./traced-iteration.ts";

/** From real numbers back to a valid plan. */
export function discretisationSteps(traced: TracedIteration): Step[] {
  const { trace, firefly, state } = traced;
  const position = trace.moves.at(-1)?.position ?? [];
  const values: ShownMatrix = {
    caption: "After the sigmoid",
    cells: trace.sigmoid,
    kind: "sigmoid",
  };
  const upTo = (row: number): ShownMatrix => ({
    ...values,
    chosen: trace.chosen.slice(0, row + 1),
    refused: trace.fallbacks.filter((fallback) => fallback.row <= row),
  });
  const [x = 0] = position;
  const troubled = [...new Set(trace.fallbacks.map(({ row }) => row))];
  const landed = `${trace.landed.peak} (it was ${state.plan.peak})`;
  return [
    {
      line: "sigmoid",
      sentence: "The sigmoid squeezes every number to between 0 and 1, keeping their order.",
      working: `${rowLabel(traced, 0)}, term 1: 1 / (1 + exp(${decimal(-x)})) = ${decimal(trace.sigmoid[0] ?? 0)}`,
      matrices: () => [
        { caption: `${fireflyName(firefly)}, moved`, cells: position, kind: "position", rows: [0] },
        { ...values, rows: [0] },
      ],
    },
    {
      line: "choose",
      sentence:
        "Row by row, each course takes the term with its largest number, unless that breaks a rule.",
      matrices: () => [upTo(troubled[0] === undefined ? Infinity : troubled[0] - 1)],
    },
    ...troubled.map(
      (row): Step => ({
        line: "choose",
        sentence: fallbackSentence(traced, row),
        matrices: () => [{ ...upTo(row), rows: [row] }],
      }),
    ),
    {
      line: "choose",
      sentence:
        trace.deadEnd === null
          ? `Every course has a term, so the firefly is a valid plan again, with a peak of ${landed}.`
          : `That is a dead end, so the firefly keeps the plan it had, with a peak of ${state.plan.peak}.`,
      matrices: () => [upTo(Infinity), planMatrix(`${fireflyName(firefly)}, landed`, trace.landed)],
    },
  ];
}

function fallbackSentence(traced: TracedIteration, row: number): string {
  const { fallbacks, chosen, deadEnd } = traced.trace;
  const [first, ...others] = fallbacks.filter((fallback) => fallback.row === row);
  const wish = `${rowLabel(traced, row)} prefers term ${first?.term}, but that would ${OBSTACLES[first?.obstacle ?? "none"]}`;
  if (row === deadEnd) return `${wish}, and every other term breaks a rule too.`;
  const more = others.length === 1 ? "the next fails too" : `the next ${others.length} fail too`;
  return `${wish}${others.length > 0 ? `; ${more}` : ""}, so it falls back to term ${chosen[row]}.`;
}
