import { useEffect } from "preact/hooks";
import { formatNumber, type LineChart } from "#shared";
import { ChartView } from "../../charts/chart-view.tsx";
import { curriculumName } from "../../lookups.ts";
import { Button } from "../../ui/button.tsx";
import { FireflyPicker, Transport, usePlayback } from "../stage.tsx";
import { autoplay, goTo, isShown } from "../state/lesson.ts";
import { type Focus, focusOf, type Recording } from "../state/recording.ts";
import { PlanStack } from "./plan-stack.tsx";
import { SwarmPlot } from "./swarm-plot.tsx";
import "./swarm-view.css";

const ITERATION_MILLISECONDS = 900;
const MOST_NAMED = 4;
/** A steady scale while the peak is near the bound. */
const HEADROOM = 1.4;

export function SwarmView({ recording }: { recording: Recording }) {
  const focus = focusOf(recording);
  const { iteration, frame } = focus;
  const last = recording.frames.length - 1;
  const playback = usePlayback(iteration, last, ITERATION_MILLISECONDS, (iteration) =>
    goTo({ iteration, step: 0 }),
  );
  useEffect(() => {
    if (autoplay.value) playback.setPlaying(true);
    autoplay.value = false;
  }, [autoplay.value]);
  return (
    <div class="swarm-view">
      <section class="swarm-panel" aria-label="The swarm">
        <dl aria-live={playback.playing ? "off" : "polite"} aria-atomic="true">
          <Reading name="Best peak so far" value={formatNumber(frame.best)} />
          <Reading name="Swarm mean" value={frame.mean.toFixed(1)} />
          <Reading name="Lower bound" value={formatNumber(recording.lowerBound)} />
        </dl>
        <SwarmPlot recording={recording} focus={focus} milliseconds={playback.milliseconds} />
        <p>
          Each firefly is a whole plan. The lower its heaviest term, the brighter it glows, and
          similar plans sit close together. Lines show who is drawn to whom. Pick one to see its
          plan.
        </p>
      </section>
      <Transport
        playback={playback}
        noun="iteration"
        caption={`Iteration ${iteration} of ${last}`}
      />
      <section class="panel swarm-plan" aria-label="The chosen firefly">
        <div class="row">
          <FireflyPicker focus={focus} />
          {isShown("Steps") && (
            <Button icon="arrow" onClick={() => goTo({ tab: "Steps" })}>
              Follow
            </Button>
          )}
        </div>
        <PlanStack
          {...recording}
          plan={focus.state.plan}
          bound={recording.lowerBound}
          scale={HEADROOM * recording.lowerBound}
        />
        <small>{describeMoves(recording, focus)}</small>
      </section>
      <section class="panel swarm-progress">
        <h2 class="visually-hidden">The whole run</h2>
        <ChartView
          chart={progressChart(recording, iteration)}
          subject={curriculumName(recording.curriculum)}
        />
      </section>
    </div>
  );
}

function Reading({ name, value }: { name: string; value: string }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}

function named(fireflies: number[]): string {
  if (fireflies.length > MOST_NAMED) return `${fireflies.length} brighter fireflies`;
  const numbers = new Intl.ListFormat("en-GB").format(fireflies.map((index) => String(index + 1)));
  return `${fireflies.length > 1 ? "fireflies" : "firefly"} ${numbers}`;
}

function describeMoves({ frames }: Recording, { iteration, frame, firefly, state }: Focus): string {
  const how = (toward: number[]) =>
    toward.length > 0 ? `toward ${named(toward)}` : "at random, as none is brighter";
  const next = frames[iteration + 1]?.fireflies[firefly];
  const improved = frame.improved === firefly ? ", and the local search improved it" : "";
  const moved = state.toward.length > 0 ? how(state.toward) : "at random";
  const past =
    iteration === 0
      ? "A random valid start; the dashed line is the lower bound."
      : `It moved ${moved}${improved}.`;
  return next ? `${past} Next it moves ${how(next.toward)}.` : past;
}

function progressChart({ frames, lowerBound }: Recording, now: number): LineChart {
  return {
    title: "Progress",
    xLabel: "Iteration",
    yLabel: "Peak load",
    now,
    floor: { label: "Bound", value: lowerBound },
    lines: [
      { label: "Best", look: 0, stepped: true, points: frames.map(({ best }, at) => [at, best]) },
      { label: "Mean", look: 1, points: frames.map(({ mean }, at) => [at, mean]) },
    ],
  };
}
