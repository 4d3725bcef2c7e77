import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { decodeLink, encodeLink } from "../../wasm/api/link.ts";
import { examples } from "../../web/examples/index.ts";
import { runCli, scratch, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";

const [{ curriculum }] = examples;
const small = scratchFile("small.json", curriculum);
const experiment = (...args: string[]) =>
  runCli("experiment", "--runs", "4", "--iterations", "20", ...args);
const tenCourses = {
  terms: 5,
  courses: Array.from({ length: 10 }, (_, at) => ({ id: `C${at}`, credits: 3 })),
};
const rowsOf = ({ stdout }) => Papa.parse(stdout, { header: true, skipEmptyLines: true }).data;
const timeless = (json: string) =>
  JSON.parse(json, (key, value) => (key === "seconds" ? undefined : value));

test("each run of an experiment is the run that solve makes with its seed", () => {
  const { optimum, methods } = timeless(
    experiment(small, "--seed", "7", "--format", "json").stdout,
  );
  assert.deepEqual(optimum, { peak: 13, proved: true });
  assert.deepEqual(
    methods.map(({ method }) => method),
    ["paper-no-lsm", "paper", "tuned"],
  );
  for (const { method, trials, peak } of methods.slice(0, 2)) {
    const peaks = [7, 8, 9, 10].map(
      (seed) =>
        planner.solve(curriculum, { method, seed, iterations: 20, objective: "peak" }).peakLoad,
    );
    assert.deepEqual(
      trials.map(({ improvements }) => improvements.at(-1).best),
      peaks,
    );
    assert.equal(peak.mean, peaks.reduce((sum, value) => sum + value) / 4);
  }
});

test("the number of threads changes nothing but the times", () => {
  const on = (threads: string) =>
    timeless(experiment(small, "--format", "json", "--threads", threads).stdout);
  assert.deepEqual(on("3"), on("1"));
});

test("the text report gives both shares, with their intervals", () => {
  const { stdout, status } = experiment(small, "--method", "tuned");
  assert.equal(status, 0);
  assert.match(stdout, /The optimum is a peak of 13 credits, and that is proved\./);
  assert.match(stdout, /Runs at the optimum +100% \(51–100\)/);
  assert.match(stdout, /Iterations at the optimum +\d+% \(\d+–\d+\)/);
});

test("a single run reports no gain, and no interval that it cannot have", () => {
  const { stdout } = experiment(small, "--runs", "1");
  assert.match(stdout, /1 run each/);
  assert.doesNotMatch(stdout, /gains|NaN|null|Infinity/);
});

test("a file's name stays text in CSV and in SVG", () => {
  const awkward = scratchFile('=1+1,"<b>&.json', curriculum);
  const { stdout } = experiment(
    awkward,
    small,
    "--format",
    "csv",
    "--table",
    "runs",
    "--charts",
    "figures",
  );
  const { data } = Papa.parse(stdout, { header: true, skipEmptyLines: true });
  assert.equal(data.length, 2 * 3 * 4);
  assert.equal(data[0].curriculum, `'=1+1,"<b>&.json`);

  assert.equal(readdirSync(join(scratch, "figures")).length, 6);
  const svg = readFileSync(join(scratch, "figures", "1-1-b-json-convergence.svg"), "utf8");
  assert.match(svg, /<title>Convergence: =1\+1,&#34;&#60;b&#62;&#38;\.json<\/title>/);
  assert.doesNotMatch(svg, /NaN|undefined/);
});

test("a curriculum without a plan exits with 1, and a bad parameter with 2", () => {
  const impossible = experiment(small, "--max-credits", "12");
  assert.equal(impossible.status, 1);
  assert.match(impossible.stdout, /No valid plan was found/);

  const refused = experiment(small, "--beta0", "3");
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /Beta0 must be from 0 to 2, but is 3\./);
});

test("the evaluations of a run with an exact search are left out", () => {
  assert.match(experiment(small).stdout, /evaluations to a run's best +\d+ +\d+ +not counted/);
  for (const row of rowsOf(experiment(small, "--format", "csv", "--table", "runs"))) {
    assert.equal(row.evaluations === "", row.method === "tuned");
    assert.equal(row.evaluations_to_best === "", row.method === "tuned");
  }
});

test("every method gets the same number of evaluations, and the tuned one pays for its start", () => {
  const words = ["--runs", "3", "--evaluations", "5000", "--format", "csv", "--table", "runs"];
  const rows = rowsOf(runCli("experiment", small, ...words));
  assert.equal(rows.length, 9);
  for (const row of rows) {
    assert.deepEqual([row.evaluation_limit, row.iteration_limit], ["5000", ""]);
    assert.equal(row.exact_search, "false");
    if (row.method !== "tuned") assert.equal(row.evaluations, "5000");
    else assert.ok(Number(row.evaluations_to_best) >= curriculum.courses.length);
  }
});

test("a run with fewer evaluations is the start of one with more", () => {
  for (const method of ["paper", "paper-no-lsm", "tuned"]) {
    const { improvements } = planner.runTrial(curriculum, { method, seed: 3 }, 4000);
    for (const limit of [1, 20, 100, 700]) {
      const short = planner.runTrial(curriculum, { method, seed: 3 }, limit);
      assert.ok(short.evaluations <= limit);
      assert.deepEqual(
        short.improvements,
        improvements.filter(({ evaluations }) => evaluations <= limit),
      );
    }
  }
});

test("a number of evaluations that cannot be used is refused", () => {
  const both = experiment(small, "--evaluations", "100");
  assert.equal(both.status, 2);
  assert.match(both.stderr, /either --evaluations or --iterations/);
  assert.throws(() => planner.runTrial(curriculum, {}, 0), /evaluations must be from 1 to/);
});

test("the report, the tables and the charts record each curriculum's parameters", () => {
  const shorter = scratchFile("shorter.json", tenCourses);
  const words = [small, shorter, "--seed", "5", "--alpha", "1.3"];
  const { stdout } = experiment(...words, "--charts", "noted");
  const swarm = "a swarm of 30, 20 iterations, alpha 1.3, beta0 1 and gamma 0.01.";
  const chart = (name: string) => readFileSync(join(scratch, "noted", name), "utf8");
  const charts = ["shorter-json-convergence.svg", "all-curricula-runs-at-the-optimum.svg"];
  for (const text of [stdout, ...charts.map(chart)]) {
    assert.ok(text.includes("The seeds were 5 to 8.") && text.includes(swarm), text);
  }
  const rows = rowsOf(experiment(...words, "--method", "paper", "--format", "csv"));
  assert.deepEqual(
    rows.map((row) => [row.first_seed, row.last_seed, row.alpha, Number(row.gamma)]),
    [18, 10].map((courses) => ["5", "8", "1.3", 0.1 / courses]),
  );
});

test("a link to an experiment brings all its curricula", () => {
  const others = [{ name: "ten", curriculum: tenCourses }];
  const link = encodeLink({ curriculum, settings: {}, plan: null, view: {}, others });
  assert.deepEqual(decodeLink(link).others, others);
  const rows = rowsOf(experiment(link, "--method", "tuned", "--format", "csv"));
  assert.deepEqual(
    rows.map((row) => [row.curriculum, row.optimum]),
    [
      ["the link", "13"],
      ["ten", "6"],
    ],
  );
});
