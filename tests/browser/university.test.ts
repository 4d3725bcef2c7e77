import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import { arts, biology } from "../node/support/university.ts";
import { assertAccessible, button, downloadFrom, journey, phone } from "./support/journey.ts";
import { drag, enter, heading, see, seeInTerm } from "./support/planning.ts";
import { figuresOf, openTogether } from "./support/work.ts";

const ONE_FALLS = "The heaviest term gets lighter in 1 of 2 programs, by moving 1 of 7 courses.";

journey(
  "programs that share seasons get an overview, which sorts and can share otherwise",
  async (open) => {
    const page = await openTogether(open(), arts, biology, ["file-2.json", "{"]);
    await heading(page, ONE_FALLS);
    assert.equal(await page.getByLabel("Shared courses").inputValue(), "season");
    await see(page, "1 file set aside for a fault");
    await see(page, "file-2.json");
    assert.deepEqual(await figuresOf(page, "Biology"), ["7", "4", "1"]);
    await button(page, "Courses moved").click();
    assert.deepEqual(await page.getByRole("rowheader").allTextContents(), ["Biology", "Arts"]);
    await assertAccessible(page);

    await page.getByLabel("Shared courses").selectOption("free");
    await heading(page, /lighter in 2 of 2 programs/);
    const { bytes } = await downloadFrom(page, "Download workbook");
    assert.match(strFromU8(unzipSync(bytes)["xl/workbook.xml"]), /"Changes"/);

    await page.getByLabel("Shared courses").selectOption("term");
    await heading(page, "Credits in each term of each program");
    await page.getByLabel("Shared courses").selectOption("season");
    await heading(page, ONE_FALLS);
  },
);

journey(
  "a change on a program's board reaches the overview, and survives a reload",
  async (open) => {
    const page = await openTogether(open(), arts, biology);
    await heading(page, ONE_FALLS);
    await page.reload();
    await heading(page, ONE_FALLS);
    await button(page, "Biology").click();
    await seeInTerm(page, "BI102", 2);
    await drag(page, "BI102", 4);
    await page.reload();
    await seeInTerm(page, "BI102", 4);
    await button(page, "All 2 programs").click();
    await see(page, "The new plan breaks a rule");
    assert.deepEqual(await figuresOf(page, "Biology"), ["7", "6", "1"]);
  },
);

journey("programs that share terms are joined, and the overview fits a phone", async (open) => {
  const page = await openTogether(open(phone), arts, { ...arts, name: "Crafts" });
  await heading(page, "Credits in each term of each program");
  await page.getByLabel("Shared courses").selectOption("free");
  await heading(page, /lighter in 2 of 2 programs/);
  await assertAccessible(page);
});

journey("a course is found, and an edit to it reaches every program", async (open) => {
  const tight = { ...biology, limits: { maxCredits: 7 } };
  const page = await openTogether(open(), arts, tight);
  await heading(page, ONE_FALLS);
  const creditsOf = (name) =>
    page
      .getByRole("row", { name: new RegExp(`^${name}`) })
      .getByRole("cell")
      .nth(4)
      .textContent();
  assert.equal(await creditsOf("Biology"), "14");
  await page.getByLabel("Find a program or a course").fill("ma 101");
  await see(page, "A course of that name is in 2 programs.");
  await button(page, "By course").click();
  await see(page, "Term 1 (1 program), Term 3 (1 program)");
  await assertAccessible(page);
  const { bytes } = await downloadFrom(page, "Download these courses");
  assert.match(strFromU8(unzipSync(bytes)["xl/workbook.xml"]), /"Listings"/);

  await button(page, "MA101").click();
  await assertAccessible(page);
  await button(page, /^Edit ?in Arts/).click();
  await enter(page.getByRole("dialog", { name: "Edit MA101" }), "Credits", 8);
  await button(page, "Save").click();
  await heading(page, "Change MA101 in 1 other program too?");
  await see(page, "Term 3 has 8 credits, above the maximum of 7.");
  await see(page, "The heaviest term rises from 7 to 8 credits.");
  await assertAccessible(page);
  await button(page, "Change it everywhere").click();
  await see(page, "MA101 is changed in 1 other program.");

  await button(page, "All 2 programs").click();
  await see(page, /^1 course\.$/);
  await button(page, "By program").click();
  assert.equal(await creditsOf("Biology"), "18");
  await button(page, "Undo").click();
  await button(page, "All 2 programs").click();
  await button(page, "By course").click();
  await see(page, "The files disagree on its credits.");
});
