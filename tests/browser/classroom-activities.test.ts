import assert from "node:assert/strict";

import { examples } from "../../web/examples/index.ts";
import { planner } from "../node/support/planner.ts";
import { classroom, curriculum, seeFrame } from "./classroom-support.ts";
import { electiveDegree } from "./support/curricula.ts";
import { assertAccessible, button, copiedHash, journey } from "./support/journey.ts";
import { balanced, card, openTab, see } from "./support/planning.ts";
import { eventually } from "./support/work.ts";

const tabsOf = (page) => page.getByRole("tab").allTextContents();

journey("the map holds the means of real runs, and a click plays that setting", async (open) => {
  const page = await classroom(open());
  await page.getByLabel("Swarm size").fill("2");
  await page.getByLabel("Iterations").fill("1");
  await openTab(page, "Map");
  await page.getByText("448 of 448 runs").waitFor({ timeout: 120_000 });
  const settings = { method: "paper", swarmSize: 4, iterations: 20, alpha: 1.6, gamma: 0.02 };
  const peaks = [1, 2, 3, 4, 5, 6, 7, 8].map(
    (seed) => planner.solve(curriculum, { ...settings, seed }).cost,
  );
  const cell = button(page, /play alpha 1.6, gamma 0.02$/);
  assert.equal(
    Number.parseFloat(await cell.textContent()),
    Number((peaks.reduce((a, b) => a + b) / 8).toFixed(1)),
  );
  await cell.click();
  await button(page, "Pause").click();
  await page.getByLabel("Timeline").fill("20");
  await seeFrame(page, settings, 20);
});

journey("the bound rises until it meets the plan", async (open) => {
  const page = await classroom(open());
  await openTab(page, "Why best?");
  for (const text of ["below 7 credits", "at least 12.5 credits", "would hold only 72 credits"]) {
    assert.equal(await page.getByText("is the best possible").count(), 0);
    await button(page, "Next argument").click();
    await see(page, text);
  }
  await see(page, "That proves that 13 credits is the best possible.");
  await assertAccessible(page);
});

journey("a challenge is done by hand, judged by the checker, and handed in", async (open) => {
  const teacher = await classroom(open());
  await openTab(teacher, "Challenge");
  await button(teacher, "Copy challenge link").click();
  await see(teacher, "Link copied.");
  const { hash } = new URL(await teacher.evaluate("navigator.clipboard.readText()"));
  const page = await open({ hash });
  await see(page, "the swarm is 4 credits ahead");
  assert.deepEqual(await tabsOf(page), ["Challenge"]);

  await card(page, "CS101").press("ArrowRight");
  await see(page, /^This plan breaks .* so it does not count/);
  await page.keyboard.press("ArrowLeft");
  await see(page, "the swarm is 4 credits ahead");
  await card(page, "WR101").click();
  await button(page, "Move it to Term 4").click();
  await see(page, "the swarm is 3 credits ahead");
  await see(await open({ hash: await copiedHash(page) }), "the swarm is 3 credits ahead");
  await card(page, "WR101").dragTo(card(page, "CS102"));
  await see(page, "the swarm is 5 credits ahead");
});

journey("a link shows only the controls that the teacher chose", async (open) => {
  const teacher = await classroom(open());
  await button(teacher, "Choose controls").click();
  await button(teacher, "Hide all").click();
  for (const name of ["Race", "Alpha (α)"]) await teacher.getByRole("checkbox", { name }).check();
  await button(teacher, "Close").click();
  const page = await open({ hash: await copiedHash(teacher) });
  await seeFrame(page, {}, 0);
  assert.deepEqual(await tabsOf(page), ["Swarm", "Race"]);
  const settings = page.getByRole("region", { name: "Settings" });
  assert.deepEqual(await settings.locator("label, button").allTextContents(), ["Alpha (α)"]);
});

journey("one click takes the planner's curriculum to the fireflies", async (open) => {
  const page = await balanced(open(), electiveDegree);
  await button(page, /in the classroom/i).click();
  await see(page, "Iteration 0 of 100");
  await see(page, "those of a good plan are fixed");
});

const projector = { viewport: { width: 1280, height: 720 } };

journey("on a projector both matrices fit, and so does a faculty's challenge", async (open) => {
  const page = await classroom(open(projector));
  const overflowOf = (selector) =>
    page
      .locator(selector)
      .evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]);
  await button(page, "Present").click();
  await openTab(page, "Steps");
  await button(page, /^S = 1/).click();
  await see(page, "After the sigmoid");
  for (const name of ["Matrix 1", "Matrix 2"]) {
    assert.deepEqual(await overflowOf(`[aria-label="${name}"]`), [0, 0]);
  }

  await openTab(page, "Challenge");
  await button(page, "Settings").click();
  await page.getByLabel("Curriculum", { exact: true }).selectOption("Science and Engineering");
  await button(page, "Settings").click();
  const faculty = examples.find(({ title }) => title === "Science and Engineering").curriculum;
  for (const [index, { courses }] of faculty.programs.entries()) {
    await page.getByLabel("Program on the board").selectOption({ index });
    const shown = () =>
      page.locator("[data-course]").evaluateAll((all) => all.map((it) => it.dataset.course).sort());
    await eventually(shown, courses.toSorted());
    assert.deepEqual(await overflowOf("html"), [0, 0]);
  }
});
