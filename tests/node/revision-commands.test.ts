import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import mammoth from "mammoth";
import { runCli, scratch, scratchFile } from "./support/command-line.ts";

const HOSTILE = "<b>Sails</b>\u001b[2J";

const old = scratchFile(
  "old.csv",
  `Code,Name,Credits,Term,Prerequisites
KT 101,Design,4,1,
MA 101,Geometry,4,1,
KT 102,Fabrics,4,2,KT 101
KT 201,Control,3,3,KT 102
KT 202,Knots,3,4,
`,
);
const sheet = (replaces: string) => `Code,Name,Credits,Term,Prerequisites,Replaces
MA101,Geometry,3,2,,
KT 101,Design,4,1,,
KT 110,${HOSTILE},4,2,KT 101,${replaces}
KT 201,Control,3,3,KT 110,
KT 203,Flight,3,4,KT 201,
`;
const revised = scratchFile("new.csv", sheet(""));
const json = (...args: string[]) => JSON.parse(runCli(...args, "--format", "json").stdout);

test("diff gives the courses, the fields and the loads", () => {
  const found = json("diff", old, revised);
  assert.deepEqual(
    [found.added, found.removed],
    [
      ["KT 110", "KT 203"],
      ["KT 102", "KT 202"],
    ],
  );
  assert.deepEqual(found.moved, [{ id: "MA101", from: 1, to: 2 }]);
  assert.deepEqual(found.changed, [
    { id: "MA101", field: "id", from: "MA 101", to: "MA101" },
    { id: "MA101", field: "credits", from: 4, to: 3 },
    { id: "KT 201", field: "prerequisites", from: ["KT 102"], to: ["KT 110"] },
  ]);
  assert.deepEqual(found.loads, { from: [8, 4, 3, 3], to: [4, 7, 3, 3] });
  assert.deepEqual(found.lostRequisites, [{ id: "KT 102", courses: ["KT 201"] }]);
  assert.equal(found.onTime.shares.length, 2);

  const { stdout } = runCli("diff", old, revised);
  assert.match(stdout, /2 courses added, 2 dropped, 2 changed and 1 moved\. .* 18 to 17 credits/);
  assert.match(stdout, /Prerequisites: \[-KT 102-\] \{\+KT 110\+\}/);
  assert.ok(!stdout.includes("\u001b"));
});

test("teach-out says who is better off on the old plan, until a course replaces theirs", () => {
  const { stdout } = runCli("teach-out", old, revised);
  assert.match(stdout, /After year 1 +1 term .* 4 credits: KT 102 +They are better off/);
  assert.match(stdout, /KT 202 must still be taught, for\sthe\slast\stime\sin\sYear 1 Spring/);
  const [{ termsDone, delay, proved, plan }] = json(
    "teach-out",
    old,
    scratchFile("replacing.csv", sheet("KT 102")),
  ).cohorts;
  assert.deepEqual([termsDone, delay, proved, plan], [2, 0, true, { "KT 201": 3, "KT 203": 4 }]);
  assert.equal(json("teach-out", old, revised, "--max-credits", "5").maxCredits, 5);
  assert.match(
    runCli("teach-out", old, scratchFile("typo.csv", sheet("KT 120"))).stdout,
    /has no KT 120/,
  );
});

test("every document keeps users' text as text", async () => {
  const rationale = ["--rationale", "<script>Because</script>"];
  for (const args of [["diff"], ["diff", ...rationale]]) {
    const { stdout } = runCli(...args, old, revised, "--format", "html");
    assert.match(stdout, /<ins[^>]*>KT 110 &#60;b&#62;Sails/);
    assert.doesNotMatch(stdout, /<b>|<script/);
  }
  const wordsOf = async (...args: string[]) => {
    assert.equal(runCli(...args, old, revised, "-o", "out.docx").status, 0);
    return (await mammoth.extractRawText({ buffer: readFileSync(join(scratch, "out.docx")) }))
      .value;
  };
  assert.match(
    await wordsOf("diff", ...rationale),
    /<script>Because.*<b>Sails<\/b>.*After year 1/s,
  );
  assert.match(await wordsOf("teach-out"), /better off on the old plan/);
});

test("what cannot be compared is refused with the fix", () => {
  const courses = ["A", "B"].map((id) => ({ id, credits: 3 }));
  const unplanned = scratchFile("unplanned.json", { courses });
  const programs = courses.map(({ id }) => ({ name: id, courses: [id] }));
  const faculty = scratchFile("faculty.json", { courses, programs });
  for (const [args, message] of [
    [["diff", old], /needs the NEW file/],
    [["diff", old, revised, "--proposal", "--format", "json"], /Use --format text, html or docx/],
    [["teach-out", unplanned, revised], /Give its courses their terms/],
    [["teach-out", faculty, faculty], /Add --program with one of A, B/],
  ]) {
    const { status, stderr } = runCli(...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.match(runCli("diff", unplanned, faculty).stdout, /Programs: \{\+A in A\+\}/);
});
