import type {
  Exchange,
  Fallback,
  FireflyState,
  FireflyTrace,
  Frame,
  Matrix,
  Obstacle,
  Snapshot,
  TracedMove,
} from "#api";
import { counted } from "#shared";
import type { Focus, Recording } from "../state/recording.ts";

/** The lines of the pseudocode that a step can be on. */
export type CodeLine =
  | "brightness"
  | "distance"
  | "attraction"
  | "move"
  | "random"
  | "sigmoid"
  | "choose"
  | "exchange"
  | "remember";

/** A matrix, and what to point out in it. */
export interface ShownMatrix {
  caption: string;
  cells: Matrix;
  kind: "plan" | "position" | "sigmoid";
  /** The term that each row has taken so far. */
  chosen?: number[];
  refused?: Fallback[];
  /** The rows that the sentence is about. */
  rows?: number[];
  loads?: number[];
}

export interface Step {
  line: CodeLine;
  sentence: string;
  /** The equation with this step's own numbers. */
  working?: string;
  matrices(): ShownMatrix[];
}

/** Each completes "it would …". */
const OBSTACLES: Record<Obstacle, string> = {
  none: "break no rule",
  requisite: "put a course too early for one that it needs",
  dependent: "put a course too late for one that needs it",
  closed: "leave no room for a chain of requisites, or use a term that is not on offer",
  "max-credits": "take a term over its credit limit",
  "max-courses": "give a term too many courses",
  minimum: "leave a term short of its minimum",
  "max-moves": "move more courses than allowed",
};

/** One firefly's iteration, with all that is needed to put it into words. */
export interface TracedIteration extends Focus {
  recording: Recording;
  trace: FireflyTrace;
}

const credits = (amount: number) => counted(amount, "credit");

const fireflyName = (index: number) => `Firefly ${index + 1}`;

/** Two decimals, with a true minus sign. */
export function decimal(value: number, digits = 2): string {
  return value
    .toFixed(digits)
    .replace(/^-(?=[0.]+$)/, "")
    .replace("-", "−");
}

function rowLabel({ recording }: TracedIteration, row: number): string {
  return recording.rows[row]?.label ?? "";
}

/** A plan as its matrix of 0 and 1. */
function planMatrix(caption: string, { terms, loads }: Snapshot): ShownMatrix {
  const cells = terms.flatMap((term) => loads.map((_, index) => Number(term === index + 1)));
  return { caption, cells, kind: "plan", loads };
}

/** From the firefly's plan to its last move. */
export function moveSteps(traced: TracedIteration): Step[] {
  const { firefly, state, trace } = traced;
  const name = fireflyName(firefly);
  const start = planMatrix(name, state.plan);
  const moved = trace.moves.map(
    ({ position }): ShownMatrix => ({
      caption: `${name}, after the move`,
      cells: position,
      kind: "position",
    }),
  );
  const brighter = trace.moves.filter(({ toward }) => toward !== null).length;
  const rivals =
    brighter === 1 ? "1 firefly is" : brighter ? `${brighter} fireflies are` : "no firefly is";
  return [
    {
      line: "brightness",
      sentence: `${name} is a plan, with a 1 where a course has its term. Its heaviest term holds ${credits(state.plan.peak)}, and ${rivals} brighter.`,
      working: `peak = max(${state.plan.loads.join(", ")}) = ${credits(state.plan.peak)}`,
      matrices: () => [start],
    },
    ...moved.flatMap((after, index) => {
      const move = trace.moves[index] as TracedMove;
      const before = moved[index - 1] ?? start;
      return move.toward === null
        ? randomStep(traced, before, after)
        : pullSteps(traced, move, move.toward, before, after);
    }),
  ];
}

function randomStep(
  { firefly, recording }: TracedIteration,
  before: ShownMatrix,
  after: ShownMatrix,
): Step {
  const { alpha } = recording.parameters;
  const reach = decimal(alpha / 2);
  if (alpha === 0) {
    return {
      line: "random",
      sentence: `${fireflyName(firefly)} has nobody to follow, and randomness is off, so it stays where it is.`,
      working: "α = 0, so α × (rand − ½) = 0",
      matrices: () => [before],
    };
  }
  return {
    line: "random",
    sentence: `With nobody to follow, firefly ${firefly + 1} takes a random step in every cell.`,
    working: `α × (rand − ½) lies between −${reach} and +${reach}`,
    matrices: () => [before, after],
  };
}

function moveSentence(percent: number, toward: number, isRandom: boolean): string {
  if (percent === 0) {
    return isRandom
      ? "With no pull, every cell only takes a random step of its own."
      : "With no pull and no randomness, every cell stays as it is.";
  }
  const chance = isRandom ? ", plus a random step of its own" : ", with no random step";
  return `Every cell goes ${percent}% of the way toward firefly ${toward + 1}${chance}.`;
}

