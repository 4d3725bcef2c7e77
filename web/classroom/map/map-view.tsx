import { batch } from "@preact/signals";
import { useState } from "preact/hooks";
import { counted } from "#shared";
import { Button } from "../../ui/button.tsx";
import { useTrials } from "../experiment/use-trials.ts";
import { Pending } from "../pending.tsx";
import { adjust, autoplay, goTo, settings } from "../state/lesson.ts";
import type { Setup } from "../state/setup.ts";
import {
  ALPHAS,
  cellOf,
  fillMap,
  GAMMAS,
  othersOf,
  peaksFor,
  RUNS_IN_MAP,
  SEEDS_PER_CELL,
} from "./grid.ts";
import "./map-view.css";

function play(alpha: number, gamma: number) {
  batch(() => {
    adjust({ alpha, gamma });
    goTo({ tab: "Swarm", iteration: 0 });
    autoplay.value = true;
  });
}

/** Alpha against gamma, coloured by the mean result of real runs. */
export function MapView({ setup: { curriculum } }: { setup: Setup }) {
  const given = { method: "paper" as const, ...settings.value };
  const [paused, setPaused] = useState(false);
  const peaks = peaksFor(curriculum, given);
  const done = peaks.filter((peak) => peak !== undefined).length;
  const problem = useTrials(
    !paused && ((runner, dropped) => fillMap(curriculum, given, runner, dropped)),
    [curriculum, othersOf(given)],
  );
  if (problem) return <Pending problem={problem} />;

  const rows = ALPHAS.toReversed().map((alpha) => ({
    alpha,
    cells: GAMMAS.map((gamma) => ({ gamma, ...cellOf(peaks, alpha, gamma) })),
  }));
  const means = rows.flatMap(({ cells }) => cells.flatMap(({ mean }) => mean ?? []));
  const [best, worst] = [Math.min(...means), Math.max(...means)];
  return (
    <section class="panel map-view" aria-labelledby="map-title">
      <div class="row">
        <h2 id="map-title">Which settings work?</h2>
        <small>
          {done} of {RUNS_IN_MAP} runs
        </small>
        {done < RUNS_IN_MAP && (
          <Button icon={paused ? "play" : "stop"} onClick={() => setPaused(!paused)}>
            {paused ? "Go on" : "Stop"}
          </Button>
        )}
      </div>
      <p class="soft">
        Each cell is the mean final peak of up to {SEEDS_PER_CELL} runs, on the same seeds. The more
        golden, the lower and better. Pick one to play it.
      </p>
      <table>
        <caption>Gamma (γ): light fades faster →</caption>
        <thead>
          <tr>
            <th scope="col">Alpha (α)</th>
            {GAMMAS.map((gamma) => (
              <th key={gamma} scope="col">
                {gamma}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ alpha, cells }) => (
            <tr key={alpha}>
              <th scope="row">{alpha}</th>
              {cells.map(({ gamma, runs, mean }) => (
                <td key={gamma}>
                  <button
                    type="button"
                    class={mean === null ? undefined : "filled"}
                    style={{
                      "--merit": mean === null ? 0 : 1 - (mean - best) / (worst - best || 1),
                    }}
                    aria-current={(alpha === given.alpha && gamma === given.gamma) || undefined}
                    title={`Play alpha ${alpha}, gamma ${gamma} (${counted(runs, "run")} so far)`}
                    onClick={() => play(alpha, gamma)}
                  >
                    {mean?.toFixed(1) ?? (runs > 0 ? "none" : "…")}
                    <span class="visually-hidden">
                      : play alpha {alpha}, gamma {gamma}
                    </span>
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
