import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import { button, journey } from "./support/journey.ts";
import { balance, boardPlan, fromMenu, load, see } from "./support/planning.ts";

journey("every file format reads back with the plan on the board", async (open) => {
  const page = await load(open());
  await balance(page);
  const shown = Object.entries(await boardPlan(page))
    .sort()
    .map(([, term]) => term);
  for (const format of ["Excel workbook", "Curricular Analytics plan", "Curriculum JSON"]) {
    const { name, bytes } = await fromMenu(page, format);
    const { curriculum, plan } = await planner.read([{ name, content: bytes }]);
    const terms = curriculum.courses.map((it) => [
      it.code ?? it.id,
      plan?.[it.id] ?? it.currentTerm,
    ]);
    assert.deepEqual(
      terms.sort().map(([, term]) => term),
      shown,
      format,
    );
  }
});

journey("the board is saved as SVG and as PNG", async (open) => {
  const page = await load(open());
  const svg = await fromMenu(page, "SVG picture");
  assert.equal(svg.name, "Tiny degree.svg");
  assert.match(String(svg.bytes), /^<svg xmlns=.*Tiny degree.*above 13 credits.*Compilers/);
  const { bytes } = await fromMenu(page, "PNG picture");
  assert.equal(bytes.toString("latin1", 1, 4), "PNG");
  assert.equal(bytes.readUInt32BE(16), 2 * Number(/ width="(\d+)"/.exec(String(svg.bytes))[1]));
});

journey("115 courses print on one page", async (open) => {
  const page = await open({ colorScheme: "dark" });
  await button(page, "Computing and Law").click();
  await see(page, "Every rule holds");
  const pdf = await page.pdf({ preferCSSPageSize: true });
  assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g).length, 1);
  await page.emulateMedia({ media: "print" });
  await see(page.locator(".print-sheet"), "CS101L");
  assert.ok(await button(page, "Balance").isHidden());
});
