import type { Exchange, FireflyState, Frame } from "#api";
import { OBSTACLES } from "./obstacles.ts";
import type { ShownMatrix, Step } from "./step.ts";
import { fireflyName, planMatrix, rowLabel, type TracedIteration } from "./traced-iteration.ts";

/** The local search, and the end of the iteration. */
export function localSearchSteps(traced: TracedIteration): Step[] {
  const { recording, iteration, frame, firefly } = traced;
  const end = recording.frames[iteration + 1] as Frame;
  const planOf = (index: number) => (end.fireflies[index] as FireflyState).plan;
  const ownPlan = () => [planMatrix(fireflyName(firefly), planOf(firefly))];
  const { searched, exchanges } = traced.trace;

  const skipped: Step = {
    line: "exchange",
    sentence:
      recording.settings.method === "paper-no-lsm"
        ? "The local search is switched off, so this line is skipped."
        : "The local search waits until iteration 3, so this line is skipped.",
    matrices: ownPlan,
  };
  const search = (brightest: number) =>
    exchanges.map((exchange, index): Step => {
      const rows = [exchange.first, exchange.second];
      const before = () => planMatrix(`${fireflyName(brightest)}, the brightest`, exchange.before);
      const after = () =>
        exchange.outcome === "kept"
          ? planMatrix("Exchanged, and kept", exchanges[index + 1]?.before ?? planOf(brightest))
          : rejectedMatrix(exchange);
      const shown = exchange.outcome === "same-term" ? [before] : [before, after];
      return {
        line: "exchange",
        sentence: exchangeSentence(traced, exchange),
        working: `Exchange ${index + 1} of ${exchanges.length}, on the brightest now: firefly ${brightest + 1}`,
        matrices: () => shown.map((matrix) => ({ ...matrix(), rows })),
      };
    });
  const record = end.best < frame.best ? `falls from ${frame.best} to` : "stays at";
  return [
    ...(searched === null ? [skipped] : search(searched)),
    {
      line: "remember",
      sentence: `Iteration ${iteration + 1} is over, and the best peak so far ${record} ${end.best}.`,
      matrices: ownPlan,
    },
  ];
}

/** Without loads: the engine gives those only for a plan that a firefly holds. */
function rejectedMatrix({ first, second, before }: Exchange): ShownMatrix {
  const terms = before.terms
    .with(first, before.terms[second] ?? 0)
    .with(second, before.terms[first] ?? 0);
  return { ...planMatrix("Exchanged, and rejected", { ...before, terms }), loads: undefined };
}

function exchangeSentence(
  traced: TracedIteration,
  { first, second, outcome, obstacle, peak, before }: Exchange,
): string {
  const pair = `${rowLabel(traced, first)} and ${rowLabel(traced, second)}`;
  switch (outcome) {
    case "same-term":
      return `${pair} share a term, so there is nothing to exchange.`;
    case "invalid":
      return `Rejected: exchanging ${pair} would ${OBSTACLES[obstacle]}.`;
    case "no-better":
      return `Rejected: exchanging ${pair} gives a peak of ${peak}, which is no better than ${before.peak}.`;
    case "kept":
      return `Kept: exchanging ${pair} lowers the peak from ${before.peak} to ${peak}.`;
  }
}
