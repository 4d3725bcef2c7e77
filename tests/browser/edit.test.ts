import assert from "node:assert/strict";
import { degree } from "./support/curricula.ts";
import { button, downloadFrom, journey } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  card,
  column,
  enter,
  heading,
  load,
  openTab,
  see,
  seeInTerm,
} from "./support/planning.ts";

async function save(page) {
  await button(page, "Save").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

async function exported(page) {
  await button(page, "More formats").click();
  return JSON.parse(String((await downloadFrom(page, "Curriculum JSON")).bytes));
}

journey("a curriculum can be made from nothing", async (open) => {
  const page = await open();
  await button(page, "Start from nothing").click();
  await enter(page, "Terms", 2);
  for (const [id, needs] of [["B1"], ["A2", "B1"]]) {
    await button(page, "Add course").click();
    await enter(page, "Id", id);
    if (needs) await enter(page, "Add a prerequisite", needs);
    await save(page);
  }
  await balance(page);
  assert.deepEqual(await boardPlan(page), { B1: 1, A2: 2 });
});

journey("every rule of a course can be edited", async (open) => {
  const page = await load(open());
  await card(page, "LAW").dblclick();
  const form = page.getByRole("dialog");
  await enter(form, "Credits", 2.5);
  assert.ok(await form.getByLabel("Difficulty").isHidden());
  await form.getByText("More rules and figures").click();
  await enter(form, "Difficulty", 1.5);
  await enter(form, "Add a prerequisite", "art");
  await enter(form, "An alternative to ART", "MATH Álgebra");
  await enter(form, "Add a corequisite", "GYM");
  await enter(form, "Add a strict corequisite", "CS3");
  await form
    .getByRole("group", { name: /Seasons/ })
    .getByLabel("Fall")
    .check();
  for (const term of ["Term 1", "Term 3"]) {
    await form
      .getByRole("group", { name: /Offered/ })
      .getByLabel(term)
      .check();
  }
  await form
    .getByRole("group", { name: /avoided/ })
    .getByLabel("Term 1")
    .check();
  await form.getByLabel("Pinned to").selectOption("3");
  await save(page);
  await seeInTerm(page, "LAW", 3);
  assert.deepEqual((await exported(page)).courses[5], {
    ...degree.courses[5],
    credits: 2.5,
    difficulty: 1.5,
    prerequisites: [{ anyOf: ["ART", "MATH"] }],
    corequisites: ["GYM"],
    strictCorequisites: ["CS3"],
    allowedSeasons: [1],
    allowedTerms: [1, 3],
    undesiredTerms: [1],
    pinnedTerm: 3,
    currentTerm: 3,
  });
});

journey("the rules of version 2 are edited in the same form, and follow a rename", async (open) => {
  const courses = ["A", "B", "C", "D"].map((id) => ({ id, credits: 3 }));
  const page = await load(open(), { terms: 4, courses });
  await openTab(page, "Courses");
  await button(page, "Edit D").click();
  const form = page.getByRole("dialog");
  await enter(form, "Add a prerequisite", "A");
  await enter(form, "An alternative to A", "B");
  await enter(form, "An alternative to A or B", "C");
  await form.getByLabel("How many of A, B, C").selectOption("2");
  await form.getByLabel("A also counts alongside").check();
  await form.getByText("More rules and figures").click();
  await form.getByLabel("Placeholder").check();
  const figures = { Span: 2, "Credits before": 6, Workload: 150, "Pass rate": 0.8 };
  for (const [label, value] of Object.entries(figures)) await enter(form, label, value);
  await enter(form, "Right after: add a course", "A");
  await enter(form, "Apart from: add a course", "B");
  await enter(form, "Excludes: add a course", "C");
  await save(page);
  await button(page, "Edit A").click();
  await enter(page, "Id", "Z");
  await save(page);
  await see(page, "After 2 of (Z (alongside too), B, C)");
  assert.deepEqual((await exported(page)).courses[3], {
    ...courses[3],
    prerequisites: [{ anyOf: [{ course: "Z", concurrent: true }, "B", "C"], atLeast: 2 }],
    span: 2,
    creditsBefore: 6,
    rightAfter: "Z",
    apartFrom: ["B"],
    excludes: ["C"],
    workload: 150,
    passRate: 0.8,
    flexible: true,
  });
});

journey("electives, the first season and light terms are set beside the terms", async (open) => {
  const courses = ["A", "B", "C"].map((id, at) => ({ id, credits: 3, currentTerm: at + 1 }));
  const page = await load(open(), { terms: 3, courses });
  await openTab(page, "Terms");
  await page.getByLabel("Starts in").selectOption("Spring");
  await page.getByLabel("Term 2 is light").check();
  await button(page, "Add group").click();
  for (const id of ["B", "C"]) {
    await enter(page, "Add an option to Electives 1", id);
    await button(page, `Remove ${id}`).waitFor();
  }
  const { firstSeason, lightTerms, termLimits, electives } = await exported(page);
  assert.deepEqual([firstSeason, lightTerms, termLimits[0].maxCredits], [2, [2], 3]);
  assert.deepEqual(electives, [{ name: "Electives 1", courses: ["B", "C"], count: 1 }]);
});

journey("renaming, completing and removing a course reach those that need it", async (open) => {
  const page = await load(open());
  await openTab(page, "Courses");
  await button(page, "Edit CS1").click();
  await enter(page, "Id", "CS100");
  await page.getByLabel("Completed or transferred").check();
  await save(page);
  await see(page, "After CS2, CS100");
  await button(page, "Edit CS2").click();
  await button(page, "Remove").click();
  await see(page.getByRole("row", { name: /^CS3/ }), /^After CS100$/);
  await enter(page, "Credits of ART", 9);
  await see(page, "6 courses · 22 credits · 1 completed");
});

journey("a cycle or a duplicate id is refused in the form", async (open) => {
  const page = await load(open());
  await card(page, "CS1").dblclick();
  await enter(page, "Add a prerequisite", "CS2");
  await button(page, "Save").click();
  await see(page.getByRole("alert"), /CS1.*CS2|CS2.*CS1/);
  await enter(page, "Id", "ART");
  await button(page, "Save").click();
  await see(page.getByRole("alert"), "already has the id ART");
  await button(page, "Cancel").click();
  assert.ok(await button(page, "Undo").isDisabled());
});

journey("terms get names and limits of their own", async (open) => {
  const page = await load(open());
  await openTab(page, "Terms");
  await button(page, "Name by year and season").click();
  await enter(page, "Max credits in Year 1 Spring", 4);
  await enter(page, "Name of term 2", "Internship");
  await balance(page);
  await heading(page, "The heaviest term falls from 13 credits to 10");
  await openTab(page, "Board");
  await see(column(page, 2), "Internship");
  await see(column(page, 3), "Year 2 Fall");
});

journey("a course offered every fall is offered in added falls too", async (open) => {
  const courses = [
    { id: "FALL", credits: 1, allowedTerms: [1, 3] },
    { id: "EARLY", credits: 1, allowedTerms: [1, 2] },
  ];
  const page = await load(open(), { terms: 4, courses });
  await enter(page, "Terms", 6);
  const offered = (await exported(page)).courses.map((course) => course.allowedTerms);
  assert.deepEqual(offered, [
    [1, 3, 5],
    [1, 2],
  ]);
});

journey("search ignores case and accents, and Enter selects", async (open) => {
  const page = await load(open());
  await page.getByLabel("Find a course").fill("algeb");
  await see(page, "1 course found");
  await page.keyboard.press("Enter");
  await heading(page, "MATH Álgebra");
});
