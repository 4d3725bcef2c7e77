import { useMemo, useState } from "preact/hooks";
import type { Curriculum, NamedVersion, Redline, RevisionOptions } from "#api";
import { counted, currentPlan, samePlan } from "#shared";
import { ChartDrawing } from "../../charts/chart-view.tsx";
import { type EngineWorker, engine } from "../../engine/client.ts";
import { useAnswer, useSlowAnswer } from "../../engine/use-answer.ts";
import { isEmpty } from "../../lookups.ts";
import { Busy, Button, SelectField } from "../../ui/index.ts";
import {
  adopt,
  nameOf,
  originalOf,
  plannedOf,
  shownProgram,
  versionOf,
} from "../state/alternatives.ts";
import type { Program } from "../state/document.ts";
import { program as chosenProgram } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { Alternatives } from "./alternatives.tsx";
import { Blocks } from "./blocks.tsx";
import { EquallyGood, TradeOff } from "./other-plans.tsx";
import { showProposal } from "./proposal.tsx";
import "./revision.css";

/** Each move takes a check of the whole plan to explain. */
const MOST_EXPLAINED = 200;
const ORIGINAL = -1;

/** The board's alternative against the original or another one, and against plans as good. */
export function Compare({ scenario }: { scenario: Scenario }) {
  const program = shownProgram.value;
  if (!program || scenario.curriculum.courses.length === 0) {
    return <p class="panel soft">There is no plan to compare yet.</p>;
  }
  return (
    <div class="stack">
      <Comparison scenario={scenario} program={program} />
      <Alternatives scenario={scenario} program={program} />
      {!isEmpty(scenario.plan) && (
        <div class="side-by-side">
          {currentPlan(scenario.original) && <TradeOff scenario={scenario} />}
          <EquallyGood scenario={scenario} />
        </div>
      )}
    </div>
  );
}

/** What the board is compared with, and the field that chooses it. */
function useBase(scenario: Scenario, { alternatives, open }: Program) {
  const [wanted, setWanted] = useState(ORIGINAL);
  const original = originalOf(scenario);
  const options = [
    ...(currentPlan(original) ? [[ORIGINAL, "The original"] as const] : []),
    ...alternatives.flatMap((it, at) =>
      at === open || it.curriculum.courses.length === 0 ? [] : [[at, nameOf(it)] as const],
    ),
  ];
  const [chosen] = options.find(([at]) => at === wanted) ?? options[0] ?? [];
  const other = alternatives[chosen ?? ORIGINAL];
  const base = useMemo((): NamedVersion | undefined => {
    if (other) return versionOf(other);
    return chosen === undefined ? undefined : { name: "Original", curriculum: original };
  }, [chosen, other, original]);
  const field = options.length > 1 && (
    <SelectField
      label="Compared with"
      value={chosen ?? ORIGINAL}
      options={options}
      onChange={(at) => setWanted(at)}
    />
  );
  return { base, isOriginal: chosen === ORIGINAL, field };
}

/** The redline comes at once, and again when the moves are explained and the students simulated. */
function useRedline(
  scenario: Scenario,
  base: NamedVersion | undefined,
  revision: Curriculum,
  options: RevisionOptions & { explains: boolean },
): Redline | undefined {
  const { explains, ...common } = options;
  const { solved, plan, settings, original, verdict } = scenario;
  const ask = async (worker: EngineWorker, from: NamedVersion, quick: boolean) => {
    const isExplained = !quick && explains && verdict.movedCourses.length <= MOST_EXPLAINED;
    return worker.call("redline", from.curriculum, revision, {
      ...common,
      quick,
      names: [from.name, nameOf(scenario)],
      pathway: Boolean(scenario.pathway || from.pathway),
      effects: isExplained
        ? await worker.call("explainMoves", solved, plan, settings, original)
        : [],
    });
  };
  const inputs = [scenario, base, common.program];
  const quick = useAnswer(() => base && ask(engine, base, true), inputs);
  return useSlowAnswer(base && ((worker) => ask(worker, base, false)), inputs) ?? quick;
}

function Comparison({ scenario, program }: { scenario: Scenario; program: Program }) {
  const { curriculum, plan, pathway, verdict, settings } = scenario;
  const { base, isOriginal, field } = useBase(scenario, program);
  const revision = useMemo(() => plannedOf(scenario), [curriculum, plan]);
  const options = {
    edited: true,
    program: chosenProgram.value,
    useDifficulty: settings.useDifficulty,
  };
  const revises = isOriginal && !pathway;
  const redline = useRedline(scenario, base, revision, { ...options, explains: revises });
  const original = originalOf(scenario);
  const today = currentPlan(original);
  const differs = !today || original !== curriculum || !samePlan(today, plan);
  return (
    <>
      <section class="panel stack redline" aria-label="Changes">
        <div class="row spread compared">
          <h2>
            {base
              ? `${nameOf(scenario)} against ${isOriginal ? "the original" : base.name}`
              : "No current plan"}
          </h2>
          <div class="row">
            {field}
            {today && differs && (
              <Button icon="print" onClick={showProposal}>
                Change proposal
              </Button>
            )}
            {differs && !isEmpty(plan) && (
              <Button onClick={adopt}>Make this the current plan</Button>
            )}
          </div>
        </div>
        {!base && (
          <p class="soft">
            The curriculum does not say which plan is in use today. Once one is, later changes are
            compared with it.
          </p>
        )}
        {redline && (
          <p>
            <b>{differs || !isOriginal ? redline.summary : "The board shows the current plan."}</b>{" "}
            {pathway?.notes.join(" ")}
          </p>
        )}
        {!verdict.valid && !isEmpty(plan) && (
          <p class="warning">This plan breaks {counted(verdict.violations.length, "rule")}.</p>
        )}
        {redline && <Blocks label="What changes" blocks={redline.sections.changes} />}
      </section>
      {redline && (
        <div class="side-by-side redline">
          <section class="panel stack loads">
            <h2>Before and after</h2>
            <Blocks label="Figures" blocks={redline.sections.figures} />
            <ChartDrawing chart={redline.chart} />
          </section>
          <section class="panel stack">
            <h2>Term by term</h2>
            <Blocks label="Both plans" blocks={redline.sections.terms} />
          </section>
        </div>
      )}
      {revises && differs && <TeachOut old={original} revised={revision} options={options} />}
    </>
  );
}

function TeachOut(props: { old: Curriculum; revised: Curriculum; options: RevisionOptions }) {
  const { old, revised, options } = props;
  // A limit that no student can keep is said here, and not in a message that covers the page.
  const report = useSlowAnswer(
    (worker) =>
      worker.call("reportTeachOut", old, revised, options).catch((error: Error) => error.message),
    [old, revised, options.program],
  );
  const sections = typeof report === "object" && report?.sections;
  if (sections && sections.cohorts.length === 0) return null;
  return (
    <section class="panel stack redline teach-out" aria-label="Teach-out">
      <h2>Teach-out: the students who are under way</h2>
      {report === undefined && <Busy>Finding each cohort’s way to finish…</Busy>}
      {typeof report === "string" && <p class="warning">{report}</p>}
      {sections && <Blocks label="Cohorts" blocks={sections.cohorts} />}
      {sections && sections.ways.length > 0 && (
        <details open={sections.ownWays.length > 0}>
          <summary>Each cohort’s way, term by term</summary>
          <div class="stack">
            <small>A course in bold is in another term than the revised plan gives it.</small>
            <Blocks label="Ways" blocks={sections.ways} />
          </div>
        </details>
      )}
    </section>
  );
}
