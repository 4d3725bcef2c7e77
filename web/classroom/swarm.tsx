import { useEffect, useMemo } from "preact/hooks";
import type { FireflyState } from "#api";
import { counted, formatNumber, type LineChart } from "#shared";
import { ChartView, useBox } from "../charts/chart-view.tsx";
import { curriculumName } from "../lookups.ts";
import { Button, Spoken } from "../ui/index.ts";
import { describeMoves } from "./moves.ts";
import { FireflyPicker, PlanStack, Score, Transport, usePlayback } from "./stage.tsx";
import { autoplay, goTo, isShown } from "./state/lesson.ts";
import { type Focus, focusOf, type Recording } from "./state/recording.ts";
import "./swarm.css";

const ITERATION_MILLISECONDS = 900;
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
        <dl>
          <Score name="Best peak so far">{formatNumber(frame.best)}</Score>
          <Score name="Average peak">{frame.mean.toFixed(1)}</Score>
          <Score name="No plan is below">{formatNumber(recording.lowerBound)}</Score>
        </dl>
        <SwarmPlot recording={recording} focus={focus} milliseconds={playback.milliseconds} />
        <p>
          Each firefly is a whole plan, and its peak is the credits in its heaviest term. The lower
          the peak, the brighter it glows. Similar plans sit close together.{" "}
          {recording.parameters.beta0 > 0
            ? "Arrows show who is drawn to whom."
            : "Attraction is off, so none is drawn to another."}{" "}
          Pick a firefly to see its plan.
        </p>
      </section>
      <Spoken
        text={
          playback.playing
            ? ""
            : `The best peak is ${counted(frame.best, "credit")}, and the average is ${frame.mean.toFixed(1)}.`
        }
      />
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
        <small>The stacks show each term's credits.</small>
        <PlanStack
          {...recording}
          plan={focus.state.plan}
          bound={recording.lowerBound}
          scale={HEADROOM * recording.lowerBound}
        />
        <small>{describeMoves(recording, iteration, focus.firefly)}</small>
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

function progressChart({ frames, lowerBound }: Recording, now: number): LineChart {
  return {
    title: "How the peak falls",
    xLabel: "Iteration",
    yLabel: "Peak, in credits",
    now,
    floor: { label: "Lower bound", value: lowerBound },
    lines: [
      { label: "Best", look: 0, stepped: true, points: frames.map(({ best }, at) => [at, best]) },
      { label: "Average", look: 1, points: frames.map(({ mean }, at) => [at, mean]) },
    ],
  };
}

interface Spot {
  x: number;
  y: number;
}

const GOLDEN_ANGLE = 2.39996;

/** How far from its centre the swarm ever gets, and the peaks that it goes from and to. */
function extentOf({ frames }: Recording) {
  const all = frames.flatMap(({ fireflies }) => fireflies);
  return {
    x: all.reduce((most, { x }) => Math.max(most, Math.abs(x)), 1),
    y: all.reduce((most, { y }) => Math.max(most, Math.abs(y)), 1),
    bestPeak: frames.at(-1)?.best ?? 0,
    worstPeak: Math.max(...(frames[0]?.fireflies.map(({ plan }) => plan.peak) ?? [])),
  };
}

/**
 * From the engine's plane to pixels, at one scale for the whole run, so that the swarm is seen to
 * gather. Each firefly keeps a small offset of its own, so that equal plans do not hide each other.
 */
function toPixels(extent: Spot, box: { width: number; height: number; fontSize: number }) {
  const margin = 2.2 * box.fontSize;
  const scale = Math.min((box.width / 2 - margin) / extent.x, (box.height / 2 - margin) / extent.y);
  return ({ x, y }: FireflyState, index: number): Spot => {
    const offset = 0.24 * box.fontSize * Math.sqrt(index);
    return {
      x: box.width / 2 + scale * x + offset * Math.cos(index * GOLDEN_ANGLE),
      y: box.height / 2 + scale * y + offset * Math.sin(index * GOLDEN_ANGLE),
    };
  };
}

