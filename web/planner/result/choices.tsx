import type { Choice, OnTime, Plan } from "#api";
import {
  counted,
  coursesMove,
  describeLowerPeak,
  describeOnTime,
  formatLoad,
  samePlan,
  wholePercent,
  withSuggested,
} from "#shared";
import { thinEvents } from "../../engine/sliced-run.ts";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { edit, withSettings } from "../state/edits.ts";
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

/** After a run: today's plan, the recommended one, the lightest and the most even. */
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
  if (!choices || choices.length < 2) return null;
  const shown = choices.findLast((choice) => samePlan(choice.plan, plan));
  const lower =
    shown?.goal === "recommended" &&
    shown.moves === 0 &&
    describeLowerPeak(choices, verdict.peakLoad, settings);
  return (
    <>
      {lower && <p class="remark">{lower}</p>}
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
              {choice.name}: up to {formatLoad(choice.peakLoad, settings)}
            </b>
            <small>{describeMoves(choice, plans[0])}</small>
            <small>{describeShare(onTime, at)}</small>
          </button>
        ))}
      </fieldset>
    </>
  );
}

function describeMoves({ valid, moves, seasonChanges, plan }: Choice, today: Plan = {}): string {
  if (!valid) return "It breaks a rule";
  const placed = Object.keys(plan).filter((id) => !Object.hasOwn(today, id)).length;
  if (moves === 0) return placed === 0 ? "No course moves" : `${counted(placed, "course")} placed`;
  return `${coursesMove(moves)}, ${seasonChanges || "none"} to a new season`;
}

function describeShare(onTime: OnTime | null | undefined, at: number): string {
  const share = onTime?.shares[at];
  return share == null ? "" : `${wholePercent(share)} graduate on time`;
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
