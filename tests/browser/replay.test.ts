import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, downloadFrom, journey } from "./support/journey.ts";
import { balance, balanced, boardPlan, heading, load, see, seeInTerm } from "./support/planning.ts";

/** Replays advance only on `nextFrame()`, and every run seems quick, whatever the machine. */
const BY_HAND = `
  window.setInterval = (tick) => { window.nextFrame = tick; return 0; };
  window.Worker = class extends Worker {
    set onmessage(listener) {
      super.onmessage = (event) => {
        if (event.data.value?.result) event.data.value.result.seconds = 0.01;
        listener(event);
      };
    }
  };`;

journey("the board replays the real plans, while the result is already there", async (open) => {
  const page = await load(open({ reducedMotion: "no-preference", prepare: BY_HAND }));
  const start = await boardPlan(page);
  await button(page, "Balance").click();
  await heading(page, OPTIMAL);
  await button(page, "Skip to the end").waitFor();
  assert.deepEqual(await boardPlan(page), start);

  await page.evaluate("nextFrame()");
  await page.locator('[data-term="1"] .term-load b', { hasNotText: "13" }).waitFor();
  const found = [];
  planner.solve(degree, { objective: "gentle" }, ({ plan }) => plan && found.push({ ...plan }));
  const shown = await boardPlan(page);
  assert.ok(found.some((plan) => Object.keys(plan).every((id) => plan[id] === shown[id])));

  const csv = await downloadFrom(page, "Download CSV");
  await button(page, "Replay the search").waitFor();
  const { plan } = await planner.readPlan(degree, { name: csv.name, content: csv.bytes });
  assert.deepEqual({ ...plan }, await boardPlan(page));
  assert.equal(planner.check(degree, plan).peakLoad, 8);
});

journey("under reduced motion nothing replays unasked", async (open) => {
  const page = await load(open({ prepare: BY_HAND }));
  await balance(page);
  await heading(page, OPTIMAL);
  assert.equal(await page.evaluate("typeof nextFrame"), "undefined");
  assert.equal(await page.evaluate("document.getAnimations().length"), 0);
});

journey("the chart starts from the current plan, and has each level of the goal", async (open) => {
  const page = await balanced(open());
  await page.getByRole("img", { name: /^The heaviest term .*: 13, then 8$/ }).waitFor();
  await button(page, "Load and moves").click();
  await page.getByRole("img", { name: /^The score for load/ }).waitFor();
  await page.getByRole("slider").fill("0");
  await seeInTerm(page, "MATH", 1);
  await button(page, "Heaviest term").click();
  await see(page.locator(".run-chart .key"), /^13 credits$/);
});

journey("one click takes the curriculum to the classroom", async (open) => {
  const page = await balanced(open());
  await button(page, "In the classroom").click();
  await see(page, /^Iteration \d+ of/);
  assert.match((await page.locator("option:checked").allTextContents()).join(), /Tiny degree/);
});

/** The first worker of a run never gets to work, so that a helper has to settle it. */
const FIRST_LANE_STALLS = `
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  window.Worker = class extends Worker {
    postMessage(message, ports) {
      if (message.method !== "startSliced" || message.args[1].seed !== 1) super.postMessage(message, ports);
    }
  };`;

journey("a run that a helper worker settles has its chart", async (open) => {
  const page = await balanced(open({ prepare: FIRST_LANE_STALLS }));
  await page.getByRole("img", { name: /^The heaviest term .*: 13, then 8$/ }).waitFor();
});
