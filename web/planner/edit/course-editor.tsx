import type { ComponentChild } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Course, CourseField, Curriculum, Requisite, Waiver } from "#api";
import { courseFields, describeLosers, describeWaiver, isSet } from "#shared";
import { engine } from "../../engine/client.ts";
import { electiveGroupOf, labelOf, programsByCourse, termOf, withTerm } from "../../lookups.ts";
import {
  Button,
  CheckField,
  Dialog,
  NumberField,
  notify,
  SelectField,
  TextField,
} from "../../ui/index.ts";
import { applyChange, patched } from "../state/edits.ts";
import { coursesById, editing, program, selectedId } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { inTurn } from "../state/store.ts";
import { offerEditEverywhere } from "../university/edit-everywhere.tsx";
import { Chosen, courseChoices, ListPicker, RequisitePicker, Ticks } from "./pickers.tsx";
import { heirsOf, ReplacedCodes, ReplacesOffer, withPrerequisite } from "./replaces.tsx";
import { replaceCourse, withMembership } from "./reshape.ts";
import { WORDING, wordingOf } from "./wording.ts";
import "./edit.css";

const NEW_COURSE: Course = { id: "", credits: 3 };

const close = () => {
  editing.value = null;
};

/** Adds a course, or changes or removes course `id`. What the engine objects to stays in the form. */
export function CourseEditor({ scenario, id }: { scenario: Scenario; id: string | null }) {
  const { curriculum } = scenario;
  const nameOf = (it: Course) => labelOf(scenario, it.id);
  const original = id === null ? undefined : coursesById.value.get(id);
  // Only what was changed here is saved, so that another tab's change to the course stays.
  const [changes, setChanges] = useState<Partial<Course>>({});
  const course = patched(original ?? NEW_COURSE, changes);
  const [takers, setTakers] = useState(
    original ? (programsByCourse(curriculum).get(original.id) ?? []) : [program.value],
  );
  const [inherits, setInherits] = useState(false);
  const [error, setError] = useState<string>();
  const onChange = (patch: Partial<Course>) => {
    setError(undefined);
    setChanges((old) => ({ ...old, ...patch }));
  };
  const isNew = !original || scenario.edits?.added.includes(original.id);

  const showObjection = (objection: Error) => setError(objection.message);
  const submit = (label: string, change: Parameters<typeof applyChange>[1], done: () => void) =>
    inTurn(() => applyChange(label, change).then(done).then(close, showObjection));
  const save = () =>
    submit(
      `the change to ${nameOf(course)}`,
      (now) => withSaved(now, id, changes, { takers, inherits }),
      () => {
        if (selectedId.value === id && original) selectedId.value = course.id;
        if (original) offerEditEverywhere(scenario, original.id, course.id);
      },
    );
  const remove = (doomed: Course) => {
    let news = "";
    const without = async (now: Scenario) => {
      const curriculum = replaceCourse(now.curriculum, doomed.id, null);
      news = `${nameOf(doomed)} is removed.${await describeLoss(now, curriculum)}`;
      return { curriculum };
    };
    return submit(`the removal of ${nameOf(doomed)}`, without, () => notify(news));
  };

  return (
    <Dialog
      title={original ? `Edit ${nameOf(original)}` : "Add a course"}
      action="Save"
      error={error}
      onInput={() => setError(undefined)}
      onSubmit={save}
      onClose={close}
      aside={
        original && (
          <Button kind="quiet" icon="trash" onClick={() => remove(original)}>
            Remove
          </Button>
        )
      }
    >
      <CourseFields {...{ scenario, course, original, onChange }}>
        {isNew && (
          <ReplacesOffer {...{ scenario, course, onChange, inherits }} onInherit={setInherits} />
        )}
      </CourseFields>
      {curriculum.programs?.length ? (
        <fieldset>
          <legend>Programs</legend>
          <ListPicker
            adding="Add to a program"
            hint="Add a program…"
            choices={curriculum.programs.map(({ name }, value) => ({
              value,
              title: name,
              label: name,
            }))}
            picked={takers}
            onChange={setTakers}
          />
        </fieldset>
      ) : null}
    </Dialog>
  );
}

/** Names the courses that lose a requisite when the board's curriculum becomes `next`. */
async function describeLoss(scenario: Scenario, next: Curriculum): Promise<string> {
  if (next.courses.length === 0) return "";
  const found = await engine.call("difference", scenario.curriculum, next, { edited: true });
  return describeLosers(found.lostRequisites[0]?.courses.map((id) => labelOf(scenario, id)) ?? []);
}

