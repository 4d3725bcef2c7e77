import type { Course, ElectiveGroup, Plan } from "../../../../wasm/api/curriculum.ts";
import { counted, termName } from "../../../../wasm/api/wording.ts";
import { engine } from "../../../engine/client.ts";
import { useAnswer } from "../../../engine/use-answer.ts";
import { termOf } from "../../../ui/board-parts.tsx";
import { Button } from "../../../ui/button.tsx";
import { useFirst } from "../../../ui/use-first.tsx";
import { courseTitle } from "../../../ui/words.ts";
import { edit, editAndBalance, withCourse, withTerm } from "../../state/edits.ts";
import { coursesById, selectedId } from "../../state/focus.ts";
import type { Scenario } from "../../state/scenario.ts";

interface ElectiveProps {
  scenario: Scenario;
  course: Course;
  group: ElectiveGroup;
}

/** An option of an elective group: choose it or rule it out, or put another in its place. */
export function Elective({ scenario, course, group }: ElectiveProps) {
  const { curriculum, plan } = scenario;
  const term = termOf(plan, course.id);
  const others = group.courses.flatMap((id) => {
    const other = coursesById.value.get(id);
    return other && !other.completed && other.chosen !== false && !termOf(plan, id) ? [other] : [];
  });
  const fitting = useAnswer(
    () => (term ? thoseThatFit(scenario, course, others) : undefined),
    [scenario, course],
  );
  const amount = group.credits ? counted(group.credits, "credit") : (group.count ?? 0);
  return (
    <div class="stack">
      <h3>
        {group.name || "Elective"}: take {amount} of {counted(group.courses.length, "option")}
      </h3>
      <div class="row">
        {course.chosen === undefined ? (
          <>
            <Button icon="check" onClick={() => decide(course, true, term)}>
              Choose
            </Button>
            <Button icon="close" onClick={() => decide(course, false, term)}>
              Rule out
            </Button>
          </>
        ) : (
          <>
            {course.chosen ? "Chosen." : "Ruled out."}
            <Button onClick={() => decide(course, undefined, term)}>Leave it open</Button>
          </>
        )}
      </div>
      {term && fitting && (
        <>
          <Options
            title={`Also fit ${termName(curriculum, term)}`}
            options={fitting}
            choose={(option) => replace(course, option, true)}
          />
          <Options
            title="Need other changes to the plan"
            options={others.filter((other) => !fitting.includes(other))}
            choose={(option) => replace(course, option, false)}
          />
        </>
      )}
    </div>
  );
}

function Options(props: { title: string; options: Course[]; choose(option: Course): void }) {
  const [shown, more] = useFirst(props.options, 5);
  if (shown.length === 0) return null;
  return (
    <div>
      <p class="soft">{props.title}</p>
      <ul class="other-options" aria-label={props.title}>
        {shown.map((option) => {
          const title = courseTitle(option);
          const action = (verb: string, onClick: () => void) => (
            <button type="button" class="link" aria-label={`${verb} ${title}`} onClick={onClick}>
              {verb}
            </button>
          );
          return (
            <li key={option.id}>
              {title}
              {action("Choose", () => props.choose(option))}
              {action("Rule out", () => decide(option, false, undefined))}
            </li>
          );
        })}
      </ul>
      {more}
    </div>
  );
}

function exchanged(plan: Plan, out: Course, option: Course): Plan {
  const rest = Object.fromEntries(Object.entries(plan).filter(([id]) => id !== out.id));
  return withTerm(rest, option.id, termOf(plan, out.id) ?? 1);
}

/** The options that can take a course's place without breaking a further rule, by the checker. */
async function thoseThatFit(scenario: Scenario, course: Course, options: Course[]) {
  const { solved, plan, settings, verdict } = scenario;
  const open = withCourse(solved, course.id, { chosen: undefined });
  const known = new Set(verdict.violations.map(({ text }) => text));
  const fitting: Course[] = [];
  for (const option of options) {
    const tried = await engine.call("check", open, exchanged(plan, course, option), settings);
    if (tried.violations.every(({ text }) => known.has(text))) fitting.push(option);
  }
  return fitting;
}

/** The planner runs again where the plan no longer agrees with the choice. */
function decide({ id }: Course, chosen: boolean | undefined, term: number | undefined) {
  const agrees = chosen === undefined || chosen === (term !== undefined);
  return (agrees ? edit : editAndBalance)("the choice of elective", ({ curriculum }) => ({
    curriculum: withCourse(curriculum, id, { chosen }),
  }));
}

async function replace(out: Course, option: Course, fits: boolean) {
  await (fits ? edit : editAndBalance)("the choice of elective", ({ curriculum, plan }) => {
    const open = withCourse(curriculum, out.id, { chosen: undefined });
    return {
      curriculum: withCourse(open, option.id, { chosen: true }),
      plan: exchanged(plan, out, option),
    };
  });
  selectedId.value = option.id;
}
