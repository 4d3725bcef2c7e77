// A department takes a revision to committee.

import assert from "node:assert/strict";
import mammoth from "mammoth";
import { CIVIL } from "../node/support/civil-revision.ts";
import { inputFile, needsPublicData } from "../node/support/public-data.ts";
import { assertAccessible, button, downloadFrom, journey, phone } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  column,
  enter,
  heading,
  hearOn,
  load,
  openTab,
  see,
  seeInTerm,
  upload,
} from "./support/planning.ts";
import { addCourse, editCourse, eventually, moveTo, savedFile } from "./support/work.ts";

/** The page puts its board back after printing, which would end the second try. */
const NO_PRINTER = {
  prepare: `window.print = () => {};
    addEventListener("afterprint", (it) => it.stopImmediatePropagation());`,
};

/** Presses Print, and gives the number of pages on Letter and on A4. */
async function printedPages(page): Promise<number[]> {
  await page.locator("dialog .printable").waitFor();
  await button(page, "Print").click();
  await page.locator(".print-sheet .printable").waitFor({ state: "attached" });
  await page.emulateMedia({ media: "print" });
  const top = await page
    .locator(".print-sheet .printable > p")
    .first()
    .evaluate((label) => label.getBoundingClientRect().top + scrollY);
  assert.ok(top >= 0, "The first line is cut off at the top.");
  const counts = [];
  for (const format of ["Letter", "A4"]) {
    counts.push((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length);
  }
  return counts;
}

const rowOf = (scope, name: string | RegExp) => scope.getByRole("row", { name }).first();
const changes = (page) => page.getByRole("region", { name: "Changes", exact: true });
const onBoard = (page) => page.getByLabel("Alternative on the board");

journey(
  "civil engineering goes from 130 credits to 120, from the file to the printed proposal",
  async (open) => {
    const page = await open(NO_PRINTER);
    const { name, content } = inputFile(CIVIL);
    await upload(page, content, name);
    await see(page, "43 courses · 130 credits");
    await editCourse(page, "11");
    await see(page, "CIVE 202 is removed. CIVE 203 loses it as a requisite.");
    for (const id of ["18", "43", "42"]) await editCourse(page, id);
    await editCourse(page, "4", 4);
    await button(page, "Add course").click();
    await enter(page, "Id", "CIVE 210");
    await page.getByLabel("Term", { exact: true }).selectOption("3");
    await page.getByRole("checkbox", { name: "CIVE 202", exact: true }).check();
    await page.getByLabel(/^Make it a prerequisite of CIVE 203/).check();
    await button(page, "Save").click();
    await see(
      page,
      "1 course added, 4 dropped and 3 changed. The degree goes from 130 to 120 credits.",
    );
    await hearOn(page, "CIVE 210", "new");
    await hearOn(page, "4", "changed: credits");
    await see(page.getByRole("region", { name: "Dropped courses" }), "MECH 237");
    await balance(page);

    await button(page, "See the changes").click();
    await see(changes(page), "The degree goes from 130 to 120 credits.");
    await see(rowOf(page, /^Dropped MECH 237/), "CIVE 300 loses it as a requisite.");
    const changed = rowOf(page, /^Changed CIVE 203/);
    assert.deepEqual(
      [
        await changed.locator("del").first().innerText(),
        await changed.locator("ins").first().innerText(),
      ],
      ["CIVE 202", "CIVE 210"],
    );
    await see(rowOf(page, /^After year 2 None/), "3 credits: MECH 237");
    await see(page, "On time is the share of simulated students");
    await assertAccessible(page);

    await button(page, "Change proposal").click();
    await page.getByLabel("Rationale").fill("The state caps a degree at <b>120</b> credits.");
    await see(page.locator(".printable"), "The state caps a degree at <b>120</b> credits.");
    const word = await downloadFrom(page, "Word");
    assert.equal(word.name, "civil-engineering-proposal.docx");
    const { value } = await mammoth.extractRawText({ buffer: word.bytes });
    assert.match(value, /130 to 120 credits.*<b>120<\/b>.*Replaces: CIVE 202.*After year 3/s);
    assert.deepEqual(await printedPages(page), [1, 1]);
    assert.equal(await page.locator(":is(.masthead, button):visible").count(), 0);

    await page.emulateMedia({ media: "screen" });
    await page.reload();
    await openTab(page, "Compare");
    await button(page, "Change proposal").click();
    await see(page.locator(".printable"), "The state caps a degree");
  },
  needsPublicData,
);

journey("ten moves fit on one page", async (open) => {
  const courses = Array.from({ length: 40 }, (_, at) => ({
    id: `KT ${101 + at}`,
    name: "Design of Light Structures",
    credits: 3,
    currentTerm: 1 + (at % 8),
  }));
  const page = await load(open(NO_PRINTER), { name: "Kites", terms: 8, courses });
  for (const { id, currentTerm } of courses.slice(0, 10)) {
    await moveTo(page, id, currentTerm + (currentTerm % 2 ? 1 : -1));
  }
  await openTab(page, "Compare");
  await see(changes(page), "10 courses moved.");
  await button(page, "Change proposal").click();
  assert.deepEqual(await printedPages(page), [1, 1]);
});

journey("alternatives keep their names and edits, and any two are compared", async (open) => {
  const page = await load(open());
  await editCourse(page, "LAW");
  await addCourse(page, "NEW1", 2);
  await button(page, "Does a dropped course count for NEW1?").click();
  await page.getByRole("checkbox", { name: "LAW Contracts" }).check();
  await button(page, "Save").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await openTab(page, "Compare");
  await enter(page, "Name of this one", "<i>Without law</i>");
  await button(page, "Start from the original").click();
  await see(changes(page), "The board shows the current plan.");
  await enter(page, "Name of this one", "<i>Without law</i>");
  await see(page, "Another alternative is called");
  await openTab(page, "Board");
  await moveTo(page, "MATH", 3);

  const { name, bytes } = await savedFile(page);
  const other = await open(phone);
  await upload(other, bytes, name);
  await seeInTerm(other, "MATH", 3);
  await openTab(other, "Compare");
  await see(changes(other), "1 course moved.");
  await other.getByLabel("Compared with").selectOption("0");
  await heading(other, "Revision against <i>Without law</i>");
  await see(changes(other), "1 course added, 1 dropped and 1 moved.");
  await assertAccessible(other);

  await openTab(page, "Compare");
  await button(page, "Make this the current plan").click();
  await see(changes(page), "The board shows the current plan.");
  await button(page, "Delete it").click();
  await see(rowOf(page, /^Moved MATH/), /Term 3 to Term 1/);
  await see(rowOf(page, /^Added NEW1/), "Replaces: LAW.");
  await button(page, "Undo").click();
  await eventually(() => onBoard(page).inputValue(), "1");
});

journey("three pathways are one click each, and leave the original alone", async (open) => {
  const page = await load(open());
  const today = await boardPlan(page);
  await openTab(page, "Compare");
  await button(page, "A spring start").click();
  await heading(page, "Spring start against the original");
  await enter(page, "Which term", 2);
  await button(page, "A term away").click();
  await see(changes(page), "It takes 4 terms instead of 3.");
  await see(page, "Year 1 Spring, away: 0 credits");
  await enter(page, "Credits a term", 6);
  await button(page, "Part-time").click();
  await heading(page, "Part-time, 6 credits a term against the original");
  await see(changes(page), "The heaviest term goes from 13 to 6 credits.");
  await button(page, "Change proposal").click();
  await see(rowOf(page.locator(".printable"), /^Away in term 2/), "The same courses.");
  await button(page, "Cancel").click();

  await openTab(page, "Board");
  await see(column(page, 1), "Year 1 Fall");
  await see(page, "Every rule holds");
  await onBoard(page).selectOption("0");
  await eventually(() => boardPlan(page), today);
});
