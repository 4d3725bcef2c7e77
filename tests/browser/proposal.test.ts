import assert from "node:assert/strict";
import { unevenDegree } from "./support/curricula.ts";
import { assertAccessible, button, downloadFrom, journey } from "./support/journey.ts";
import { balanced, heading, openTab, see, seeInTerm } from "./support/planning.ts";

/** The thesis in term 1 would lower the peak from 9 to 6. */
const kites = {
  name: "Kites",
  terms: 4,
  courses: [
    { id: "K1", credits: 3, currentTerm: 1 },
    { id: "K2", credits: 6, currentTerm: 2, prerequisites: ["K1"] },
    { id: "K3", credits: 6, currentTerm: 3, prerequisites: ["K2"] },
    { id: "K4", credits: 6, currentTerm: 4, prerequisites: ["K3"] },
    { id: "K9", name: "Thesis", credits: 3, currentTerm: 4 },
  ],
};

journey("a suggested rule applies, shows its cost, and can be dropped", async (open) => {
  const page = await balanced(open(), kites);
  await heading(page, /already as light as it can be under the suggested rules/);
  await button(page, /^\d+ suggested rules apply/).click();
  await see(page, "Without them, the heaviest term could be 3 credits lighter.");
  await assertAccessible(page);
  await button(page, "Drop all").click();
  await button(page, "Apply and balance").click();
  await seeInTerm(page, "K9", 1);

  await button(page, "No suggested rules apply").click();
  await page.getByLabel(/Keep every course in its season/).check();
  await button(page, "Apply and balance").click();
  await seeInTerm(page, "K9", 4);
  await heading(page, /with every course kept in its season/);
});

journey(
  "moves are explained and traded off, and the proposal is saved and printed",
  async (open) => {
    const page = await balanced(open({ prepare: "window.print = () => {}" }), unevenDegree);
    await openTab(page, "Compare");
    await see(page, "Brings term 1 down from 9 to 8 credits.");
    await page.getByLabel("How to count the change").selectOption("maxShift");
    await button(page, "8 credits with 1 move of 1 term").click();
    await see(page, "Balance is now limited to moves of at most 1 term.");

    await button(page, "Change proposal").click();
    await see(page, "1 course moved. The heaviest term goes from 9 to 8 credits.");
    await assertAccessible(page);
    const { name, bytes } = await downloadFrom(page, "Web page");
    assert.equal(name, "uneven-degree-proposal.html");
    assert.match(bytes.toString(), /The plan was made with moves of at most 1 term/);
    await button(page, "Print").click();
    await page.locator(".print-sheet .printable").waitFor({ state: "attached" });
    assert.equal(
      (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g)
        .length,
      1,
    );
  },
);
