// Links that teachers have handed out. Each must show the run that it showed when it was made.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { planner } from "../node/support/planner.ts";
import { curriculum } from "./classroom-support.ts";
import { button, downloadFrom, journey } from "./support/journey.ts";
import { heading, see } from "./support/planning.ts";

const frozen = (name) => ({
  hash: readFileSync(
    new URL(`../fixtures/links/classroom-${name}.txt`, import.meta.url),
    "utf8",
  ).trim(),
});
const wordsOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ");

journey("a race's link of version 1 repeats its one seed", async (open) => {
  const page = await open(frozen("race-v1"));
  await heading(page, "Three methods, seed 1");
  const { best, iteration, evaluations } = planner
    .runTrial(curriculum, { method: "paper" })
    .improvements.at(-1);
  await page
    .getByRole("row", { name: `With local search ${best} ${iteration} ${evaluations} ` })
    .waitFor();
});

for (const version of [2, 3]) {
  journey(
    `a swarm's link of version ${version} shows the same plan at the same moment`,
    async (open) => {
      const page = await open(frozen(`swarm-v${version}`));
      await see(page, "Iteration 7 of 100");
      const words = await wordsOf(page.locator(".lesson-stage"));
      assert.match(words, /Firefly 5: 15 credits Follow/);
      assert.match(
        words,
        /15 credits CS101 MA101 WR101 MA102 .* 9 credits CS210 MA310 .* 14 credits CS102 ST201 DS340 /,
      );
    },
  );
}

journey("a challenge's link of version 3 holds the student's plan", async (open) => {
  const page = await open(frozen("challenge-v3"));
  await see(page, "the swarm is 3 credits ahead");
  assert.match(
    await wordsOf(page.locator(".lesson-stage")),
    /Term 3 DS110 2 DS220 3 CS230 6 ST202 5 16 credits/,
  );
});

journey(
  "an experiment's link of version 3 repeats the paper's runs on both its curricula",
  async (open) => {
    const page = await open(frozen("experiment-v3"));
    await page.getByRole("checkbox", { name: "ten.json", checked: true }).waitFor();
    await button(page, "Run the experiment").click();
    await see(page, /up to 200 evaluations.* gamma 0\.01\./);
    const runs = String((await downloadFrom(page, "runs.csv")).bytes)
      .split("\r\n")
      .filter((row) => row.includes(",paper,"))
      .map((row) => row.split(",").slice(0, 9).join(","));
    assert.deepEqual(runs, [
      "Data Science,paper,4,16,15,2,83,5,200",
      "Data Science,paper,5,15,14,1,60,5,200",
      "Data Science,paper,6,15,15,0,9,5,200",
      "ten.json,paper,4,8,8,0,22,4,200",
      "ten.json,paper,5,7,7,0,26,4,200",
      "ten.json,paper,6,9,8,1,60,4,200",
    ]);
  },
);
