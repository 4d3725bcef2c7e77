import { useEffect, useState } from "preact/hooks";
import type { Result, RunEvent } from "../../../wasm/api/run-types.ts";
import { counted, formatNumber } from "../../../wasm/api/wording.ts";
import type { Progress } from "../../engine/race.ts";
import { IconButton } from "../../ui/button.tsx";
import { LineChart } from "../../ui/line-chart.tsx";
import { previewPlan } from "../state/preview.ts";
import type { FinishedRun, Scenario } from "../state/scenario.ts";

const REPLAY_MILLISECONDS = 4000;
const FRAME_MILLISECONDS = { shortest: 50, longest: 600 };

/** Where each event lies along the chart. Those of one iteration are spread over its width. */
function positionsOf(events: RunEvent[]): number[] {
  let first = 0;
  let last = -1;
  return events.map(({ iteration }, index) => {
    if (index > last) {
      first = index;
      for (last = index; events[last + 1]?.iteration === iteration; ) last++;
    }
    return Math.max(0, iteration - (last - index) / Math.max(1, last - first + Number(first > 0)));
  });
}

function HistoryChart({ events, at }: { events: RunEvent[]; at?: number }) {
  const x = positionsOf(events);
  const line = (key: "best" | "mean" | "lowerBound") => events.map((event) => event[key]);
  return (
    <LineChart
      description="The best plan and the swarm's mean against the lower bound, by iteration"
      xLabel="Iteration"
      height={100}
      x={x}
      marker={at === undefined ? undefined : x[at]}
      series={[
        { label: "Best", color: "--series-1", values: line("best"), stepped: true },
        { label: "Swarm mean", color: "--series-2", values: line("mean"), dash: [2, 3] },
        {
          label: "Lower bound",
          color: "--series-3",
          values: line("lowerBound"),
          dash: [7, 5],
          stepped: true,
        },
      ]}
    />
  );
}

function effort({ iterations, seconds }: Result, workers: number): string {
  const time = seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
  return `${counted(iterations, "iteration")} in ${time}${workers > 1 ? ` on ${workers} workers` : ""}`;
}

export function LiveChart({ progress: { events, result, workers } }: { progress: Progress }) {
  return (
    <div class="run-chart">
      <HistoryChart events={events} />
      <small class="transport">{result && effort(result, workers)}</small>
    </div>
  );
}

/** The finished run's history. Going back along it shows the plan of that moment on the board. */
export function Replay({ scenario, run }: { scenario: Scenario; run: FinishedRun }) {
  const { events } = run;
  const end = events.length;
  const [place, setPlace] = useState({ scenario, at: end, playing: false });
  const { at, playing } = place.scenario === scenario ? place : { at: end, playing: false };
  const event = events[at];
  const go = (to: number, play: boolean) => {
    setPlace({ scenario, at: Math.min(to, end), playing: play && to < end });
    const plan = events.findLast((past, index) => index <= to && past.plan)?.plan ?? {};
    previewPlan(to < end ? plan : null);
  };

  useEffect(() => {
    if (!playing) return;
    const { shortest, longest } = FRAME_MILLISECONDS;
    const pause = Math.min(longest, Math.max(shortest, REPLAY_MILLISECONDS / end));
    const timer = setTimeout(
      () => go(at + Math.ceil((end * pause) / REPLAY_MILLISECONDS), true),
      pause,
    );
    return () => clearTimeout(timer);
  });

  useEffect(() => () => previewPlan(null), []);

  if (!run.result.plan || end === 0) return null;
  const caption = event
    ? `Iteration ${event.iteration}: ${event.best === null ? "no plan yet" : `best ${formatNumber(event.best)}`}`
    : effort(run.result, run.workers);
  return (
    <div class="run-chart">
      <HistoryChart events={events} at={at} />
      <div class="transport">
        <IconButton
          icon={playing ? "pause" : "play"}
          label={playing ? "Pause the replay" : "Replay the search"}
          onClick={() => go(event ? at : 0, !playing)}
        />
        <input
          type="range"
          aria-label="Moment in the search"
          aria-valuetext={event ? caption : "The result"}
          max={end}
          value={at}
          onInput={({ currentTarget }) => go(currentTarget.valueAsNumber, false)}
        />
        <small>{caption}</small>
        {event && <IconButton icon="close" label="End the replay" onClick={() => go(end, false)} />}
      </div>
    </div>
  );
}
