import type { ComponentChildren } from "preact";
import type { Result, Settings } from "#api";
import {
  counted,
  countRules,
  currentPlan,
  describeResult,
  formatLoad,
  formatNumber,
  provedLevels,
  samePlan,
  yardstick,
} from "#shared";
import { engine } from "../../engine/client.ts";
import { useAnswer, useSlowAnswer } from "../../engine/use-answer.ts";
import { Defined, type DefinedTerm } from "../../help/help.tsx";
import { isEmpty } from "../../lookups.ts";
import { Icon, TextButton } from "../../ui/index.ts";
import { live, running, searchLonger } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { Choices } from "./choices.tsx";
import { PinCost, Violations, WhyImpossible, WhyNoLower } from "./explanation.tsx";
import "./outcome.css";

const LEVEL_TERMS: Record<string, DefinedTerm> = {
  Peak: "peak",
  Cost: "faculty",
  "Trade-off": "recommended",
  Disruption: "disruption",
  Evenness: "evenness",
};

/** How good the plan is, in words. `children` are remarks that hold whatever the plan. */
export function ResultSummary({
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
        <div class="row remarks">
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
      {unfinished && <TextButton onClick={searchLonger}>Search longer</TextButton>}
      {run?.result.messages.map(({ text }) => (
        <p key={text} class="remark">
          {text}
        </p>
      ))}
    </>
  );
}

interface Summary {
  headline: string;
  detail: string;
  /** The levels of the objective, each with whether this plan is proved best at it. */
  levels?: { name: string; proved: boolean }[];
}

/** How good the plan on the board is, given the best result `known` under the same rules. */
function useSummary(scenario: Scenario, known: Result | undefined): Summary {
  const { solved, plan, settings, verdict, run } = scenario;
  const isKnown = plan === known?.plan;
  const assessed = useAnswer(
    () =>
      known && verdict.valid && !isKnown
        ? engine.call("assess", solved, plan, settings, known)
        : undefined,
    [scenario, known],
  );
  if (solved.courses.length === 0) {
    return {
      headline: "No courses yet.",
      detail: "Add a course to begin, or paste a list of them.",
    };
  }
  if (known && !known.plan && (known.status === "infeasible" || (run && !verdict.valid))) {
    return describeResult(known, settings);
  }
  if (!verdict.valid) return describeFaults(scenario);
  return describePlan(scenario, isKnown ? known : assessed, known);
}

function subject({ original, plan }: Scenario): string {
  const today = currentPlan(original);
  return today && samePlan(today, plan) ? "The current plan" : "This plan";
}

function describeFaults(scenario: Scenario): Summary {
  if (isEmpty(scenario.plan)) {
    return {
      headline: "Ready when you are.",
      detail: "Check the terms and limits above, then press Balance.",
    };
  }
  const { violations } = scenario.verdict;
  const unplanned = violations.filter(({ rule }) => rule === "unplanned").length;
  const fault =
    unplanned > 0
      ? `leaves out ${counted(unplanned, "course")}`
      : `breaks ${counted(violations.length, "rule")}`;
  return {
    headline: `${subject(scenario)} ${fault}.`,
    detail: unplanned > 0 ? "Drag courses into terms, or press Balance to place them all." : "",
  };
}

/** `own` is the result of the plan on the board, once the engine has said. */
function describePlan(
  scenario: Scenario,
  own: Result | undefined,
  known: Result | undefined,
): Summary {
  const { curriculum, original, verdict, settings, suggestions } = scenario;
  const figure =
    known?.objective === "faculty"
      ? `costs ${formatNumber(verdict.facultyCost)}`
      : `peaks at ${formatLoad(verdict.peakLoad, settings)}`;
  if (!own || !known) return { headline: `${subject(scenario)} ${figure}.`, detail: "" };
  if (known.cost !== null && known.cost < (own.cost ?? 0)) {
    return describeBetter(`${subject(scenario)} ${figure}`, own, known);
  }
  const words = describeResult({ ...own, ...countRules(suggestions) }, settings, {
    curriculum,
    original,
  });
  const [levels, best] = [provedLevels(own), provedLevels(known)];
  const beaten = levels.some(({ proved }, index) => !proved && best[index]?.proved);
  // Once the peak is proved, the detail would only repeat the badges of the levels.
  const detail = own.proved.cost && own.objective !== "faculty" ? "" : words.detail;
  return {
    headline: words.headline,
    detail: beaten ? "Balance can still improve on it." : detail,
    levels,
  };
}

function describeBetter(opening: string, own: Result, known: Result): Summary {
  const pins = "Pin any course that must stay where it is.";
  const isFaculty = known.objective === "faculty";
  const best = (isFaculty ? known.cost : known.peakLoad) ?? 0;
  if (!isFaculty && best >= (own.peakLoad ?? 0)) {
    return { headline: `${opening}.`, detail: `Balance would move less. ${pins}` };
  }
  const isLowest = isFaculty ? known.proved.cost : best === known.lowestPeak;
  return {
    headline: `${opening}; ${formatNumber(best)} is ${isLowest ? "the lowest " : ""}possible.`,
    detail: `Press Balance to get there. ${pins}`,
  };
}
