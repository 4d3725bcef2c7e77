import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  symlinkSync,
} from "node:fs";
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

test("a name that promises another format is refused", () => {
  for (const words of [
    ...["dzn", "mzn", "dat", "gbac", "tsv", "md", "html"].map((end) => ["convert", `x.${end}`]),
    ["metrics", "x.csv"],
    ["solve", "x.svg"],
    ["solve", "x.xlsx", "--format", "csv"],
    ["solve", "x.txt", "--format", "xlsx"],
  ]) {
    const [command, name, ...flags] = words;
    const { status, stderr } = runCli(command, degree, "-o", name, ...flags);
    assert.equal(status, 2, words.join(" "));
    assert.match(stderr, /cannot write a \.\w+ file\. End the name in \./);
    assert.ok(!existsSync(join(scratch, name)));
  }
});

test("a name that suits the format, or promises none, is written", () => {
  for (const [name, start, ...flags] of [
    ["a.jsonl", '{"file"'],
    ["a.htm", "<!doctype"],
    ["a.txt", '{"file"', "--format", "json"],
    ["a.out", '{"file"', "--format", "json"],
    ["a.csv", "Curriculum", "--format", "degree-plan"],
  ]) {
    assert.equal(runCli("solve", degree, "-o", name, ...flags).status, 0, name);
    assert.ok(readFileSync(join(scratch, name), "utf8").slice(0, 20).includes(start), name);
  }
});

test("no command replaces its input, under any name", () => {
  const input = scratchFile("input.json", smallDegree);
  symlinkSync("input.json", join(scratch, "soft.json"));
  symlinkSync(".", join(scratch, "here"));
  linkSync(input, join(scratch, "hard.json"));
  for (const words of [
    ...["solve", "check", "convert", "metrics", "risks", "simulate", "experiment"].map(
      (command) => [command, input, "-o", input],
    ),
    ...["soft.json", "hard.json", "here/./input.json"].map((name) => ["solve", input, "-o", name]),
    ["solve", degree, "soft.json", "-o", input],
    ["check", degree, input, "-o", input],
  ]) {
    const { status, stderr } = runCli(...words);
    assert.equal(status, 2, words.join(" "));
    assert.match(stderr, /^[^\n]*would replace the input .* add --force\.\n$/);
  }
  const stdio = [openSync(input, "r"), "pipe", "pipe"];
  const piped = spawnSync(process.execPath, [cliPath, "convert", "-", "-o", input], { stdio });
  assert.match(`${piped.stderr}`, /would replace standard input/);
  assert.equal(readFileSync(input, "utf8"), JSON.stringify(smallDegree));

  assert.equal(runCli("solve", input, "-o", input, "--force").status, 0);
  assert.equal(JSON.parse(readFileSync(input, "utf8")).status, "optimal");
});

test("a chart does not replace an input", () => {
  mkdirSync(join(scratch, "charts"));
  symlinkSync(degree, join(scratch, "charts/degree-json-convergence.svg"));
  const { status, stderr } = runCli("experiment", degree, "--runs", "1", "--charts", "charts");
  assert.equal(status, 2);
  assert.match(stderr, /would replace the input/);
  assert.equal(readFileSync(degree, "utf8"), JSON.stringify(smallDegree));
});

test("the template replaces a file only by force", () => {
  const filled = scratchFile("filled.csv", "a week of work");
  const { status, stderr } = runCli("template", "-o", filled);
  assert.deepEqual([status, readFileSync(filled, "utf8")], [2, "a week of work"]);
  assert.match(stderr, /exists already.*--force/);
  assert.equal(runCli("template", "-o", filled, "--force").status, 0);
  assert.match(readFileSync(filled, "utf8"), /Credits/);
});

test("a place that cannot be written is refused before the input is read", () => {
  assert.match(runCli("solve", "absent.csv", "-o", "no/plan.csv").stderr, /^[^\n]*Cannot write no/);
  assert.match(runCli("solve", "absent.csv", "-o", ".").stderr, /^[^\n]*it is a folder/);
});
