import { useId } from "preact/hooks";
import type { Parameter } from "./parameters.ts";

interface SliderProps {
  parameter: Parameter;
  value: number;
  onChange(value: number): void;
}

export function Slider({ parameter: { label, hint, stops }, value, onChange }: SliderProps) {
  const id = useId();
  const gaps = stops.map((stop) => Math.abs(stop - value));
  const shown = String(Number(value.toPrecision(3)));
  return (
    <div class="field slider">
      <label for={id}>{label}</label>
      <b aria-hidden="true">{shown}</b>
      <input
        id={id}
        type="range"
        max={stops.length - 1}
        value={gaps.indexOf(Math.min(...gaps))}
        aria-valuetext={shown}
        aria-describedby={`${id}-hint`}
        onInput={(event) => onChange(stops[event.currentTarget.valueAsNumber] ?? value)}
      />
      <small id={`${id}-hint`}>{hint}</small>
    </div>
  );
}
