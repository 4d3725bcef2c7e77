import { useState } from "preact/hooks";
import type { Level, Objective, Result, RunEvent } from "#api";
import { counted, formatNumber, type Line, type LineChart, type Point } from "#shared";
import { ChartDrawing } from "../../charts/chart-view.tsx";
import { watchInClassroom } from "../../classroom/state/link.ts";
import { IconButton, Segmented, TextButton } from "../../ui/index.ts";
import { endReplay, playReplay, replay, showMoment } from "../state/replay.ts";
import { live } from "../state/run.ts";
import type { FinishedRun, Scenario } from "../state/scenario.ts";
import "./run-chart.css";

/** One level of the goal through a run. */
interface LevelHistory {
  key: Level;
  /** Such as "29 to 23 credits". */
  caption: string;
  description: string;
  improved: boolean;
  chart: LineChart;
}

type Field = "best" | "mean" | "lowerBound" | "peakLoad" | "disruption" | "sumOfSquares";

interface Figure {
  key: Level;
  name: string;
  field: Field;
  measure: string;
  /** Its value means little to read, so the caption leaves it out. */
  abstract?: boolean;
}

const PEAK: Figure = {
  key: "peak",
  name: "Heaviest term",
  field: "best",
  measure: "The heaviest term",
};
const COST: Figure = { key: "cost", name: "Penalty", field: "best", measure: "The penalty" };
const TRADE_OFF: Figure = {
  ...COST,
  name: "Load and moves",
  measure: "The score for load and moves",
  abstract: true,
};
const DISRUPTION: Figure = {
  key: "disruption",
  name: "Change",
  field: "disruption",
  measure: "The amount of change",
  abstract: true,
};
const EVENNESS: Figure = {
  key: "evenness",
  name: "Unevenness",
  field: "sumOfSquares",
  measure: "The unevenness",
  abstract: true,
};

const FIGURES: Record<Objective, Figure[]> = {
  peak: [PEAK],
  balanced: [PEAK, EVENNESS, DISRUPTION],
  gentle: [PEAK, DISRUPTION, EVENNESS],
  recommended: [{ ...PEAK, field: "peakLoad" }, TRADE_OFF, EVENNESS],
  faculty: [COST, DISRUPTION],
};

/** Charts each level from the moment when the levels above it reached their final values. */
function levelsOf(events: RunEvent[], result: Result, now: RunEvent | undefined) {
  const last = events.at(-1);
  // Without a current plan nothing is ever disrupted.
  const figures = FIGURES[result.objective].filter(
    ({ field }, at) => at === 0 || events.some((event) => event[field]),
  );
  let start = 0;
  return figures.map((figure) => {
    const { field } = figure;
    const own = events.slice(start);
    const settledAt = own.findIndex((event) => event[field] === last?.[field]);
    // The peak falls together with the trade-off, and is no level above it.
    if (field !== "peakLoad") start += Math.max(0, settledAt);
    return historyOf(figure, own, now);
  });
}

function historyOf(figure: Figure, events: RunEvent[], now: RunEvent | undefined): LevelHistory {
  const { key, name, field, measure, abstract } = figure;
  // The first gains come within a few plans of the start, and the last after millions.
  const origin = events[0]?.evaluations ?? 0;
  const firstGain = events.find((event) => event[field] !== events[0]?.[field]);
  const unit = Math.max(1, (firstGain?.evaluations ?? 0) - origin);
  const xOf = ({ evaluations }: RunEvent) =>
    Math.log2(1 + Math.max(0, evaluations - origin) / unit);
  const pointsOf = (of: Field) =>
    events.flatMap((event): Point[] => (event[of] == null ? [] : [[xOf(event), event[of]]]));
  const best = pointsOf(field);
  const lines: Line[] = [{ label: "Best plan", look: 0, points: best, stepped: true }];
  if (field === "best") {
    // An early bound far under the last says nothing yet, and would flatten the rest.
    const lowest = (events.at(-1)?.lowerBound ?? 0) / 2;
    const bounds = pointsOf("lowerBound").filter(([, bound]) => bound > lowest);
    lines.push({ label: "Mean plan", look: 1, points: pointsOf("mean"), stepped: true });
    lines.push({ label: "Lower bound", look: 2, points: bounds, stepped: true });
  }
  const [from, end] = [best[0]?.[1], best.at(-1)?.[1]];
  const reached = !now || events.includes(now);
  const to = now ? now[field] : end;
  const figures = [...new Set([from, to])].flatMap((it) => (it == null ? [] : formatNumber(it)));
  const units = key === "peak" ? "credits" : "points";
  return {
    key,
    caption:
      reached && !abstract && to != null ? `${figures.join(" to ")} ${units}` : `In ${units}`,
    description: `${measure} of the best plan through the search, in ${units}: ${figures.join(", then ")}`,
    improved: from !== end,
    chart: {
      title: name,
      xLabel: "Plans tried",
      yLabel: measure,
      lines: lines.filter(({ points }) => points.length > 0),
      now: now && xOf(now),
    },
  };
}

