import type { Course } from "../../../wasm/api/curriculum.ts";
import { counted, formatLoad, formatNumber, termName } from "../../../wasm/api/wording.ts";
import { coursesByTerm } from "../../ui/board-parts.tsx";
import { cardLines, curriculumName } from "../../ui/words.ts";
import type { Scenario } from "../state/scenario.ts";
import { fitText, PICTURE_FONT } from "./fit-text.ts";

// A picture leaves the page, so it carries its own colours, which suit paper.
const INK = "#1d2230";
const SOFT = "#5a5f6c";
const LINE = "#d9d3c4";
const BAD = "#b0281e";

const MARGIN = 24;
const TOP = 84;
const HEAD = 48;
const COLUMN = 160;
const GAP = 8;
const CARD = COLUMN - 2 * GAP;
const NARROWEST = 760;

/** One program's board as a self-contained SVG, for files and for print. */
export function BoardPicture({ scenario, program }: { scenario: Scenario; program: number }) {
  const { curriculum, plan, verdict } = scenario;
  const columns = coursesByTerm(curriculum, plan, program);
  const measures = verdict.programs[program];
  const peak = Math.max(0, ...(measures?.terms.map(({ load }) => load) ?? []));
  const broken = new Set(verdict.violations.map(({ courses }) => courses[0]));
  const row = curriculum.courses.some((course) => cardLines(course)[1]) ? 60 : 32;
  const columnHeight = HEAD + row * Math.max(1, ...columns.map(({ length }) => length)) + 2;
  const width = Math.max(NARROWEST, 2 * MARGIN + columns.length * (COLUMN + GAP) - GAP);
  const height = TOP + columnHeight + MARGIN;
  const title = [curriculumName(curriculum), verdict.programs.length > 1 && measures?.name]
    .filter(Boolean)
    .join(": ");
  const caption = verdict.valid
    ? `Every rule holds. No term is above ${formatLoad(peak, scenario.settings)}.`
    : `NOT A VALID PLAN: it breaks ${counted(verdict.violations.length, "rule")}. ${verdict.violations[0]?.text ?? ""}`;
  return (
    <svg
      {...{ width, height }}
      viewBox={`0 0 ${width} ${height}`}
      font-family={PICTURE_FONT}
      fill={INK}
    >
      <title>{title}</title>
      <rect {...{ width, height }} fill="#fff" />
      <Text x={MARGIN} y={42} size={22} bold room={width - 2 * MARGIN} text={title} />
      <Text
        x={MARGIN}
        y={66}
        size={14}
        room={width - 2 * MARGIN}
        text={caption}
        fill={verdict.valid ? SOFT : BAD}
      />
      {columns.map((courses, index) => {
        const load = measures?.terms[index]?.load ?? 0;
        return (
          <g key={index} transform={`translate(${MARGIN + index * (COLUMN + GAP)} ${TOP})`}>
            <rect width={COLUMN} height={columnHeight} rx={10} fill="#f5f2ea" />
            <Text
              x={GAP}
              y={22}
              size={13}
              bold
              room={CARD - 40}
              text={termName(curriculum, index + 1)}
            />
            <text x={COLUMN - GAP} y={22} font-size={15} font-weight="bold" text-anchor="end">
              {formatNumber(load)}
            </text>
            <rect
              x={GAP}
              y={31}
              width={(CARD * load) / (peak || 1)}
              height={6}
              rx={3}
              fill="#f7bb32"
            />
            {courses.map((course, place) => (
              <Card
                key={course.id}
                course={course}
                y={HEAD + place * row}
                height={row - 6}
                broken={broken.has(course.id)}
              />
            ))}
          </g>
        );
      })}
    </svg>
  );
}

function Card({
  course,
  y,
  height,
  broken,
}: {
  course: Course;
  y: number;
  height: number;
  broken: boolean;
}) {
  const [code, name] = cardLines(course);
  const outline = broken ? { stroke: BAD, "stroke-dasharray": "4 3" } : { stroke: LINE };
  return (
    <g transform={`translate(${GAP} ${y})`}>
      <rect width={CARD} height={height} rx={6} fill="#fff" {...outline} />
      <Text x={7} y={17} size={12} bold room={CARD - 42} text={code} />
      <text x={CARD - 7} y={17} font-size={12} text-anchor="end" fill={SOFT}>
        {formatNumber(course.credits)}
      </text>
      <Text x={7} y={32} size={11} room={CARD - 14} lines={2} text={name} fill={SOFT} />
    </g>
  );
}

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
