import type { Improvement } from "#api";
import { counted, describeLeftOut, describeSaving } from "#shared";
import { isEmpty } from "../../lookups.ts";
import { Button, NumberField, notify } from "../../ui/index.ts";
import { edit } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";
import { choices, chooseForStudents, studentOptions, useAnalysis, Waiting } from "./analysis.tsx";
import { CohortPanel } from "./cohort.tsx";
import { Failures } from "./failures.tsx";
import { FewestTermsPanel } from "./fewest-terms.tsx";
import "./students.css";

/** What the plan does to those who follow it. */
export function StudentsView({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan } = scenario;
  if (curriculum.courses.length === 0) return <p class="panel soft">Add some courses first.</p>;
  return (
    <div class="stack students">
      <div class="row credit-cap">
        <NumberField
          label="Credits that a student may take in a term"
          placeholder={curriculum.limits?.maxCredits?.toString() ?? "auto"}
          value={choices.value.maxCredits}
          onChange={(maxCredits) => chooseForStudents({ maxCredits })}
        />
        <small>{caveatsOn(scenario)}</small>
      </div>
      {isEmpty(plan) ? (
        <p class="panel">
          Press Balance, and this tab shows what one failed course costs, and how a cohort fares.
        </p>
      ) : (
        <>
          <Failures scenario={scenario} />
          <Improvements scenario={scenario} />
          <CohortPanel scenario={scenario} />
        </>
      )}
      <FewestTermsPanel scenario={scenario} />
    </div>
  );
}

function caveatsOn({ curriculum, plan, verdict }: Scenario): string {
  const broken = verdict.violations.filter(
    ({ rule }) => rule !== "unplanned" && rule !== "suggested",
  ).length;
  return [
    !isEmpty(plan) && describeLeftOut(curriculum, plan),
    !isEmpty(plan) &&
      broken > 0 &&
      `This plan breaks ${counted(broken, "rule")}, which students keep to all the same.`,
  ]
    .filter(Boolean)
    .join(" ");
}

async function apply({ text, curriculum }: Improvement) {
  if (await edit("the change for students", () => ({ curriculum }))) {
    notify(`Applied: ${text}. Undo takes it back.`);
  }
}

export function Improvements({ scenario: { curriculum, plan, outline } }: { scenario: Scenario }) {
  const options = studentOptions.value;
  const analysis = useAnalysis(
    (analyse) => analyse("improvements", curriculum, plan, options),
    [curriculum, plan, options],
  );
  return (
    <section class="panel stack" aria-labelledby="improvements-title">
      <h2 id="improvements-title">What would help</h2>
      <Waiting analysis={analysis} doing="Trying each change" />
      {analysis.value?.length === 0 && <p>No single change was found that removes any delay.</p>}
      <ul class="improvements">
        {analysis.value?.map((improvement) => (
          <li key={improvement.text}>
            <p>
              <b>{improvement.text}.</b>{" "}
              <span class="soft">{describeSaving(improvement, outline)}</span>
            </p>
            <Button onClick={() => apply(improvement)}>
              Apply<span class="visually-hidden">: {improvement.text}</span>
            </Button>
          </li>
        ))}
      </ul>
      <small>
        Each change is tried alone: a course in every season, a prerequisite alongside, or three
        more credits in one term.
      </small>
    </section>
  );
}
