import { counted, MOST_RUNS } from "#shared";
import { Button } from "../../ui/button.tsx";
import { CheckField, NumberField } from "../../ui/fields.tsx";
import { AddFiles } from "../controls/add-files.tsx";
import { choose, chosen, goTo, place } from "../state/lesson.ts";
import { type Source, sources } from "../state/sources.ts";
import { Results } from "./results.tsx";
import { cancelExperiment, outcome, running, startExperiment } from "./run.ts";
import "./experiment-view.css";

export function ExperimentView() {
  return (
    <>
      <section class="panel stack experiment-design" aria-labelledby="experiment-title">
        <h2 id="experiment-title">Rerun the paper's experiment</h2>
        <p class="soft">
          Seeded runs of the firefly method without its local search and with it, and of the tuned
          method. The examples are made up; add the CSPLib files to repeat the paper's own cases.
        </p>
        <Sources />
        <Launcher />
      </section>
      {outcome.value && <Results {...outcome.value} />}
    </>
  );
}

function Sources() {
  const toggle = (source: Source, on: boolean) =>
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
  const progress = running.value;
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
            Run {progress.done} of {progress.total}, on {counted(progress.workers.length, "worker")}
          </small>
          <progress value={progress.done} max={progress.total} />
        </label>
      )}
      {!progress && !ready && <small>Choose at least one curriculum.</small>}
    </div>
  );
}
