import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { planner } from "../node/support/planner.ts";
import { classroom, curriculum, seeFrame } from "./classroom-support.ts";
import {
  assertAccessible,
  button,
  copiedHash,
  downloadFrom,
  journey,
  phone,
} from "./support/journey.ts";
import { enter, heading, openTab, see } from "./support/planning.ts";

journey("the swarm plays, steps and scrubs through the engine's own run", async (open) => {
  const page = await classroom(open());
  assert.equal(await page.locator(".firefly .body").count(), 30);
  await button(page, "Next iteration").click();
  await seeFrame(page, {}, 1);
  await page.getByLabel("Timeline").fill("100");
  await seeFrame(page, {}, 100);
  await button(page, "No attraction").click();
  await seeFrame(page, { beta0: 0 }, 100);
  await page.getByLabel("Speed").selectOption("16");
  await button(page, "Play").click();
  await see(page, /^Iteration [1-9]\d of 100/);
  await button(page, "Pause").click();
  await page.getByLabel("Swarm size").fill("3");
  await page.getByRole("img", { name: /^5 fireflies/ }).waitFor();
});

journey("one firefly is followed beside the pseudocode, with the real numbers", async (open) => {
  const page = await classroom(open());
  await button(page, "Follow").click();
  await button(page, /^β = /).click();
  const [{ attraction }] = planner.followFirefly(curriculum, {}, 1, 0).moves;
  await see(page, `leaves a pull of ${attraction.toFixed(2)}`);
  await button(page, "Next step").click();
  assert.match(await page.locator('[aria-current="step"]').textContent(), /^xᵢ \+= β/);
  await page.getByLabel("Iteration", { exact: true }).selectOption({ label: "Iteration 3" });
  await page.locator('.steps-view[aria-busy="false"]').waitFor();
  await button(page, /^swap courses/).click();
  await see(page, "Exchange 1 of 17");
});

journey("a link reproduces the run and the moment, and fits a QR code", async (open) => {
  const page = await classroom(open());
  await enter(page, "Seed", 9);
  await page.getByLabel("Timeline").fill("3");
  const elsewhere = await open({ hash: await copiedHash(page) });
  await see(elsewhere, "Iteration 3 of 100");
  await seeFrame(elsewhere, { seed: 9 }, 3);
  await button(page, "QR code").click();
  await page.getByRole("img", { name: /^QR code/ }).waitFor();
});

journey("presenting enlarges the type, and follows a clicker", async (open) => {
  const page = await classroom(open());
  const size = () =>
    page
      .locator(".swarm-panel p")
      .evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
  const usual = await size();
  await button(page, "Present").click();
  await page.keyboard.press("PageDown");
  await see(page, "Iteration 1 of 100");
  assert.ok((await size()) > usual);
  await page.keyboard.press("Escape");
  await page.getByLabel("Swarm size").waitFor();
});

journey(
  "the experiment runs, downloads its tables and charts, and can be cancelled",
  async (open) => {
    const page = await classroom(open());
    await openTab(page, "Experiment");
    await enter(page, "Runs of each", 4);
    await button(page, "Run the experiment").click();
    await see(page, "The optimum is a peak of 13 credits, and that is proved.");
    const rows = String((await downloadFrom(page, "runs.csv")).bytes)
      .trim()
      .split("\r\n");
    const peaks = rows.map((row) => row.split(",")).filter(([, method]) => method === "paper");
    assert.deepEqual(
      peaks.map((cells) => Number(cells[4])),
      [1, 2, 3, 4].map((seed) => planner.solve(curriculum, { method: "paper", seed }).cost),
    );
    const chart = await downloadFrom(page, /^Download SVG: Convergence/);
    assert.match(String(chart.bytes), /^<svg xmlns/);

    await enter(page, "Runs of each", 1000);
    await button(page, "Run the experiment").click();
    await see(page, /^Run [1-9]\d* of 3000/);
    await button(page, "Cancel").click();
    await see(page, "The experiment is cancelled");
    await see(page, "4 runs each");
  },
);

const lesson = readFileSync(new URL("../../docs/lesson.md", import.meta.url), "utf8");
const lessonLinks = new Map(
  [...lesson.matchAll(/^\[(.+)\]: \S+(#v\d\.\S+)$/gm)].map(([, name, hash]) => [name, hash]),
);

journey("a link's gamma stays with its curriculum, and a new link keeps them all", async (open) => {
  const page = await open({ hash: lessonLinks.get("experiment") });
  await heading(page, "Rerun the paper's experiment");
  const courses = Array.from({ length: 10 }, (_, at) => ({ id: `C${at}`, credits: 3 }));
  const buffer = Buffer.from(JSON.stringify({ terms: 5, courses }));
  await page
    .locator(".sources input[type=file]")
    .setInputFiles({ name: "ten.json", mimeType: "application/json", buffer });
  await page.getByLabel("ten.json").waitFor();
  await enter(page, "Runs of each", 2);
  await enter(page, "Evaluations for each run", 200);
  const run = async (here) => {
    await button(here, "Run the experiment").click();
    await see(here, /up to 200 evaluations.* gamma 0\.005556\./);
    await see(here, /up to 200 evaluations.* gamma 0\.01\./);
  };
  await run(page);

  const elsewhere = await open({ hash: await copiedHash(page) });
  await elsewhere.getByRole("checkbox", { name: "ten.json", checked: true }).waitFor();
  await run(elsewhere);
});

const DEMONSTRATIONS = {
  challenge: (page) => see(page, "the swarm is 4 credits ahead"),
  swarm: (page) => seeFrame(page, {}, 0),
  steps: (page) => see(page, /^Step 1 of/),
  "no attraction": (page) => see(page, "a random search"),
  "no randomness": (page) => see(page, "no move is new"),
  async map(page) {
    await see(page, /^[1-9]\d* of 448 runs/);
    await button(page, "Stop").click();
  },
  race: (page) => page.getByRole("row", { name: /^Tuned 13 .* 20 of 20/ }).waitFor(),
  proof: (page) => see(page, "The heaviest term of this plan holds 13 credits."),
  experiment: (page) => heading(page, "Rerun the paper's experiment"),
};

for (const [look, visit] of Object.entries({
  desktop: {},
  phone: { ...phone, colorScheme: "dark" },
})) {
  journey(`each link of the lesson opens its demonstration, accessibly: ${look}`, async (open) => {
    assert.deepEqual([...lessonLinks.keys()], Object.keys(DEMONSTRATIONS));
    for (const [name, hash] of lessonLinks) {
      const page = await open({ ...visit, hash });
      await DEMONSTRATIONS[name](page);
      await assertAccessible(page);
      await page.close();
    }
  });
}
