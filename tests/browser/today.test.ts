// Today's plan is judged by today's rules, and what is on the screen is what is used.

import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import { inputFile, needsPublicData, publicPath } from "../node/support/public-data.ts";
import { arts, biology } from "../node/support/university.ts";
import { classroom } from "./classroom-support.ts";
import { degree } from "./support/curricula.ts";
import { button, copiedHash, downloadFrom, journey } from "./support/journey.ts";
import {
  balance,
  balanced,
  boardPlan,
  column,
  enter,
  fromMenu,
  heading,
  hearOn,
  load,
  openTab,
  see,
  seeInTerm,
  upload,
} from "./support/planning.ts";
import {
  accept,
  addCourse,
  editCourse,
  eventually,
  moveTo,
  openTogether,
  select,
} from "./support/work.ts";

async function proposal(page) {
  await openTab(page, "Compare");
  await button(page, "Change proposal").click();
  await page.locator(".printable").waitFor();
  return page.locator(".printable");
}

async function pin(page, id: string) {
  await select(page, id);
  await button(page, "Pin here").click();
  await button(page, "Unpin").waitFor();
}

journey(
  "pinning a moved course leaves today valid, and the move is the user's choice",
  async (open) => {
    const page = await load(open());
    await moveTo(page, "MATH", 3);
    await pin(page, "MATH");
    await balance(page);
    await see(page, /^Today\b.*13/);
    await see(button(page, /^Today/), "No course moves");
    const sheet = await proposal(page);
    await see(sheet, "Chosen by hand: it is pinned to term 3.");
    assert.doesNotMatch(await sheet.textContent(), /Mends/);
  },
);

journey("a link to edited work knows today's plan and its rules", async (open) => {
  const author = await load(open());
  await moveTo(author, "MATH", 3);
  await pin(author, "MATH");
  await editCourse(author, "LAW");
  const reader = await open({ hash: await copiedHash(author) });
  await openTab(reader, "Compare");
  await see(reader, "1 course dropped and 1 moved.");
  await see(await proposal(reader), "Chosen by hand: it is pinned to term 3.");
});

journey(
  "today keeps all its credits through edits, and every placed or dropped course is named",
  async (open) => {
    const page = await load(open());
    await editCourse(page, "LAW");
    await addCourse(page, "NEW1", 2);
    await enter(page, "Terms", 2);
    await column(page, 3).waitFor({ state: "detached" });
    await openTab(page, "Compare");
    const today = page.locator(".loads table").last().locator("tbody tr:first-child .number");
    await eventually(() => today.allTextContents(), ["13", "7", "4"]);
    await see(page, "1 course added, 1 dropped and 1 left without a term.");
    await see(page.getByRole("row", { name: /^Added/ }), "NEW1");
    const sheet = await proposal(page);
    await see(sheet, "1 course added, 1 dropped and 1 left without a term.");
    await see(sheet, "LAW Contracts");
    await button(page, "Cancel").click();

    await button(page, "Make this the current plan").click();
    await eventually(() => today.allTextContents(), ["13", "7"]);
    await see(page, "The board shows the current plan.");
  },
);

journey(
  "a proposal names the courses that have no term today",
  async (open) => {
    const page = await open();
    const { name, content } = inputFile(publicPath("documents", "nl-radboud-ai.xlsx"));
    await upload(page, content, name);
    for (const pool of [/Electives \(core\)/, /Electives \(track\)/]) {
      const none = page.getByRole("group", { name: pool }).getByRole("button", { name: "None" });
      await none.click();
      await none.and(page.locator('[aria-pressed="true"]')).waitFor();
    }
    await accept(page);
    await balance(page);
    await see(await proposal(page), /\d+ (courses? )?placed/);
  },
  needsPublicData,
);

journey("a refused number leaves its field, and the page says why", async (open) => {
  const page = await load(open());
  const refuse = async (label: string, typed: number, kept: string, why: string) => {
    await enter(page, label, typed);
    await see(page, `${why}, not ${typed}. It stays at ${kept}.`);
    const field = page.getByRole("spinbutton", { name: label, exact: true });
    await eventually(() => field.inputValue(), kept);
  };
  await refuse("Terms", 7.5, "3", "takes a whole number from 1 to 200");
  await openTab(page, "Courses");
  await refuse("Credits of LAW", -2, "3", "takes a number of 0 or more");
  await classroom(page);
  await openTab(page, "Experiment");
  await refuse("Runs of each", 100_000, await page.getByLabel("Runs of each").inputValue(), "");
});

