import type { Requisite } from "#api";
import { type Choice, Chosen, labelAmong, Picker } from "./pickers.tsx";
import { type Group, groupOf, requisitesFrom } from "./reshape.ts";

interface PickerProps {
  adding: string;
  requisites: Requisite[];
  /** Whether an option can be marked as concurrent. */
  mayShareTerm: boolean;
  choices: Choice<string>[];
  onChange(requisites: Requisite[]): void;
}

export function RequisitePicker({ adding, requisites, onChange, ...shared }: PickerProps) {
  const groups = requisites.map(groupOf);
  return (
    <div class="requisites">
      {groups.map((group, index) => (
        <Options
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

function Options({ group, choices, mayShareTerm, onChange }: OptionsProps) {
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
