import { counted, formatLoad, formatNumber } from "#shared";
import { coursesOf, curriculumName, termName, termOf, titleOf } from "../../lookups.ts";
import { cardText, linesNeeded, seasonOf } from "../board/course-card.tsx";
import { type BoardView, boardLayout, type Cell, peakOf } from "../board/layout/layout.ts";
import { arrowFor, boxOf, type Grid } from "../board/layout/routes.ts";
import type { Scenario } from "../state/scenario.ts";

const MARGIN = 24;
const TOP = 84;
const HEAD = 48;
const COLUMN = 160;
const INSET = 8;
const CARD = COLUMN - 2 * INSET;
const NARROWEST = 760;
const FOOTNOTE = { size: 12, line: 17, mostLines: 6 };

interface PictureProps {
  scenario: Scenario;
  program: number;
  view?: BoardView;
}

/** One program's board as a self-contained SVG, for files and for print. */
export function BoardPicture({ scenario, program, view = "Cards" }: PictureProps) {
  const { curriculum, verdict } = scenario;
  const layout = boardLayout(scenario, program, view);
  const stacked = layout.view === "Load";
  const gutter = layout.view === "Requisites" ? 40 : 8;
  const cardsTop = TOP + HEAD + (stacked ? 16 : 0);
  const grid: Grid = {
    columns: layout.columns.map((_, index) => ({
      x: MARGIN + index * (COLUMN + gutter) + INSET,
      y: cardsTop,
      width: CARD,
    })),
    row: 18 + 14 * (stacked ? 3 : linesNeeded(scenario, curriculum.courses)),
    gap: stacked ? 2 : 6,
  };
  const right = MARGIN + layout.columns.length * (COLUMN + gutter) - gutter;
  const bottom = cardsTop + grid.row * Math.max(1, layout.rows) + (stacked ? 6 : 2);
  const width = Math.max(NARROWEST, right + MARGIN);
  const room = width - 2 * MARGIN;
  const footnotes = footnotesOf(scenario, program).flatMap((note) =>
    fitText(note, `normal ${FOOTNOTE.size}px`, room, FOOTNOTE.mostLines),
  );
  const height = bottom + footnotes.length * FOOTNOTE.line + MARGIN;
  const title = [
    curriculumName(curriculum),
    verdict.programs.length > 1 && verdict.programs[program]?.name,
  ]
    .filter(Boolean)
    .join(": ");
  const peak = peakOf(scenario, program);
  const broken = new Set(verdict.violations.map(({ courses }) => courses[0]));
  return (
    <svg
      {...{ width, height }}
      viewBox={`0 0 ${width} ${height}`}
      font-family={PICTURE_FONT}
      fill={INK}
    >
      <title>{title}</title>
      <rect {...{ width, height }} fill="#fff" />
      <Text x={MARGIN} y={42} size={22} bold room={room} text={title} />
      <Text
        x={MARGIN}
        y={66}
        size={14}
        room={room}
        text={captionOf(scenario, program)}
        fill={verdict.valid ? SOFT : BAD}
      />
      {grid.columns.map(({ x }, index) => (
        <g key={index} transform={`translate(${x - INSET} ${TOP})`}>
          <Term {...{ scenario, program, peak }} term={index + 1} height={bottom - TOP} />
        </g>
      ))}
      {layout.columns
        .flat()
        .map(
          (cell, index) =>
            (cell.width > 0 || stacked) && (
              <Card key={index} {...{ scenario, cell, grid }} broken={broken.has(cell.course.id)} />
            ),
        )}
      {layout.links.map((link, index) => {
        const arrow = arrowFor(link, layout, grid);
        const dash = link.loose ? "4 3" : undefined;
        return (
          <g key={index} class="requisite" fill={SOFT}>
            <path d={arrow?.line} fill="none" stroke={SOFT} stroke-dasharray={dash} />
            <path d={arrow?.head} />
          </g>
        );
      })}
      {stacked && (
        <>
          <path d={`M${MARGIN} ${cardsTop - 2}H${right}`} stroke="#c98400" stroke-width={2} />
          <Text
            x={MARGIN + INSET}
            y={cardsTop - 8}
            size={12}
            bold
            room={room}
            fill="#825500"
            text={`Heaviest term: ${formatLoad(peak, scenario.settings)}`}
          />
        </>
      )}
      {footnotes.map((line, index) => (
        <text
          key={index}
          x={MARGIN}
          y={bottom + 5 + (index + 1) * FOOTNOTE.line}
          font-size={FOOTNOTE.size}
          fill={SOFT}
        >
          {line}
        </text>
      ))}
    </svg>
  );
}

function Term(props: PictureProps & { term: number; peak: number; height: number }) {
  const { scenario, program, term, peak, height } = props;
  const load = scenario.verdict.programs[program]?.terms[term - 1]?.load ?? 0;
  const light = scenario.curriculum.lightTerms?.includes(term);
  const kind = light ? "light" : seasonOf(scenario, term);
  const name = termName(scenario, term) + (kind && ` (${kind})`);
  const paint = light
    ? { fill: "none", stroke: LINE, "stroke-dasharray": "5 4" }
    : { fill: "#f5f2ea" };
  return (
    <>
      <rect width={COLUMN} height={height} rx={10} {...paint} />
      <Text x={INSET} y={22} size={13} bold room={CARD - 28} text={name} />
      <text x={COLUMN - INSET} y={22} font-size={15} font-weight="bold" text-anchor="end">
        {formatNumber(load)}
      </text>
      <rect x={INSET} y={31} width={(CARD * load) / (peak || 1)} height={6} rx={3} fill="#f7bb32" />
    </>
  );
}

