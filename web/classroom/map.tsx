import { batch, signal } from "@preact/signals";
import { useState } from "preact/hooks";
import type { Curriculum, Settings } from "#api";
import { counted, seedAfter, shareOut, type TrialRunner } from "#shared";
import { Button, Scroller } from "../ui/index.ts";
import { Pending } from "./stage.tsx";
import { adjust, autoplay, goTo, settings } from "./state/lesson.ts";
import type { Setup } from "./state/recording.ts";
import { useTrials } from "./trials.ts";
import "./map.css";

/** All are stops of the sliders. They lie closer near an alpha of 1, where the swarm changes most. */
const ALPHAS = [0, 0.5, 0.9, 1.1, 1.3, 1.6, 2, 3];
const GAMMAS = [0, 0.001, 0.005, 0.02, 0.05, 0.2, 1];
const SEEDS_PER_CELL = 8;

const CELLS = ALPHAS.flatMap((alpha) => GAMMAS.map((gamma) => ({ alpha, gamma })));
const RUNS_IN_MAP = CELLS.length * SEEDS_PER_CELL;

/** The final peak of each run, or null if it found no plan, at [seed * cells + cell]. */
type Peaks = (number | null | undefined)[];

interface Runs {
  curriculum: Curriculum;
  /** All but alpha and gamma, as JSON. */
  others: string;
  peaks: Peaks;
}

/** Kept while a setting is played, so that the map goes on from where it was. */
const latest = signal<Runs | null>(null);

const othersOf = ({ alpha, gamma, ...others }: Settings) => JSON.stringify(others);

function peaksFor(curriculum: Curriculum, settings: Settings): Peaks {
  const runs = latest.value;
  return runs?.curriculum === curriculum && runs.others === othersOf(settings) ? runs.peaks : [];
}

/** The runs of one cell so far. The mean is over those that found a plan. */
export function cellOf(peaks: Peaks, alpha: number, gamma: number) {
  const cell = CELLS.findIndex((it) => it.alpha === alpha && it.gamma === gamma);
  const own = peaks.filter((peak, run) => peak !== undefined && run % CELLS.length === cell);
  const found = own.flatMap((peak) => peak ?? []);
  const mean = found.length > 0 ? found.reduce((a, b) => a + b) / found.length : null;
  return { runs: own.length, mean };
}

/** Every cell gets one seed before any gets the next, so the whole picture appears early. */
async function fillMap(curriculum: Curriculum, settings: Settings, { workers }: TrialRunner) {
  const peaks = [...peaksFor(curriculum, settings)];
  const open = [...Array(RUNS_IN_MAP).keys()].filter((run) => peaks[run] === undefined);
  await shareOut(workers, open, async (work, run) => {
    const seed = seedAfter(settings, Math.floor(run / CELLS.length));
    const trial = await work(curriculum, { ...settings, ...CELLS[run % CELLS.length], seed });
    peaks[run] = trial.improvements.at(-1)?.best ?? null;
    latest.value = { curriculum, others: othersOf(settings), peaks: [...peaks] };
  });
}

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
  const problem = useTrials(!paused && ((runner) => fillMap(curriculum, given, runner)), [
    curriculum,
    othersOf(given),
  ]);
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
        Each cell shows the credits in the heaviest term, as an average of up to {SEEDS_PER_CELL}{" "}
        runs. Lower is better, and more golden. The random step (α) is larger in the higher rows.
        Pick a cell to play its run.
      </p>
      <Scroller label="Results by alpha and gamma">
        <table>
          <caption>Light fades faster (γ) toward the right</caption>
          <thead>
            <tr>
              <th scope="col">α \ γ</th>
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
                      {mean?.toFixed(1) ?? (runs > 0 ? "no plan" : "…")}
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
      </Scroller>
    </section>
  );
}