/** The history of the run under way, or of the last one, whose plans can be played on the board. */
export function RunChart({ scenario: { run, solved } }: { scenario: Scenario }) {
  const shown = live.value ?? (run?.result.plan && run.events.length > 0 ? run : undefined);
  if (!shown) return null;
  const { events, result, workers } = shown;
  const at = replay.value?.at;
  const event = at === undefined ? undefined : events[at];
  const caption = event ? `Iteration ${event.iteration}` : result && effort(result, workers);
  return (
    <section class="run-chart" aria-label="The search">
      <LevelChart events={events} result={result} now={event ?? (live.value && events.at(-1))} />
      <div class="transport">
        {!live.value && run && <ReplayControls run={run} />}
        <small>{caption}</small>
        {event ? (
          <TextButton onClick={endReplay}>Skip to the end</TextButton>
        ) : (
          <TextButton
            title="Watch the paper’s fireflies on this curriculum, in the classroom"
            onClick={() => watchInClassroom(solved)}
          >
            In the classroom
          </TextButton>
        )}
      </div>
    </section>
  );
}

interface HistoryProps {
  events: RunEvent[];
  result: Result | null;
  /** The moment being shown, whose level the chart follows until the user picks one. */
  now: RunEvent | null | undefined;
}

function LevelChart({ events, result, now }: HistoryProps) {
  const [picked, pick] = useState<string>();
  const levels = result ? levelsOf(events, result, now ?? undefined) : [];
  const level =
    levels.find(({ key }) => key === (picked ?? now?.level)) ??
    levels.find(({ improved }) => improved) ??
    levels[0];
  return (
    <div class="history">
      <Segmented
        label="What the chart shows"
        options={levels.map(({ key, chart }) => [key, chart.title] as const)}
        value={level?.key}
        onChange={pick}
      />
      {level && <ChartDrawing compact chart={level.chart} description={level.description} />}
      <small class="key" aria-hidden="true">
        <b>{level?.caption}</b>
        {level?.chart.lines.map(({ label, look }) => (
          <span key={label} style={{ "--colour": `var(--series-${look + 1})` }}>
            {label}
          </span>
        ))}
      </small>
    </div>
  );
}

function effort({ iterations, seconds }: Result, workers: number): string {
  const time = seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
  return `${counted(iterations, "iteration")} in ${time}${workers > 1 ? ` on ${workers} cores` : ""}`;
}

function ReplayControls({ run: { events } }: { run: FinishedRun }) {
  const { at = events.length, playing = false } = replay.value ?? {};
  const event = events[at];
  return (
    <>
      <IconButton
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause the replay" : "Replay the search"}
        onClick={() => (playing ? showMoment(at) : playReplay())}
      />
      <input
        type="range"
        aria-label="Moment in the search"
        aria-valuetext={
          event ? `Iteration ${event.iteration}: best ${event.best ?? "none yet"}` : "The result"
        }
        max={events.length}
        value={at}
        onInput={({ currentTarget }) => showMoment(currentTarget.valueAsNumber)}
      />
    </>
  );
}
