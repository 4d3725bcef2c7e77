import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, journey } from "./support/journey.ts";
import {
  arrowCount,
  balance,
  boardPlan,
  card,
  heading,
  hearOn,
  load,
  openTab,
  see,
} from "./support/planning.ts";

const idsOf = (page, look) =>
  page.locator(`.card.${look}`).evaluateAll((cards) => cards.map((it) => it.dataset.course));

journey("selecting a course shows what it needs and unlocks, and its window", async (open) => {
  const page = await load(open());
  await card(page, "CS2").click();
  const details = page.getByRole("region", { name: "Selected course" });
  await see(details, /Earliest: Term 2\..*CS1/);
  await see(details, /Latest: Term 2\..*CS3/);
  assert.deepEqual(
    [await idsOf(page, "needed"), await idsOf(page, "unlocked")],
    [["CS1"], ["CS3"]],
  );
  assert.equal(await arrowCount(page), 2);
  await page.keyboard.press("Escape");
  await details.waitFor({ state: "detached" });
});

journey(
  "the structure view has the chain, the metrics and redundant prerequisites",
  async (open) => {
    const page = await load(open());
    await openTab(page, "Structure");
    await heading(page, "The longest chain has 3 courses");
    const figures = page.getByRole("row", { name: /CS2/ }).getByRole("cell");
    assert.deepEqual(await figures.allTextContents(), ["1", "3", "3", "4"]);
    await see(page, "CS3 lists CS1, which it already needs through CS2");
    await button(page, "Remove").click();
    await heading(page, "No redundant prerequisites");
    await button(page, "Show on the board").click();
    await hearOn(page, "CS3", "highlighted");
    assert.deepEqual(await idsOf(page, "lit"), ["CS1", "CS2", "CS3"]);
  },
);

journey("the new plan is compared with the current one, and can replace it", async (open) => {
  const page = await load(open());
  await balance(page);
  await openTab(page, "Compare");
  await see(page, "The heaviest term goes from 13 to 8 credits.");
  await page.getByRole("row", { name: /^Term 2: 7 credits.*Term 2: 8 credits/ }).waitFor();
  await button(page, "Make this the current plan").click();
  await see(page, "The board shows the current plan.");
});

journey("other plans that are as good come on request", async (open) => {
  const page = await load(open());
  await balance(page);
  const first = await boardPlan(page);
  await openTab(page, "Compare");
  await button(page, "Find others").click();
  await button(page, "Use plan B").click();
  await see(page, "Plan B is on the board");
  await heading(page, OPTIMAL);
  await openTab(page, "Board");
  const second = await boardPlan(page);
  assert.notDeepEqual(second, first);
  assert.equal(planner.check(degree, second).sumOfSquares, 3 * 8 * 8);
});
