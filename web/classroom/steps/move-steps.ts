import type { FireflyState, TracedMove } from "#api";
import { counted } from "#shared";
import type { ShownMatrix, Step } from "./step.ts";
import {
  decimal,
  fireflyName,
  planMatrix,
  rowLabel,
  type TracedIteration,
} from "./traced-iteration.ts";

/** From the firefly's plan to its last move. */
export function moveSteps(traced: TracedIteration): Step[] {
  const { firefly, state, trace } = traced;
  const name = fireflyName(firefly);
  const start = planMatrix(name, state.plan);
  const moved = trace.moves.map(
    ({ position }): ShownMatrix => ({
      caption: `${name}, moved`,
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
      sentence: `${name} is a plan with a 1 where a course has its term; its heaviest term holds ${counted(state.plan.peak, "credit")}, and ${rivals} brighter.`,
      working: `peak = max(${state.plan.loads.join(", ")}) = ${state.plan.peak}`,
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
  const reach = decimal(recording.parameters.alpha / 2);
  return {
    line: "random",
    sentence: `With nobody to follow, firefly ${firefly + 1} takes a random step in every cell.`,
    working: `α × (rand − ½) lies between −${reach} and +${reach}`,
    matrices: () => [before, after],
  };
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
  const { beta0, gamma } = traced.recording.parameters;
  const r = decimal(move.distance);
  const beta = decimal(move.attraction);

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
      sentence: `${fireflyName(toward)} is brighter, with a peak of ${plan.peak}, and compared cell by cell it is ${r} away.`,
      working: `r = √Σ(xⱼ − xᵢ)² = √${decimal(move.distance ** 2)} = ${r}`,
      matrices: () => [before, target()],
    },
    {
      line: "attraction",
      sentence: `Its light fades over that distance, which leaves a pull of ${beta}.`,
      working: `β = ${beta0} × exp(−${Number(gamma.toPrecision(3))} × ${r}²) = ${beta}`,
      matrices: () => [before, target()],
    },
    {
      line: "move",
      sentence: `Every cell goes ${Math.round(100 * move.attraction)}% of the way toward firefly ${toward + 1}, plus a random step of its own.`,
      working: `${rowLabel(traced, row)}, term ${plan.terms[row]}: ${decimal(old)} + ${beta} × (1 ${old < 0 ? "+" : "−"} ${size(old)}) ${noise < 0 ? "−" : "+"} ${size(noise)} = ${decimal(result)}`,
      matrices: () => [after, target()].map((matrix) => ({ ...matrix, rows: [row] })),
    },
  ];
}
