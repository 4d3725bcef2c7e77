import type { ComponentChildren } from "preact";
import type { Result, Settings } from "#api";
import { formatLoad, formatNumber, provedLevels, yardstick } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Defined } from "../../help/defined.tsx";
import type { DefinedTerm } from "../../help/definitions.ts";
import { Icon } from "../../ui/icon.tsx";
import { isEmpty } from "../state/plans.ts";
import { live, running, searchLonger } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { Choices } from "./choices.tsx";
import { WhyImpossible, WhyNoLower } from "./explanation.tsx";
import { PinCost } from "./pin-cost.tsx";
import { type Summary, useSummary } from "./summary.ts";
import { Violations } from "./violations.tsx";
import "./outcome.css";

const LEVEL_TERMS: Record<string, DefinedTerm> = {
  Peak: "peak",
  Cost: "faculty",
  "Trade-off": "recommended",
  Disruption: "disruption",
  Evenness: "evenness",
};

/** How good the plan is, in words. `children` are remarks that hold whatever the plan. */
export function Outcome({
  scenario,
  children,
}: {
  scenario: Scenario;
  children?: ComponentChildren;
}) {
  const known = useBestKnown(scenario);
  const searching = running.value;
  const impossible = !searching && known?.status === "infeasible";
  const summary = useSummary(scenario, known);
  return (
    <>
      <div class={impossible ? "outcome impossible" : "outcome"}>
        <div class="headline" style={{ "--length": summary.headline.length }}>
          {searching && <Searching settings={scenario.settings} />}
          <div role="status">{!searching && <h2>{summary.headline}</h2>}</div>
          {!searching && known && summary.levels && (
            <WhyNoLower scenario={scenario} result={known} />
          )}
        </div>
        {!searching && !impossible && !isEmpty(scenario.plan) && <Violations scenario={scenario} />}
        <div class="remarks">
          {!searching && !impossible && <Checks scenario={scenario} summary={summary} />}
          {!searching && <Details scenario={scenario} detail={summary.detail} />}
          {!searching && known && <PinCost scenario={scenario} known={known} />}
          {children}
          {!searching && <Choices scenario={scenario} />}
        </div>
      </div>
      {impossible && <WhyImpossible scenario={scenario} result={known} />}
    </>
  );
}

/**
 * A plan from a link, a file or the user's hand is measured against a quick solve. So is a run
 * that found nothing, since the paper's method cannot prove that there is nothing to find.
 */
function useBestKnown({ solved, settings, plan, run }: Scenario): Result | undefined {
  const reference = useSlowAnswer(
    (run ? run.result.status === "unknown" && !run.stopped : !isEmpty(plan)) &&
      !running.value &&
      ((worker) => worker.call("solve", solved, yardstick(settings))),
    [solved, settings],
  );
  return (reference?.status === "infeasible" ? reference : (run?.result ?? reference)) ?? undefined;
}

function Searching({ settings }: { settings: Settings }) {
  const result = live.value?.result;
  const isFaculty = result?.objective === "faculty";
  const inUnits = (value: number) =>
    isFaculty ? `a cost of ${formatNumber(value)}` : formatLoad(value, settings);
  const best = isFaculty ? result.cost : result?.peakLoad;
  const bound = result?.objective === "recommended" ? result.lowestPeak : result?.lowerBound;
  return (
    <>
      <h2 class="busy">
        {best == null ? "Searching for a plan…" : `Best so far: ${inUnits(best)}.`}
      </h2>
      <p class="remark">
        {bound != null && `No plan can go below ${inUnits(bound)}. `}
        Stop keeps the best plan found.
      </p>
    </>
  );
}

function Checks({ scenario: { verdict, run }, summary }: { scenario: Scenario; summary: Summary }) {
  if (!verdict.valid) return null;
  return (
    <div class="chips">
      <span class="badge good">
        <Icon name="check" />
        Every rule holds{verdict.waived.length > 0 && `, but for ${verdict.waived.length} waived`}
      </span>
      {summary.levels?.map(({ name, proved }) => (
        <span key={name} class={proved ? "badge good" : "badge"}>
          {proved && <Icon name="check" />}
          <Defined term={LEVEL_TERMS[name] ?? "proved"}>
            {name} {proved ? "proved best" : "not proved"}
          </Defined>
        </span>
      ))}
      {run?.stopped && <span class="badge">Search ended early</span>}
    </div>
  );
}

function Details({ scenario: { run, settings }, detail }: { scenario: Scenario; detail: string }) {
  // The paper's method proves nothing, however long it runs.
  const unfinished =
    run?.stopped === false &&
    run.result.status !== "infeasible" &&
    provedLevels(run.result).some(({ proved }) => !proved) &&
    !settings.method?.startsWith("paper");
  return (
    <>
      {detail && <p class="remark">{detail}</p>}
      {unfinished && (
        <button type="button" class="link" onClick={searchLonger}>
          Search longer
        </button>
      )}
      {run?.result.messages.map(({ text }) => (
        <p key={text} class="remark">
          {text}
        </p>
      ))}
    </>
  );
}
