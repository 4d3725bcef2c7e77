import { type ComponentChild, h } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Chart, chartFile, chartFileName, drawChart, type Shape } from "#shared";
import { download } from "../browser/hand-over.ts";
import { IconButton } from "../ui/index.ts";
import "./chart-view.css";

/** The size of an element and of its text, in pixels, so that a drawing can fill it sharply. */
export function useBox() {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<{ width: number; height: number; fontSize: number }>();
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      const fontSize = Number.parseFloat(getComputedStyle(element).fontSize);
      if (width > 0 && height > 0) setBox({ width, height, fontSize });
    };
    // Measuring at once would force a layout, so the observer does it before the next paint.
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, box };
}

const THEME = {
  ink: "var(--ink-soft)",
  grid: "var(--line)",
  colors: [1, 2, 3, 4].map((series) => `var(--series-${series})`),
};

export const mount = (node: Shape | string): ComponentChild =>
  typeof node === "string" ? node : h(node.tag, node.attributes, ...node.children.map(mount));

interface DrawingProps {
  chart: Chart;
  /** What the chart shows, for those who cannot see it. By default, the names of its axes. */
  description?: string;
  compact?: boolean;
}

/** A chart alone, in the page's theme and type size. CSS gives its height, as `--chart-height`. */
export function ChartDrawing({ chart, description, compact }: DrawingProps) {
  const { ref, box } = useBox();
  return (
    <div ref={ref} class="drawing chart">
      {box && (
        <svg
          role="img"
          aria-label={description ?? `${chart.yLabel}, by ${chart.xLabel.toLowerCase()}`}
        >
          {mount(drawChart(chart, { ...box, ...THEME, compact }))}
        </svg>
      )}
    </div>
  );
}

/** A chart under its title, with a button that downloads the same drawing as SVG. */
export function ChartView({ subject, ...drawing }: DrawingProps & { subject: string }) {
  const { chart } = drawing;
  const save = () =>
    download(chartFileName(chart, subject), chartFile(chart, subject), "image/svg+xml");
  return (
    <div class="chart-view">
      <h3>{chart.title}</h3>
      <IconButton icon="download" label={`Download SVG: ${chart.title}`} onClick={save} />
      <ChartDrawing {...drawing} />
    </div>
  );
}
