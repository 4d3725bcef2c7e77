import type { Outline, Snapshot } from "#api";
import { counted, formatNumber } from "#shared";
import type { Row } from "../state/recording.ts";
import "./plan-stack.css";

interface PlanStackProps {
  outline: Outline;
  rows: Row[];
  plan: Snapshot;
  /** The height of the dashed line. */
  bound: number;
  /** The load that fills the height, unless the plan needs more. */
  scale: number;
}

/** A plan as stacks of courses, each term as tall as its load, so that the peak is plain to see. */
export function PlanStack({ outline, rows, plan, bound, scale }: PlanStackProps) {
  const ceiling = Math.max(plan.peak, scale) || 1;
  return (
    <ol class="plan-stack" aria-label="Its plan" style={{ "--bound": bound / ceiling }}>
      {plan.loads.map((load, index) => (
        <li key={index} class={load === plan.peak ? "peak" : undefined}>
          <div class="term-label">
            <span class="visually-hidden">{outline.termNames[index]}</span>
            <span aria-hidden="true">T{index + 1}</span>
          </div>
          <div class="well">
            <div class="pile" style={{ height: `${(100 * load) / ceiling}%` }}>
              <b>{formatNumber(load)}</b>
              {rows.map(
                ({ label, title, credits }, row) =>
                  plan.terms[row] === index + 1 && (
                    <div
                      key={row}
                      style={{ flexGrow: credits }}
                      title={`${title}, ${counted(credits, "credit")}`}
                    >
                      <span>{label}</span>
                    </div>
                  ),
              )}
            </div>
          </div>
        </li>
      ))}
    </ol>
  );
}
