import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "./support/documents.ts";
import { errorsOf, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { rulesOf } from "./support/rules-of.ts";

const open = (name: string, options = {}) =>
  planner.read(
    name.split(" ").map((file) => fixture(`small-inputs/${file}`)),
    options,
  );

async function curriculumOf(name: string, options = {}) {
  const { curriculum, messages } = await open(name, options);
  assert.ok(curriculum, JSON.stringify(messages));
  return curriculum;
}

const codesOf = (messages) => messages.map(({ code }) => code);

// Each with its courses, parted by bars, and the keys of the whole that matter.
for (const [name, courses, whole = {}] of [
  [
    "any-of-a-subject.csv",
    `WR2001 4 | WR2002 4 | ${[1, 2, 3].map((n) => `KT300${n} 4 <WR2001/WR2002`).join(" | ")}`,
  ],
  ["ca-comment.csv", "1 3 | 3 3 <1"],
  ["ca-outcomes.csv", "1 3 @1 | 2 3 @2 <1"],
  ["ca-period-separator.csv", "1 3 | 2 3 | 3 3 <1,2 | 4 3 <1,2"],
  [
    "choose-from.csv",
    "KT101 3 | EL201 3 <KT101 | EL202 3 <KT101 | EL203 4 <KT101",
    { electives: [{ name: "Option 1", courses: ["EL201", "EL202", "EL203"], count: 1 }] },
  ],
  [
    "code-and-title-in-one-cell.csv",
    "KIT101 3 @1 | WND101 3 @1 | KIT102 3 @2 <KIT101 | KIT201 3 @3 <KIT102",
  ],
  ["codes-run-together.csv", "PIPA101 4 | PIPA102 4 | PIPA201 4 <PIPA101,PIPA102"],
  [
    "concurrent-in-prose.csv",
    "KT101 3 | WD101 3 | KT110 1 <=KT101 | KT120 3 <WD101/KT101* | KT130 3 <WD101 <=KT101 | KT140 3 <=KT101",
  ],
  [
    "credit-already-given.csv",
    "KT101 4 completed | KT102 4 <KT101 | WD101 4 completed | ST101 4 completed",
  ],
  ["credit-threshold-column.csv", "K1 3 | K2 6 <K1 | K3 6 <K2 | K4 6 <K3 | K9 3 creditsBefore=15"],
  ["credits-heading-sks.csv", "LY101 3 @1 | LY102 2 @1 | LY201 4 @2 | LY202 3 @2"],
  ["cross-listed.csv", "KT 310/WD 310 4 | WD 410 3 <KT 310/WD 310 | KT 410 3 <KT 310/WD 310"],
  ["difficulty-in-words.csv", "KT101 3 | KT201 3 difficulty=3"],
  [
    "equals-means-or.csv",
    "REM-101 3 | NUD-101=NUD-111 3 | VEL-201 3 <REM-101 | RED-201 3 <NUD-101=NUD-111",
  ],
  [
    "harmless-qualifiers.csv",
    "KT 101 3 | WD 101 3 | KT 201 3 <KT 101 | KT 202 3 <KT 101 | KT 203 3 <KT 101,KT 201 | KT 204 3",
  ],
  [
    "multi-term-course.csv",
    "Kites 6 @1 span=2 | Wind 3 @4 | String 6 @3 span=2 | Tails 6 @5 span=2 | Long Project 30 @7 span=2",
    { terms: 8, termsPerYear: 4 },
  ],
  [
    "no-header-repeated-ids.csv",
    "KITE301 15 @1 | KITE302 15 @2 | KITE399 30 @1 allowedSeasons=1 span=2",
    {
      programs: ["Kite Science", "Wind Science"].map((name) => ({
        name,
        courses: ["KITE301", "KITE302", "KITE399"],
      })),
    },
  ],
  ["offered-history.csv", "KITE 10 4 allowedSeasons=2 | KITE 20 3 allowedSeasons=1"],
  [
    "one-of-digit.csv",
    "KT101 3 | WD101 3 | ST101 3 | KT201 3 <KT101/WD101/ST101 | KT202 3 <2 of KT101/WD101/ST101",
  ],
  ["ragged-prerequisites.csv", "KT101 3 | WD101 3 | KT201 3 <KT101,WD101"],
  ["retake.csv", "KT101 3 @2 | KT102 3 @3 <KT101 | MU100 1 @2 | MU100 (2) 1 @3 apartFrom=MU100"],
  [
    "side-by-side-titled.tsv",
    "KT 101 4 @1 | Open Elective 3 @1 flexible | KT 102 4 @2 | Open Elective (2) 3 @2 flexible | KT 201 4 @3 | Open Elective (3) 3 @3 flexible | Open Elective (4) 4 @4 flexible | Open Elective (5) 3 @4 flexible",
  ],
  [
    "side-by-side.tsv",
    "KT 101 4 @1 | WD 110 3 @1 | Art elective 3 @1 flexible | KT 102 4 @2 | WD 120 3 @2 | KT 201 4 @3 | WD 210 3 @3 | ST 200 3 @3 | KT 202 4 @4 | Free elective 3 @4 flexible",
  ],
  ["side-table.csv", "KT101 3 | KT102 3 <KT101 | WD101 3", { electives: undefined }],
  [
    "some-of.csv",
    "KT101 3 | WD101 3 | ST101 3 | RD101 3 | KT301 3 <KT101,WD101/ST101 | KT302 3 <2 of WD101/ST101/RD101",
  ],
  [
    "standing-in-prerequisites.csv",
    "K1 3 | K2 6 <K1 | K3 6 <K2 | K4 6 <K3 | K9 3 allowedTerms=3,4,5,6,7,8",
  ],
  [
    "starts-in-spring.csv",
    "KT101 4 @1 | KT102 4 @2 | WD102 4 @2 | KT201 4 @3",
    { terms: 3, firstSeason: 2 },
  ],
  [
    "subject-and-level.csv",
    "KITE 1113 3 | KITE 1213 3 allowedSeasons=2 | WIND 1315 5 allowedSeasons=1 | WIND 2315 4",
  ],
  [
    "summer-only.csv",
    "KT101 3 allowedSeasons=1 | KT102 3 allowedSeasons=2 | KT150 3 allowedSeasons=3",
    { lightTerms: [3, 6, 9, 12] },
  ],
  [
    "summer.csv",
    "CS101 3 @1 | CS102 3 @2 <CS101 | CS190 3 @3 <CS102 | CS201 3 @4 <CS190",
    { termsPerYear: 3, lightTerms: [3] },
  ],
  [
    "threshold-in-prose.csv",
    "RM101 10 | RM102 10 | RM103 10 | RM301 10 creditsBefore=20 | RM302 10 <RM101 creditsBefore=20 | RM303 10 allowedTerms=5,6,7,8",
  ],
  [
    "threshold-read-as-completed.csv",
    "11 3 | 12 6 <11 | 13 6 <12 | 14 6 <13 | 99 3 creditsBefore=15",
  ],
  ["total-row-as-course.csv", "KT101 3 | KT102 3 <KT101 | KT103 3 | KT104 3"],
  [
    "year-long.csv",
    "KT101 4 @1 | WD101 4 @2 | KT499 12 @3 <KT101 allowedSeasons=1 span=2 | RD200 6 @1 allowedSeasons=1 span=2",
  ],
  ["gbac-header-typo.gbac", "k1 3 | k2 3 <k1"],
]) {
  test(`${name} is read rightly at once`, async () => {
    const curriculum = await curriculumOf(name);
    assert.equal(rulesOf(curriculum), courses);
    for (const [key, value] of Object.entries(whole)) assert.deepEqual(curriculum[key], value);
  });
}

test("a blank program means every program", async () => {
  assert.deepEqual((await curriculumOf("blank-program.csv")).programs, [
    { name: "Physics", courses: ["PH101", "MA101", "MA102", "EN101"] },
    { name: "Chemistry", courses: ["MA101", "MA102", "CH101", "EN101"] },
  ]);
});

test("a code and a title in one cell come apart", async () => {
  const names = valuesOf(await curriculumOf("code-and-title-in-one-cell.csv"), "name");
  assert.deepEqual(names, ["Kites I", "Wind", "Kites II", "Box Kites"]);
});

test("the outcome sections of a degree plan come back in its export", async () => {
  const curriculum = await curriculumOf("ca-outcomes.csv");
  const { bytes } = await planner.write(curriculum, { 1: 1, 2: 2 }, "degree-plan");
  assert.match(
    new TextDecoder().decode(bytes),
    /Course Learning Outcomes.*Writes loops.*Designs programs/s,
  );
});

test("a pool asks how much to take", async () => {
  const { questions, curriculum } = await open("elective-pool.csv");
  assert.deepEqual([questions.map(({ id }) => id), curriculum], [["electives"], null]);
  const fixed = await curriculumOf("elective-pool.csv", { fixes: "all" });
  assert.equal(rulesOf(fixed), "K1 4 @1 | K2 4 @2 <K1 | E1 4 | E2 4 | E3 4 | E4 4");
  assert.deepEqual(fixed.electives, [
    { name: "Elective", courses: ["E1", "E2", "E3", "E4"], count: 0 },
  ]);
  const groupFor = async (electives: string) => {
    const answered = await open("elective-pool.csv", { answers: { electives } });
    assert.deepEqual(answered.warnings, []);
    return answered.curriculum.electives?.map(({ count, credits }) => [count, credits]);
  };
  assert.deepEqual(await groupFor("2"), [[2, undefined]]);
  assert.deepEqual(await groupFor("12 credits"), [[undefined, 12]]);
  assert.equal(await groupFor("all"), undefined);
  assert.deepEqual(
    codesOf(errorsOf(await open("elective-pool.csv", { answers: { electives: "some" } }))),
    ["bad-answer"],
  );
});

test("two required courses that exclude each other become a choice, once that is accepted", async () => {
  const [error, ...others] = errorsOf(await open("exclusions.csv"));
  assert.deepEqual([error.code, error.fix.label, others], ["excluded", "Take one of them", []]);
  const [{ courses, count }] = (await curriculumOf("exclusions.csv", { fixes: "all" })).electives;
  assert.deepEqual([courses, count], [["KT135", "KT145"], 1]);
});

test("a season holds in terms that are added after saving", async () => {
  const saved = JSON.stringify(await curriculumOf("fall-chain.csv", { terms: 8 }));
  const { curriculum } = await planner.read([{ name: "saved.json", content: saved }], { terms: 9 });
  assert.deepEqual(Object.values(planner.solve(curriculum).plan), [1, 3, 5, 7, 9]);
});

test("two degrees of different lengths agree on a course of the fall", async () => {
  const { curriculum, messages } = await open("join-three-years.csv join-four-years.csv");
  assert.deepEqual(curriculum.courses[0].allowedSeasons, [1]);
  assert.doesNotMatch(messages.map(({ text }) => text).join("\n"), /MA101/);
});

test("a summer takes no more than it holds, with a notice", async () => {
  const { curriculum, messages } = await open("light-summer.csv");
  assert.deepEqual(curriculum.termLimits, [{ term: 3, minCredits: 0, maxCredits: 3 }]);
  assert.ok(codesOf(messages).includes("light-terms"));
});

test("requisites that differ by program get a warning", async () => {
  assert.deepEqual(codesOf((await open("requisites-by-program.csv")).warnings), [
    "requisites-by-program",
  ]);
});

test("one question settles what a slash means", async () => {
  const { questions } = await open("slash-means-and.csv");
  assert.deepEqual(
    questions.map(({ id }) => id),
    ["slash"],
  );
  const last = async (slash: string) =>
    rulesOf(await curriculumOf("slash-means-and.csv", { answers: { slash } }))
      .split(" | ")
      .at(-1);
  assert.deepEqual([await last("all"), await last("either")], ["201 4 <102,104", "201 4 <102/104"]);
});

test("a stray bracket has a fix", async () => {
  assert.deepEqual(codesOf(errorsOf(await open("unmatched-bracket.csv"))), ["bad-requisite"]);
  assert.match(
    rulesOf(await curriculumOf("unmatched-bracket.csv", { fixes: "all" })),
    /<KT101\/WD101$/,
  );
});

test("the ids are the column that the requisites point to, though programs repeat them", async () => {
  const found = rulesOf(await curriculumOf("wrong-id-column.csv", { fixes: "all" }));
  assert.match(found, /^KT 101 3 \| KT 102 3 <KT 101 \| WD 101 3 \| KT 201 3 <KT 102 \| Elec 3/);
});
