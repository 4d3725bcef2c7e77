import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { planner } from "../node/support/planner.ts";
import { smallDegree } from "../node/support/small-degree.ts";
import { checkout, newFolder, run } from "./support/outside.ts";

const read = (path: string) => readFileSync(join(checkout, path), "utf8");
const prefix = newFolder("prefix");
run(checkout, "cmake", ["--install", "build/native", "--prefix", prefix]);

const EXAMPLES = "tests/package/examples";
const built = newFolder("examples");
run(built, "cmake", ["-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`, join(checkout, EXAMPLES)]);
run(built, "cmake", ["--build", "."]);

test("a C++ program gets the plan that the API recommends, under the suggested rules", () => {
  const course = (id, name, credits, currentTerm) => ({ id, name, credits, currentTerm });
  const degree = {
    terms: 2,
    courses: [
      course("MA101", "Calculus I", 3, 1),
      course("MA102", "Calculus II", 3, 2),
      course("CS150", "Logic", 6, 2),
    ],
  };
  const { plan } = planner.solve(degree);
  assert.notDeepEqual(plan, planner.solve(degree, { suggested: false }).plan);
  const lines = Object.entries(plan).map(([id, term]) => `${id} ${term}\n`);
  assert.equal(run(built, "./recommend", [], JSON.stringify(degree)), lines.join(""));
});

test("a C++ program checks, measures and writes a curriculum of its own", () => {
  const [rule, complexity, json] = run(built, "./check", []).split("\n");
  assert.deepEqual([rule, complexity], ["prerequisite", "5"]);
  assert.deepEqual(JSON.parse(json).courses[1], { id: "B", credits: 4.5, prerequisites: ["A"] });
});

test("a C++ program says why no plan exists", () => {
  const short = { ...smallDegree, terms: 1 };
  const { summary } = planner.explain(short, {}, planner.solve(short));
  const [first, remedy] = run(built, "./explain", [], JSON.stringify(short)).split("\n");
  assert.equal(first, summary);
  assert.notEqual(remedy, "");
});

test("the manual lists the eight public headers, and an example includes each", () => {
  const headersIn = (text) => [...new Set(text.match(/\w+\/[\w/]+\.hpp/g))].sort();
  const listed = headersIn(read("core/install_headers.cmake"));
  const examples = readdirSync(join(checkout, EXAMPLES)).map((file) => read(`${EXAMPLES}/${file}`));
  assert.equal(listed.length, 8);
  assert.deepEqual(headersIn(read("docs/api.md")), listed);
  assert.deepEqual(headersIn(examples.join()), listed);
});

test("the searches' and readers' own headers are not installed", () => {
  for (const folder of ["proof", "search/electives", "formats/json", "formats/resolve"]) {
    assert.ok(existsSync(join(checkout, "core", folder)), folder);
    assert.ok(!existsSync(join(prefix, "include/firefly", folder)), folder);
  }
});
