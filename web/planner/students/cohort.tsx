import { useEffect, useState } from "preact/hooks";
import type { Cohort, CohortOptions } from "#api";
import {
  bottleneckRows,
  cohortChart,
  cohortRows,
  describeAssumptions,
  describeCohort,
  formatNumber,
  graduationRows,
  MODEL_NOTE,
  type NamedCohort,
} from "#shared";
import { download } from "../../browser/hand-over.ts";
import { ChartView } from "../../charts/chart-view.tsx";
import { engine } from "../../engine/client.ts";
import { curriculumName } from "../../lookups.ts";
import { Button, FigureTable, NumberField, reportError, TextField } from "../../ui/index.ts";
import type { Scenario } from "../state/scenario.ts";
import {
  choices,
  chooseForStudents,
  compareUnderOneLimit,
  SideBySide,
  studentOptions,
  useAnalysis,
  Waiting,
} from "./analysis.tsx";
import { readPercentages } from "./percentages.ts";

export function CohortPanel({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan } = scenario;
  const options = studentOptions.value;
  const { cohort } = choices.value;
  const analysis = useAnalysis(
    (analyse) =>
      compareUnderOneLimit<Cohort>(scenario, options, (curriculum, plan, limited, first) => {
        const terms = first?.graduatedByTerm.length;
        return analyse("simulate", curriculum, plan, { ...cohort, ...limited, terms });
      }),
    [curriculum, plan, options, cohort],
  );
  const own = analysis.value?.at(-1)?.[1];
  return (
    <section class="panel stack" aria-labelledby="cohort-title">
      <h2 id="cohort-title">A simulated cohort</h2>
      <Assumptions given={cohort} />
      <Waiting analysis={analysis} doing="Following the students" />
      {analysis.value && own && (
        <CohortFindings scenario={scenario} cohorts={analysis.value} own={own} />
      )}
      <small>
        {own && describeAssumptions(own)} {MODEL_NOTE}
      </small>
    </section>
  );
}

function Assumptions({ given }: { given: CohortOptions }) {
  const set = (change: CohortOptions) => chooseForStudents({ cohort: { ...given, ...change } });
  const [refused, setRefused] = useState<{ text: string; fault: string }>();
  useEffect(() => setRefused(undefined), [given.leavingRates]);
  const inPercent = (share: number) => Number(formatNumber(100 * share));
  const whole = (
    key: "students" | "attempts" | "seed",
    label: string,
    usual: number,
    max: number,
  ) => (
    <NumberField
      {...{ label, max }}
      whole
      min={1}
      placeholder={String(usual)}
      value={given[key]}
      onChange={(value) => set({ [key]: value })}
    />
  );
  return (
    <div class="assumptions">
      <NumberField
        label="Assumed pass rate, %"
        hint="For courses without their own"
        max={100}
        placeholder="90"
        value={given.passRate && inPercent(given.passRate)}
        onChange={(rate) => set({ passRate: rate && rate / 100 })}
      />
      {whole("attempts", "Attempts at a course", 3, 100)}
      <TextField
        label="Leaving, % by term"
        hint={refused?.fault ?? "Such as 8, 13, 4"}
        placeholder="Nobody"
        value={refused?.text ?? given.leavingRates?.map(inPercent).join(", ") ?? ""}
        onChange={(text) => {
          const read = readPercentages(text);
          setRefused("fault" in read ? { text, ...read } : undefined);
          if ("shares" in read) set({ leavingRates: read.shares });
        }}
      />
      {whole("students", "Students", 10_000, 10_000_000)}
      {whole("seed", "Seed", 1, 2 ** 32 - 1)}
    </div>
  );
}

function CohortFindings(props: { scenario: Scenario; cohorts: NamedCohort[]; own: Cohort }) {
  const { cohorts } = props;
  const save = () =>
    engine
      .call("writeCsv", cohortRows(cohorts))
      .then((bytes) => download("cohort.csv", bytes, "text/csv"), reportError);
  const { curriculum, outline } = props.scenario;
  const bottlenecks = bottleneckRows(props.own, outline);
  return (
    <>
      <SideBySide found={cohorts} describe={describeCohort} />
      <div class="chart-pair">
        <ChartView chart={cohortChart(cohorts)} subject={curriculumName(curriculum)} />
        <div class="stack">
          <FigureTable label="Share graduated by term" rows={graduationRows(cohorts)} />
          <div>
            <Button icon="download" onClick={save}>
              Download the table
            </Button>
          </div>
        </div>
      </div>
      {bottlenecks.length > 1 && (
        <>
          <h3>Where students pile up</h3>
          <FigureTable label="Where students pile up" rows={bottlenecks} />
        </>
      )}
    </>
  );
}
