import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { examples } from "../../web/examples/index.ts";
import { cliPath, runCli, scratch, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";
import { startServing } from "./support/serve.ts";
import { smallDegree } from "./support/small-degree.ts";

const degree = scratchFile("degree.json", smallDegree);
const jsonLines = (stdout: string) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const solved = (...args: string[]) =>
  JSON.parse(runCli("solve", ...args, "--format", "json").stdout);

test("solve prints a table of terms, and how good the plan is", () => {
  const { status, stdout } = runCli("solve", degree);
  assert.match(stdout, /^ +2 +6 +2 +MATH2 \(4\), HIST \(2\)$/m);
  assert.match(stdout, /No term is above 6 credits, which is the lowest possible under the sugg/);
  assert.equal(status, 0);
});

test("JSON is one line for each file, a bad one too, and the plan is the API's", () => {
  const bad = scratchFile("bad.json", '{\n"courses": [\n}');
  const { status, stdout, stderr } = runCli("solve", degree, bad, degree, "--format", "json");
  const [first, second, third] = jsonLines(stdout);
  assert.deepEqual(
    [first.status, first.peakLoad, first.cost, first.lowerBound],
    // One move of two terms, and a peak at the mean.
    ["optimal", 6, 6 + 150, 6 + 150],
  );
  assert.deepEqual([second.plan, third.plan], [null, planner.solve(smallDegree).plan]);
  assert.match(stderr, /bad\.json:3: error: /);
  assert.equal(status, 2);
});

test("flags change the terms, the limits and the moves", () => {
  assert.equal(solved(degree, "--terms", "6").peakLoad, 4);
  assert.equal(solved(degree, "--max-moves", "0").peakLoad, 9);
  const peaks = solved(degree, "--trade-off").tradeOff.map(({ peakLoad }) => peakLoad);
  assert.deepEqual(peaks, [9, 6]);
  for (const flag of ["--max-credits=5", "--min-credits=7", "--max-courses=1", "--min-courses=3"]) {
    assert.equal(solved(degree, flag).status, "infeasible", flag);
  }
});

test("no plan exits with 1, and gives the reason and a remedy", () => {
  const { status, stdout } = runCli("solve", degree, "--terms", "2");
  assert.match(stdout, /MATH1 followed by MATH2 followed by PHYS needs 3 terms/);
  assert.match(stdout, /add a term/i);
  assert.equal(status, 1);
});

test("bad usage exits with 2, and names the word at fault", () => {
  for (const [args, text] of [
    [["slove"], /no command "slove"/],
    [["solve"], /FILE/],
    [["solve", "absent.csv"], /Cannot read absent\.csv/],
    [["solve", degree, "--term", "3"], /--term/],
    [["solve", degree, "--terms", "many"], /--terms.*many/],
    [["solve", degree, "--method", "best"], /tuned/],
    [["solve", degree, "--time-limit", "0"], /above 0/],
  ]) {
    const { status, stdout, stderr } = runCli(...args);
    assert.deepEqual([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, text);
  }
});

test("a sheet's faults come with their fixes, and a column can be chosen", () => {
  const sheet = scratchFile("sheet.csv", "Code,Size,Prerequisites\nALGEBRA,4,\nB2,5,ALGBERA\n");
  const { status, stderr } = runCli("solve", sheet, "--column", "Size=credits");
  assert.match(stderr, /sheet\.csv:3: error: .*Did you mean ALGEBRA\?\n {2}fix: /);
  assert.equal(status, 2);
  const { plan, peakLoad } = solved(sheet, "--column", "Size=credits", "--fix", "--terms", "2");
  assert.deepEqual([plan, peakLoad], [{ ALGEBRA: 1, B2: 2 }, 5]);
});

test("check passes whatever solve writes, and names a broken rule", () => {
  for (const name of ["out.json", "out.csv", "out.xlsx"]) {
    assert.equal(runCli("solve", degree, "--output", name).status, 0);
    assert.match(runCli("check", degree, name).stdout, /The plan is valid/, name);
  }
  const broken = scratchFile("broken.json", { ...solved(degree).plan, PHYS: 1 });
  const { status, stdout } = runCli("check", degree, broken);
  assert.match(stdout, /breaks 1 rule:\n.*PHYS.*MATH2/);
  assert.equal(status, 1);
});

test("convert prints curriculum JSON, also from standard input", () => {
  const input = readFileSync(degree);
  const { stdout } = spawnSync(process.execPath, [cliPath, "convert", "-"], { input });
  assert.deepEqual(JSON.parse(String(stdout)), planner.validate(smallDegree).curriculum);
});

test("control characters in a name never reach the terminal", () => {
  const courses = [
    { id: "\u001b[2J\u202eA", credits: 1 },
    { id: "__proto__", credits: 1 },
  ];
  const file = scratchFile("marks.json", { terms: 1, courses });
  const { stdout } = runCli("solve", file);
  assert.ok(stdout.includes("\\u001b[2J\\u202eA") && !stdout.includes("\u001b"));
  assert.deepEqual(
    Object.keys(solved(file).plan),
    courses.map(({ id }) => id),
  );
});

test("a write that fails halfway leaves the old file whole", () => {
  const large = scratchFile("large.json", examples[3].curriculum);
  const old = scratchFile("old.csv", "earlier work");
  const script = 'trap "" XFSZ; ulimit -f 1; exec "$@"';
  const words = ["-c", script, "sh", process.execPath, cliPath, "solve", large, "--output", old];
  const { status, stderr } = spawnSync("sh", words, { encoding: "utf8" });
  assert.match(stderr, /Cannot write .*old\.csv/);
  assert.deepEqual([status, readFileSync(old, "utf8")], [2, "earlier work"]);
  assert.ok(!readdirSync(scratch).some((name) => name.endsWith(".tmp")));
});

test("Ctrl-C prints the best plan so far, with two threads at work", async () => {
  const endless = ["--method", "paper", "--iterations", "10000000", "--threads", "2"];
  const file = scratchFile("endless.json", { ...smallDegree, department: "Kites" });
  const child = spawn(process.execPath, [cliPath, "solve", file, "--format", "json", ...endless]);
  const output = child.stdout.toArray();
  // The warning about the unknown key is printed just before the search starts.
  await once(child.stderr, "data");
  await pause(2000);
  child.kill("SIGINT");
  const [status] = await once(child, "close");
  const { interrupted, plan } = JSON.parse((await output).join(""));
  assert.deepEqual(
    [status, interrupted, planner.check(smallDegree, plan).valid],
    [130, true, true],
  );
});

test("serve gives the page on loopback, and nothing else", async (t) => {
  const address = await startServing(t, cliPath);
  assert.match(address, /^http:\/\/127\.0\.0\.1:/);
  assert.match(await (await fetch(address)).text(), /<title>Firefly Planner/);
  for (const path of ["package.json", "node/cli.js", "..%2fpackage.json"]) {
    assert.equal((await fetch(address + path)).status, 404);
  }
  assert.equal((await fetch(address, { method: "POST" })).status, 405);
});
