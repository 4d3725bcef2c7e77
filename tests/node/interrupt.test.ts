import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { cliPath, scratch, scratchFile } from "./support/command-line.ts";
import { smallDegree } from "./support/small-degree.ts";

// An unknown key gets a warning, which tells that the file has been read.
const UNKNOWN = { department: "Kites" };
for (const name of ["first", "second", "third"])
  scratchFile(`${name}.json`, { ...smallDegree, ...UNKNOWN });
const ENDLESS = ["--method", "paper", "--iterations", "10000000"];

/** Presses Ctrl-C a while after `cue` is printed, or else after the start. */
async function interrupt(words: string[], cue: RegExp | null, milliseconds: number) {
  const child = spawn(process.execPath, [cliPath, ...words], { cwd: scratch, timeout: 60_000 });
  const closed = once(child, "close");
  const printed = { stdout: "", stderr: "" };
  await new Promise<void>((resolve) => {
    if (!cue) resolve();
    closed.then(() => resolve());
    for (const name of ["stdout", "stderr"] as const) {
      child[name].on("data", (chunk) => {
        printed[name] += chunk;
        if (cue?.test(printed[name])) resolve();
      });
    }
  });
  await pause(milliseconds);
  child.kill("SIGINT");
  assert.equal((await closed)[0], 130, printed.stderr);
  return printed;
}

const records = (lines: string) =>
  lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("in a search, the plan so far is given and the later files are named", async () => {
  const files = ["first.json", "second.json", "third.json"];
  const words = ["solve", ...files, "--format", "json", ...ENDLESS];
  const { stdout, stderr } = await interrupt(words, /unknown key/, 1000);
  assert.deepEqual(
    records(stdout).map(({ file, plan, interrupted }) => [file, plan !== null, interrupted]),
    files.map((file, at) => [file, at === 0, true]),
  );
  assert.match(stderr, /Stopped by Ctrl-C\. Skipped: second\.json, third\.json\./);
});

test("while a file is awaited, the earlier results are saved", async () => {
  const words = ["solve", "first.json", "-", "third.json", "-o", "saved.json"];
  const { stderr } = await interrupt(words, /Status: optimal/, 200);
  const saved = records(readFileSync(`${scratch}/saved.json`, "utf8"));
  assert.deepEqual(
    saved.map(({ status }) => status),
    ["optimal", "unknown", "unknown"],
  );
  assert.match(stderr, /Skipped: -, third\.json\./);
});

test("with nothing found, an earlier output is left alone", async () => {
  const earlier = scratchFile("earlier.csv", "kept");
  const { stderr } = await interrupt(
    ["experiment", "first.json", "-", "-o", earlier],
    /unknown key/,
    200,
  );
  assert.match(stderr, /Skipped: first\.json, -\./);
  assert.equal(readFileSync(earlier, "utf8"), "kept");
});

test("after the search, the plan is given without the analyses that remain", async () => {
  const courses = Array.from({ length: 150 }, (_, at) => ({
    id: `C${at}`,
    credits: 1 + ((at * 37) % 101) / 10,
    currentTerm: 1 + Math.floor((at * at) / 2000),
  }));
  scratchFile("slow.json", { courses, ...UNKNOWN });
  const analyses = ["--trade-off", "--alternatives", "100"];
  const words = ["solve", "slow.json", "--iterations", "1", "--format", "json", ...analyses];
  const [found] = records((await interrupt(words, /unknown key/, 500)).stdout);
  assert.deepEqual([Object.keys(found.plan).length, found.interrupted], [150, true]);
  assert.equal(found.alternatives, undefined);
});

test("a university gives the programs that were begun, and sets none aside", async () => {
  const files = ["first.json", "second.json"];
  const words = ["solve", ...files, "--shared", "season", "--format", "json", ...ENDLESS];
  const { stdout, stderr } = await interrupt(words, null, 4000);
  const [{ status, interrupted, programs }] = records(stdout);
  assert.deepEqual([status, interrupted, programs[1].skipped], ["unknown", true, true]);
  assert.equal(Object.keys(programs[0].plan).length, smallDegree.courses.length);
  assert.match(stderr, /Skipped: second\.json\./);
  assert.doesNotMatch(stderr, /Set aside/);
});

test("an experiment gives as many runs of each method", async () => {
  const design = ["--runs", "10000", "--iterations", "200", "--threads", "1", "--format", "json"];
  const words = ["experiment", "first.json", "second.json", ...design];
  const { stdout, stderr } = await interrupt(words, /second\.json/, 3000);
  const [{ methods }] = records(stdout);
  const runs = Number(/after (\d+) of 10000 runs on first\.json/.exec(stderr)?.[1]);
  assert.deepEqual(
    methods.map((method) => method.runs),
    [runs, runs, runs],
  );
  assert.match(stderr, /Skipped: second\.json\./);
});

test("a simulation gives the students who were followed", async () => {
  const words = ["simulate", "first.json", "--students", "10000000", "--format", "json"];
  const { stdout, stderr } = await interrupt(words, /unknown key/, 500);
  assert.match(stderr, new RegExp(`after ${JSON.parse(stdout).students} of 10000000 students`));
});

test("risks gives the courses that were tried", async () => {
  const courses = Array.from({ length: 4000 }, (_, at) => ({
    id: `C${at}`,
    credits: 1 + (at % 5),
    term: 1 + (at % 12),
  }));
  scratchFile("many.json", { courses });
  const { stdout, stderr } = await interrupt(
    ["risks", "many.json", "--format", "json"],
    /notice/,
    500,
  );
  const found = JSON.parse(stdout);
  assert.equal(found.interrupted, true);
  assert.match(stderr, new RegExp(`after ${found.courses.length} of 4000 courses`));
});
