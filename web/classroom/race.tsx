import { useState } from "preact/hooks";
import type { Findings } from "#api";
import {
  COMPARED_METHODS,
  counted,
  describeEvaluations,
  describeFindings,
  describeParameters,
  formatMilliseconds,
  METHOD_NAMES,
  NOT_COUNTED,
  optimumName,
  raceChart,
  runExperiment,
  seedAfter,
} from "#shared";
import { ChartView } from "../charts/chart-view.tsx";
import { curriculumName } from "../lookups.ts";
import { Button, FigureTable, SelectField } from "../ui/index.ts";
import { Pending } from "./stage.tsx";
import { adjust, goTo, isShown, place, settings } from "./state/lesson.ts";
import type { Setup } from "./state/recording.ts";
import { useTrials } from "./trials.ts";
import "./race.css";

const SEED_COUNTS = [1, 20, 100];

interface Race {
  findings: Findings;
  name: string;
  /** "seeds 1 to 20". */
  seeds: string;
}

/** A race is a small experiment. Its seeds are consecutive, so none is picked to flatter. */
export function RaceView({ setup: { curriculum } }: { setup: Setup }) {
  const given = settings.value;
  const { seeds, evaluations } = place.value;
  const first = given.seed ?? 1;
  const [race, setRace] = useState<Race>();
  const [done, setDone] = useState<number | null>(0);
  const problem = useTrials(
    async (runner, dropped) => {
      let finished = 0;
      setDone(0);
      const design = { methods: COMPARED_METHODS, runs: seeds, evaluations, settings: given };
      const onTrial = () => setDone(++finished);
      const findings = await runExperiment(curriculum, design, { ...runner, onTrial });
      dropped.throwIfAborted();
      const range = seeds > 1 ? `seeds ${first} to ${first + seeds - 1}` : `seed ${first}`;
      setRace({ findings, name: curriculumName(curriculum), seeds: range });
      setDone(null);
    },
    [curriculum, given, seeds, evaluations],
  );
  if (problem) return <Pending problem={problem} />;
  return (
    <section class="panel race-view" aria-label="The race">
      <div class="row">
        <h2>Three methods{race && `, ${race.seeds}`}</h2>
        {done !== null && (
          <progress aria-label="Runs" value={done} max={seeds * COMPARED_METHODS.length} />
        )}
        <SelectField
          label="Number of seeds"
          hideLabel
          value={seeds}
          options={[...new Set([...SEED_COUNTS, seeds])].map((it) => [it, counted(it, "seed")])}
          onChange={(seeds) => goTo({ seeds })}
        />
        {isShown("Seed") && (
          <Button icon="play" onClick={() => adjust({ seed: seedAfter(given, seeds) })}>
            Race the next {seeds > 1 ? "seeds" : "seed"}
          </Button>
        )}
      </div>
      {race ? (
        <Finish {...race} />
      ) : (
        <p class="soft">Each method is making a run with each seed…</p>
      )}
    </section>
  );
}

function Finish({ findings, name, seeds }: Race) {
  const isOneSeed = findings.methods[0]?.runs === 1;
  if (!findings.optimum) return <p role="status">{describeFindings(findings)}</p>;
  return (
    <>
      <p class="soft" role="status">
        {isOneSeed
          ? "One run of each method proves little, so try more seeds."
          : "A line is the average of the runs, and its band holds the middle 80% of them."}{" "}
        {describeFindings(findings).join(" ")}
      </p>
      <div key={seeds} class="chart-pair">
        <ChartView chart={raceChart(findings, "iteration")} subject={name} />
        <ChartView chart={raceChart(findings, "evaluations")} subject={name} />
      </div>
      <FigureTable label="The finish" rows={finishOf(findings)} />
      <small>
        The figures are averages over the runs. An iteration of the tuned method tries many small
        moves, so evaluations are the fairer measure of effort.{" "}
        {describeEvaluations(findings).join(" ")}
      </small>
      <small>{describeParameters(findings).join(" ")}</small>
    </>
  );
}

function finishOf(findings: Findings): string[][] {
  const atOptimum = `Runs at the ${optimumName(findings)}`;
  return [
    [
      "Method",
      "Peak, in credits",
      "Iterations needed",
      "Evaluations needed",
      atOptimum,
      "Time of a run",
    ],
    ...findings.methods.map((summary) => {
      const { runs, runsWithPlan, peak, iterationsToBest, evaluationsToBest } = summary;
      const means = [
        peak.mean.toFixed(2),
        iterationsToBest.mean.toFixed(1),
        evaluationsToBest?.mean.toFixed(0),
      ];
      return [
        METHOD_NAMES[summary.method],
        ...means.map((mean) =>
          runsWithPlan > 0 ? String(mean ? Number(mean) : NOT_COUNTED) : "none",
        ),
        `${Math.round(runs * summary.runsAtOptimum.value)} of ${runs}`,
        formatMilliseconds(summary.seconds.mean),
      ];
    }),
  ];
}
