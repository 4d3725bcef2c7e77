import { useMemo } from "preact/hooks";
import type { Course, Requisite, Waiver } from "#api";
import type { CourseField } from "#shared";
import { CheckField, NumberField, SelectField, TextField } from "../../ui/fields.tsx";
import type { Scenario } from "../state/scenario.ts";
import { Chosen, courseChoices, ListPicker, RequisitePicker, Ticks } from "./pickers.tsx";
import { describeWaiver, wordingOf } from "./wording.ts";

export interface ControlProps {
  scenario: Scenario;
  field: CourseField;
  course: Course;
  /** The course as it was, unless it is new. */
  original: Course | undefined;
  onChange(patch: Partial<Course>): void;
}

export function fitsInRow({ type, list }: CourseField): boolean {
  return !list && !["course", "requisites", "waivers"].includes(type);
}

/** The control for one key of a course, by the key's type. */
export function FieldControl(props: ControlProps) {
  const { field, scenario } = props;
  const { label, hint } = wordingOf(field);
  const bound = <T,>(blank: T) => ({
    label,
    hint,
    value: (props.course[field.key] ?? blank) as T,
    onChange: (value: T | undefined) => props.onChange({ [field.key]: value }),
  });
  switch (field.type) {
    case "text":
      return (
        <div class={field.key === "name" ? "wide" : "narrow"}>
          <TextField {...bound("")} required={field.required} />
        </div>
      );
    case "flag":
      return field.default === undefined ? (
        <YesNoOrOpen {...bound<boolean | undefined>(undefined)} />
      ) : (
        <CheckField {...bound(false)} />
      );
    case "term":
    case "season": {
      const { seasons, termNames } = scenario.outline;
      const names = field.type === "season" ? seasons : termNames;
      if (!field.list) return <OneOf {...bound(0)} names={names} />;
      return <Ticks {...bound<number[]>([])} names={names} numbered={field.type === "term"} />;
    }
    case "course":
    case "requisites":
      return <Courses {...props} />;
    case "waivers":
      return <Waivers {...bound<Waiver[]>([])} scenario={scenario} />;
    default:
      return (
        <NumberField
          {...bound<number | undefined>(undefined)}
          min={field.range?.[0]}
          max={field.range?.[1]}
          whole={field.type === "whole"}
          required={field.required}
          placeholder={field.type === "rate" ? "0 to 1" : field.default?.toString()}
        />
      );
  }
}

interface Bound<T> {
  label: string;
  hint: string | undefined;
  value: T;
  onChange(value: T | undefined): void;
}

function YesNoOrOpen({ value, onChange, ...wording }: Bound<boolean | undefined>) {
  const options = [
    ["", "Left open"],
    ["true", "Yes"],
    ["false", "No"],
  ] as const;
  return (
    <SelectField
      {...wording}
      value={String(value ?? "")}
      options={options}
      onChange={(picked) => onChange(picked ? picked === "true" : undefined)}
    />
  );
}

function OneOf({ names, onChange, ...bound }: Bound<number> & { names: string[] }) {
  const options = ["None", ...names].map((name, number) => [number, name] as const);
  // A term past the last stays on offer, so that it shows, and can be cleared.
  if (bound.value > names.length) options.push([bound.value, `Term ${bound.value}`]);
  return (
    <SelectField
      {...bound}
      options={options}
      onChange={(picked) => onChange(picked || undefined)}
    />
  );
}

function Courses({ scenario, field, course, original, onChange }: ControlProps) {
  const { label, hint, noun } = wordingOf(field);
  const choices = useMemo(
    () => courseChoices(scenario).filter(({ value }) => value !== original?.id),
    [scenario, original],
  );
  const adding = noun ? `Add a ${noun}` : `${label}: add a course`;
  const value = [course[field.key] ?? []].flat();
  const set = (next: unknown) => onChange({ [field.key]: next });
  return (
    <fieldset>
      <legend>
        {label} {hint && <small>{hint}</small>}
      </legend>
      {field.type === "requisites" ? (
        <RequisitePicker
          {...{ adding, choices }}
          requisites={value as Requisite[]}
          mayShareTerm={field.key === "prerequisites"}
          onChange={set}
        />
      ) : (
        <ListPicker
          {...{ adding, choices }}
          hint={field.list || value.length === 0 ? "Add a course…" : "Another instead…"}
          picked={value as string[]}
          onChange={(ids) => set(field.list ? ids : ids.at(-1))}
        />
      )}
    </fieldset>
  );
}

function Waivers({
  label,
  hint,
  value,
  onChange,
  scenario,
}: Bound<Waiver[]> & { scenario: Scenario }) {
  return (
    <fieldset>
      <legend>
        {label} <small>{hint}</small>
      </legend>
      <div class="requisites">
        {value.map((waiver, place) => (
          <Chosen
            key={JSON.stringify(waiver)}
            label={describeWaiver(waiver, scenario)}
            onRemove={() => onChange(value.toSpliced(place, 1))}
          />
        ))}
      </div>
    </fieldset>
  );
}