function Card(props: { scenario: Scenario; cell: Cell; grid: Grid; broken: boolean }) {
  const { course } = props.cell;
  const { left, right, top, bottom } = boxOf(props.cell, props.grid);
  const [width, height] = [right - left, Math.max(1, bottom - top)];
  const { lead, rest, slot } = cardText(props.scenario, course);
  const dash = props.broken || slot || course.flexible ? "4 3" : undefined;
  const y = Math.min(17, height / 2 + 4);
  const lines = Math.min(3, Math.floor((height + 4) / 14.5));
  return (
    <g transform={`translate(${left} ${top})`}>
      <rect
        {...{ width, height }}
        rx={6}
        fill="#fff"
        stroke={props.broken ? BAD : LINE}
        stroke-dasharray={dash}
      />
      <Text
        x={7}
        y={y}
        size={12}
        bold
        room={width - 34}
        lines={rest ? Math.min(1, lines) : lines}
        text={props.cell.width ? lead : `${lead} continued`}
      />
      {lines > 0 && props.cell.width > 0 && (
        <text x={width - 7} y={y} font-size={12} text-anchor="end" fill={SOFT}>
          {formatNumber(course.credits)}
        </text>
      )}
      <Text x={7} y={32} size={12} room={width - 14} lines={lines - 1} text={rest} fill={SOFT} />
    </g>
  );
}

/** The line under a picture's title. */
function captionOf(scenario: Scenario, program: number): string {
  const { valid, violations, waived } = scenario.verdict;
  if (!valid) {
    return `NOT A VALID PLAN: it breaks ${counted(violations.length, "rule")}. ${violations[0]?.text ?? ""}`;
  }
  const but = waived.length > 0 ? `, except ${counted(waived.length, "waived rule")}` : "";
  const peak = formatLoad(peakOf(scenario, program), scenario.settings);
  return `Every rule holds${but}. No term is above ${peak}.`;
}

/** What the board's cards do not show: options that were left, and rules that were waived. */
function footnotesOf(scenario: Scenario, program: number): string[] {
  const { curriculum, plan, verdict } = scenario;
  const own = new Map(coursesOf(curriculum, program).map((course) => [course.id, course]));
  const untaken = (curriculum.electives ?? []).flatMap(({ name, courses }) => {
    const titles = courses.flatMap((id) => {
      const course = own.get(id);
      if (!course || course.completed || termOf(plan, id)) return [];
      return `${titleOf(scenario, course)}${course.chosen === false ? " (ruled out)" : ""}`;
    });
    return titles.length > 0 ? `${name || "Elective"}, not taken: ${titles.join("; ")}.` : [];
  });
  const waived = verdict.waived.filter(({ courses: [id = ""] }) => own.has(id));
  return [...waived.map(({ text }) => `Waived: ${text}`), ...untaken];
}

// A picture leaves the page, so it carries its own colours, which suit paper.
const INK = "#1d2230";
const SOFT = "#5a5f6c";
const LINE = "#d9d3c4";
const BAD = "#b0281e";

interface TextProps {
  text: string;
  x: number;
  y: number;
  size: number;
  room: number;
  lines?: number;
  bold?: boolean;
  fill?: string;
}

/** Text that wraps within `room`, and ends in an ellipsis after `lines`. */
function Text({ text, x, y, size, room, lines = 1, bold, fill }: TextProps) {
  const weight = bold ? "bold" : "normal";
  return fitText(text, `${weight} ${size}px`, room, lines).map((line, index) => (
    <text
      key={index}
      x={x}
      y={y + index * (size + 3)}
      font-size={size}
      font-weight={weight}
      fill={fill}
    >
      {line}
    </text>
  ));
}

const PICTURE_FONT = "Inter, 'Segoe UI', Helvetica, Arial, sans-serif";

let ruler: CanvasRenderingContext2D | null | undefined;

/** Breaks `text` into at most `count` lines of `room` pixels, since SVG does not wrap text. */
function fitText(text: string, style: string, room: number, count: number): string[] {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = `${style} ${PICTURE_FONT}`;
  const fits = (line: string) => (ruler?.measureText(line).width ?? 0) <= room;
  const lines: string[] = [];
  let rest = text.trim();
  while (rest && lines.length < count) {
    const last = lines.length === count - 1;
    if (fits(rest)) return [...lines, rest];
    const start = longestStart(rest, (line) => fits(last ? `${line}…` : line));
    const line = last ? start : start.slice(0, start.lastIndexOf(" ") + 1) || start;
    lines.push(last ? `${line.trimEnd()}…` : line.trimEnd());
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}

function longestStart(text: string, fits: (line: string) => boolean): string {
  let start = "";
  for (const character of text) {
    if (!fits(start + character)) break;
    start += character;
  }
  return start;
}
