import { useLayoutEffect, useRef } from "preact/hooks";
import { formatNumber } from "#shared";
import { useLatest } from "../../engine/use-answer.ts";
import { SelectField } from "../../ui/index.ts";
import { FireflyPicker, Pending, Transport, usePlayback } from "../stage.tsx";
import { goTo, place, recorder } from "../state/lesson.ts";
import { focusOf, type Recording, type Row } from "../state/recording.ts";
import {
  type CodeLine,
  decimal,
  discretisationSteps,
  localSearchSteps,
  moveSteps,
  type ShownMatrix,
  type Step,
  type TracedIteration,
} from "./narration.ts";
import "./steps-view.css";

const STEP_MILLISECONDS = 2500;

export function StepsView({ recording }: { recording: Recording }) {
  const { curriculum, settings, frames } = recording;
  const focus = focusOf(recording, frames.length - 2);
  const { value, problem } = useLatest(async () => {
    const trace = await recorder.call(
      "followFirefly",
      curriculum,
      settings,
      focus.iteration + 1,
      focus.firefly,
    );
    const traced: TracedIteration = { ...focus, recording, trace };
    return {
      ...focus,
      rows: recording.rows,
      steps: [moveSteps, discretisationSteps, localSearchSteps].flatMap((part) => part(traced)),
    };
  }, [recording, focus.iteration, focus.firefly]);

  const steps = value?.steps ?? [];
  const at = Math.min(place.value.step, steps.length - 1);
  const playback = usePlayback(at, steps.length - 1, STEP_MILLISECONDS, (step) => goTo({ step }));
  const step = steps[at];
  if (!value || !step) return <Pending problem={problem} />;
  return (
    <div
      class="steps-view"
      aria-busy={value.iteration !== focus.iteration || value.firefly !== focus.firefly}
    >
      <div class="panel stack steps-code">
        <div class="row">
          <SelectField
            label="Iteration"
            hideLabel
            value={focus.iteration}
            options={frames.slice(1).map((_, index) => [index, `Iteration ${index + 1}`])}
            onChange={(iteration) => goTo({ iteration, step: 0 })}
          />
          <FireflyPicker focus={focus} />
        </div>
        <Pseudocode
          lines={steps.map(({ line }) => line)}
          current={step.line}
          onJump={playback.seek}
        />
        <small>
          xᵢ is the table of firefly i, with a row for each course and a column for each term. Pick
          a line to go to its step.
        </small>
      </div>
      <div class="panel steps-board">
        <div class="narration" role="status">
          <p>{step.sentence}</p>
          {step.working && <p class="working">{step.working}</p>}
        </div>
        <Matrices step={step} rows={value.rows} />
      </div>
      <Transport playback={playback} noun="step" caption={`Step ${at + 1} of ${steps.length}`} />
    </div>
  );
}

/** Each matrix has a pane of its own, so that a long one never pushes the other out of sight. */
function Matrices({ step, rows }: { step: Step; rows: Row[] }) {
  const ref = useRef<HTMLDivElement>(null);
  const panes = () => [...(ref.current?.children ?? [])];
  // This scrolls by hand, since scrollIntoView would move the page too.
  useLayoutEffect(() => {
    for (const pane of panes()) {
      const row = pane.querySelector(".spoken-of");
      if (!row) continue;
      const offset = row.getBoundingClientRect().top - pane.getBoundingClientRect().top;
      pane.scrollTop += offset - pane.clientHeight / 2;
    }
  }, [step]);
  const keepLevel = ({ currentTarget: { scrollTop } }: { currentTarget: HTMLElement }) => {
    for (const pane of panes()) if (pane.scrollTop !== scrollTop) pane.scrollTop = scrollTop;
  };
  const matrices = step.matrices();
  const terms = (matrices[0]?.cells.length ?? 0) / rows.length;
  return (
    <div ref={ref} class="matrices" style={{ "--terms": terms }}>
      {matrices.map((matrix, index) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
        <section key={index} aria-label={`Matrix ${index + 1}`} tabIndex={0} onScroll={keepLevel}>
          <MatrixTable matrix={matrix} rows={rows} />
        </section>
      ))}
    </div>
  );
}

const CODE: [depth: number, text: string, line?: CodeLine][] = [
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
  lines: CodeLine[];
  current: CodeLine;
  onJump(step: number): void;
}

/** A line that this firefly passes through is a button that goes to its first step. */
function Pseudocode({ lines, current, onJump }: PseudocodeProps) {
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

/** The sigmoid of 1, so that a cell keeps about its shade when the sigmoid is applied. */
const SIGMOID_OF_ONE = 0.73;

function shadeOf(value: number, kind: ShownMatrix["kind"]): number {
  const strength = kind === "sigmoid" ? (value - 0.5) / (SIGMOID_OF_ONE - 0.5) : value;
  return Math.max(0, Math.min(strength, 1)) ** 2;
}

function MatrixTable({ matrix, rows }: { matrix: ShownMatrix; rows: Row[] }) {
  const { caption, cells, kind, loads, chosen, refused } = matrix;
  const terms = Array.from({ length: cells.length / rows.length }, (_, index) => index + 1);
  const peak = Math.max(...(loads ?? []));

  const cell = (row: number, term: number) => {
    const value = cells[row * terms.length + term - 1] ?? 0;
    const text = kind === "plan" ? value : decimal(value);
    const isRefused = refused?.some((fallback) => fallback.row === row && fallback.term === term);
    return (
      <td key={term} style={{ "--shade": shadeOf(value, kind) }}>
        {isRefused ? <del>{text}</del> : chosen?.[row] === term ? <mark>{text}</mark> : text}
      </td>
    );
  };
  return (
    <table class="matrix">
      <caption>{caption}</caption>
      <thead>
        <tr>
          <th scope="col">Term</th>
          {terms.map((term) => (
            <th key={term} scope="col">
              {term}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, title }, row) => (
          <tr key={row} class={matrix.rows?.includes(row) ? "spoken-of" : undefined}>
            <th scope="row" title={title}>
              {label}
            </th>
            {terms.map((term) => cell(row, term))}
          </tr>
        ))}
      </tbody>
      {loads && (
        <tfoot>
          <tr>
            <th scope="row">Credits</th>
            {loads.map((load, index) => (
              <td key={index}>
                {load === peak ? <mark>{formatNumber(load)}</mark> : formatNumber(load)}
              </td>
            ))}
          </tr>
        </tfoot>
      )}
    </table>
  );
}
