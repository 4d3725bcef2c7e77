import { signal } from "@preact/signals";
import type { NamedFindings, TableName } from "#api";
import {
  ALL_CURRICULA,
  type Chart,
  COMPARED_METHODS,
  chartsOf,
  comparisonCharts,
  describeEvaluations,
  describeFindings,
  describeParameters,
  FIGURES_NOTE,
  figuresOf,
  MOST_RUNS,
  runExperiment,
  TABLE_NAMES,
} from "#shared";
import { download } from "../browser/hand-over.ts";
import { ChartView } from "../charts/chart-view.tsx";
import { engine } from "../engine/client.ts";
import {
  announce,
  Button,
  CheckField,
  FigureTable,
  NumberField,
  notify,
  reportError,
} from "../ui/index.ts";
import { AddFiles } from "./controls/settings-panel.tsx";
import {
  choose,
  chosen,
  goTo,
  type LessonSource,
  place,
  plainCurriculumOf,
  settings,
  sources,
} from "./state/lesson.ts";
import { runnerUntil } from "./trials.ts";
import "./experiment.css";

interface ExperimentProgress {
  done: number;
  total: number;
  workers: number;
  ending: AbortController;
}

const experimentProgress = signal<ExperimentProgress | null>(null);
/** The last findings, which stay until a new experiment has some of its own. */
const outcome = signal<NamedFindings[] | null>(null);

async function startExperiment(): Promise<void> {
  const sources = chosen.value;
  const { runs, evaluations } = place.value;
  const design = { methods: COMPARED_METHODS, runs, evaluations, settings: settings.value };
  const ending = new AbortController();
  const runner = runnerUntil(ending.signal);
  const total = sources.length * design.methods.length * design.runs;
  let done = 0;
  const showProgress = () => {
    experimentProgress.value = { done: done++, total, workers: runner.workers.length, ending };
  };
  showProgress();
  ending.signal.addEventListener("abort", () => {
    experimentProgress.value = null;
  });
  let experiment: NamedFindings[] = [];
  try {
    for (const source of sources) {
      const curriculum = await plainCurriculumOf(source);
      const findings = await runExperiment(curriculum, design, {
        ...runner,
        onTrial: showProgress,
      });
      ending.signal.throwIfAborted();
      experiment = [...experiment, { name: source.title, ...findings }];
      outcome.value = experiment;
    }
    announce("The experiment is finished. Its results follow.");
  } catch (error) {
    if (!ending.signal.aborted) reportError(error);
  }
  ending.abort();
}

function cancelExperiment(): void {
  experimentProgress.value?.ending.abort();
  notify("The experiment is cancelled. Curricula that were complete keep their results.");
}

export function ExperimentView() {
  return (
    <>
      <section class="panel stack experiment-design" aria-labelledby="experiment-title">
        <h2 id="experiment-title">Rerun the paper's experiment</h2>
        <p class="soft">
          This compares three methods over many runs: the firefly method without its local search,
          the same with it, and the tuned method. The examples are made up, so add the CSPLib files
          to repeat the paper's own cases.
        </p>
        <Sources />
        <Launcher />
      </section>
      {outcome.value && <Results experiment={outcome.value} />}
    </>
  );
}

function Sources() {
  const toggle = (source: LessonSource, on: boolean) =>
    choose(on ? [...chosen.value, source] : chosen.value.filter((other) => other !== source));
  return (
    <fieldset class="row sources">
      <legend>Curricula</legend>
      {sources.value.map((source) => (
        <CheckField
          key={source.title}
          label={source.title}
          value={chosen.value.includes(source)}
          onChange={(on) => toggle(source, on)}
        />
      ))}
      <AddFiles onAdded={(added) => choose([...chosen.value, ...added])} />
    </fieldset>
  );
}

function Launcher() {
  const progress = experimentProgress.value;
  const ready = chosen.value.length > 0;
  return (
    <div class="row launcher">
      <NumberField
        label="Runs of each"
        whole
        required
        min={1}
        max={MOST_RUNS}
        value={place.value.runs}
        onChange={(runs) => runs && goTo({ runs })}
      />
      {/* One button for both, so that the keyboard's focus stays where it is. */}
      <Button
        kind={progress ? "plain" : "primary"}
        icon={progress ? "stop" : "play"}
        disabled={!progress && !ready}
        onClick={progress ? cancelExperiment : startExperiment}
      >
        {progress ? "Cancel" : "Run the experiment"}
      </Button>
      {progress && (
        <label class="field">
          <small>
            Run {progress.done} of {progress.total}, {progress.workers} at a time
          </small>
          <progress value={progress.done} max={progress.total} />
        </label>
      )}
      {!progress && !ready && <small>Choose at least one curriculum.</small>}
    </div>
  );
}

function Results({ experiment }: { experiment: NamedFindings[] }) {
  const comparison = comparisonCharts(experiment);
  const save = (table: TableName) =>
    engine
      .call("experimentCsv", experiment, table)
      .then((bytes) => download(`experiment-${table}.csv`, bytes, "text/csv"), reportError);
  return (
    <>
      {experiment.map((findings) => (
        <div key={findings.name} class="panel stack findings">
          <h2>{findings.name}</h2>
          <p>{describeFindings(findings).join(" ")}</p>
          {findings.optimum && (
            <>
              <FigureTable label={`Figures for ${findings.name}`} rows={figuresOf(findings)} />
              <small>{describeParameters(findings).join(" ")}</small>
              <small>{[FIGURES_NOTE, ...describeEvaluations(findings)].join(" ")}</small>
              <Charts charts={chartsOf(findings)} subject={findings.name} />
            </>
          )}
        </div>
      ))}
      {comparison.length > 0 && (
        <div class="panel stack">
          <h2>{ALL_CURRICULA}</h2>
          <Charts charts={comparison} subject={ALL_CURRICULA} />
        </div>
      )}
      {experiment.some(({ optimum }) => optimum) && (
        <div class="panel row">
          <b>Download the tables</b>
          {TABLE_NAMES.map((table) => (
            <Button key={table} icon="download" onClick={() => save(table)}>
              {table}.csv
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

function Charts({ charts, subject }: { charts: Chart[]; subject: string }) {
  return (
    <div class="chart-pair">
      {charts.map((chart) => (
        <ChartView key={chart.title} chart={chart} subject={subject} />
      ))}
    </div>
  );
}
