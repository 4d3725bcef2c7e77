import { fitText } from "./fit-text.ts";

// A picture leaves the page, so it carries its own colours, which suit paper.
export const INK = "#1d2230";
export const SOFT = "#5a5f6c";
export const LINE = "#d9d3c4";
export const BAD = "#b0281e";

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
export function Text({ text, x, y, size, room, lines = 1, bold, fill }: TextProps) {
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
