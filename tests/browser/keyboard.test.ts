import assert from "node:assert/strict";
import { examples } from "../../web/examples/index.ts";
import { degree } from "./support/curricula.ts";
import { button, journey } from "./support/journey.ts";
import {
  balanced,
  boardPlan,
  card,
  hearOn,
  load,
  see,
  seeInTerm,
  upload,
} from "./support/planning.ts";

const focusOn = (target) => target.and(target.page().locator(":focus")).waitFor();
const headingOf = (page, name) => page.getByRole("heading", { name });

journey("when a control goes, the nearest heading keeps the keyboard's place", async (open) => {
  const page = await open();
  await button(page, "Data Science").press("Enter");
  await focusOn(headingOf(page, /^Data Science/));
  await see(page, /Proved best|Partly proved/);

  await card(page, "CS101").press("Enter");
  await page.locator(".inspector .chip").first().press("Enter");
  await focusOn(page.getByRole("region", { name: "Selected course" }).locator("h2"));
  await page.keyboard.press("Escape");
  await focusOn(card(page, "CS102"));

  await button(page, "Undo").press("Enter");
  await focusOn(headingOf(page, /^Data Science/));
  await button(page, "Open").press("Enter");
  await focusOn(page.locator("h1"));
});

journey("a fix leaves the focus inside the review", async (open) => {
  const page = await open();
  await upload(page, "Code,Credits,Prerequisites\nAB101,3,\nAB102,3,ZZ900\n", "list.csv");
  await page.locator(".findings .button").first().press("Enter");
  await see(page, /^Ready/);
  await focusOn(headingOf(page, /^Check the reading/));
});

journey("Home and End reach the first and the last tab", async (open) => {
  const page = await load(open());
  await page.getByRole("tab", { name: "Board" }).press("End");
  await focusOn(page.getByRole("tab", { name: "Terms", selected: true }));
  await page.keyboard.press("Home");
  await focusOn(page.getByRole("tab", { name: "Board", selected: true }));
});

journey("a card is named without its marks, which are then described", async (open) => {
  const page = await balanced(open());
  const id = await page.locator(".card.moved").first().getAttribute("data-course");
  const { name, credits, currentTerm } = degree.courses.find((course) => course.id === id);
  await button(page, `${id} ${name}`).waitFor();
  await hearOn(page, id, `${credits} credit`);
  await hearOn(page, id, `moved from term ${currentTerm}`);
});

journey("no rule is read out as broken before there is a plan", async (open) => {
  const courses = [{ id: "A", credits: 3 }];
  const page = await load(open(), { name: "New", terms: 1, limits: { minCredits: 2 }, courses });
  await see(page, "The courses have no terms yet.");
  assert.equal(await page.getByRole("list", { name: "Broken rules" }).count(), 0);
});

journey("a moved course keeps the focus while the requisites are untangled", async (open) => {
  const { curriculum } = examples[1];
  // Without it, as in Safari, an element that changes places loses the focus.
  const page = await load(open({ prepare: "delete Element.prototype.moveBefore" }), curriculum);
  await button(page, "Requisites").click();
  for (const { id } of curriculum.courses.slice(0, 4)) {
    const from = (await boardPlan(page))[id];
    await card(page, id).focus();
    for (const key of ["Space", "ArrowRight", "Space"]) await page.keyboard.press(key);
    await seeInTerm(page, id, from + 1);
    await boardPlan(page);
    await focusOn(card(page, id));
  }
});
