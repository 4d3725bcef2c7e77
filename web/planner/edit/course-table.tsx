import type { Course } from "#api";
import { labelOf, termName, termOf } from "../../lookups.ts";
import { IconButton } from "../../ui/button.tsx";
import { NumberField } from "../../ui/fields.tsx";
import { Scroller, useFirst } from "../../ui/lists.tsx";
import { CourseChip } from "../course-chips.tsx";
import { editRules, withCourse } from "../state/edits.ts";
import { editing, found } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { describeRules } from "./wording.ts";

/** Every course with its rules. Credits and difficulty are edited in the table itself. */
export function CourseTable({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan } = scenario;
  const [shown, more] = useFirst(
    curriculum.courses.filter(({ id }) => found.value?.has(id) ?? true),
    120,
  );
  if (shown.length === 0) return <p class="panel soft">No courses to show.</p>;
  return (
    <div class="panel stack">
      <Scroller label="All courses">
        <table class="table editable with-buttons">
          <thead>
            <tr>
              {["Course", "Credits", "Difficulty", "Term", "Rules", "Edit"].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((course) => {
              const term = termOf(plan, course.id);
              const name = labelOf(scenario, course.id);
              return (
                <tr key={course.id}>
                  <th scope="row">
                    <CourseChip id={course.id} full />
                  </th>
                  <Amount {...{ course, name }} field="credits" label="Credits" />
                  <Amount {...{ course, name }} field="difficulty" label="Difficulty" />
                  <td class="nowrap">
                    {term ? termName(scenario, term) : course.completed ? "Completed" : "–"}
                  </td>
                  <td class="soft rules">{describeRules(course, scenario)}</td>
                  <td>
                    <IconButton
                      icon="edit"
                      label={`Edit ${name}`}
                      onClick={() => {
                        editing.value = { id: course.id };
                      }}
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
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
