import type { Course, ElectiveGroup, ElectiveOption } from "#api";
import { counted } from "#shared";
import { termName, termOf, titleOf } from "../../lookups.ts";
import { Button, TextButton, useFirst } from "../../ui/index.ts";
import { edit, editAndBalance, withCourse } from "../state/edits.ts";
import { coursesById, selectedId } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { cardOf } from "./card-events.ts";

interface OptionsProps {
  scenario: Scenario;
  course: Course;
  /** The others that could take its place. */
  options: ElectiveOption[];
}

const CHOICE = "the choice of elective";

/** An option of an elective group: choose it or rule it out, or put another in its place. */
export function Elective({ group, ...props }: OptionsProps & { group: ElectiveGroup }) {
  const { scenario, course, options } = props;
  const term = termOf(scenario.plan, course.id);
  const amount = group.credits ? counted(group.credits, "credit") : (group.count ?? 0);
  const decide = (chosen: boolean | undefined) => () =>
    setChosen(course.id, chosen, term !== undefined);
  return (
    <div class="stack">
      <h3>
        {group.name || "Elective"}: take {amount} of {counted(group.courses.length, "option")}
      </h3>
      <div class="row">
        <Button
          icon="check"
          aria-pressed={course.chosen === true}
          onClick={decide(course.chosen === true ? undefined : true)}
        >
          Choose
        </Button>
        <Button
          icon="close"
          aria-pressed={course.chosen === false}
          onClick={decide(course.chosen === false ? undefined : false)}
        >
          Rule out
        </Button>
      </div>
      {term && (
        <>
          <Options
            {...props}
            title={`Also fit ${termName(scenario, term)}`}
            options={options.filter(({ fits }) => fits)}
          />
          <Options
            {...props}
            title="Need other changes to the plan"
            options={options.filter(({ fits }) => !fits)}
          />
        </>
      )}
    </div>
  );
}

function Options({ scenario, course, options, title }: OptionsProps & { title: string }) {
  const [shown, more] = useFirst(options, 5);
  if (shown.length === 0) return null;
  return (
    <div>
      <p class="soft">{title}</p>
      <ul class="other-options" aria-label={title}>
        {shown.map((option) => {
          const id = option.course;
          const name = titleOf(scenario, coursesById.value.get(id) ?? { id, credits: 0 });
          const action = (verb: string, onClick: () => void) => (
            <TextButton aria-label={`${verb} ${name}`} onClick={onClick}>
              {verb}
            </TextButton>
          );
          return (
            <li key={id} title={option.reasons.join("\n")}>
              {name}
              {action("Choose", () => exchange(course, option))}
              {action("Rule out", () => setChosen(id, false, false))}
            </li>
          );
        })}
      </ul>
      {more}
    </div>
  );
}

/** The planner runs again where the plan no longer agrees with the choice. */
function setChosen(id: string, chosen: boolean | undefined, taken: boolean) {
  const agrees = chosen === undefined || chosen === taken;
  return (agrees ? edit : editAndBalance)(CHOICE, ({ curriculum }) => ({
    curriculum: withCourse(curriculum, id, { chosen }),
  }));
}

async function exchange(out: Course, { course, fits, plan }: ElectiveOption) {
  await (fits ? edit : editAndBalance)(CHOICE, ({ curriculum }) => {
    const open = withCourse(curriculum, out.id, { chosen: undefined });
    return { curriculum: withCourse(open, course, { chosen: true }), plan };
  });
  selectedId.value = course;
  // Its card is drawn a moment later.
  requestAnimationFrame(() => cardOf(course)?.focus());
}