/** 1 at the run's best peak, fading to 0 at the worst that it started with. */
function brightness(peak: number, { bestPeak, worstPeak }: ReturnType<typeof extentOf>): number {
  const shortfall = (peak - bestPeak) / (worstPeak - bestPeak || 1);
  return Math.max(0, 1 - shortfall) ** 2;
}

function nearest(spots: Spot[], to: Spot): number {
  const distances = spots.map(({ x, y }) => Math.hypot(x - to.x, y - to.y));
  return distances.indexOf(Math.min(...distances));
}

interface SwarmPlotProps {
  recording: Recording;
  focus: Focus;
  /** The time that one iteration is shown for. */
  milliseconds: number;
}

/** The plot takes only the pointer. Keyboard users pick a firefly from the list beside it. */
function SwarmPlot({ recording, focus, milliseconds }: SwarmPlotProps) {
  const { ref, box } = useBox();
  const extent = useMemo(() => extentOf(recording), [recording]);
  const { fireflies } = focus.frame;
  const spots = box ? fireflies.map(toPixels(extent, box)) : [];
  const next = recording.frames[focus.iteration + 1]?.fireflies ?? [];

  const pick = ({ clientX, clientY }: PointerEvent) => {
    const { left = 0, top = 0 } = ref.current?.getBoundingClientRect() ?? {};
    goTo({ firefly: nearest(spots, { x: clientX - left, y: clientY - top }), step: 0 });
  };
  const glowOf = (index: number) => brightness(fireflies[index]?.plan.peak ?? 0, extent);
  const at = (spot?: Spot) => ({ transform: `translate(${spot?.x}px, ${spot?.y}px)` });

  return (
    <div
      ref={ref}
      class="drawing swarm-plot"
      style={{ "--move-time": `${Math.min(0.55 * milliseconds, 600)}ms` }}
    >
      {box && (
        <svg
          role="img"
          aria-label={`${fireflies.length} fireflies after iteration ${focus.iteration}`}
          onPointerUp={pick}
        >
          <Definitions />
          <g key={focus.iteration} class="pulls">
            {next.flatMap(({ toward }, from) =>
              // The last pull counts for most, and drawing all of everyone's would hide the swarm.
              (from === focus.firefly ? toward : toward.slice(-1)).map((to) => (
                <Pull
                  key={`${from}-${to}`}
                  from={spots[from]}
                  to={spots[to]}
                  chosen={from === focus.firefly}
                  gap={0.6 * box.fontSize}
                />
              )),
            )}
          </g>
          {spots.map((spot, index) => (
            <g key={index} class="firefly" style={{ ...at(spot), "--light": glowOf(index) }}>
              <circle class="halo" r="3em" fill="url(#halo)" />
              <circle class="body" r="0.42em" />
            </g>
          ))}
          <g class="firefly chosen" style={at(spots[focus.firefly])}>
            <circle r="0.85em" />
            <text y="-1.15em">{focus.firefly + 1}</text>
          </g>
        </svg>
      )}
    </div>
  );
}

function Definitions() {
  return (
    <defs>
      <radialGradient id="halo">
        <stop stop-color="#ffd76e" stop-opacity="0.7" />
        <stop offset="0.3" stop-color="#ffbe32" stop-opacity="0.16" />
        <stop offset="1" stop-color="#ffbe32" stop-opacity="0" />
      </radialGradient>
      <marker
        id="pull-head"
        viewBox="0 0 6 6"
        refX="5"
        refY="3"
        orient="auto"
        markerWidth="6"
        markerHeight="6"
      >
        <path d="m0 .5 6 2.5L0 5.5z" fill="#92bcf8" />
      </marker>
    </defs>
  );
}

/** An arrow that stops `gap` short of both fireflies. */
function Pull({ from, to, chosen, gap }: { from?: Spot; to?: Spot; chosen: boolean; gap: number }) {
  if (!from || !to) return null;
  const share = gap / Math.hypot(to.x - from.x, to.y - from.y);
  if (share > 0.4) return null;
  const [dx, dy] = [share * (to.x - from.x), share * (to.y - from.y)];
  return (
    <path
      class={chosen ? "chosen" : undefined}
      d={`M${from.x + dx} ${from.y + dy}L${to.x - dx} ${to.y - dy}`}
      marker-end="url(#pull-head)"
    />
  );
}