journey(
  "a dragged pin offers to move or to go, and a new pin holds against an old waiver",
  async (open) => {
    const waived = { pinnedTerm: 2, waivers: [{ rule: "pinned" }] };
    const courses = degree.courses.map((it) => (it.id === "MATH" ? { ...it, ...waived } : it));
    const page = await load(open(), { ...degree, courses });
    await pin(page, "MATH");
    await moveTo(page, "MATH", 2);
    await button(page, "Move the pin here").first().click();
    await hearOn(page, "MATH", "pinned to term 2");
    await moveTo(page, "MATH", 3);
    assert.equal(await button(page, "Waive it").count(), 0);
    await balance(page);
    await seeInTerm(page, "MATH", 2);
    await moveTo(page, "MATH", 3);
    await button(page, "unpin it").first().click();
    await see(page, "Every rule holds");
  },
);

journey("a pin during a replay is in the term that shows", async (open) => {
  const page = await balanced(open());
  assert.notEqual((await boardPlan(page)).MATH, 1);
  await page.getByRole("slider").fill("0");
  await seeInTerm(page, "MATH", 1);
  await pin(page, "MATH");
  await hearOn(page, "MATH", "pinned to term 1");
  assert.equal((await boardPlan(page)).MATH, 1);
});

journey(
  "terms that are taken away and given back keep their courses and their rules",
  async (open) => {
    const own = { termNames: ["A", "B", "C"], termLimits: [{ term: 3, maxCredits: 9 }] };
    const page = await load(open(), { ...degree, ...own });
    await moveTo(page, "MATH", 3);
    const before = { plan: await boardPlan(page), file: await fromMenu(page, "Curriculum JSON") };
    await enter(page, "Terms", 1);
    await column(page, 2).waitFor({ state: "detached" });
    await editCourse(page, "GYM", 2);
    await editCourse(page, "GYM", 1);
    await page.reload();
    await enter(page, "Terms", 3);
    await eventually(() => boardPlan(page), before.plan);
    assert.equal(
      String((await fromMenu(page, "Curriculum JSON")).bytes),
      String(before.file.bytes),
    );
  },
);

/** The engine is never asked to plan Biology, so that planning is still under way when it is stopped. */
const HOLD_BIOLOGY = `
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ports) {
    const isHeld = message.method === "solveProgram" && message.args[0].name === "Biology";
    if (!isHeld) postMessage.call(this, message, ports);
  };`;

journey("the workbook of a stopped university says which programs have no plan", async (open) => {
  const page = await openTogether(open({ prepare: HOLD_BIOLOGY }), arts, biology);
  await heading(page, "1 of 2 programs planned");
  await button(page, "Stop").click();
  const { name, bytes } = await downloadFrom(page, "Download workbook");
  await see(page, "The workbook has no plan for 1 program, and says so.");
  assert.equal(name, "university-plans-partial.xlsx");
  const [{ rows }] = (await planner.read([{ name, content: bytes }])).review.grids;
  assert.deepEqual([rows[2][0], rows[2].at(-1)], ["Biology", "Not planned yet"]);
});

journey("a broken suggested rule is marked in the table as in the picture", async (open) => {
  const courses = [
    { id: "MA101", name: "Calculus I", credits: 3, currentTerm: 1 },
    { id: "MA102", name: "Calculus II", credits: 3, currentTerm: 2 },
  ];
  const page = await load(open(), { terms: 2, courses });
  await moveTo(page, "MA102", 1);
  const table = await downloadFrom(page, "Download CSV");
  assert.match(table.name, /-invalid-plan\.csv$/);
  assert.match(String(table.bytes), /^MA102.*A suggested rule is broken/m);
  assert.match(
    String((await fromMenu(page, "SVG picture")).bytes),
    /NOT A VALID PLAN.*A suggested rule is broken/,
  );
});
