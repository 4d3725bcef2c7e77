import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import { largeFaculty } from "./support/curricula.ts";
import { button, downloadFrom, journey } from "./support/journey.ts";
import { balance, boardPlan, card, heading, load, openTab, see } from "./support/planning.ts";

/** Maths has 8 and 2 (cost 9 + 9), Physics 6 and 4 (1 + 1), and P1 is in an undesired term (1). */
const faculty = {
  name: "Tiny faculty",
  terms: 2,
  courses: [
    { id: "SHARED", credits: 6, currentTerm: 1 },
    { id: "M1", credits: 2, currentTerm: 1 },
    { id: "M2", credits: 2, currentTerm: 2 },
    { id: "P1", credits: 4, currentTerm: 2, undesiredTerms: [2] },
  ],
  programs: [
    { name: "Maths", courses: ["SHARED", "M1", "M2"] },
    { name: "Physics", courses: ["SHARED", "P1"] },
  ],
};

const cells = (page, row) =>
  page.getByRole("row", { name: row }).getByRole("cell").allTextContents();

journey(
  "a faculty has a heat map, a cost that adds up, and a board for each program",
  async (open) => {
    const page = await load(open(), faculty);
    assert.deepEqual(await cells(page, /Maths/), ["8", "2", "5", "18"]);
    assert.deepEqual(await cells(page, /Uneven|undesired|Total/), [
      "20 points",
      "1 point",
      "21 points",
    ]);
    await see(page, "Maths, Physics");
    await button(page, /^Options/).click();
    await page.getByLabel("Goal").selectOption("faculty");
    await balance(page);
    await heading(page, "The penalty for uneven and undesired terms falls from 21 points to 4");

    await button(page, "Physics").click();
    assert.deepEqual(await boardPlan(page), { P1: 1, SHARED: 2 });
    await card(page, "SHARED").click();
    await heading(page, "Taken in 2 programs");

    const idsIn = async ({ name, bytes }) =>
      (await planner.read([{ name, content: bytes }])).curriculum.courses
        .map(({ id }) => id)
        .sort();
    assert.equal((await idsIn(await downloadFrom(page, "Download CSV"))).length, 4);
    await button(page, "More formats").click();
    assert.deepEqual(await idsIn(await downloadFrom(page, "CSV table")), ["P1", "SHARED"]);
  },
);

journey("degree files opened together become one faculty", async (open) => {
  const page = await open();
  const file = (name, own) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(`Code,Credits\nMA101,4\n${own},4\n`),
  });
  await page
    .locator("input[type=file]")
    .setInputFiles([file("Law.csv", "LW1"), file("Art.csv", "AR1")]);
  await see(page, "3 courses · 2 programs");
  await heading(page, "1 shared course");
});

journey(
  "3,000 courses in 370 programs: other cores join, and the page stays usable",
  async (open) => {
    const prepare = "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 })";
    const page = await load(open({ prepare }), largeFaculty(3000, 370));
    await button(page, "Options").click();
    await page.getByLabel("Time limit, in seconds").fill("600");
    await button(page, "Balance").click();
    await heading(page, /^Best so far/);
    await see(page, "on 2 cores");
    await page.getByLabel("Find a program").fill("program 370");
    await button(page, "Program 370").click();
    await button(page, "Stop").click();
    await see(page, "Every rule holds");
    assert.equal(Object.keys(await boardPlan(page)).length, 24);
    await openTab(page, "Programs");
    await button(page, "Show 200 more of 330").waitFor();
  },
);
