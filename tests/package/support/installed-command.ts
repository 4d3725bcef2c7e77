import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "node:test";
import { PLAN, pdfOf, tablePage } from "../../node/support/pdf.ts";
import { startServing } from "../../node/support/serve.ts";
import { smallDegree } from "../../node/support/small-degree.ts";
import { run } from "./outside.ts";

export async function assertSolvesAndServes(test: TestContext, project: string) {
  const command = join(project, "node_modules/.bin/firefly-planner");
  const args = ["solve", "-", "--format", "json"];
  const result = JSON.parse(run(project, command, args, JSON.stringify(smallDegree)));
  assert.equal(result.status, "optimal");
  assert.equal(result.peakLoad, 6);

  writeFileSync(join(project, "plan.pdf"), pdfOf([tablePage(PLAN)]));
  assert.equal(JSON.parse(run(project, command, args.with(1, "plan.pdf"))).peakLoad, 7);

  const page = await fetch(await startServing(test, command));
  assert.match(await page.text(), /<title>[^<]*Firefly Planner/);
}
