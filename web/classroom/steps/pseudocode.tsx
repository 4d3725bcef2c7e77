import type { Line } from "./step.ts";

const CODE: [depth: number, text: string, line?: Line][] = [
  [0, "start from n random valid plans"],
  [0, "for each iteration t:"],
  [1, "brightness: the lower peak wins", "brightness"],
  [1, "for each firefly i:"],
  [2, "for each brighter firefly j:"],
  [3, "r = distance from xᵢ to xⱼ", "distance"],
  [3, "β = β₀ exp(−γ r²)", "attraction"],
  [3, "xᵢ += β (xⱼ − xᵢ) + α (rand − ½)", "move"],
  [2, "if none: xᵢ += α (rand − ½)", "random"],
  [2, "S = 1 / (1 + exp(−xᵢ))", "sigmoid"],
  [2, "each course takes its best valid term", "choose"],
  [1, "if t > 2, in the brightest plan:"],
  [2, "swap courses m and m + 1 if better", "exchange"],
  [1, "remember the best plan", "remember"],
];

interface PseudocodeProps {
  /** The line of each step. */
  lines: Line[];
  current: Line;
  onJump(step: number): void;
}

/** A line that this firefly passes through is a button that goes to its first step. */
export function Pseudocode({ lines, current, onJump }: PseudocodeProps) {
  return (
    <ol class="pseudocode" aria-label="Pseudocode">
      {CODE.map(([depth, text, line]) => (
        <li key={text} style={{ "--depth": depth }}>
          {line && lines.includes(line) ? (
            <button
              type="button"
              aria-current={line === current ? "step" : undefined}
              onClick={() => onJump(lines.indexOf(line))}
            >
              {text}
            </button>
          ) : (
            <span>{text}</span>
          )}
        </li>
      ))}
    </ol>
  );
}
