import { useMemo } from "preact/hooks";
import type { Plan } from "#api";
import { counted, currentPlan, withCurrentPlan } from "#shared";
import { engine } from "../../engine/client.ts";
import { useAnswer, useSlowAnswer } from "../../engine/use-answer.ts";
import { Button } from "../../ui/button.tsx";
import { showProposal } from "../proposal/proposal-dialog.tsx";
import { edit } from "../state/edits.ts";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";
import { Alternatives } from "./alternatives.tsx";
import { LoadComparison } from "./load-comparison.tsx";
import { MoveList } from "./move-list.tsx";
import { TradeOff } from "./trade-off.tsx";
import "./compare.css";

/** Each move takes a check of the whole plan to explain. */
const MOST_EXPLAINED = 200;

/** The plan on the board against the one in use today, and against others as good. */
export function Compare({ scenario }: { scenario: Scenario }) {
  const before = useMemo(() => currentPlan(scenario.original), [scenario.original]);
  if (isEmpty(scenario.plan)) return <p class="panel soft">There is no plan to compare yet.</p>;
  return (
    <div class="side-by-side">
      <div class="stack">
        <LoadComparison scenario={scenario} />
        <Moves scenario={scenario} before={before} />
      </div>
      <div class="stack">
        {before && <TradeOff scenario={scenario} />}
        <Alternatives scenario={scenario} />
      </div>
    </div>
  );
}

function adopt() {
  return edit("making this the current plan", ({ curriculum, plan }) => ({
    curriculum: withCurrentPlan(curriculum, plan),
    isToday: true,
  }));
}

function Moves({ scenario, before }: { scenario: Scenario; before: Plan | null }) {
  const { original, curriculum, solved, plan, settings } = scenario;
  const found = useAnswer(async () => {
    const changes = await engine.call("planChanges", original, curriculum, plan);
    return { ...changes, today: await engine.call("outline", original) };
  }, [scenario]);
  const { moves = [], placed = [], dropped = [] } = (before && found) || {};
  const isQuick = moves.length + dropped.length > 0 && moves.length <= MOST_EXPLAINED;
  const explained = useSlowAnswer(
    isQuick && ((worker) => worker.call("explainMoves", solved, plan, settings, original)),
    [scenario],
  );
  if (!found) return null;
  const effects = new Map(explained?.map(({ course, effect }) => [course, effect]));
  const changes = [...moves, ...placed, ...dropped].map((change) => ({
    ...change,
    effect: effects.get(change.course),
  }));
  const counts = [
    counted(moves.length, "move"),
    placed.length > 0 && `${placed.length} placed`,
    dropped.length > 0 && `${dropped.length} dropped`,
  ];
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{before ? counts.filter(Boolean).join(", ") : "No current plan"}</h2>
        <div class="row">
          {changes.length > 0 && (
            <Button icon="print" onClick={showProposal}>
              Change proposal
            </Button>
          )}
          {(!before || changes.length > 0 || original !== curriculum) && (
            <Button onClick={adopt}>Make this the current plan</Button>
          )}
        </div>
      </div>
      {changes.length > 0 ? (
        <MoveList outline={scenario.outline} today={found.today} moves={changes} />
      ) : (
        <p class="soft">
          {before
            ? "The board shows the current plan."
            : "The curriculum does not say which plan is in use today. Once one is, later changes are compared with it."}
        </p>
      )}
    </section>
  );
}
