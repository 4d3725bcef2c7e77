import type { Course, Violation, Waiver } from "#api";
import { termOf } from "../../lookups.ts";
import { Icon, TextButton, useFirst } from "../../ui/index.ts";
import { edit, editRules, withCourse } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";

interface ViolationsProps {
  scenario: Scenario;
  /** Only those in which this course has a part. */
  course?: Course;
}

const involving = (course: Course | undefined) => (fault: Violation) =>
  // The board's tray already shows the courses that have no term.
  fault.rule !== "unplanned" && (!course || fault.courses.includes(course.id));

/** The rules that the plan breaks, each with the way to lift it. */
export function Violations({ scenario, course }: ViolationsProps) {
  const [shown, more] = useFirst(scenario.verdict.violations.filter(involving(course)), 2);
  if (shown.length === 0) return null;
  return (
    <ul class="violations" aria-label={course ? "Rules that it breaks" : "Broken rules"}>
      {shown.map((fault, index) => (
        <li key={index}>
          <Icon name="warning" />
          <span>
            {fault.text}{" "}
            {fault.rule === "suggested" ? (
              <DropSuggestion scenario={scenario} fault={fault} />
            ) : fault.rule === "pinned" ? (
              <Repin scenario={scenario} fault={fault} />
            ) : (
              <Waive fault={fault} />
            )}
          </span>
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}

/** The waivers of a course, each with the rule that it lifts and a way to restore it. */
export function Waived({ scenario, course }: ViolationsProps) {
  const sameAs = (one: Waiver, other: Waiver | undefined) =>
    one.rule === other?.rule && String(one.courses ?? "") === String(other.courses ?? "");
  return course?.waivers?.map((waiver, index) => {
    const fault = scenario.verdict.waived.find(
      (it) => it.courses[0] === course.id && sameAs(waiver, it.waiver),
    );
    const restore = () =>
      editWaivers("restoring the rule", course.id, (all) => all.toSpliced(index, 1));
    return (
      <p key={index}>
        <b>Waived:</b> {fault?.text ?? `a rule (${waiver.rule}) that this plan keeps anyway.`}{" "}
        <TextButton onClick={restore}>Restore the rule</TextButton>
      </p>
    );
  });
}

function editWaivers(label: string, id: string | undefined, change: (all: Waiver[]) => Waiver[]) {
  return editRules(label, ({ courses }) => ({
    courses: courses.map((course) =>
      course.id === id ? { ...course, waivers: change(course.waivers ?? []) } : course,
    ),
  }));
}

function Waive({ fault: { waiver, courses } }: { fault: Violation }) {
  if (!waiver) return null;
  const waive = () => editWaivers("the waiver", courses[0], (all) => [...all, waiver]);
  return <TextButton onClick={waive}>Waive it</TextButton>;
}

/** A pin is the user's own, so it is moved or taken away, and not waived. */
function Repin({
  scenario,
  fault: {
    courses: [id = ""],
  },
}: {
  scenario: Scenario;
  fault: Violation;
}) {
  const pin = (pinnedTerm: number | undefined) =>
    editRules("the pin", (curriculum) => withCourse(curriculum, id, { pinnedTerm }));
  return (
    <>
      <TextButton onClick={() => pin(termOf(scenario.plan, id))}>Move the pin here</TextButton> or{" "}
      <TextButton onClick={() => pin(undefined)}>unpin it</TextButton>
    </>
  );
}

function DropSuggestion({ scenario, fault }: { scenario: Scenario; fault: Violation }) {
  const cause = scenario.suggestions.find(({ parts }) =>
    parts.some(({ text }) => fault.text.endsWith(text)),
  );
  if (!cause) return null;
  const drop = () =>
    edit("dropping the suggestion", ({ suggested }) => ({
      suggested: { dropped: [...(suggested?.dropped ?? []), cause.id] },
    }));
  return <TextButton onClick={drop}>Drop it</TextButton>;
}
