import { useMemo, useState } from "preact/hooks";
import type { Outline, Plan, TradeOffLimit, TradeOffStep, Verdict } from "#api";
import {
  counted,
  currentPlan,
  formatNumber,
  type LineChart,
  labelIn,
  loadChart,
  moveLimits,
  movesBetween,
  type Point,
  termIn,
  withCurrentPlan,
} from "#shared";
import { ChartDrawing } from "../charts/chart-view.tsx";
import { engine } from "../engine/client.ts";
import { useAnswer, useSlowAnswer } from "../engine/use-answer.ts";
import { isEmpty } from "../lookups.ts";
import { Busy, Button, SelectField, Table, TextButton, useFirst } from "../ui/index.ts";
import { CourseChip } from "./course-chips.tsx";
import { showProposal } from "./export/pictures.tsx";
import { edit, editSettings } from "./state/edits.ts";
import { coursesById, isFaculty, program } from "./state/focus.ts";
import type { Scenario } from "./state/scenario.ts";
import "./compare.css";

/** The verdict on today's plan under today's rules, if there is such a plan. */
export function useCurrentVerdict({ original, settings }: Scenario): Verdict | undefined {
  return useAnswer(() => {
    const plan = currentPlan(original);
    return plan ? engine.call("check", original, plan, settings) : undefined;
  }, [original, settings]);
}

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

/** Each term's load today and under the new plan. */
function LoadComparison({ scenario }: { scenario: Scenario }) {
  const { outline, settings, verdict } = scenario;
  const today = useCurrentVerdict(scenario);
  if (!today) return null;
  const chart = loadChart([today, verdict], program.value, settings);
  const [before, after] = chart.bars.map(({ values }) => formatNumber(Math.max(...values)));
  return (
    <section class="panel stack loads">
      <h2>
        Peak load: {before} today, {after} in this plan
      </h2>
      <ChartDrawing chart={chart} />
      <div class="visually-hidden">
        <Table headings={["Term", ...chart.bars.map(({ label }) => label)]}>
          {chart.categories.map((term, at) => (
            <tr key={term}>
              <th scope="row">{termIn(outline, at + 1)}</th>
              {chart.bars.map(({ label, values }) => (
                <td key={label}>{formatNumber(values[at] ?? 0)}</td>
              ))}
            </tr>
          ))}
        </Table>
      </div>
      {!today.valid && (
        <small>The current plan breaks {counted(today.violations.length, "rule")}.</small>
      )}
      {!verdict.valid && <p class="violations">This plan is not valid.</p>}
    </section>
  );
}

interface MoveListProps {
  outline: Outline;
  /** Names the terms that are left, and the courses that were removed. */
  today?: Outline;
  /** A course that is placed has no `from`, and one that is dropped no `to`. */
  moves: { course: string; from?: number; to?: number; effect?: string | undefined }[];
}

function MoveList({ outline, today = outline, moves }: MoveListProps) {
  const [shown, more] = useFirst(moves, 12);
  return (
    <ul class="moves">
      {shown.map(({ course, from, to, effect }) => (
        <li key={`${course} ${to}`}>
          {coursesById.value.has(course) ? (
            <CourseChip id={course} full />
          ) : (
            <s>{labelIn(today)(course)}</s>
          )}
          <span>
            <span class="soft">{from ? termIn(today, from) : "Not planned"} → </span>
            {to ? termIn(outline, to) : "Dropped"}
          </span>
          {effect && <small>{effect}</small>}
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}

const WANTED = 4;

/** Other plans as good as the one on the board, on request. The list stays while they are tried. */
function Alternatives({ scenario }: { scenario: Scenario }) {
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
            ? "Different arrangements that are just as good, in case one suits you better."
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
  ["maxMoves", "Few moves"],
  ["maxShift", "Short moves"],
];
const AXES: Record<TradeOffLimit, string> = {
  maxMoves: "Courses that may move",
  maxShift: "Longest move, in terms",
};

/** The lowest peak for each number of moves, or each length of move, with plans to pick from. */
function TradeOff({ scenario: { solved, settings } }: { scenario: Scenario }) {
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
        <h2>How much change is it worth?</h2>
        <SelectField
          label="Trade the peak for"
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
      {wanted && steps === undefined && <Busy>Solving for each limit on moves…</Busy>}
      {steps && <Steps steps={steps} limit={limit} chosen={settings[limit]} />}
      {limits.length > 0 && (
        <p>
          Runs now make {limits.join(" and ")}.{" "}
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
  chosen: number | undefined;
}

function Steps({ steps, limit, chosen }: StepsProps) {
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
    yLabel: "Lowest peak",
    lines: [{ label: "Lowest peak", look: 0, points, dotted: true }],
    yRange: [Math.max(0, Math.min(...peaks) - 1), Math.max(...peaks) + 1],
  };
  return (
    <>
      {points.length > 1 && <ChartDrawing chart={chart} />}
      <div class="row">
        {gains.map((step) => (
          <Button
            key={step[limit]}
            aria-pressed={step[limit] === chosen}
            onClick={() => pick(step, limit)}
          >
            Peak {step.proved ? "" : "≤"}
            {formatNumber(step.peakLoad ?? 0)} <span class="soft">with {describeMoves(step)}</span>
          </Button>
        ))}
      </div>
      <small>
        Pick one to put its plan on the board.
        {gains.some(({ proved }) => !proved) && " A peak marked ≤ is not proved to be the lowest."}
      </small>
    </>
  );
}
