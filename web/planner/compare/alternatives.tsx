import { useState } from "preact/hooks";
import type { Plan } from "#api";
import { counted, movesBetween } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Busy } from "../../ui/busy.tsx";
import { Button } from "../../ui/button.tsx";
import { edit } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";
import { MoveList } from "./move-list.tsx";

const WANTED = 4;

/** Other plans as good as the one on the board, on request. The list stays while they are tried. */
export function Alternatives({ scenario }: { scenario: Scenario }) {
  const { curriculum, solved, settings } = scenario;
  const [request, setRequest] = useState<{ from: Scenario }>();
  const from = request?.from;
  const first = from?.curriculum === curriculum && from.settings === settings && from.plan;
  const others = useSlowAnswer(
    first && ((worker) => worker.call("alternatives", solved, first, WANTED, settings)),
    [request, first],
  );
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Equally good plans</h2>
        <Button disabled={!scenario.verdict.valid} onClick={() => setRequest({ from: scenario })}>
          Find others
        </Button>
      </div>
      {!first && (
        <p class="soft">
          {scenario.verdict.valid
            ? "Different arrangements that are just as good, in case one suits you better."
            : "Once this plan is valid, others just as good can be found."}
        </p>
      )}
      {first && others === undefined && <Busy>Looking for other plans…</Busy>}
      {others?.length === 0 && <p role="status">No other plan as good was found.</p>}
      {first && others?.length ? (
        <ul aria-label="Equally good plans">
          {[first, ...others].map((plan, index) => (
            <Choice key={index} scenario={scenario} plan={plan} letter={"ABCDE".charAt(index)} />
          ))}
        </ul>
      ) : null}
    </section>
  );
}

function Choice({ scenario, plan, letter }: { scenario: Scenario; plan: Plan; letter: string }) {
  const moves = movesBetween(scenario.plan, plan);
  return (
    <li class="choice">
      {moves.length === 0 ? (
        <p>
          <b>Plan {letter}</b> is on the board
        </p>
      ) : (
        <details>
          <summary>
            <b>Plan {letter}</b> differs in {counted(moves.length, "course")}
          </summary>
          <MoveList outline={scenario.outline} moves={moves} />
        </details>
      )}
      <Button
        aria-pressed={moves.length === 0}
        onClick={() => edit("the choice of plan", () => ({ plan }))}
      >
        Use plan {letter}
      </Button>
    </li>
  );
}
