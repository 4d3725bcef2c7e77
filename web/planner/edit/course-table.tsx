import type { Course } from "#api";
import { labelOf, termName, termOf } from "../../lookups.ts";
import { IconButton, NumberField, Table, useFirst } from "../../ui/index.ts";
import { CourseChip } from "../course-chips.tsx";
import { editRules, withCourse } from "../state/edits.ts";
import { found, openEditor } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { describeRules } from "./wording.ts";

/** Every course with its rules. Its credits are edited here, and its difficulty once that is in use. */
export function CourseTable({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan, settings } = scenario;
  const weighs =
    settings.useDifficulty || curriculum.courses.some((it) => it.difficulty !== undefined);
  const [shown, more] = useFirst(
    curriculum.courses.filter(({ id }) => found.value?.has(id) ?? true),
    120,
  );
  if (shown.length === 0) return <p class="panel soft">No courses to show.</p>;
  return (
    <div class="panel stack">
      <Table
        label="All courses"
        class="table editable with-buttons course-table"
        headings={["Course", "Credits", ...(weighs ? ["Difficulty"] : []), "Term", "Rules", "Edit"]}
      >
        {shown.map((course) => {
          const term = termOf(plan, course.id);
          const name = labelOf(scenario, course.id);
          return (
            <tr key={course.id}>
              <th scope="row">
                <CourseChip id={course.id} full />
              </th>
              <Amount {...{ course, name }} field="credits" label="Credits" />
              {weighs && <Amount {...{ course, name }} field="difficulty" label="Difficulty" />}
              <td class="nowrap">
                {term ? termName(scenario, term) : course.completed ? "Completed" : "–"}
              </td>
              <td class="soft rules">{describeRules(course, scenario)}</td>
              <td>
                <IconButton
                  icon="edit"
                  label={`Edit ${name}`}
                  onClick={() => openEditor(course.id)}
                />
              </td>
            </tr>
          );
        })}
      </Table>
      {more}
    </div>
  );
}

function Amount({
  course,
  name,
  field,
  label,
}: {
  course: Course;
  name: string;
  field: "credits" | "difficulty";
  label: string;
}) {
  const set = (value: number | undefined) =>
    editRules(`the change to ${name}`, (curriculum) =>
      withCourse(curriculum, course.id, { [field]: value }),
    );
  return (
    <td>
      <NumberField
        label={`${label} of ${name}`}
        hideLabel
        required={field === "credits"}
        placeholder={field === "difficulty" ? "1" : undefined}
        value={course[field]}
        onChange={set}
      />
    </td>
  );
}
