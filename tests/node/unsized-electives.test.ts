import assert from "node:assert/strict";
import { test } from "node:test";
import { runCli, scratchFile } from "./support/command-line.ts";
import { fixture } from "./support/documents.ts";
import { faults, read, readCleanly, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const titled = fixture("defaults/electives-none.csv").content;
const marked = fixture("defaults/electives-with-terms.csv").content;
const REQUIRED = "Code,Name,Credits,Term\nA101,Intro,6,1\nA102,Methods,6,2\nA103,Theory,6,2\n";
const OPTIONS = "Electives,,,\nE101,Film,6,\nE102,Art,6,\nE103,Music,6,\n";
const GROUPED = "Code,Credits,Elective Group,Take\nA101,3,,\nE101,3,Arts,\nE102,3,Arts,\n";

const planned = (curriculum) => Object.keys(planner.solve(curriculum).plan);

for (const [name, content] of Object.entries({ titled, marked, grouped: GROUPED })) {
  test(`${name} electives with no number give no curriculum until one is given`, async () => {
    const { curriculum, questions } = await read(content);
    assert.equal(curriculum, null);
    assert.deepEqual(
      questions.map(({ id, blocking }) => [id, blocking]),
      [["electives", true]],
    );
    const none = await readCleanly(content, { fixes: "all" });
    const two = await readCleanly(content, { fixes: "all", answers: { electives: "2" } });
    assert.deepEqual([none.electives[0].count, planned(two).length - planned(none).length], [0, 2]);
  });
}

test("an answer that is no amount is refused", async () => {
  assert.deepEqual(faults(await read(titled, { answers: { electives: "2 or so" } })), [
    "bad-answer@",
  ]);
});

test("electives below the last term are not in today's plan", async () => {
  const curriculum = await readCleanly(titled, { answers: { electives: "2" } });
  assert.deepEqual(valuesOf(curriculum, "currentTerm").filter(Boolean), [1, 2]);
});

for (const [name, content, courses] of [
  ["a placeholder", `${REQUIRED}X1,Free elective,6,1\n${OPTIONS}`, 4],
  ["the total", `${REQUIRED}Total,,18,\n${OPTIONS}`, 3],
  ["a total below them", `${marked}Total,,16,,\n`, 4],
] as const) {
  test(`electives that ${name} accounts for are not added, and nothing is asked`, async () => {
    const { curriculum, questions, warnings } = await read(content);
    assert.deepEqual([questions, warnings, planned(curriculum).length], [[], [], courses]);
    const one = await readCleanly(content, { answers: { electives: "1" } });
    assert.equal(planned(one).length, courses + 1);
  });
}

test("electives with terms that the total counts are all taken", async () => {
  const { curriculum, questions } = await read(`${marked}Total,,44,,\n`);
  assert.deepEqual([questions, planned(curriculum).length], [[], 11]);
});

test("a total that leaves room, or a placeholder for something else, settles nothing", async () => {
  for (const row of ["Total,,30,", "X1,General education,6,1"]) {
    assert.deepEqual(faults(await read(`${REQUIRED}${row}\n${OPTIONS}`)), ["electives@7"]);
  }
});

test("rows that differ on how much is taken are refused", async () => {
  const differing = GROUPED.replace("Arts,", "Arts,1").replace(/Arts,\n/, "Arts,2\n");
  assert.deepEqual(faults(await read(differing)), ["disagreement@4"]);
});

test("the headline says when electives were left out, and only then", () => {
  const solve = (content, ...flags) => runCli("solve", scratchFile("list.csv", content), ...flags);
  assert.equal(solve(titled).status, 2);
  assert.match(solve(titled, "--fix").stdout, /without electives/);
  const accounted = solve(`${REQUIRED}X1,Free elective,6,1\n${OPTIONS}`);
  assert.equal(accounted.status, 0);
  assert.doesNotMatch(accounted.stdout, /without electives/);
});
