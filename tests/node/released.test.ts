import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as library from "../../wasm/api/index.ts";
import { apiOf, flagsOf, paperRuns } from "../compatibility/observe.ts";
import { seededCurricula } from "../compatibility/seeded-curricula.ts";
import { cliPath } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicPath } from "./support/public-data.ts";

const released = JSON.parse(
  readFileSync(new URL("../fixtures/released/v1.json", import.meta.url), "utf8"),
);
const lost = (then: string[], now: string[]) => then.filter((item) => !now.includes(item));

test("the command line keeps every flag and choice of version 1", () => {
  assert.deepEqual(lost(released.flags, flagsOf(cliPath)), []);
});

test("the API keeps every function and field of version 1 but `tables`", async () => {
  const kept = released.api.filter((field) => !/^\w+\.tables\[/.test(field));
  assert.deepEqual(lost(kept, await apiOf(library)), []);
});

test("the paper's method repeats the seeded runs of version 1", () => {
  const runs = seededCurricula().map((curriculum) => paperRuns(planner, curriculum));
  assert.deepEqual(runs, released.paperRuns);
});

test("it repeats them on the paper's own instances", needsPublicData, async () => {
  for (const [file, runs] of Object.entries(released.publicRuns)) {
    const { curriculum } = await planner.read([inputFile(publicPath("csplib", file))]);
    assert.deepEqual(paperRuns(planner, curriculum), runs, file);
  }
});
