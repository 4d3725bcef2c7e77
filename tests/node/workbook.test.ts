import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { scratch, scratchFile } from "./support/command-line.ts";
import { faults, fixtureBytes, read, readCleanly, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const UTF8_CSV = "44,34,76";
const converted = (name: string) => readFileSync(join(scratch, "converted", name));

function libreOffice(path: string, target: string) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, "profile"))}`;
  const filter = path.endsWith(".csv") ? [`--infilter=CSV:${UTF8_CSV}`] : [];
  const output = ["--convert-to", target, "--outdir", join(scratch, "converted")];
  execFileSync("soffice", [profile, "--headless", ...filter, ...output, path], { stdio: "pipe" });
}

function savedAs(ending: string, path: string) {
  libreOffice(path, ending);
  return converted(basename(path).replace(/\w+$/, ending));
}

const curriculum = await readCleanly(
  JSON.stringify({
    name: "Año uno",
    terms: 2,
    courses: [
      { id: "017", name: "=1+1", credits: 4.5 },
      { id: "B", name: "微积分 <b>", credits: 3, prerequisites: ["017"] },
    ],
  }),
);
const plan = { "017": 1, B: 2 };

for (const name of ["courses.csv", "degree-plan.csv"]) {
  test(`${name} reads the same from a workbook that LibreOffice wrote`, async () => {
    const workbook = savedAs("xlsx", scratchFile(name, fixtureBytes(name)));
    assert.deepEqual(await readCleanly(workbook), await readCleanly(fixtureBytes(name)));
  });
}

test("a formula gives its value, and a zero that LibreOffice dropped is matched", async () => {
  const sheet =
    "Our plan,,\n,,\nCode,Credits,Prerequisites\n007,=1+2,\n12,4,007\nTotal,=SUM(B4:B5),\n";
  const found = await readCleanly(savedAs("xlsx", scratchFile("sums.csv", sheet)));
  assert.deepEqual(valuesOf(found, "credits"), [3, 4]);
  assert.deepEqual(found.courses[1].prerequisites, [found.courses[0].id]);
});

test("our workbook opens in LibreOffice with its grid, and survives being saved there", async () => {
  const path = scratchFile("ours.xlsx", (await planner.write(curriculum, plan, "xlsx")).bytes);
  libreOffice(path, `csv:Text - txt - csv (StarCalc):${UTF8_CSV}`);
  assert.match(
    String(converted("ours.csv")),
    /Term 1,,Term 2,\n=1\+1,4\.5,"B\n微积分 <b>",3\nTotal,4\.5,Total,3/,
  );
  const again = await read(savedAs("xlsx", path));
  assert.deepEqual(
    [valuesOf(again.curriculum, "name"), again.plan],
    [["=1+1", "微积分 <b>"], plan],
  );
});

test("LibreOffice runs no formula from our CSV", async () => {
  const path = scratchFile("plan.csv", (await planner.write(curriculum, plan, "csv")).bytes);
  assert.equal(
    (await readCleanly(savedAs("xlsx", path))).courses[0].name.replace(/^'/, ""),
    "=1+1",
  );
});

test("a cut-off workbook is refused in plain words, and our own survives being saved as ODS", async () => {
  const { bytes } = await planner.write(curriculum, plan, "xlsx");
  assert.deepEqual(faults(await read(bytes.subarray(0, bytes.length >> 1))), ["bad-workbook@"]);
  const ods = savedAs("ods", scratchFile("other.xlsx", bytes));
  assert.deepEqual((await read(ods)).plan, plan);
});
