import assert from "node:assert/strict";
import { test } from "node:test";
import { describeMoves } from "../../web/classroom/moves.ts";
import { moveSteps } from "../../web/classroom/steps/narration.ts";
import { examples } from "../../web/examples/index.ts";
import { planner } from "./support/planner.ts";

const { curriculum } = examples[0];

/** All that the swarm's view and the steps say of the first iterations. */
function wordsUnder(given) {
  const settings = { swarmSize: 6, iterations: 3, ...given };
  const parameters = { ...planner.swarmDefaults(curriculum), ...settings };
  const { frames } = planner.recordSwarm(curriculum, settings);
  const recording = { frames, parameters, rows: [] };
  const sentences = frames.slice(0, -1).flatMap((frame, iteration) =>
    frame.fireflies.flatMap((state, firefly) => {
      const trace = planner.followFirefly(curriculum, settings, iteration + 1, firefly);
      const steps = moveSteps({ recording, trace, frame, state, firefly, iteration } as never);
      return [describeMoves(recording, iteration, firefly), ...steps.map((it) => it.sentence)];
    }),
  );
  const arrows = frames.flatMap(({ fireflies }) => fireflies.flatMap(({ toward }) => toward));
  return { text: sentences.join("\n"), arrows };
}

test("the standard lesson tells of attraction and of random steps", () => {
  const { text, arrows } = wordsUnder({});
  assert.ok(arrows.length > 0);
  assert.match(text, /It moved toward firefl/);
  assert.match(text, /It took a random step/);
});

test("with no attraction, nothing is drawn or said to move toward another", () => {
  const { text, arrows } = wordsUnder({ beta0: 0 });
  assert.deepEqual(arrows, []);
  assert.doesNotMatch(text, /toward/);
  assert.match(text, /No firefly attracts it, so next it takes a random step/);
});

test("with no randomness, nothing is said to take a random step", () => {
  const { text } = wordsUnder({ alpha: 0 });
  assert.doesNotMatch(text, /a random step|at random/);
  assert.match(text, /No firefly is brighter, so next it stays where it is/);
});
