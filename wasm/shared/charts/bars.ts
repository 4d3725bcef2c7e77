import { CHARACTER_WIDTH, drawAxes, linearAxis, plotAreaFor, text, tickLabel } from "./axes.ts";
import { type BarChart, type Canvas, type Shape, shape } from "./chart.ts";

/** The fill of each look: solid, hollow, and two shades between. */
const FILL_OPACITIES = [1, 0.08, 0.45, 0.75];

function paintOf(look: number, { colors, fontSize }: Canvas): Shape["attributes"] {
  const color = colors[look];
  return {
    fill: color,
    "fill-opacity": FILL_OPACITIES[look],
    stroke: color,
    "stroke-width": fontSize / 8,
    rx: 2,
  };
}

function shortened(label: string, characters: number): string {
  const letters = [...label];
  return letters.length > characters ? `${letters.slice(0, characters - 1).join("")}…` : label;
}

export function drawBars(chart: BarChart, canvas: Canvas): Shape[] {
  const { bars, categories } = chart;
  const em = canvas.fontSize;
  const sample = { y: -0.4 * em, width: 1.6 * em, height: 0.8 * em };
  const area = plotAreaFor(
    bars.map(({ label, look }) => ({
      label,
      sample: shape("rect", { ...sample, ...paintOf(look, canvas) }),
    })),
    canvas,
  );
  const highest = Math.max(1, ...bars.flatMap(({ values }) => values));
  const y = linearAxis([0, highest], [area.bottom, area.top], 1.8 * em);
  const band = Math.max(area.right - area.left, 1) / categories.length;
  const slot = Math.min((0.84 * band) / bars.length, 3 * em);
  const centreOf = (category: number) => area.left + (category + 0.5) * band;

  const drawn = bars.flatMap(({ values, look }, index) =>
    values.flatMap((value, category) => {
      const centre = centreOf(category) + (index - (bars.length - 1) / 2) * slot;
      const top = y.at(value);
      const box = {
        x: centre - 0.41 * slot,
        y: top,
        width: 0.82 * slot,
        height: area.bottom - top,
      };
      const label = tickLabel(value);
      const fits = slot > (label.length * CHARACTER_WIDTH + 0.35) * em;
      return [
        ...(value > 0 ? [shape("rect", { ...box, ...paintOf(look, canvas) })] : []),
        ...(value > 0 && fits ? [text(centre, top - 0.35 * em, "middle", label)] : []),
      ];
    }),
  );

  // Where the bands are narrow, only every few get a label.
  const stride = Math.ceil((2.2 * em) / band);
  const characters = Math.floor((stride * band) / (CHARACTER_WIDTH * em));
  const ticks = categories
    .map((label, at): [number, string] => [centreOf(at), shortened(label, characters)])
    .filter((_, at) => at % stride === 0);
  return [...drawAxes(chart, area, ticks, y, canvas), ...drawn];
}
