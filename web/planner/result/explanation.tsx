import type { Explanation as Reasons, Remedy } from "../../../wasm/api/analysis-types.ts";
import type { Result } from "../../../wasm/api/run-types.ts";
import { formatLoad } from "../../../wasm/api/wording.ts";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Busy } from "../../ui/busy.tsx";
import { Button } from "../../ui/button.tsx";
import { editAndBalance } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";

/** Why no plan exists, or why the best one is above the mean, with changes that are known to help. */
export function Explanation({ scenario, result }: { scenario: Scenario; result: Result }) {
  const { curriculum, settings } = scenario;
  const impossible = result.status === "infeasible";
  const reasons = useSlowAnswer(
    (impossible || result.status === "optimal") &&
      ((worker) => worker.call("explain", curriculum, settings, result)),
    [curriculum, settings, result],
  );
  if (impossible && reasons === undefined) return <Busy>Working out why…</Busy>;
  if (!reasons) return null;
  if (impossible) return <Reasoning reasons={reasons} />;
  return (
    <details class="why">
      <summary>Why can the peak go no lower?</summary>
      <Reasoning reasons={reasons} />
    </details>
  );
}

function Reasoning({ reasons: { summary, conflict, minimal, remedies } }: { reasons: Reasons }) {
  const apply = ({ curriculum, settings }: Remedy) =>
    editAndBalance("the remedy", () => ({ curriculum, settings }));
  return (
    <div class="side-by-side explanation">
      <div class="stack">
        <h3>{summary}</h3>
        <ul class="conflict" aria-label="Rules in conflict">
          {conflict.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        {minimal && conflict.length > 1 && (
          <small>Without any one of these rules, the others could all hold.</small>
        )}
      </div>
      {remedies.length > 0 && (
        <div class="stack">
          <h3>Any one of these changes works</h3>
          <ul class="remedies">
            {remedies.map((remedy) => (
              <li key={remedy.text}>
                <Button icon="arrow" onClick={() => apply(remedy)}>
                  {remedy.text}
                </Button>
                <small>gives a peak of {formatLoad(remedy.peakLoad, remedy.settings)}</small>
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
