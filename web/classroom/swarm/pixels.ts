import type { FireflyState } from "#api";
import type { Recording } from "../state/recording.ts";

export interface Spot {
  x: number;
  y: number;
}

const GOLDEN_ANGLE = 2.39996;

/** How far from its centre the swarm ever gets, and the peaks that it goes from and to. */
export function extentOf({ frames }: Recording) {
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
export function toPixels(extent: Spot, box: { width: number; height: number; fontSize: number }) {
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
export function brightness(
  peak: number,
  { bestPeak, worstPeak }: ReturnType<typeof extentOf>,
): number {
  const shortfall = (peak - bestPeak) / (worstPeak - bestPeak || 1);
  return Math.max(0, 1 - shortfall) ** 2;
}

export function nearest(spots: Spot[], to: Spot): number {
  const distances = spots.map(({ x, y }) => Math.hypot(x - to.x, y - to.y));
  return distances.indexOf(Math.min(...distances));
}
