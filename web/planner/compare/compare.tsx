import { useMemo } from "preact/hooks";
import type { Plan } from "../../../wasm/api/curriculum.ts";
import { currentPlan, movesFromToday } from "../../../wasm/api/plans.ts";
import { counted } from "../../../wasm/api/wording.ts";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Button } from "../../ui/button.tsx";
import { termOf } from "../../ui/plan-lookup.ts";
import { showProposal } from "../proposal/proposal-dialog.tsx";
import { editRules } from "../state/edits.ts";
import { isEmpty } from "../state/plans.ts";
import { scenario as current, type Scenario } from "../state/scenario.ts";
import { Alternatives } from "./alternatives.tsx";
import { LoadComparison } from "./load-comparison.tsx";
import { MoveList } from "./move-list.tsx";
import { TradeOff } from "./trade-off.tsx";
import "./compare.css";

/** Each move takes a check of the whole plan to explain. */
const MOST_EXPLAINED = 200;

/** The plan on the board against the one in use today, and against others as good. */
export function Compare({ scenario }: { scenario: Scenario }) {
  const before = useMemo(() => currentPlan(scenario.curriculum), [scenario.curriculum]);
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
  return editRules("making this the current plan", ({ courses }) => ({
    courses: courses.map((course) => ({
      ...course,
      currentTerm: termOf(current.value?.plan ?? null, course.id),
    })),
  }));
}

function Moves({ scenario, before }: { scenario: Scenario; before: Plan | null }) {
  const moves = movesFromToday(scenario.curriculum, scenario.plan, scenario.verdict);
  const { solved, plan, settings } = scenario;
  const isQuick = moves.length > 0 && moves.length <= MOST_EXPLAINED;
  const explained = useSlowAnswer(
    isQuick && ((worker) => worker.call("explainMoves", solved, plan, settings)),
    [scenario],
  );
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{before ? counted(moves.length, "move") : "No current plan"}</h2>
        <div class="row">
          {moves.length > 0 && (
            <Button icon="print" onClick={showProposal}>
              Change proposal
            </Button>
          )}
          {(!before || moves.length > 0) && (
            <Button onClick={adopt}>Make this the current plan</Button>
          )}
        </div>
      </div>
      {moves.length > 0 ? (
        <MoveList outline={scenario.outline} moves={explained ?? moves} />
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
