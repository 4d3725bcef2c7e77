import { useMemo } from "preact/hooks";
import { useBox } from "../../charts/use-box.ts";
import { goTo } from "../state/lesson.ts";
import type { Focus, Recording } from "../state/recording.ts";
import { brightness, extentOf, nearest, type Spot, toPixels } from "./pixels.ts";
import "./swarm-plot.css";

interface SwarmPlotProps {
  recording: Recording;
  focus: Focus;
  /** The time that one iteration is shown for. */
  milliseconds: number;
}

/** The keyboard's way to a firefly is the list beside the plot. */
export function SwarmPlot({ recording, focus, milliseconds }: SwarmPlotProps) {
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
