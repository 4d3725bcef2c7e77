import type { Violation } from "../../../wasm/api/analysis-types.ts";
import type { Settings } from "../../../wasm/api/run-types.ts";
import { formatLoad, formatNumber } from "../../../wasm/api/wording.ts";
import type { Progress } from "../../engine/race.ts";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Icon } from "../../ui/icon.tsx";
import { useFirst } from "../../ui/use-first.tsx";
import { isEmpty } from "../state/plans.ts";
import { live, running } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { Explanation } from "./explanation.tsx";
import { Gain } from "./gain.tsx";
import { PinCost, yardstick } from "./pin-cost.tsx";
import { LiveChart, Replay } from "./run-chart.tsx";
import { type Standing, standingOf } from "./standing.ts";
import "./outcome.css";

/** How good the plan is, in words, beside the history of the run that made it. */
export function Outcome({ scenario }: { scenario: Scenario }) {
  const { curriculum, settings, plan, run } = scenario;
  // A plan from a link, a file or the user's hand is measured against a quick solve. So is
  // a run that found nothing, since the paper's method cannot prove that there is nothing to find.
  const reference = useSlowAnswer(
    (run ? run.result.status === "unknown" && !run.stopped : !isEmpty(plan)) &&
      !running.value &&
      ((worker) => worker.call("solve", curriculum, yardstick(settings))),
    [curriculum, settings],
  );
  const known =
    (reference?.status === "infeasible" ? reference : (run?.result ?? reference)) ?? undefined;
  const progress = live.value;
  const standing = standingOf(scenario, known);
  return (
    <>
      <div class={!progress && known?.status === "infeasible" ? "outcome impossible" : "outcome"}>
        <div class="verdict">
          {progress && <Searching progress={progress} settings={settings} />}
          <div role="status">
            {!progress && <h2>{standing.headline}</h2>}
            {!progress && standing.detail && <p class="soft">{standing.detail}</p>}
          </div>
          {!progress && known?.status !== "infeasible" && (
            <Checks scenario={scenario} standing={standing} />
          )}
          {!progress && run?.result.messages.map(({ text }) => <small key={text}>{text}</small>)}
          {!progress && <Gain scenario={scenario} />}
          {!progress && known && <PinCost scenario={scenario} known={known} />}
        </div>
        {progress ? (
          <LiveChart progress={progress} />
        ) : (
          run && <Replay scenario={scenario} run={run} />
        )}
      </div>
      {!progress && known && <Explanation scenario={scenario} result={known} />}
    </>
  );
}

function Searching({ progress: { result }, settings }: { progress: Progress; settings: Settings }) {
  const inUnits = (value: number) =>
    result?.objective === "faculty"
      ? `a cost of ${formatNumber(value)}`
      : formatLoad(value, settings);
  return (
    <div>
      <h2 class="busy">
        {result?.cost == null ? "Searching for a plan…" : `Best so far: ${inUnits(result.cost)}.`}
      </h2>
      <p class="soft">
        {result && `No plan can go below ${inUnits(result.lowerBound)}. `}
        Stop keeps the best plan found.
      </p>
    </div>
  );
}

function Checks({
  scenario: { verdict, plan, run },
  standing,
}: {
  scenario: Scenario;
  standing: Standing;
}) {
  if (isEmpty(plan)) return null;
  if (!verdict.valid) return <Violations violations={verdict.violations} />;
  return (
    <div class="chips">
      <span class="badge good">
        <Icon name="check" />
        Every rule holds
      </span>
      {standing.levels?.map(({ name, proved }) => (
        <span key={name} class={proved ? "badge good" : "badge"}>
          {proved && <Icon name="check" />}
          {name} {proved ? "proved best" : "not proved"}
        </span>
      ))}
      {run?.stopped && <span class="badge">Search ended early</span>}
    </div>
  );
}

function Violations({ violations }: { violations: Violation[] }) {
  // The board's tray already shows the courses that have no term.
  const [shown, more] = useFirst(
    violations.filter(({ rule }) => rule !== "unplanned"),
    3,
  );
  return (
    <ul class="violations" aria-label="Broken rules">
      {shown.map(({ text }, index) => (
        <li key={index}>
          <Icon name="warning" />
          {text}
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
