import type { Course, CourseInsight } from "#api";
import { Button } from "../../../ui/button.tsx";
import { CheckField, SelectField } from "../../../ui/fields.tsx";
import { termOf } from "../../../ui/plan-lookup.ts";
import { termsOf } from "../../../ui/words.ts";
import { termName } from "../../names.ts";
import { editRules, moveCourse, togglePin, withCourse } from "../../state/edits.ts";
import { editing } from "../../state/focus.ts";
import type { Scenario } from "../../state/scenario.ts";
import { describePlacement } from "../hand.tsx";

interface ActionsProps {
  scenario: Scenario;
  course: Course;
  insight: CourseInsight | undefined;
}

/** Move, pin or edit the course. */
export function Actions({ scenario, course, insight }: ActionsProps) {
  const { curriculum, plan } = scenario;
  const term = termOf(plan, course.id);
  const options = termsOf(curriculum).map((to) => {
    const placement = insight?.placements[to - 1];
    return [
      to,
      placement ? describePlacement(scenario, placement) : termName(scenario, to),
    ] as const;
  });
  return (
    <div class="row">
      {!course.completed && (
        <SelectField
          label="Move to"
          hideLabel
          value={term ?? 0}
          options={term ? options : [[0, "Choose a term"], ...options]}
          onChange={(to) => to && moveCourse(course, to)}
        />
      )}
      {term && (
        <Button icon="pin" onClick={() => togglePin(course, term)}>
          {course.pinnedTerm === term ? "Unpin" : "Pin here"}
        </Button>
      )}
      <Button
        icon="edit"
        onClick={() => {
          editing.value = { id: course.id };
        }}
      >
        Edit
      </Button>
      {!course.completed && course.currentTerm && (
        <CheckField
          label="Placeholder: free to move"
          value={course.flexible ?? false}
          onChange={(on) =>
            editRules("the placeholder", (old) =>
              withCourse(old, course.id, { flexible: on || undefined }),
            )
          }
        />
      )}
    </div>
  );
}
