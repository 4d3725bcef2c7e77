import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runCli, scratch, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";

const course = (id, credits, currentTerm, more = {}) => ({ id, credits, currentTerm, ...more });

/** The terms hold 9, 7 and 2. SMALL to term 2 gives 8, 8 and 2; the most even is 8, 5 and 5. */
const uneven = {
  name: "Uneven <degree>",
  terms: 3,
  courses: [
    course("BIG", 8, 1),
    course("SMALL", 1, 1),
    course("P", 3, 2),
    course("Q", 2, 2),
    course("R", 2, 2),
    course("S", 2, 3),
  ],
};
const file = scratchFile("uneven.json", uneven);
const text = (...args) => runCli("solve", ...args).stdout;
const json = (...args) => JSON.parse(text(...args, "--format", "json"));

test("gentle moves least, and says which levels are proved", () => {
  const { plan, peakLoad, disruption, proved } = json(file, "--objective", "gentle");
  assert.deepEqual([plan.SMALL, peakLoad, disruption, proved.disruption], [2, 8, 3, true]);
  assert.match(
    text(file, "--objective", "gentle"),
    /is proved that no equally light plan stays closer/,
  );
});

test("a plan at its lowest peak comes back unchanged, and is called so", () => {
  const level = scratchFile("level.json", {
    terms: 2,
    courses: [course("A", 5, 2), course("B", 3, 1)],
  });
  assert.match(
    text(level, "--objective", "gentle"),
    /heaviest term is already as light as it can be: 5 credits/,
  );
});

test("limits on moves hold, are part of the proof, and are checked", () => {
  assert.match(text(file, "--max-shift", "0"), /can be with moves of at most 0 terms: 9 credits/);
  assert.equal(json(file, "--keep-seasons", "--objective", "gentle").plan.SMALL, 3);
  const far = scratchFile("far.json", { plan: { BIG: 1, SMALL: 3, P: 2, Q: 2, R: 2, S: 3 } });
  assert.deepEqual(
    [2, 1].map((shift) => runCli("check", file, far, `--max-shift=${shift}`).status),
    [0, 1],
  );
});

test("the trade-off is by the number of moves and by their length", () => {
  const { tradeOff, shiftTradeOff } = json(file, "--trade-off");
  assert.deepEqual(tradeOff[1].moves, [{ course: "SMALL", from: 1, to: 2 }]);
  assert.deepEqual(
    shiftTradeOff.map(({ maxShift, peakLoad }) => [maxShift, peakLoad]),
    [
      [0, 9],
      [1, 8],
    ],
  );
});

test("--fewest-terms gives the fewest as the result's terms", () => {
  const { terms, peakLoad, fewestTerms } = json(file, "--fewest-terms", "--max-credits", "10");
  assert.deepEqual([terms, peakLoad, fewestTerms.proved], [2, 9, true]);
});

test("a saved result keeps its keys, and opens again as a curriculum and as a plan", () => {
  runCli("solve", file, "--objective", "gentle", "-o", "result.json");
  const { curriculum, ...saved } = JSON.parse(readFileSync(join(scratch, "result.json"), "utf8"));
  assert.deepEqual(Object.keys(saved), Object.keys(json(file, "--objective", "gentle")));
  const again = json("result.json", "--objective", "gentle");
  assert.deepEqual([again.plan, again.disruption], [saved.plan, 0]);
  assert.equal(runCli("check", file, "result.json").status, 0);
});

test("text shows the parts of a span, the electives left out, and waivers", () => {
  const report = text(
    scratchFile("rules.json", {
      version: 2,
      terms: 2,
      courses: [
        {
          id: "THESIS",
          credits: 8,
          span: 2,
          prerequisites: ["X"],
          waivers: [{ rule: "prerequisite", courses: ["X"] }],
        },
        { id: "X", credits: 1 },
        { id: "SHORT", credits: 1 },
        { id: "LONG", credits: 5 },
      ],
      electives: [{ name: "Options", courses: ["SHORT", "LONG"], count: 1 }],
    }),
  );
  assert.match(report, /3 courses, 10 credits/);
  assert.match(report, /THESIS \(4, part 1 of 2\).*\n.*THESIS \(4, part 2 of 2\)/);
  assert.match(report, /Taken: +SHORT\n +Not taken: LONG/);
  assert.match(report, /Waived:\n +- THESIS .*needs X/);
});

const effects = (courses, plan) =>
  planner
    .explainMoves({ terms: 3, courses }, plan)
    .map(({ course, effect }) => `${course}: ${effect}`);

test("each move says what it achieves", () => {
  const [a, b, c] = [course("A", 4, 1), course("B", 4, 1), course("C", 2, 2)];
  assert.deepEqual(effects([a, b, c], { A: 1, B: 2, C: 3 }), [
    "B: Brings term 1 down from 8 to 4 credits.",
    "C: Makes room in term 2 for B.",
  ]);
  assert.equal(
    effects([a, b, { ...c, prerequisites: ["B"] }], { A: 1, B: 2, C: 3 })[1],
    "C: Keeps it after B, which also moves.",
  );
  assert.match(
    effects([a, { ...b, prerequisites: ["A"] }], { A: 1, B: 2 })[0],
    /^B: Mends a broken rule: B \(term 1\) needs A/,
  );
  assert.match(effects([a, c], { A: 1, C: 3 })[0], /the course could stay/);
});

test("the proposal has the loads, the moves and the rules, and keeps names as text", () => {
  runCli("solve", file, "--objective", "gentle", "--max-credits", "9", "-o", "proposal.html");
  const html = readFileSync(join(scratch, "proposal.html"), "utf8");
  const words = html.replace(/<[^>]*>/g, " ").replace(/ +/g, " ");
  assert.match(words, /Today 9 7 2 Proposed 8 8 2/);
  assert.match(words, /Moved SMALL Term 1 to Term 2 \. Brings term 1 down from 9 to 8 credits\./);
  assert.match(words, /A term has at most 9 credits\./);
  assert.doesNotMatch(html, /<degree>/);
});
