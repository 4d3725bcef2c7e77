import type { ComponentChildren } from "preact";
import type { Result, Settings, Verdict } from "#api";
import {
  counted,
  countRules,
  currentPlan,
  describeChange,
  describeResult,
  formatLoad,
  measureOf,
  provedLevels,
  samePlan,
  yardstick,
} from "#shared";
import { narrow } from "../../browser/preferences.ts";
import { engine } from "../../engine/client.ts";
import { useAnswer, useSlowAnswer } from "../../engine/use-answer.ts";
import { isEmpty } from "../../lookups.ts";
import { Icon, TextButton } from "../../ui/index.ts";
import { isFaculty } from "../state/focus.ts";
import { live, running, searchLonger } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { Choices } from "./choices.tsx";
import { PinCost, Violations, WhyImpossible, WhyNoLower } from "./explanation.tsx";
import { PlanProof, type Proof } from "./proof.tsx";
import "./outcome.css";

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
        </div>
        {!searching && !impossible && !isEmpty(scenario.plan) && <Violations scenario={scenario} />}
        <div class="row remarks">
          {!searching && !impossible && <Checks scenario={scenario} summary={summary} />}
          {!searching && known && summary.proof && (
            <WhyNoLower scenario={scenario} result={known} />
          )}
          {!searching && <Details scenario={scenario} detail={summary.detail} />}
          {!searching && known && <PinCost scenario={scenario} known={known} />}
          {children}
          {!searching && !narrow.value && <Choices scenario={scenario} />}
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
  const isPenalty = result?.objective === "faculty";
  const { format } = measureOf(isPenalty, settings);
  const best = isPenalty ? result.cost : result?.peakLoad;
  const figure = isPenalty ? "a penalty of" : "a heaviest term of";
  const bound = result?.objective === "recommended" ? result.lowestPeak : result?.lowerBound;
  return (
    <>
      <h2 class="busy">
        {best == null ? "Searching for a plan…" : `Best so far: ${figure} ${format(best)}.`}
      </h2>
      <p class="remark">
        {bound != null && `No plan can go below ${format(bound)}. `}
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
        Every rule holds
        {verdict.waived.length > 0 && `, except ${counted(verdict.waived.length, "waived rule")}`}
      </span>
      {summary.proof && <PlanProof {...summary.proof} />}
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
  /** It is absent where a better plan is known. */
  proof?: Proof;
}

/** How good the plan on the board is, given the best result `known` under the same rules. */
function useSummary(scenario: Scenario, known: Result | undefined): Summary {
  const { solved, original, plan, settings, verdict, run } = scenario;
  const isKnown = plan === known?.plan;
  const assessed = useAnswer(
    () =>
      known && verdict.valid && !isKnown
        ? engine.call("assess", solved, plan, settings, known)
        : undefined,
    [scenario, known],
  );
  const today = useAnswer(() => {
    const current = currentPlan(original);
    return current ? engine.call("check", original, current, settings) : undefined;
  }, [original, settings]);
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
  return describePlan(scenario, today, isKnown ? known : assessed, known);
}

function isCurrent({ original, plan }: Scenario): boolean {
  const today = currentPlan(original);
  return today !== null && samePlan(today, plan);
}

const subject = (scenario: Scenario) => (isCurrent(scenario) ? "The current plan" : "This plan");

function describeFaults(scenario: Scenario): Summary {
  if (isEmpty(scenario.plan)) {
    return {
      headline: "The courses have no terms yet.",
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

/** What the plan changes comes first, where there is a plan of today to change. */
function describeFigure(scenario: Scenario, today: Verdict | undefined) {
  const { verdict, settings } = scenario;
  const isPenalty = (settings.objective ?? (isFaculty.value && "faculty")) === "faculty";
  const measure = measureOf(isPenalty, settings);
  const isChange = today && (!isCurrent(scenario) || measure.of(today) !== measure.of(verdict));
  const figure = isPenalty
    ? `has a penalty of ${measure.format(verdict.facultyCost)}`
    : `has ${formatLoad(verdict.peakLoad, settings)} in its heaviest term`;
  return {
    change: isChange ? describeChange(today, verdict, measure) : undefined,
    plain: `${subject(scenario)} ${figure}.`,
  };
}

/** `own` is the result of the plan on the board, once the engine has said. */
function describePlan(
  scenario: Scenario,
  today: Verdict | undefined,
  own: Result | undefined,
  known: Result | undefined,
): Summary {
  const { curriculum, original, settings, suggestions } = scenario;
  const { change, plain } = describeFigure(scenario, today);
  if (!own || !known) return { headline: change ?? plain, detail: "" };
  if (known.cost !== null && known.cost < (own.cost ?? 0)) {
    return { headline: change ?? plain, detail: describeBetter(own, known, settings) };
  }
  const result = { ...own, ...countRules(suggestions) };
  const words = describeResult(result, settings, { curriculum, original });
  const [levels, best] = [provedLevels(own), provedLevels(known)];
  const beaten = levels.some(({ proved }, index) => !proved && best[index]?.proved);
  return {
    headline: change ?? words.headline,
    detail: beaten ? "Balance can still improve on it." : "",
    proof: { levels, result, settings, ...words },
  };
}

function describeBetter(own: Result, known: Result, settings: Settings): string {
  const pins = "Pin any course that must stay where it is.";
  const isPenalty = known.objective === "faculty";
  const best = (isPenalty ? known.cost : known.peakLoad) ?? 0;
  if (!isPenalty && best >= (own.peakLoad ?? 0)) {
    return `Balance would stay closer to the current plan. ${pins}`;
  }
  return `Press Balance to bring it down to ${measureOf(isPenalty, settings).format(best)}. ${pins}`;
}
