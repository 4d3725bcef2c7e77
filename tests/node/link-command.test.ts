import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeLink, encodeLink } from "../../wasm/api/index.ts";
import { runCli, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";
import { smallDegree } from "./support/small-degree.ts";

const file = scratchFile("degree.json", smallDegree);
const { curriculum } = planner.validate(smallDegree);
const linkOf = (...flags: string[]) => runCli("link", file, ...flags).stdout.trim();

test("a link holds the curriculum and the settings, under the address given", () => {
  const link = linkOf("--base", "https://example.org/planner/#old", "--objective", "peak");
  assert.match(link, /^https:\/\/example\.org\/planner\/#v3\.[\w-]+$/);
  const shared = decodeLink(link);
  assert.deepEqual(planner.validate(shared.curriculum).curriculum, curriculum);
  assert.deepEqual(shared.settings, { objective: "peak" });
});

test("a classroom link spells out every parameter", () => {
  const { settings, view } = decodeLink(linkOf("--classroom", "--seed", "7", "--alpha", "1.2"));
  const defaults = planner.swarmDefaults(curriculum);
  assert.deepEqual(settings, { ...defaults, method: "paper", seed: 7, alpha: 1.2 });
  assert.deepEqual(view, { classroom: 3 });
});

test("commands take a link from the API as their FILE, with its settings", () => {
  const link = encodeLink({ curriculum, settings: { objective: "peak" }, plan: null });
  assert.deepEqual(JSON.parse(runCli("convert", link).stdout), curriculum);
  const result = JSON.parse(runCli("solve", link, "--format", "json").stdout);
  assert.deepEqual([result.objective, result.peakLoad], ["peak", 6]);
  assert.equal(runCli("metrics", link).status, 0);
});

test("what would make a useless link is refused", () => {
  for (const [flags, cause] of [
    [["--base", "planner"], /--base needs a whole address/],
    [["--classroom", "--method", "tuned"], /shows the paper's method/],
  ] as const) {
    const { status, stderr } = runCli("link", file, ...flags);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});
