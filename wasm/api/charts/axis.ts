import type { Range } from "./chart.ts";

export interface Axis {
  ticks: number[];
  /** A value's place, in pixels. */
  at(value: number): number;
}

/**
 * Ticks at whole multiples of 1, 2 or 5 times a power of ten, about `spacing` pixels apart,
 * and no less than `finest` in value.
 */
export function linearAxis(
  [low, high]: Range,
  [start, end]: Range,
  spacing: number,
  finest = 1,
): Axis {
  const span = high - low || 1;
  const rough = Math.max((span * spacing) / Math.abs(end - start), finest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return {
    ticks: Array.from({ length }, (_, index) => (first + index) * step),
    at: (value) => start + ((value - low) / span) * (end - start),
  };
}

/** From 1, with ticks at powers of ten. */
export function logarithmicAxis(high: number, pixels: Range, spacing: number): Axis {
  const exponentOf = (value: number) => Math.log10(Math.max(value, 1));
  const exponents = linearAxis([0, exponentOf(high)], pixels, spacing);
  return {
    ticks: exponents.ticks.map((exponent) => 10 ** exponent),
    at: (value) => exponents.at(exponentOf(value)),
  };
}