function pullSteps(
  traced: TracedIteration,
  move: TracedMove,
  toward: number,
  before: ShownMatrix,
  after: ShownMatrix,
): Step[] {
  const { plan } = traced.frame.fireflies[toward] as FireflyState;
  const target = () => planMatrix(`${fireflyName(toward)}, brighter`, plan);
  const { alpha, beta0, gamma } = traced.recording.parameters;
  const r = decimal(move.distance);
  const beta = decimal(move.attraction);
  const percent = Math.round(100 * move.attraction);

  // The worked example is the cell with the longest way to go.
  const ones = plan.terms.map((term, row) => row * plan.loads.length + term - 1);
  const olds = ones.map((cell) => before.cells[cell] ?? 0);
  const old = Math.min(...olds);
  const row = olds.indexOf(old);
  const result = after.cells[ones[row] ?? 0] ?? 0;
  const noise = result - old - move.attraction * (1 - old);
  const size = (value: number) => decimal(Math.abs(value));
  return [
    {
      line: "distance",
      sentence: `${fireflyName(toward)} is brighter, with a peak of ${credits(plan.peak)}. Compared cell by cell, the two plans are a distance of ${r} apart.`,
      working: `r = √Σ(xⱼ − xᵢ)² = √${decimal(move.distance ** 2)} = ${r}`,
      matrices: () => [before, target()],
    },
    {
      line: "attraction",
      sentence:
        beta0 === 0
          ? "Attraction is off, so its light has no pull at any distance."
          : `Its light fades over that distance, which leaves a pull of ${beta}, where 1 would go all the way.`,
      working: `β = ${beta0} × exp(−${Number(gamma.toPrecision(3))} × ${r}²) = ${beta}`,
      matrices: () => [before, target()],
    },
    {
      line: "move",
      sentence: moveSentence(percent, toward, alpha > 0),
      working: `${rowLabel(traced, row)}, term ${plan.terms[row]}: ${decimal(old)} + ${beta} × (1 ${old < 0 ? "+" : "−"} ${size(old)}) ${noise < 0 ? "−" : "+"} ${size(noise)} = ${decimal(result)}`,
      matrices: () => [after, target()].map((matrix) => ({ ...matrix, rows: [row] })),
    },
  ];
}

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
  const landed = `${credits(trace.landed.peak)}, where it had ${state.plan.peak} before`;
  return [
    {
      line: "sigmoid",
      sentence:
        "An S-shaped curve, the sigmoid, squeezes every number to between 0 and 1 and keeps their order.",
      working: `${rowLabel(traced, 0)}, term 1: 1 / (1 + exp(${decimal(-x)})) = ${decimal(trace.sigmoid[0] ?? 0)}`,
      matrices: () => [
        {
          caption: `${fireflyName(firefly)}, after the move`,
          cells: position,
          kind: "position",
          rows: [0],
        },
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
          ? `Every course has a term, so the firefly is a valid plan again. It has a peak of ${landed}.`
          : `That is a dead end, so the firefly keeps the plan it had, with a peak of ${credits(state.plan.peak)}.`,
      matrices: () => [
        upTo(Infinity),
        planMatrix(`${fireflyName(firefly)}, as a plan again`, trace.landed),
      ],
    },
  ];
}

function fallbackSentence(traced: TracedIteration, row: number): string {
  const { fallbacks, chosen, deadEnd } = traced.trace;
  const [first, ...others] = fallbacks.filter((fallback) => fallback.row === row);
  const wish = `${rowLabel(traced, row)} prefers term ${first?.term}, but that would ${OBSTACLES[first?.obstacle ?? "none"]}`;
  if (row === deadEnd) return `${wish}, and every other term breaks a rule too.`;
  const more = others.length === 1 ? "choice breaks" : `${others.length} choices break`;
  const also = others.length > 0 ? ` Its next ${more} a rule too.` : "";
  return `${wish}.${also} So it takes term ${chosen[row]}.`;
}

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
        working: `Exchange ${index + 1} of ${exchanges.length}, tried on the brightest plan, firefly ${brightest + 1}`,
        matrices: () => shown.map((matrix) => ({ ...matrix(), rows })),
      };
    });
  const record = end.best < frame.best ? `falls from ${frame.best} to` : "stays at";
  return [
    ...(searched === null ? [skipped] : search(searched)),
    {
      line: "remember",
      sentence: `Iteration ${iteration + 1} is over, and the best peak so far ${record} ${credits(end.best)}.`,
      matrices: ownPlan,
    },
  ];
}

/** It shows no loads, since the engine gives those only for a plan that a firefly holds. */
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
      return `Exchanging ${pair} would ${OBSTACLES[obstacle]}, so it is rejected.`;
    case "no-better":
      return `Exchanging ${pair} gives a peak of ${credits(peak ?? before.peak)}. That is no better than ${before.peak}, so it is rejected.`;
    case "kept":
      return `Exchanging ${pair} lowers the peak from ${before.peak} to ${credits(peak ?? before.peak)}, so it is kept.`;
  }
}
