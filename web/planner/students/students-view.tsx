import { counted, describeLeftOut } from "#shared";
import { NumberField } from "../../ui/fields.tsx";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";
import { CohortPanel } from "./cohort.tsx";
import { Failures } from "./failures.tsx";
import { FewestTermsPanel } from "./fewest-terms.tsx";
import { Improvements } from "./improvements.tsx";
import { choices, choose } from "./study.ts";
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
          onChange={(maxCredits) => choose({ maxCredits })}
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
