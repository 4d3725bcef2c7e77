import { useState } from "preact/hooks";
import type {
  Course,
  Explanation as Reasons,
  Remedy,
  Result,
  Settings,
  Violation,
  Waiver,
} from "#api";
import { formatLoad, measureOf, withSuggested, yardstick } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { termOf } from "../../lookups.ts";
import { Busy, Button, Dialog, Icon, Remark, TextButton, useFirst } from "../../ui/index.ts";
import { edit, editAndBalance, editRules, withCourse, withoutPins } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";

interface ExplanationProps {
  scenario: Scenario;
  result: Result;
}

/** Explains the user's own rules, which a remedy replaces. Suggested rules list their own cost. */
function useReasons({ scenario, result }: ExplanationProps, wanted: boolean) {
  const { curriculum, settings, suggested } = scenario;
  return useSlowAnswer(
    wanted &&
      ((worker) => worker.call("explain", curriculum, withSuggested(settings, suggested), result)),
    [curriculum, settings, suggested, result],
  );
}

/** Why no plan exists, with changes that are known to help. */
export function WhyImpossible(props: ExplanationProps) {
  const reasons = useReasons(props, true);
  if (reasons === undefined) return <Busy>Working out why…</Busy>;
  return reasons && <Reasoning reasons={reasons} />;
}

/** A link to why the best plan is above the mean, where a short reason was found. */
export function WhyNoLower(props: ExplanationProps) {
  const reasons = useReasons(props, props.result.status === "optimal");
  const [shown, show] = useState<Reasons>();
  if (!reasons) return null;
  return (
    <>
      <TextButton aria-haspopup="dialog" onClick={() => show(reasons)}>
        Why not lighter?
      </TextButton>
      {shown === reasons && (
        <Dialog title="Why the heaviest term cannot be lighter" onClose={() => show(undefined)}>
          <Reasoning reasons={reasons} />
        </Dialog>
      )}
    </>
  );
}

function Reasoning({ reasons: { summary, conflict, minimal, remedies } }: { reasons: Reasons }) {
  const apply = ({ curriculum, settings: { suggested, ...settings } }: Remedy) =>
    editAndBalance("the remedy", () => ({ curriculum, settings }));
  return (
    <div class="side-by-side explanation">
      <div class="stack">
        <h3>{summary}</h3>
        <ul class="conflict" aria-label="Rules in conflict">
          {conflict.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        {minimal && conflict.length > 1 && (
          <small>Without any one of these rules, the others could all hold.</small>
        )}
      </div>
      {remedies.length > 0 && (
        <div class="stack">
          <h3>{remedies.length > 1 ? "Any one of these changes works" : "This change works"}</h3>
          <ul class="remedies">
            {remedies.map((remedy) => (
              <li key={remedy.text} class="row">
                <Button icon="arrow" onClick={() => apply(remedy)}>
                  {remedy.text}
                </Button>
                <small>
                  The heaviest term then has {formatLoad(remedy.peakLoad, remedy.settings)}.
                </small>
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}

/** What the pins cost against the best plan without them. `known` is the best with them. */
export function PinCost({
  scenario: { curriculum, solved, settings },
  known,
}: {
  scenario: Scenario;
  known: Result;
}) {
  const pins = curriculum.courses.filter(({ pinnedTerm, completed }) => pinnedTerm && !completed);
  const free = useSlowAnswer(
    pins.length > 0 && ((worker) => worker.call("solve", withoutPins(solved), yardstick(settings))),
    [solved, settings],
  );
  const words = free && describePinCost(pins.length, known, free, settings);
  if (!words) return null;
  const unpin = () =>
    editAndBalance("unpinning", (scenario) => ({ curriculum: withoutPins(scenario.curriculum) }));
  return (
    <Remark icon="pin">
      {words.text} {words.costly && <TextButton onClick={unpin}>Unpin all</TextButton>}
    </Remark>
  );
}

function describePinCost(count: number, pinned: Result, free: Result, settings: Settings) {
  const faculty = free.objective === "faculty";
  const [withPins, without] = [pinned, free].map((it) => (faculty ? it.cost : it.peakLoad));
  if (without == null) return undefined;
  const { format } = measureOf(faculty, settings);
  const [measure, worse] = faculty ? ["the penalty", "higher"] : ["the heaviest term", "heavier"];
  const [pins, them] = count > 1 ? [`the ${count} pins`, "them"] : ["the pin", "it"];
  if (pinned.status === "infeasible") {
    return {
      text: `With ${pins}, no plan fits. Without ${them}, ${measure} can be ${format(without)}.`,
      costly: true,
    };
  }
  if (withPins == null) return undefined;
  if (withPins > without) {
    const certain = pinned.proved.cost && free.proved.cost ? "" : " in the best plans found";
    const text = `With ${pins}, ${measure} is ${format(withPins - without)} ${worse}${certain}. Without ${them}, it can be ${format(without)}.`;
    return { text, costly: true };
  }
  const sure = free.proved.cost || (pinned.cost ?? Infinity) <= free.lowerBound;
  return {
    text: `Keeping ${pins} does not make ${measure} any ${worse}${sure ? "" : ", as far as is known"}.`,
  };
}

interface ViolationsProps {
  scenario: Scenario;
  /** Limits the list to the violations that involve this course. */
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
