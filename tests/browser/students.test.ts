import assert from "node:assert/strict";
import { currentPlan } from "../../wasm/api/plans.ts";
import { planner } from "../node/support/planner.ts";
import { seasonalDegree as degree } from "../node/support/seasonal-degree.ts";
import { assertAccessible, button, downloadFrom, journey, phone } from "./support/journey.ts";
import { boardPlan, card, enter, heading, load, openTab, see } from "./support/planning.ts";

async function students(opening) {
  const page = await load(opening, degree);
  await openTab(page, "Students");
  await see(page, "3 of 5 courses cost a term if failed; 1 costs a year.");
  return page;
}

journey(
  "the board shows each failure's cost and recovery, and a change is one click",
  async (open) => {
    const page = await students(open());
    assert.equal(await card(page, "A").getAttribute("data-level"), "2");
    await card(page, "A").click();
    await see(page.getByRole("region", { name: "Recovery plan" }), "Term 5");
    await button(page, "Copy a link for the student").waitFor();
    await assertAccessible(page);
    await button(page, /^Apply ?: Offer A in both seasons/).click();
    await see(page, "4 of 5 courses cost a term if failed.");
  },
);

journey("a moved course sets the two plans side by side, down to the files", async (open) => {
  const page = await students(open());
  await card(page, "Y").focus();
  for (const key of ["Space", "ArrowLeft", "Space"]) await page.keyboard.press(key);
  await see(page, "2 of 5 courses cost a term if failed; 1 costs a year.");
  await see(page, "3 of 5 courses cost a term if failed; 1 costs a year.");
  await enter(page, "Attempts at a course", 2);
  await see(page, "each with 2 attempts");
  const rows = String((await downloadFrom(page, "Download the table")).bytes);
  const { graduatedByTerm } = planner.simulate(degree, currentPlan(degree), { attempts: 2 });
  assert.ok(rows.includes(`Current plan,5,${graduatedByTerm[4].toFixed(4)},`));
  const svg = String((await downloadFrom(page, /^Download SVG/)).bytes);
  assert.equal(svg.match(/class="band"/g).length, 2);
});

journey("an adviser marks what is done, and sends the rest of the way", async (open) => {
  const page = await students(open({ ...phone, colorScheme: "dark" }));
  await page.getByLabel("Term 1 done").check();
  await see(page, "It takes 2 terms, and no plan needs fewer.");
  await page.getByLabel("A", { exact: true }).uncheck();
  await see(page, "It takes 4 terms, and no plan needs fewer.");
  await assertAccessible(page);
  await button(page, "Copy a link for the student").click();
  await see(page, "Link copied.");
  const { hash } = new URL(await page.evaluate("navigator.clipboard.readText()"));
  const student = await open({ hash });
  await heading(student, degree.name);
  assert.deepEqual(await boardPlan(student), { Y: 1, A: 2, B: 3, C: 4 });
});

journey("long work shows its progress, and stops", async (open) => {
  const page = await students(open());
  await enter(page, "Students", 10_000_000);
  await page.locator('progress[max="10000000"]').waitFor();
  await button(page, /^Stop ?: Following/).click();
  await see(page, "Stopped.");
  await enter(page, "Students", 50);
  await see(page, "50 students (seed 1)");
});
