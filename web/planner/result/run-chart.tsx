import { useState } from "preact/hooks";
import type { Result, RunEvent } from "#api";
import { counted } from "#shared";
import { ChartDrawing } from "../../charts/chart-view.tsx";
import { watchInClassroom } from "../../classroom/state/open.ts";
import { IconButton } from "../../ui/button.tsx";
import { Segmented } from "../../ui/segmented.tsx";
import { endReplay, playReplay, replay, showMoment } from "../state/replay.ts";
import { live } from "../state/run.ts";
import type { FinishedRun, Scenario } from "../state/scenario.ts";
import { levelsOf } from "./run-history.ts";
import "./run-chart.css";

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
      <History events={events} result={result} now={event ?? (live.value && events.at(-1))} />
      <div class="transport">
        {!live.value && run && <Transport run={run} />}
        <small>{caption}</small>
        {event ? (
          <button type="button" class="link" onClick={endReplay}>
            Skip to the end
          </button>
        ) : (
          <button
            type="button"
            class="link"
            title="Watch the paper’s fireflies on this curriculum, in the classroom"
            onClick={() => watchInClassroom(solved)}
          >
            In the classroom
          </button>
        )}
      </div>
    </section>
  );
}

interface HistoryProps {
  events: RunEvent[];
  result: Result | null;
  /** The moment being shown, whose level the chart follows. */
  now: RunEvent | null | undefined;
}

function History({ events, result, now }: HistoryProps) {
  const [picked, pick] = useState<string>();
  const levels = result ? levelsOf(events, result, now ?? undefined) : [];
  const level =
    levels.find(({ key }) => key === (now ? now.level : picked)) ??
    levels.find(({ improved }) => improved) ??
    levels[0];
  return (
    <div class="history">
      <Segmented
        label="Level of the goal"
        options={levels.map(({ key, caption }) => [key, caption] as const)}
        value={level?.key}
        onChange={pick}
      />
      {level && <ChartDrawing compact chart={level.chart} description={level.description} />}
      <small class="key" aria-hidden="true">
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
  return `${counted(iterations, "iteration")} in ${time}${workers > 1 ? ` on ${workers} workers` : ""}`;
}

function Transport({ run: { events } }: { run: FinishedRun }) {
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
