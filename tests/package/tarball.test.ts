import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { launchChromium } from "../../scripts/lib/browser.ts";
import { PLAN, pdfOf, tablePage } from "../node/support/pdf.ts";
import { smallDegree } from "../node/support/small-degree.ts";
import { assertSolvesAndServes } from "./support/installed-command.ts";
import { checkout, installInto, newFolder, run } from "./support/outside.ts";

const packed = newFolder("packed");
run(checkout, "npm", ["pack", "--pack-destination", packed]);
const project = installInto("from-tarball", join(packed, readdirSync(packed)[0]));

const { exportedTypes } = JSON.parse(
  readFileSync(join(checkout, "tests/fixtures/released/v1.json"), "utf8"),
);
const keptTypes = exportedTypes.filter((name) => !["ColumnRole", "TableReading"].includes(name));
writeFileSync(
  join(project, "app.ts"),
  `import { type Curriculum, createPlanner } from "firefly-planner";
   export type { ${keptTypes} } from "firefly-planner";
   const degree: Curriculum = ${JSON.stringify(smallDegree)};
   export const peak: Promise<number | null> = createPlanner().then(async (planner) => {
     const workbook = await planner.write(degree, null, "xlsx");
     const { curriculum } = await planner.read([{ name: "a.xlsx", content: workbook.bytes }]);
     const pdf = new Uint8Array(${JSON.stringify([...pdfOf([tablePage(PLAN)])])});
     const printed = await planner.read([{ name: "a.pdf", content: pdf }], { pages: "1" });
     if (printed.curriculum?.courses.length !== 6) return null;
     // @ts-expect-error: the types know the methods.
     void (() => planner.solve(degree, { method: "guess" }));
     return curriculum && planner.solve(curriculum).peakLoad;
   });`,
);

test("the command from the tarball solves and serves", (t) => assertSolvesAndServes(t, project));

test("the package needs no other package and no build", () => {
  const installed = readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".");
  assert.deepEqual(installed, ["firefly-planner"]);
  assert.doesNotMatch(readFileSync(join(project, "package-lock.json"), "utf8"), /hasInstallScript/);
});

test("the package carries the licences of the libraries inside it", () => {
  const notices = readFileSync(
    join(project, "node_modules/firefly-planner/dist/NOTICES.txt"),
    "utf8",
  );
  for (const name of [
    "fflate",
    "papaparse",
    "preact",
    "pdfjs-dist",
    "nlohmann/json",
    "Emscripten",
    "musl",
  ]) {
    assert.match(notices, new RegExp(`^## .*${name}`, "m"));
  }
});

test("a strict TypeScript program compiles against the types of version 1, and runs in Node", () => {
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2022"];
  run(project, join(checkout, "node_modules/.bin/tsc"), [...options, "app.ts"]);
  const program = 'import("./app.js").then(async ({ peak }) => console.log(String(await peak)))';
  assert.equal(run(project, process.execPath, ["-e", program]), "6\n");
});

test("a web app bundles the API with no configuration, and runs in a browser", async (t) => {
  const outfile = join(project, "web.js");
  await build({ entryPoints: [join(project, "app.ts")], bundle: true, globalName: "app", outfile });
  writeFileSync(join(project, "web.html"), '<meta charset="utf-8"><script src="web.js"></script>');
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(project, "web.html")).href);
  assert.equal(await page.evaluate("app.peak"), 6);
});
