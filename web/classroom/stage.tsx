import type { ComponentChild } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Outline, Snapshot } from "#api";
import { counted, formatNumber } from "#shared";
import { Button, Icon, IconButton, SelectField } from "../ui/index.ts";
import { goTo, presenting } from "./state/lesson.ts";
import type { Focus, Row } from "./state/recording.ts";
import "./stage.css";

/** Holds the place of a demonstration that is on its way, or says why there is none. */
export function Pending({ problem }: { problem?: string | undefined }) {
  if (!problem) return <p class="panel lesson-pending soft">Releasing the fireflies…</p>;
  return (
    <p class="panel lesson-pending" role="alert">
      <Icon name="warning" />
      {problem}
    </p>
  );
}

export function FireflyPicker({ focus }: { focus: Focus }) {
  return (
    <SelectField
      label="Firefly"
      hideLabel
      value={focus.firefly}
      options={focus.frame.fireflies.map(({ plan }, index) => [
        index,
        `Firefly ${index + 1}: ${counted(plan.peak, "credit")}`,
      ])}
      onChange={(firefly) => goTo({ firefly, step: 0 })}
    />
  );
}

/** Keys that act, wherever the focus is, while presenting. An open dialog keeps its own. */
export function usePresenterKeys(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const act = (event: KeyboardEvent) => {
      const action = actions[event.key];
      if (!action || !presenting.peek() || document.querySelector("dialog[open]")) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", act);
    return () => removeEventListener("keydown", act);
  });
}

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16].map((speed) => [speed, `Speed ${speed}×`] as const);

interface Playback {
  position: number;
  last: number;
  seek(position: number): void;
  playing: boolean;
  setPlaying(playing: boolean): void;
  speed: number;
  setSpeed(speed: number): void;
  /** How long each position is shown. */
  milliseconds: number;
}

/** Plays positions 0 to `last`, showing each for `pace` milliseconds at normal speed. */
export function usePlayback(
  position: number,
  last: number,
  pace: number,
  seek: Playback["seek"],
): Playback {
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const milliseconds = pace / speed;
  useEffect(() => {
    if (!playing) return;
    if (position >= last) return setPlaying(false);
    const timer = setTimeout(() => seek(position + 1), milliseconds);
    return () => clearTimeout(timer);
  }, [playing, position, last, milliseconds]);
  return { position, last, seek, playing, setPlaying, speed, setSpeed, milliseconds };
}

interface TransportProps {
  playback: Playback;
  /** What one position is: "iteration" or "step". */
  noun: string;
  /** The position in words. */
  caption: string;
}

export function Transport({ playback, noun, caption }: TransportProps) {
  const { position, last, seek, playing, setPlaying } = playback;
  const jump = (to: number) => {
    setPlaying(false);
    seek(Math.max(0, Math.min(to, last)));
  };
  // These are the keys that a presenter's clicker sends.
  usePresenterKeys({ PageUp: () => jump(position - 1), PageDown: () => jump(position + 1) });
  const toggle = () => {
    if (!playing) seek(position >= last ? 0 : position + 1);
    setPlaying(!playing);
  };
  return (
    <div class="panel row player">
      <Button kind="primary" icon={playing ? "pause" : "play"} onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </Button>
      <span class="backward">
        <IconButton icon="step" label={`Previous ${noun}`} onClick={() => jump(position - 1)} />
      </span>
      <IconButton icon="step" label={`Next ${noun}`} onClick={() => jump(position + 1)} />
      <div class="timeline">
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={caption}
          max={last}
          value={position}
          onInput={(event) => jump(event.currentTarget.valueAsNumber)}
        />
        <span>{caption}</span>
      </div>
      <SelectField
        label="Speed"
        hideLabel
        value={playback.speed}
        options={SPEEDS}
        onChange={playback.setSpeed}
      />
    </div>
  );
}

/** One large number of credits with its name, inside a `dl`. */
export function Score({ name, children }: { name: string; children: ComponentChild }) {
  return (
    <div class="score">
      <dt>{name}</dt>
      <dd>
        <span>{children}</span> <small>{children === "1" ? "credit" : "credits"}</small>
      </dd>
    </div>
  );
}

interface PlanStackProps {
  outline: Outline;
  rows: Row[];
  plan: Snapshot;
  /** The height of the dashed line. */
  bound: number;
  /** The load that fills the height, unless the plan needs more. */
  scale: number;
}

/** A plan as stacks of courses, each term as tall as its load, so that the peak is plain to see. */
export function PlanStack({ outline, rows, plan, bound, scale }: PlanStackProps) {
  const ceiling = Math.max(plan.peak, scale) || 1;
  return (
    <ol class="plan-stack" aria-label="Its plan" style={{ "--bound": bound / ceiling }}>
      {plan.loads.map((load, index) => (
        <li key={index} class={load === plan.peak ? "peak" : undefined}>
          <div class="term-label">
            <span class="visually-hidden">{outline.termNames[index]}</span>
            <span aria-hidden="true">
              <span class="word">Term </span>
              {index + 1}
            </span>
          </div>
          <div class="well">
            <div class="pile" style={{ height: `${(100 * load) / ceiling}%` }}>
              <b>
                {formatNumber(load)}
                <span class="visually-hidden"> credits</span>
              </b>
              {rows.map(
                ({ label, title, credits }, row) =>
                  plan.terms[row] === index + 1 && (
                    <div
                      key={row}
                      style={{ flexGrow: credits }}
                      title={`${title}, ${counted(credits, "credit")}`}
                    >
                      <span>{label}</span>
                    </div>
                  ),
              )}
            </div>
          </div>
        </li>
      ))}
    </ol>
  );
}
