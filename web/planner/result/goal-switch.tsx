import { currentPlan, movesBetween } from "../../../wasm/api/plans.ts";
import type { Result, Settings } from "../../../wasm/api/run-types.ts";
import { counted, formatNumber } from "../../../wasm/api/wording.ts";
import { Race } from "../../engine/race.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { Remark } from "../../ui/remark.tsx";
import { Segmented } from "../../ui/segmented.tsx";
import { useCurrentVerdict } from "../compare/use-current-verdict.ts";
import { edit, editAndBalance, withSettings } from "../state/edits.ts";
import { tab } from "../state/focus.ts";
import { samePlan } from "../state/plans.ts";
import type { FinishedRun, Scenario } from "../state/scenario.ts";
import { yardstick } from "./pin-cost.tsx";

/** Without an objective the engine evens out the terms, of one program or of several. */
const GOALS = { gentle: { objective: "gentle" }, even: { objective: undefined } } as const;
type Goal = keyof typeof GOALS;

/** Above this size the other goal is solved only when it is asked for. */
const QUICK_COURSES = 400;
const ASIDE_SECONDS = 3;

/** By the settings that a switch gave: what it left, which a switch back shows again. */
const runsLeft = new WeakMap<Settings, Scenario>();

/** The plan against today's. After a run: the gentlest plan beside the most even one. */
export function GoalSwitch({ scenario }: { scenario: Scenario }) {
  const { curriculum, suggested, solved, settings, plan, run, verdict } = scenario;
  const today = useCurrentVerdict(scenario);
  const goal: Goal = settings.objective === "gentle" ? "gentle" : "even";
  const otherGoal: Goal = goal === "gentle" ? "even" : "gentle";
  const before = currentPlan(solved);
  const comparable =
    before &&
    run?.result.plan &&
    samePlan(run.result.plan, plan) &&
    settings.objective !== "peak" &&
    (settings.method ?? "tuned") === "tuned";
  const otherSettings = withSettings(settings, GOALS[otherGoal]);
  const left = runsLeft.get(settings);
  const kept =
    left?.curriculum === curriculum && left.suggested === suggested ? left.run : undefined;
  const aside = useAnswer(
    (dropped) =>
      comparable && !kept && solved.courses.length <= QUICK_COURSES
        ? runAside(scenario, { ...yardstick(otherSettings), timeLimit: ASIDE_SECONDS }, dropped)
        : undefined,
    [solved, settings, !comparable],
  );
  const other = kept ?? aside;
  if (!today || !verdict.valid) return null;
  const compare = (text: string) => (
    <button
      type="button"
      class="link"
      onClick={() => {
        tab.value = "Compare";
      }}
    >
      {text}
    </button>
  );
  if (!comparable) {
    if (verdict.movedCourses.length === 0) return null;
    return (
      <Remark icon="arrow">
        {compare(counted(verdict.movedCourses.length, "move"))} from the current plan, which peaks
        at {formatNumber(today.peakLoad)}
        {today.peakLoad === verdict.peakLoad && " too"}.
      </Remark>
    );
  }

  const [gentle, even] = goal === "gentle" ? [run, other] : [other, run];
  const moves = ({ plan }: Result) => movesBetween(before, plan ?? {}).length;
  const describe = (name: string, result: Result | undefined, words: (moves: number) => string) =>
    result?.peakLoad == null
      ? name
      : `${name}:\n${formatNumber(result.peakLoad)} ${words(moves(result))}`;
  const level = even?.result.proved.evenness ? "and level, " : "";
  const options = [
    ["gentle", describe("Gentlest", gentle?.result, (count) => `with ${counted(count, "move")}`)],
    ["even", describe("Most even", even?.result, (count) => `${level}with ${count}`)],
  ] as const;
  const choose = () => {
    runsLeft.set(otherSettings, scenario);
    const found = other?.result.plan && { plan: other.result.plan, run: other };
    return (found ? edit : editAndBalance)("the change of goal", () => ({
      settings: otherSettings,
      ...found,
    }));
  };
  return (
    <div class="goal-switch">
      {compare(`Today: ${formatNumber(today.peakLoad)}${today.valid ? "" : ", not valid"}`)}
      <Segmented label="Plan to show" options={options} value={goal} onChange={choose} />
    </div>
  );
}

async function runAside({ solved }: Scenario, settings: Settings, dropped: AbortSignal) {
  const race = new Race(solved, settings, () => {});
  dropped.addEventListener("abort", () => race.stop());
  await race.finished;
  const { result, events, workers } = race.progress;
  return result ? ({ result, events, workers, stopped: false } satisfies FinishedRun) : undefined;
}
