import { useState } from "preact/hooks";
import type { Course } from "#api";
import { type CourseField, courseFields, isSet } from "#shared";
import { labelOf, programsByCourse, termOf } from "../../lookups.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { notify } from "../../ui/toasts.tsx";
import { applyChange, patched, withTerm } from "../state/edits.ts";
import { coursesById, editing, program, selectedId } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { inTurn } from "../state/store.ts";
import { type ControlProps, FieldControl, fitsInRow } from "./field-control.tsx";
import { ListPicker } from "./pickers.tsx";
import { replaceCourse, withMembership } from "./reshape.ts";
import { WORDING } from "./wording.ts";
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
  const [error, setError] = useState<string>();

  const showObjection = (objection: Error) => setError(objection.message);
  const submit = (label: string, change: Parameters<typeof applyChange>[1], done: () => void) =>
    inTurn(() => applyChange(label, change).then(done).then(close, showObjection));
  const save = () =>
    submit(
      `the change to ${nameOf(course)}`,
      (now) => withSaved(now, id, changes, takers),
      () => {
        if (selectedId.value === id && original) selectedId.value = course.id;
      },
    );
  const remove = (doomed: Course) =>
    submit(
      `the removal of ${nameOf(doomed)}`,
      (now) => ({ curriculum: replaceCourse(now.curriculum, doomed.id, null) }),
      () => notify(`${nameOf(doomed)} is removed, also from the requisites of other courses.`),
    );

  return (
    <Dialog
      title={original ? `Edit ${nameOf(original)}` : "Add a course"}
      action="Save"
      error={error}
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
      <CourseFields
        scenario={scenario}
        course={course}
        original={original}
        onChange={(patch) => setChanges((old) => ({ ...old, ...patch }))}
      />
      {curriculum.programs?.length ? (
        <Programs
          names={curriculum.programs.map(({ name }) => name)}
          takers={takers}
          onChange={setTakers}
        />
      ) : null}
    </Dialog>
  );
}

function withSaved(
  { curriculum, plan }: Scenario,
  id: string | null,
  changes: Partial<Course>,
  takers: number[],
) {
  const original = curriculum.courses.find((course) => course.id === id);
  if (id !== null && !original) throw new Error("This course has been removed in another tab.");
  const course = patched(original ?? NEW_COURSE, changes);
  if (course.id !== original?.id && coursesById.value.has(course.id)) {
    throw new Error(`Another course already has the id ${course.id}. Choose a different one.`);
  }
  const listed = original
    ? replaceCourse(curriculum, original.id, course)
    : { ...curriculum, courses: [...curriculum.courses, course] };
  const newPin = course.pinnedTerm !== original?.pinnedTerm ? course.pinnedTerm : undefined;
  const term = newPin ?? (original ? termOf(plan, original.id) : course.currentTerm);
  return {
    curriculum: withMembership(listed, course.id, takers),
    plan: term ? withTerm(plan, course.id, term) : plan,
  };
}

function Programs(props: { names: string[]; takers: number[]; onChange(takers: number[]): void }) {
  const { names, takers, onChange } = props;
  const choices = names.map((name, value) => ({ value, title: name, label: name }));
  return (
    <fieldset>
      <legend>Programs</legend>
      <ListPicker
        adding="Add to a program"
        hint="Add a program…"
        choices={choices}
        picked={takers}
        onChange={onChange}
      />
    </fieldset>
  );
}

type FormProps = Omit<ControlProps, "field">;

/** The fields that most courses use come first, in this order. All others follow, folded away. */
const USUAL = Object.keys(WORDING).flatMap((key) => courseFields.filter((it) => it.key === key));
const OTHERS = courseFields.filter((field) => !USUAL.includes(field));

export function CourseFields(props: FormProps) {
  const { scenario, original } = props;
  const applies = (field: CourseField) => {
    if (field.type === "cells") return false;
    if (original && isSet(field, original)) return true;
    if (field.key === "chosen") return isElective(scenario.curriculum.electives, original);
    if (field.key === "maxIdleTerms") return props.course.soonAfter !== undefined;
    return field.key !== "code" && field.key !== "sharedSeasons" && field.type !== "waivers";
  };
  const [inUse] = useState(OTHERS.some((field) => applies(field) && isSet(field, props.course)));
  return (
    <>
      <Fields {...props} fields={USUAL.filter(applies)} />
      <details class="more-fields" open={inUse}>
        <summary>More rules and figures</summary>
        <div class="stack">
          <Fields {...props} fields={OTHERS.filter(applies)} />
        </div>
      </details>
    </>
  );
}

function isElective(groups: { courses: string[] }[] = [], course: Course | undefined): boolean {
  return groups.some(({ courses }) => course && courses.includes(course.id));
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
