import type { ComponentChild } from "preact";
import "./segmented.css";

interface SegmentedProps<T> {
  label: string;
  options: readonly (readonly [value: T, label: ComponentChild])[];
  value: T | undefined;
  onChange(value: T): void;
}

/** A choice of two or three, all in sight. */
export function Segmented<T extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentedProps<T>) {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map(([option, content]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => option === value || onChange(option)}
        >
          {content}
        </button>
      ))}
    </fieldset>
  );
}
