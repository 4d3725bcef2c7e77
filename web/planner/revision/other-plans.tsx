import { useState } from "preact/hooks";
import type { Move, Outline, Plan, Settings, TradeOffLimit, TradeOffStep } from "#api";
import {
  counted,
  formatLoad,
  type LineChart,
  moveLimits,
  movesBetween,
  type Point,
  termIn,
} from "#shared";
import { ChartDrawing } from "../../charts/chart-view.tsx";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Busy, Button, SelectField, TextButton, useFirst } from "../../ui/index.ts";
import { CourseChip } from "../course-chips.tsx";
import { edit, editSettings } from "../state/edits.ts";
import { isFaculty } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";

function MoveList({ outline, moves }: { outline: Outline; moves: Move[] }) {
  const [shown, more] = useFirst(moves, 12);
  return (
    <ul class="moves">
      {shown.map(({ course, from, to }) => (
        <li key={course}>
          <CourseChip id={course} full />
          <span>
            <span class="soft">{termIn(outline, from)} → </span>
            {termIn(outline, to)}
          </span>
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}

const WANTED = 4;

/** Other plans as good as the one on the board, on request. The list stays while they are tried. */
export function EquallyGood({ scenario }: { scenario: Scenario }) {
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
            ? "Other plans may be just as good, and one of them may suit you better."
            : "Once this plan is valid, others just as good can be found."}
        </p>
      )}
      {first && others === undefined && <Busy>Looking for other plans…</Busy>}
      {others?.length === 0 && <p role="status">No other plan as good was found.</p>}
      {first && others?.length ? (
        <ul aria-label="Equally good plans">
          {[first, ...others].map((plan, index) => (
            <OtherPlan key={index} scenario={scenario} plan={plan} letter={"ABCDE".charAt(index)} />
          ))}
        </ul>
      ) : null}
    </section>
  );
}

function OtherPlan({ scenario, plan, letter }: { scenario: Scenario; plan: Plan; letter: string }) {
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

/** Above this size the chart takes long enough to be worth asking for. */
const QUICK_COURSES = 200;

const LIMITS: [TradeOffLimit, string][] = [
  ["maxMoves", "By how many courses move"],
  ["maxShift", "By how far they move"],
];
const AXES: Record<TradeOffLimit, string> = {
  maxMoves: "Courses that may move",
  maxShift: "Longest move, in terms",
};

/** The lowest peak for each number of moves, or each length of move, with plans to pick from. */
export function TradeOff({ scenario: { solved, settings } }: { scenario: Scenario }) {
  const [wanted, setWanted] = useState(solved.courses.length <= QUICK_COURSES && !isFaculty.value);
  const [limit, setLimit] = useState<TradeOffLimit>("maxMoves");
  const { useDifficulty, keepSeasons, maxMoves, maxShift } = settings;
  const steps = useSlowAnswer(
    wanted && ((worker) => worker.call("tradeOff", solved, { useDifficulty, keepSeasons }, limit)),
    [JSON.stringify(solved), useDifficulty, keepSeasons, limit],
  );
  const limits = moveLimits({ maxMoves, maxShift });
  const lift = () => editSettings({ maxMoves: undefined, maxShift: undefined });
  return (
    <section class="panel stack trade-off">
      <div class="row spread">
        <h2>What does each move gain?</h2>
        <SelectField
          label="How to count the change"
          hideLabel
          value={limit}
          options={LIMITS}
          onChange={(chosen) => setLimit(chosen)}
        />
      </div>
      {!wanted && (
        <div>
          <Button onClick={() => setWanted(true)}>Work it out</Button>
        </div>
      )}
      {wanted && steps === undefined && <Busy>Finding the best plan for each limit on moves…</Busy>}
      {steps && <Steps steps={steps} limit={limit} settings={settings} />}
      {limits.length > 0 && (
        <p>
          Balance is now limited to {limits.join(" and ")}.{" "}
          <TextButton onClick={lift}>Lift the limit</TextButton>
        </p>
      )}
    </section>
  );
}

function pick(step: TradeOffStep, limit: TradeOffLimit) {
  return edit(`the plan with ${counted(step.moves.length, "move")}`, ({ plan, settings }) => {
    const { maxMoves, maxShift, ...others } = settings;
    return { plan: step.plan ?? plan, settings: { ...others, [limit]: step[limit] } };
  });
}

function describeMoves({ moves, maxShift }: TradeOffStep): string {
  if (moves.length === 0) return "no moves";
  const length = `${moves.length > 1 && maxShift > 1 ? "up to " : ""}${counted(maxShift, "term")}`;
  return `${counted(moves.length, "move")} of ${length}`;
}

interface StepsProps {
  steps: TradeOffStep[];
  limit: TradeOffLimit;
  settings: Settings;
}

function Steps({ steps, limit, settings }: StepsProps) {
  const points = steps.flatMap((step): Point[] =>
    step.peakLoad === null ? [] : [[step[limit], step.peakLoad]],
  );
  if (points.length === 0) return <p>No valid plan was found with any number of moves.</p>;
  const gains = steps.filter(
    ({ peakLoad }, at) => peakLoad !== null && peakLoad !== steps[at - 1]?.peakLoad,
  );
  const peaks = points.map(([, peak]) => peak);
  const chart: LineChart = {
    title: "Trade-off",
    xLabel: AXES[limit],
    yLabel: "Credits in the heaviest term",
    lines: [{ label: "The lightest plan found", look: 0, points, dotted: true }],
    yRange: [Math.max(0, Math.min(...peaks) - 1), Math.max(...peaks) + 1],
  };
  return (
    <>
      {points.length > 1 && <ChartDrawing chart={chart} />}
      <div class="row">
        {gains.map((step) => (
          <Button
            key={step[limit]}
            aria-pressed={step[limit] === settings[limit]}
            onClick={() => pick(step, limit)}
          >
            <span>
              {formatLoad(step.peakLoad ?? 0, settings)}
              {!step.proved && "*"} <span class="soft">with {describeMoves(step)}</span>
            </span>
          </Button>
        ))}
      </div>
      <small>
        Each button gives a plan’s heaviest term. Press one to put that plan on the board.
        {gains.some(({ proved }) => !proved) && " One marked * is not proved to be the lightest."}
      </small>
    </>
  );
}
