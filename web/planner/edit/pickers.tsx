import { useId, useState } from "preact/hooks";
import type { Requisite } from "#api";
import { labelOf, titleOf } from "../../lookups.ts";
import { Icon } from "../../ui/index.ts";
import type { Scenario } from "../state/scenario.ts";
import { type Group, requisitesFrom, spellOut } from "./reshape.ts";

export interface Choice<T> {
  value: T;
  /** What the list shows. */
  title: string;
  /** What the chip shows. Typing it picks the choice too. */
  label: string;
  /** Typing one of these picks it too, unless another choice has the same. */
  aliases?: string[];
}

export function courseChoices(scenario: Scenario): Choice<string>[] {
  return scenario.curriculum.courses.map((course) => ({
    value: course.id,
    label: labelOf(scenario, course.id),
    title: titleOf(scenario, course),
    aliases: [course.id, course.code ?? "", course.name ?? ""],
  }));
}

function labelAmong<T>(choices: Choice<T>[], value: T): string {
  return choices.find((choice) => choice.value === value)?.label ?? String(value);
}

/** The choices that `typed` fits best: what is shown comes before an alias, and exact before loose. */
function choicesFor<T>(choices: Choice<T>[], typed: string): Choice<T>[] {
  const loosely = (text: string) => text.normalize("NFKC").replace(/\s/g, "").toLowerCase();
  for (const spell of [String, loosely]) {
    const fits = (text: string) => spell(text) === spell(typed);
    const shown =
      choices.find(({ title }) => fits(title)) ?? choices.find(({ label }) => fits(label));
    const found = shown ? [shown] : choices.filter(({ aliases }) => aliases?.some(fits));
    if (found.length > 0) return found;
  }
  return [];
}

/** A text field that suggests `choices`, and takes only one of them. */
function Picker<T>(props: {
  label: string;
  hint: string;
  choices: Choice<T>[];
  onPick(value: T): void;
}) {
  const { choices } = props;
  const list = useId();
  const [used, setUsed] = useState(false);
  const pick = (input: HTMLInputElement) => {
    const typed = input.value.trim();
    const found = typed ? choicesFor(choices, typed) : [];
    const choice = found.length === 1 ? found[0] : undefined;
    const cause = found.length > 1 ? `${found.length} courses have this name. ` : "";
    input.setCustomValidity(choice || !typed ? "" : `${cause}Choose one from the list.`);
    if (!choice) return;
    input.value = "";
    props.onPick(choice.value);
  };
  return (
    <>
      <input
        class="picker"
        list={list}
        aria-label={props.label}
        placeholder={props.hint}
        onFocus={() => setUsed(true)}
        onInput={(event) => event.currentTarget.setCustomValidity("")}
        onChange={(event) => pick(event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !event.currentTarget.value) return;
          event.preventDefault();
          pick(event.currentTarget);
          event.currentTarget.reportValidity();
        }}
      />
      <datalist id={list}>
        {used && choices.map(({ title }, index) => <option key={index} value={title} />)}
      </datalist>
    </>
  );
}

export function Chosen({ label, onRemove }: { label: string; onRemove(): void }) {
  return (
    <button type="button" class="chip" aria-label={`Remove ${label}`} onClick={onRemove}>
      {label}
      <Icon name="close" />
    </button>
  );
}

/** Chips for what is picked, and a field to add to them. */
export function ListPicker<T>(props: {
  adding: string;
  hint: string;
  choices: Choice<T>[];
  picked: T[];
  onChange(picked: T[]): void;
}) {
  const { choices, picked, onChange } = props;
  return (
    <div class="row requisites">
      {picked.map((value, place) => (
        <Chosen
          key={value}
          label={labelAmong(choices, value)}
          onRemove={() => onChange(picked.toSpliced(place, 1))}
        />
      ))}
      <Picker
        label={props.adding}
        hint={props.hint}
        choices={choices.filter(({ value }) => !picked.includes(value))}
        onPick={(value) => onChange([...picked, value])}
      />
    </div>
  );
}

interface TicksProps {
  label: string;
  /** The names of the terms or seasons, which are numbered from 1. */
  names: string[];
  /** Shows the numbers of terms, to save room. */
  numbered: boolean;
  value: number[];
  onChange(ticked: number[]): void;
}

export function Ticks({ label, names, numbered, value, onChange }: TicksProps) {
  // A term past the last shows while it is ticked, so that it can be cleared.
  const numbers = [...new Set([...names.map((_, index) => index + 1), ...value])];
  const toggle = (number: number) =>
    onChange(numbers.filter((other) => value.includes(other) !== (other === number)));
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="chips term-picker">
        {numbers.map((number) => (
          <label key={number} class="check chip" title={names[number - 1]}>
            <input
              type="checkbox"
              checked={value.includes(number)}
              onChange={() => toggle(number)}
            />
            {numbered && <span class="visually-hidden">Term </span>}
            {numbered ? number : names[number - 1]}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface PickerProps {
  adding: string;
  requisites: Requisite[];
  /** Whether an option can be marked as concurrent. */
  mayShareTerm: boolean;
  choices: Choice<string>[];
  onChange(requisites: Requisite[]): void;
}

export function RequisitePicker({ adding, requisites, onChange, ...shared }: PickerProps) {
  const groups = requisites.map(spellOut);
  return (
    <div class="row requisites">
      {groups.map((group, index) => (
        <RequisiteOptions
          key={`${index} ${group.options[0]?.course}`}
          {...shared}
          group={group}
          onChange={(next) => onChange(requisitesFrom(groups.with(index, next)))}
        />
      ))}
      <Picker
        label={adding}
        hint="Add a course…"
        choices={shared.choices}
        onPick={(id) => onChange([...requisites.filter((other) => other !== id), id])}
      />
    </div>
  );
}

type OptionsProps = Pick<PickerProps, "choices" | "mayShareTerm"> & {
  group: Group;
  onChange(group: Group): void;
};

function RequisiteOptions({ group, choices, mayShareTerm, onChange }: OptionsProps) {
  const { options, atLeast } = group;
  const labels = options.map(({ course }) => labelAmong(choices, course));
  const setOptions = (next: Group["options"]) => onChange({ ...group, options: next });
  return (
    <div class="chips group">
      {(options.length > 2 || atLeast > 1) && (
        <select
          aria-label={`How many of ${labels.join(", ")}`}
          value={atLeast}
          onChange={(event) => onChange({ ...group, atLeast: Number(event.currentTarget.value) })}
        >
          {options.map(({ course }, index) => (
            <option key={course} value={index + 1}>
              {index + 1} of
            </option>
          ))}
        </select>
      )}
      {options.map(({ course, concurrent = false }, place) => (
        <span key={course} class="option">
          {place > 0 && atLeast === 1 && <small>or</small>}
          <Chosen
            label={labels[place] ?? course}
            onRemove={() => setOptions(options.toSpliced(place, 1))}
          />
          {mayShareTerm && (options.length > 1 || concurrent) && (
            <label class="check alongside">
              <input
                type="checkbox"
                aria-label={`${labels[place]} also counts alongside`}
                checked={concurrent}
                onChange={() =>
                  setOptions(options.with(place, { course, concurrent: !concurrent }))
                }
              />
              alongside too
            </label>
          )}
        </span>
      ))}
      <Picker
        label={`An alternative to ${labels.join(" or ")}`}
        hint="or…"
        choices={choices.filter(({ value }) => options.every(({ course }) => course !== value))}
        onPick={(course) => setOptions([...options, { course }])}
      />
    </div>
  );
}
