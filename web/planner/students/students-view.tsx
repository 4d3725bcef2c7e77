import { useEffect, useMemo, useState } from "preact/hooks";
import type { Improvement, Risk } from "#api";
import {
  counted,
  describeLeftOut,
  describeRisk,
  describeSaving,
  reaching,
  recoveryTerms,
  summariseRisks,
} from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { isEmpty, termOf } from "../../lookups.ts";
import { Busy, Button, NumberField, notify } from "../../ui/index.ts";
import { Board } from "../board/board.tsx";
import type { CardMark } from "../board/course-card.tsx";
import { edit } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";
import { AdvisingPanel } from "./advising.tsx";
import {
  choices,
  chooseForStudents,
  compareUnderOneLimit,
  SideBySide,
  studentOptions,
  TermList,
  useAnalysis,
  Waiting,
} from "./analysis.tsx";
import { CohortPanel } from "./cohort.tsx";
import "./students.css";

/** What the plan does to those who follow it. */
export function StudentsView({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan } = scenario;
  // The transcript and the board would stall a frame together, so the board waits for the next.
  const [isPainted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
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
      <AdvisingPanel scenario={scenario} />
      {isEmpty(plan) ? (
        <p class="panel">
          Press Balance, and this tab shows what one failed course costs, and how a cohort fares.
        </p>
      ) : (
        isPainted && (
          <>
            <Failures scenario={scenario} />
            <Improvements scenario={scenario} />
            <CohortPanel scenario={scenario} />
          </>
        )
      )}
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

function Improvements({ scenario: { curriculum, plan, outline } }: { scenario: Scenario }) {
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
        The planner tries one change at a time: offering a course in every season, letting it be
        taken alongside its prerequisite, or allowing 3 more credits in one term.
      </small>
    </section>
  );
}

/** The board, coloured by what failing each course costs. */
function Failures({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan } = scenario;
  const options = studentOptions.value;
  const analysis = useAnalysis(
    (analyse) =>
      compareUnderOneLimit(scenario, options, (curriculum, plan, limited) =>
        analyse("risks", curriculum, plan, limited),
      ),
    [curriculum, plan, options],
  );
  const own = analysis.value?.at(-1)?.[1].courses;
  const marks = useMemo(
    () => new Map(own?.map((risk) => [risk.id, markOf(risk, curriculum.termsPerYear)])),
    [own],
  );
  return (
    <section class="stack" aria-labelledby="failures-title">
      <div class="panel stack">
        <h2 id="failures-title">If a student fails one course</h2>
        <Waiting analysis={analysis} doing="Failing each course in turn" />
        <SideBySide
          found={analysis.value}
          describe={({ courses }) => summariseRisks(courses, curriculum.termsPerYear)}
        />
        <small>
          The student follows the plan, fails only that course, and replans as well as possible. A
          coloured card shows how many terms the student loses. Select a course to see the way to
          finish.
        </small>
      </div>
      <Board
        scenario={scenario}
        marks={marks}
        details={({ id }) => termOf(plan, id) && <RecoveryPlan scenario={scenario} id={id} />}
      />
    </section>
  );
}

function markOf(risk: Risk, termsPerYear = 2): CardMark {
  const { delay, proved } = risk;
  const spoken = `failing it ${describeRisk(risk, termsPerYear)}`;
  if (delay === null) return { level: 3, label: proved ? "✕" : "?", spoken };
  if (delay === 0) return { level: 0, label: "", spoken };
  const level = delay === 1 ? 1 : delay <= termsPerYear ? 2 : 3;
  return { level, label: `${proved ? "+" : "≤"}${delay}`, spoken };
}

function RecoveryPlan({ scenario: { curriculum, plan }, id }: { scenario: Scenario; id: string }) {
  const options = studentOptions.value;
  const recovery = useSlowAnswer(
    async (worker) => {
      const found = await worker.call("recovery", curriculum, plan, id, options);
      return { ...found, outline: await worker.call("outline", reaching(curriculum, found)) };
    },
    [curriculum, plan, id, options],
  );
  if (recovery === undefined) return <Busy>Finding the way to finish…</Busy>;
  if (recovery === null) return null;
  return (
    <section class="stack recovery" aria-label="Recovery plan">
      <h3>Failing it {describeRisk(recovery, curriculum.termsPerYear)}</h3>
      {recovery.plan && (
        <>
          <TermList outline={recovery.outline} terms={recoveryTerms(plan, recovery)} />
          <small>Highlighted courses are not as planned.</small>
        </>
      )}
    </section>
  );
}
