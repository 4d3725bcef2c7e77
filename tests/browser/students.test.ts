import assert from "node:assert/strict";
import { decodeLink, encodeLink } from "../../wasm/api/link.ts";
import { currentPlan } from "../../wasm/api/plans.ts";
import { planner } from "../node/support/planner.ts";
import { seasonalDegree as degree } from "../node/support/seasonal-degree.ts";
import { assertAccessible, button, downloadFrom, journey, phone } from "./support/journey.ts";
import { boardPlan, card, drag, enter, heading, load, openTab, see } from "./support/planning.ts";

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

const nextTerm = (page) => page.getByLabel("The student's next term").inputValue();
const advice = (page) => page.getByRole("region", { name: "Advise one student" });
const listedTerms = (page) => advice(page).locator(".term-list dt").allTextContents();

async function studentsLink(page) {
  await button(page, "Copy a link for the student").click();
  await see(page, "Link copied.");
  return decodeLink(await page.evaluate("navigator.clipboard.readText()"));
}

journey("courses that are ticked one by one move the student's next term on", async (open) => {
  const page = await students(open());
  assert.equal(await page.locator(".students h2").first().textContent(), "Advise one student");
  for (const id of ["A", "X", "B"]) await page.getByLabel(id, { exact: true }).check();
  await see(page, "It takes 1 term, and no plan needs fewer.");
  assert.equal(await nextTerm(page), "2");
  assert.deepEqual((await studentsLink(page)).curriculum.termNames, ["Term 3"]);

  await page.getByLabel("B", { exact: true }).uncheck();
  await see(page, "It takes 2 terms");
  await page.getByLabel("The student's next term").selectOption("Term 3");
  await page.getByLabel("A", { exact: true }).uncheck();
  await see(page, "It takes 3 terms");
  assert.equal(await nextTerm(page), "2");
  await see(page, "Why not finish in term 4?");
});

journey("a term that is done is one of today's plan, whatever the board shows", async (open) => {
  const page = await load(open(), degree);
  await drag(page, "X", 2);
  await openTab(page, "Students");
  await page.getByLabel("Term 1 done").check();
  await see(page, "It takes 2 terms");
  assert.ok(await page.getByLabel("X", { exact: true }).isChecked());
});

journey(
  "a dropped course that a student passed counts for the one that replaces it",
  async (open) => {
    const kept = degree.courses.slice(3);
    const revised = {
      ...degree,
      courses: [{ id: "NEW", credits: 3, replaces: ["A"] }, ...kept],
    };
    const hash = encodeLink({ curriculum: revised, original: degree, settings: {}, plan: null });
    const page = await open({ hash });
    await openTab(page, "Students");
    await page.getByLabel("Term 1 done").check();
    await see(page, "Term 2 3 credits");
    assert.deepEqual(await advice(page).locator(".chip").allTextContents(), ["Y"]);
  },
);

journey("a long course that is under way adds no past term to the list", async (open) => {
  const courses = [
    { id: "LONG", credits: 6, span: 2, currentTerm: 1 },
    { id: "ONE", credits: 3, currentTerm: 1 },
    { id: "TWO", credits: 3, currentTerm: 2 },
  ];
  const page = await load(open(), { name: "Long", terms: 2, courses });
  await openTab(page, "Students");
  await page.getByLabel("Term 1 done").check();
  await see(page, "It takes 1 term,");
  assert.deepEqual(await listedTerms(page), ["Term 2 6 credits"]);
  assert.deepEqual(await advice(page).locator(".chip").allTextContents(), ["LONG", "TWO"]);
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
