import type { ComponentChildren } from "preact";
import { useId, useReducer, useState } from "preact/hooks";
import { dismissOldFaults, notify } from "./toasts.tsx";

interface FieldProps<T> {
  label: string;
  /** Keeps the label for screen readers only, where the surroundings say it. */
  hideLabel?: boolean;
  hint?: string | undefined;
  value: T;
  /** It may return a promise, if `value` follows only later. */
  onChange(value: T): unknown;
}

interface Wiring {
  id: string;
  "aria-describedby": string | undefined;
}

function Field(
  props: Pick<FieldProps<unknown>, "label" | "hideLabel" | "hint"> & {
    children(wiring: Wiring): ComponentChildren;
  },
) {
  const id = useId();
  const hintId = props.hint && `${id}-hint`;
  return (
    <div class="field">
      <label for={id} class={props.hideLabel ? "visually-hidden" : undefined}>
        {props.label}
      </label>
      {props.children({ id, "aria-describedby": hintId })}
      {props.hint && <small id={hintId}>{props.hint}</small>}
    </div>
  );
}

interface NumberProps extends FieldProps<number | undefined> {
  min?: number;
  max?: number;
  /** Whole numbers only. */
  whole?: boolean;
  required?: boolean;
  placeholder?: string | undefined;
}

/** Reports a number when it is entered, or `undefined` for a blank. It refuses one out of range. */
export function NumberField(props: NumberProps) {
  const { label, value, min = 0, max, whole, required, placeholder } = props;
  const entry = useEntry(String(value ?? ""), (input) => {
    if (input.validity.valid) {
      dismissOldFaults();
      return props.onChange(input.value ? input.valueAsNumber : undefined);
    }
    if (input.form) return input.reportValidity();
    const range =
      max === undefined ? `of ${min} or more` : `from ${min} to ${max.toLocaleString("en")}`;
    const cause = `“${label}” takes a ${whole ? "whole " : ""}number ${range}${input.value && `, not ${input.value}`}.`;
    // Text that is no number counts as a blank, which drawing a blank again would not replace.
    input.value = String(value ?? "");
    return notify(`${cause} It stays ${value === undefined ? "blank" : `at ${value}`}.`, {
      refusal: true,
    });
  });
  return (
    <Field {...props}>
      {(wiring) => (
        <input
          {...wiring}
          {...{ min, max, required, placeholder }}
          {...entry}
          type="number"
          step={whole ? 1 : "any"}
          onBlur={(event) => event.currentTarget.validity.badInput && entry.onChange(event)}
        />
      )}
    </Field>
  );
}

export function TextField(
  props: FieldProps<string> & { placeholder?: string; required?: boolean },
) {
  const entry = useEntry(props.value, (input) => props.onChange(input.value.trim()));
  return (
    <Field {...props}>
      {(wiring) => (
        <input {...wiring} {...entry} placeholder={props.placeholder} required={props.required} />
      )}
    </Field>
  );
}

/**
 * Keeps what is being typed while the page around it redraws, and until the engine has taken it.
 * Then the field shows the value that is used. A form keeps a faulty one, and is not submitted.
 */
function useEntry(value: string, enter: (input: HTMLInputElement) => unknown) {
  const [draft, setDraft] = useState<string>();
  return {
    value: draft ?? value,
    onInput: (event: { currentTarget: HTMLInputElement }) => setDraft(event.currentTarget.value),
    onChange: async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
      const [entered, isKept] = [input.value, input.form && !input.validity.valid];
      await enter(input);
      if (!isKept) setDraft((typed) => (typed === entered ? undefined : typed));
    },
  };
}

export function SelectField<T extends string | number>(
  props: FieldProps<T> & { options: readonly (readonly [value: T, label: string])[] },
) {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const choose = async (index: number) => {
    const option = props.options[index];
    if (option) await props.onChange(option[0]);
    // A choice that was refused leaves `value` as it was, and the field has to show that again.
    redraw(undefined);
  };
  return (
    <Field {...props}>
      {(wiring) => (
        <select
          {...wiring}
          value={props.value}
          onChange={(event) => choose(event.currentTarget.selectedIndex)}
        >
          {props.options.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
