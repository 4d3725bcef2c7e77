import { useMemo } from "preact/hooks";
import type { Risk } from "#api";
import { describeRisk, reaching, recoveryTerms, summariseRisks } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { termOf } from "../../lookups.ts";
import { Busy } from "../../ui/index.ts";
import { Board } from "../board/board.tsx";
import type { CardMark } from "../board/course-card.tsx";
import type { Scenario } from "../state/scenario.ts";
import {
  compareUnderOneLimit,
  SideBySide,
  studentOptions,
  useAnalysis,
  Waiting,
} from "./analysis.tsx";
import { TermList } from "./term-list.tsx";

/** The board, coloured by what failing each course costs. */
export function Failures({ scenario }: { scenario: Scenario }) {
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
