import { useMemo } from "preact/hooks";
import type { Risk, Risks } from "#api";
import { counted, describeRisk, reaching, recoveryTerms, summariseRisks } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { termOf } from "../../lookups.ts";
import { Busy } from "../../ui/messages.tsx";
import { Board } from "../board/board.tsx";
import type { CardMark } from "../board/course-card.tsx";
import type { Scenario } from "../state/scenario.ts";
import { useAnalysis, Waiting } from "./analysis.tsx";
import { studentOptions, underOneLimit } from "./study.ts";
import { TermList } from "./term-list.tsx";

type NamedRisks = [name: string, risks: Risks];

/** The board, coloured by what failing each course costs. */
export function Failures({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan } = scenario;
  const options = studentOptions.value;
  const analysis = useAnalysis(
    async (analyse) => {
      const { plans, maxCredits } = await underOneLimit(scenario, options);
      const found: NamedRisks[] = [];
      for (const [name, curriculum, plan] of plans) {
        found.push([name, await analyse("risks", curriculum, plan, { ...options, maxCredits })]);
      }
      return found;
    },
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
        {analysis.value && (
          <Summaries found={analysis.value} termsPerYear={curriculum.termsPerYear} />
        )}
        <small>
          The student follows the plan, fails only that course, and replans as well as possible. A
          coloured card shows the terms lost. Select a course to see the way to finish.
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

function Summaries(props: { found: NamedRisks[]; termsPerYear: number | undefined }) {
  return (
    <dl class="side-by-side" aria-live="polite">
      {props.found.map(([name, { courses, maxCredits }]) => (
        <div key={name}>
          <dt>
            {name}, with up to {counted(maxCredits, "credit")} a term
          </dt>
          <dd>{summariseRisks(courses, props.termsPerYear)}</dd>
        </div>
      ))}
    </dl>
  );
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
