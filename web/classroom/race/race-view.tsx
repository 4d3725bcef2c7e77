import type { LineChart } from "../../../wasm/api/charts/chart.ts";
import { COMPARED_METHODS, runExperiment } from "../../../wasm/api/classroom/experiment.ts";
import {
  heldTo,
  lastIteration,
  optimumLine,
  seriesOf,
} from "../../../wasm/api/classroom/experiment-charts.ts";
import type { Findings } from "../../../wasm/api/classroom/experiment-types.ts";
import {
  describeFindings,
  formatMilliseconds,
  METHOD_NAMES,
} from "../../../wasm/api/classroom/wording.ts";
import { ChartView } from "../../charts/chart-view.tsx";
import { FigureTable } from "../../charts/figure-table.tsx";
import { Button } from "../../ui/button.tsx";
import { curriculumName } from "../../ui/words.ts";
import { runnerOf } from "../experiment/trial-runner.ts";
import { Pending } from "../pending.tsx";
import { adjust } from "../state/lesson.ts";
import { type Recording, recorder } from "../state/recording.ts";
import { useLatest } from "../state/use-latest.ts";
import "./race-view.css";

/** A race is an experiment of one run. */
export function RaceView({ recording }: { recording: Recording }) {
  const { value, problem } = useLatest(async () => {
    const { curriculum, settings } = recording;
    const design = { methods: COMPARED_METHODS, runs: 1, settings };
    const findings = await runExperiment(curriculum, design, runnerOf([recorder]));
    return { findings, name: curriculumName(curriculum), seed: settings.seed ?? 1 };
  }, [recording]);
  if (!value) return <Pending problem={problem} />;

  const { findings, name, seed } = value;
  return (
    <section class="panel race-view" aria-label="The race">
      <div class="row">
        <h2>Three methods, one seed</h2>
        <Button kind="primary" icon="play" onClick={() => adjust({ seed: (seed + 1) % 2 ** 32 })}>
          Race the next seed
        </Button>
      </div>
      <p class="soft" role="status">
        Seed {seed}. {describeFindings(findings)} One seed is an anecdote: the experiment runs many.
      </p>
      <div key={seed} class="chart-pair">
        <ChartView chart={raceChart(findings, "iteration")} subject={name} />
        <ChartView chart={raceChart(findings, "evaluations")} subject={name} />
      </div>
      <FigureTable label="The finish" rows={finishOf(findings)} />
      <small>
        An iteration of the tuned method tries many small moves, so evaluations are the fairer
        clock.
      </small>
    </section>
  );
}

function raceChart(findings: Findings, clock: "iteration" | "evaluations"): LineChart {
  const lines = findings.methods.map(({ method, trials }) => ({
    ...seriesOf(method),
    stepped: true,
    points: (trials[0]?.improvements ?? []).map((point): [number, number] => [
      point[clock],
      point.best,
    ]),
  }));
  const byIteration = clock === "iteration";
  const length = byIteration
    ? lastIteration(findings)
    : (findings.methods[0]?.trials[0]?.evaluations ?? 1);
  const end = Math.max(length, ...lines.map(({ points }) => points.at(-1)?.[0] ?? 0));
  return {
    title: byIteration ? "By iterations" : "By evaluations",
    xLabel: byIteration ? "Iteration" : "Plans or moves evaluated",
    yLabel: "Best peak so far",
    logarithmic: !byIteration,
    floor: optimumLine(findings),
    lines: lines.map((line) => ({ ...line, points: heldTo(end, line.points) })),
  };
}

function finishOf({ methods }: Findings): string[][] {
  return [
    ["Method", "Best peak", "Iterations to it", "Evaluations to it", "Whole run"],
    ...methods.map(({ method, trials: [trial] }) => {
      const last = trial?.improvements.at(-1);
      const figures = [last?.best, last?.iteration, last?.evaluations];
      return [
        METHOD_NAMES[method],
        ...figures.map((figure) => String(figure ?? "none")),
        formatMilliseconds(trial?.seconds ?? 0),
      ];
    }),
  ];
}
