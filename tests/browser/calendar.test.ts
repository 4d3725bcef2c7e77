import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { button, journey } from "./support/journey.ts";
import { balance, boardPlan, column, enter, load, openTab, see } from "./support/planning.ts";

const courses = ["A", "B", "C", "D"].map((id, at) => ({ id, credits: 3, currentTerm: at + 1 }));

const seeTerms = (page: Page, count: number) => page.getByLabel(`Name of term ${count}`).waitFor();

/** Waits until the terms have these names. */
async function seeNames(page: Page, names: string[]) {
  for (const [at, name] of names.entries()) {
    const row = page.getByRole("row").filter({ has: page.getByLabel(`Name of term ${at + 1}`) });
    await row.getByLabel(`${name} is light`).waitFor();
  }
}

journey(
  "starting in spring with every course kept in its season leaves the fall courses in fall",
  async (open) => {
    const page = await load(open(), { terms: 4, courses });
    await button(page, /Options/).click();
    await page.getByLabel("Keep every course in its season").check();
    await page.keyboard.press("Escape");
    await openTab(page, "Terms");
    await button(page, "Name by year and season").click();
    await page.getByLabel("Starts in").selectOption("Spring");
    await seeNames(page, ["Year 1 Spring"]);
    await openTab(page, "Board");
    await balance(page);
    const { A, B, C, D } = await boardPlan(page);
    assert.deepEqual(
      [A, B, C, D].map((term) => term % 2),
      [0, 1, 0, 1],
    );
  },
);

journey("a third term a year leaves the spring courses in spring", async (open) => {
  const offered = courses.map((course, at) => ({ ...course, allowedSeasons: [1 + (at % 2)] }));
  const page = await load(open(), { terms: 4, courses: offered });
  await openTab(page, "Terms");
  await enter(page, "Terms a year", 3);
  await seeTerms(page, 6);
  await openTab(page, "Board");
  await see(column(page, 3), "Spring");
  await see(page, "Every rule holds");
  assert.deepEqual(await boardPlan(page), { A: 1, B: 3, C: 4, D: 6 });
});

journey("a term that is no longer light takes courses again", async (open) => {
  const early = courses.slice(0, 2).map((course) => ({ ...course, currentTerm: 1 }));
  const page = await load(open(), { terms: 2, courses: early });
  await openTab(page, "Terms");
  const cap = page.getByRole("row").filter({ has: page.getByLabel("Name of term 2") });
  const seeCap = (value: string) =>
    page.waitForFunction(([row, wanted]) => row.querySelectorAll("input")[2].value === wanted, [
      handle,
      value,
    ] as const);
  const handle = await cap.elementHandle();
  await page.getByLabel("Term 2 is light").check();
  await seeCap("0");
  await page.getByLabel("Term 2 is light").uncheck();
  await seeCap("");
  await openTab(page, "Board");
  await balance(page);
  assert.deepEqual(Object.values(await boardPlan(page)).sort(), [1, 2]);
});

journey("names by year and season follow the calendar, and other names stay", async (open) => {
  const page = await load(open(), { terms: 4, courses });
  await openTab(page, "Terms");
  await button(page, "Name by year and season").click();
  await enter(page, "Name of term 2", "Abroad");
  await enter(page, "Terms a year", 3);
  await seeNames(page, ["Year 1 Fall", "Year 1 Winter", "Abroad", "Year 2 Fall"]);
  await page.getByLabel("Starts in").selectOption("Spring");
  await seeNames(page, ["Year 1 Spring", "Year 1 Fall", "Year 1 Winter", "Abroad"]);
});
