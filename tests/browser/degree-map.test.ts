import assert from "node:assert/strict";
import { currentPlan } from "../../wasm/api/plans.ts";
import { seasonalDegree as degree } from "../node/support/seasonal-degree.ts";
import { assertAccessible, button, downloadFrom, journey, phone } from "./support/journey.ts";
import { boardPlan, drag, heading, load, see, upload } from "./support/planning.ts";

async function showMap(page) {
  await button(page, "More formats").click();
  await button(page, "Degree map to publish").click();
  await see(page, "Degree total");
}

journey("a degree map is saved for Word and the web, and opens again", async (open) => {
  const page = await load(open({ fromDisk: true }), degree);
  await drag(page, "X", 2);
  await showMap(page);
  await page.getByLabel("Catalogue year").fill("2027–28");
  await page.getByLabel(/^Notes/).fill("<b>Ask</b> your adviser.");
  await see(page.getByRole("article"), "Catalogue year 2027–28 · 15 credits in 3 terms");
  await see(page.getByRole("article"), "<b>Ask</b> your adviser.");
  await assertAccessible(page);
  for (const format of ["Word", "Web page"]) {
    const { name, bytes } = await downloadFrom(page, format);
    assert.match(name, /^seasonal-degree-degree-map\.(docx|html)$/);
    const reader = await open();
    await upload(reader, bytes, name);
    await heading(reader, degree.name);
    assert.deepEqual(await boardPlan(reader), { ...currentPlan(degree), X: 2 });
  }
  await page.reload();
  await showMap(page);
  assert.equal(await page.getByLabel("Catalogue year").inputValue(), "2027–28");
});

journey("a degree map prints alone, on Letter and on A4, also from a phone", async (open) => {
  const page = await load(open({ ...phone, prepare: "window.print = () => {}" }), degree);
  await showMap(page);
  await assertAccessible(page);
  for (const format of ["Letter", "A4"]) {
    await button(page, "Print").click();
    await page.locator(".print-sheet .printable").waitFor({ state: "attached" });
    await page.emulateMedia({ media: "print" });
    assert.match(await page.locator("body").innerText(), /^Degree map\s+Seasonal degree/);
    const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g);
    assert.equal(pages.length, 1);
    await page.emulateMedia({ media: "screen" });
    await showMap(page);
  }
});
