import type { Choice, OnTime, Plan } from "#api";
import {
  counted,
  currentPlan,
  describeLowerPeak,
  describeOnTime,
  formatLoad,
  formatNumber,
  samePlan,
  wholePercent,
  withSuggested,
} from "#shared";
import { engine } from "../../engine/client.ts";
import { thinEvents } from "../../engine/sliced-run.ts";
import { useAnswer, useSlowAnswer } from "../../engine/use-answer.ts";
import { Remark, TextButton } from "../../ui/index.ts";
import { edit, withSettings } from "../state/edits.ts";
import { tab } from "../state/focus.ts";
import type { FinishedRun, Scenario } from "../state/scenario.ts";
import "./choices.css";

/** Above this size the other goals are solved only when they are asked for, under Options. */
const QUICK_COURSES = 400;
const PLANS_TO_REPLAY = 100;

/** What the choices depend on. A click changes only the goal, and so leaves them as they are. */
function questionOf({ curriculum, settings, suggested }: Scenario) {
  const { objective, ...others } = withSuggested(settings, suggested);
  return { curriculum, settings: others, key: JSON.stringify(others) };
}

/** After a run: today's plan, the recommended one, the lowest peak and the most even. */
export function Choices({ scenario }: { scenario: Scenario }) {
  const { original, run, plan, verdict } = scenario;
  const { curriculum, settings, key } = questionOf(scenario);
  const wanted =
    Boolean(run?.result.plan) &&
    (settings.method ?? "tuned") === "tuned" &&
    curriculum.courses.length <= QUICK_COURSES;
  const choices = useSlowAnswer(
    wanted &&
      (async (worker) => {
        const found = await worker.call("choices", curriculum, settings, run?.result, original);
        return found.map((choice) => ({ ...choice, run: runOf(choice, run) }));
      }),
    [curriculum, original, key],
  );
  const plans = choices?.map((choice) => choice.plan) ?? [];
  const onTime = useSlowAnswer(
    plans.length > 1 && ((worker) => worker.call("onTime", curriculum, plans, {}, original)),
    [choices],
  );
  if (!choices || choices.length < 2) return <MovesFromToday scenario={scenario} />;
  const shown = choices.findLast((choice) => samePlan(choice.plan, plan));
  const lower =
    shown?.goal === "recommended" &&
    shown.moves === 0 &&
    describeLowerPeak(choices, verdict.peakLoad, settings);
  return (
    <>
      {lower && <p class="remark">{lower}</p>}
      {!shown && <MovesFromToday scenario={scenario} />}
      <fieldset
        class="choices"
        aria-label="Plan to show"
        title={onTime ? describeOnTime(onTime) : undefined}
      >
        {choices.map((choice, at) => (
          <button
            key={choice.goal}
            type="button"
            aria-pressed={choice === shown}
            onClick={() => choice === shown || take(choice)}
          >
            <b>
              {choice.name}: {formatLoad(choice.peakLoad, settings)}
            </b>
            <small>
              {[describeChange(choice, plans[0]), describeShare(onTime, at)]
                .filter(Boolean)
                .join(", ")}
            </small>
          </button>
        ))}
      </fieldset>
    </>
  );
}

function describeChange({ valid, moves, seasonChanges, plan }: Choice, today: Plan = {}): string {
  if (!valid) return "Breaks a rule";
  const placed = Object.keys(plan).filter((id) => !Object.hasOwn(today, id)).length;
  if (moves === 0) return placed === 0 ? "No moves" : `${counted(placed, "course")} placed`;
  const seasons = `${seasonChanges} change${seasonChanges === 1 ? "s" : ""} season`;
  return `${counted(moves, "move")}, ${seasonChanges === 0 ? "same seasons" : seasons}`;
}

function describeShare(onTime: OnTime | null | undefined, at: number): string {
  const share = onTime?.shares[at];
  return share == null ? "" : `${wholePercent(share)} on time`;
}

function runOf({ goal, result, events }: Choice, known: FinishedRun | undefined) {
  if (goal === known?.result.objective) return known;
  return (
    result && { result, events: thinEvents(events, PLANS_TO_REPLAY), workers: 1, stopped: false }
  );
}

/** Choosing today's plan keeps the goal. Choosing any other plan also sets its goal. */
function take({ goal, plan, run }: Choice & { run: FinishedRun | undefined }) {
  return edit("the choice of plan", ({ settings }) => {
    if (goal === "today") return { plan };
    const objective = goal === "recommended" ? undefined : goal;
    return { plan, run, settings: withSettings(settings, { objective }) };
  });
}

function MovesFromToday({ scenario }: { scenario: Scenario }) {
  const { verdict, original, settings } = scenario;
  const today = useAnswer(() => {
    const plan = currentPlan(original);
    return plan ? engine.call("check", original, plan, settings) : undefined;
  }, [original, settings]);
  if (!today || !verdict.valid || verdict.movedCourses.length === 0) return null;
  const compare = () => {
    tab.value = "Compare";
  };
  return (
    <Remark icon="arrow">
      <TextButton onClick={compare}>{counted(verdict.movedCourses.length, "move")}</TextButton> from
      the current plan, which peaks at {formatNumber(today.peakLoad)}
      {today.peakLoad === verdict.peakLoad && " too"}.
    </Remark>
  );
}