function withSaved(
  scenario: Scenario,
  id: string | null,
  changes: Partial<Course>,
  { takers, inherits }: { takers: number[]; inherits: boolean },
) {
  const { curriculum, plan } = scenario;
  const original = curriculum.courses.find((course) => course.id === id);
  if (id !== null && !original) throw new Error("This course has been removed in another tab.");
  const course = patched(original ?? NEW_COURSE, changes);
  if (course.id !== original?.id && coursesById.value.has(course.id)) {
    throw new Error(`Another course already has the id ${course.id}. Choose a different one.`);
  }
  const placed = original
    ? replaceCourse(curriculum, original.id, course)
    : { ...curriculum, courses: [...curriculum.courses, course] };
  const linked = inherits ? withPrerequisite(placed, course.id, heirsOf(scenario, course)) : placed;
  const newPin = course.pinnedTerm !== original?.pinnedTerm ? course.pinnedTerm : undefined;
  const term = newPin ?? (original ? termOf(plan, original.id) : course.currentTerm);
  return {
    curriculum: withMembership(linked, course.id, takers),
    plan: term ? withTerm(plan, course.id, term) : plan,
  };
}

type FormProps = Omit<ControlProps, "field">;

const WORDED = Object.keys(WORDING).flatMap((key) => courseFields.filter((it) => it.key === key));
const FIELDS = [...new Set([...WORDED, ...courseFields])];

/** Most courses need only these. Any other field is folded away, unless the course has it. */
const USUAL = [
  ...["id", "name", "credits", "prerequisites", "corequisites"],
  ...["allowedSeasons", "currentTerm", "completed"],
];

/** `children` come after the course's names and credits. */
function CourseFields({ children, ...props }: FormProps & { children: ComponentChild }) {
  const { scenario, original } = props;
  const applies = (field: CourseField) => {
    if (field.type === "cells") return false;
    if (original && isSet(field, original)) return true;
    if (field.key === "chosen")
      return original && electiveGroupOf(scenario.curriculum, original.id);
    if (field.key === "maxIdleTerms") return props.course.soonAfter !== undefined;
    return field.key !== "code" && field.key !== "sharedSeasons" && field.type !== "waivers";
  };
  const isInSight = (field: CourseField) =>
    USUAL.includes(field.key) || (original && isSet(field, original));
  const usual = FIELDS.filter((field) => applies(field) && isInSight(field));
  const others = FIELDS.filter((field) => applies(field) && !isInSight(field));
  const firstRule = usual.findIndex((field) => !fitsInRow(field));
  return (
    <>
      <Fields {...props} fields={usual.slice(0, firstRule)} />
      {children}
      <Fields {...props} fields={usual.slice(firstRule)} />
      <details class="more-fields">
        <summary>More rules and figures</summary>
        <div class="stack">
          <Fields {...props} fields={others} />
        </div>
      </details>
    </>
  );
}

/** Small controls that follow each other share a row. */
function Fields({ fields, ...props }: FormProps & { fields: CourseField[] }) {
  const rows: CourseField[][] = [];
  for (const field of fields) {
    const last = rows.at(-1);
    if (last?.every(fitsInRow) && fitsInRow(field)) last.push(field);
    else rows.push([field]);
  }
  return rows.map((row) => (
    <div key={row[0]?.key} class={row.every(fitsInRow) ? "form-row" : undefined}>
      {row.map((field) => (
        <FieldControl key={field.key} field={field} {...props} />
      ))}
    </div>
  ));
}

interface ControlProps {
  scenario: Scenario;
  field: CourseField;
  course: Course;
  /** The course as it was, unless it is new. */
  original: Course | undefined;
  onChange(patch: Partial<Course>): void;
}

function fitsInRow({ type, list }: CourseField): boolean {
  return !list && !["course", "requisites", "waivers", "codes"].includes(type);
}

/** The control for one key of a course, by the key's type. */
function FieldControl(props: ControlProps) {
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
      // A course that today's plan lacks is simply given a term.
      const isFirstTerm = field.key === "currentTerm" && !props.original;
      if (!field.list)
        return <OneOf {...bound(0)} names={names} label={isFirstTerm ? "Term" : label} />;
      return <Ticks {...bound<number[]>([])} names={names} numbered={field.type === "term"} />;
    }
    case "course":
    case "requisites":
      return <Courses {...props} />;
    case "codes":
      return <ReplacedCodes {...props} label={label} />;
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
      <div class="row requisites">
        {value.map((waiver, place) => (
          <Chosen
            key={JSON.stringify(waiver)}
            label={describeWaiver(waiver, scenario.outline)}
            onRemove={() => onChange(value.toSpliced(place, 1))}
          />
        ))}
      </div>
    </fieldset>
  );
}
