import { useState } from "preact/hooks";
import type { Course } from "#api";
import { type CourseField, courseFields, isSet } from "#shared";
import { type ControlProps, FieldControl, fitsInRow } from "./field-control.tsx";
import { WORDING } from "./wording.ts";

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
