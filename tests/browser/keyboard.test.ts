import assert from "node:assert/strict";
import { exampleFile } from "../../scripts/lib/guide.ts";
import { examples } from "../../web/examples/index.ts";
import { arts, biology } from "../node/support/university.ts";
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
import { openTogether } from "./support/work.ts";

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

/** Presses Tab until `target` has the focus, so it fails if the keyboard cannot get there. */
async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((it) => it === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab does not reach ${target}.`);
}

async function press(page, target, key = "Enter") {
  await tabTo(page, target);
  await page.keyboard.press(key);
}

const hasFocus = (page, target) => target.and(page.locator(":focus")).waitFor();

/** Opens a dialog and reaches a control in it. Escape must then lead back to `opener`. */
async function visitDialog(page, opener, control, back = opener) {
  await press(page, opener);
  await tabTo(page, control);
  await page.keyboard.press("Escape");
  await hasFocus(page, back);
}

journey("the keyboard alone reviews a PDF, revises, publishes and advises", async (open) => {
  const page = await open();
  await page.locator("input[type=file]").setInputFiles(exampleFile("geology.pdf"));
  const pages = page.getByRole("region", { name: "Pictures of the pages" });
  await visitDialog(page, button(page, "Review the reading"), pages);
  await press(page, button(page, "Balance"));
  await visitDialog(page, button(page, "Proved best for its goal"), button(page, "Close"));
  const [menu, preview] = [button(page, "More formats"), page.getByLabel("Preview")];
  await press(page, menu);
  await visitDialog(page, button(page, "Degree map to publish"), preview, menu);

  await press(page, page.getByRole("tab", { name: "Board" }), "ArrowRight");
  await visitDialog(page, button(page, "Change proposal"), preview);
  await press(page, page.getByText("Each cohort’s way, term by term"));
  await see(page, "A course in bold");
  await press(page, button(page, "Copy it"));
  await see(page.getByRole("region", { name: "Notifications" }), "Revision (2) is on the board.");
  await hasFocus(page, button(page, "Copy it"));

  await press(page, page.getByRole("tab", { name: "Compare" }), "ArrowRight");
  await press(page, page.getByLabel("Term 1 done"), "Space");
  await see(page.getByRole("status"), "Why not finish in term");
  await tabTo(page, button(page, "Copy a link for the student"));

  await openTogether(page, arts, biology);
  await press(page, button(page, "By course"));
  await visitDialog(page, button(page, "MA101"), button(page, /^Edit ?in Arts/));
});

journey(
  "a screen reader is told each term's load, and leaves the arrow keys to the board",
  async (open) => {
    const page = await load(open());
    const term = page.getByRole("toolbar").getByRole("group", { name: "Term 1, 13 credits" });
    await term.locator('[data-course="CS1"]').press("Space");
    await page.getByText("Term 1: 13 credits in all.").waitFor();
    await page.keyboard.press("Escape");
    const hint = page.getByText("Move cancelled.");
    await hint.waitFor();
    await page.keyboard.press("ArrowRight");
    await hint.waitFor({ state: "detached" });
  },
);
