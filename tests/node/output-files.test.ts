import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, lstatSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cliPath, runCli, scratch, scratchFile } from "./support/command-line.ts";
import { smallDegree } from "./support/small-degree.ts";

const degree = scratchFile("degree.json", smallDegree);

for (const [name, descriptor] of [
  ["/dev/stdout", 1],
  ["/dev/fd/3", 3],
] as const) {
  test(`--output ${name} adds to the log that it leads to`, () => {
    const log = scratchFile("log", "earlier\n");
    const stdio = ["ignore", "ignore", "ignore", "ignore"];
    stdio[descriptor] = openSync(log, "a");
    spawnSync(process.execPath, [cliPath, "convert", degree, "--output", name], { stdio });
    closeSync(stdio[descriptor]);
    assert.match(readFileSync(log, "utf8"), /^earlier\n\{.*"courses"/s);
  });
}

test("a link to a file that is yet to be made stays a link", () => {
  symlinkSync("made.json", join(scratch, "link.json"));
  assert.equal(runCli("convert", degree, "-o", "link.json").status, 0);
  assert.ok(lstatSync(join(scratch, "link.json")).isSymbolicLink());
  assert.match(readFileSync(join(scratch, "made.json"), "utf8"), /"courses"/);
});

test("a loop of links is refused", () => {
  symlinkSync("loop.json", join(scratch, "loop.json"));
  const { status, stderr } = runCli("convert", degree, "-o", "loop.json");
  assert.equal(status, 2);
  assert.match(stderr, /Cannot write loop.json: too many symbolic links/);
});

test("text is never written under the name of a workbook", () => {
  for (const [command, name] of [
    ["solve", "plan.xls"],
    ["convert", "plan.ODS"],
    ["metrics", "metrics.xlsx"],
  ]) {
    const { status, stderr } = runCli(command, degree, "-o", name);
    assert.equal(status, 2);
    assert.match(stderr, /cannot write a \.\w+ file\. End the name in \./);
    assert.ok(!existsSync(join(scratch, name)));
  }
});
