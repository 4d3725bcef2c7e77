import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "./support/documents.ts";
import { faults, read, readCleanly, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const sample = (name: string) => fixture(`defaults/${name}`).content;
const sheet = (...rows: string[]) => rows.join("\n");
const codesOf = (messages) => messages.map(({ code }) => code);

test("a year-long course starts with its year", async () => {
  const curriculum = await readCleanly(sample("year-long-across-summer.csv"));
  const { plan } = planner.solve(curriculum, { objective: "balanced" });
  assert.deepEqual([plan.A % 2, plan.D % 2], [1, 1]);
  const across = planner.check(curriculum, { ...plan, A: 2 }).violations;
  assert.deepEqual(
    across.map(({ rule }) => rule),
    ["allowed-seasons"],
  );
});

test("so does one that fills a year by its terms or its duration, but no other", async () => {
  const curriculum = await readCleanly(
    sheet(
      "Code,Credits,Term,Duration",
      ...["A10,6,1-2,", "B10,6,2-3,", "C10,6,3,1 year", "D10,6,1,2 years", "E10,6,4,1 semester"],
    ),
  );
  assert.deepEqual(valuesOf(curriculum, "span"), [2, 2, 2, 4, undefined]);
  assert.deepEqual(valuesOf(curriculum, "allowedSeasons"), [[1], undefined, [1], [1], undefined]);
});

test("a unit that the column does not count in is never dropped", async () => {
  const months = sheet("Code,Credits,Term,Duration", "A10,6,1,6 months", "B10,6,2,1 year");
  assert.deepEqual(codesOf((await read(months)).warnings), ["unused-column"]);
  assert.deepEqual(faults(await read(months, { roles: [{ grid: 0, column: 3, role: "span" }] })), [
    "bad-number@2",
  ]);
  const share = sheet("Code,Credits,Credits Before", "A10,6,", "B10,6,50%");
  assert.deepEqual(faults(await read(share)), ["bad-number@3"]);
});

test("courses with a year stay in it, unless they are freed", async () => {
  const curriculum = await readCleanly(sample("years-ignored.csv"));
  const years = Object.values(planner.solve(curriculum).plan).map((term) => Math.ceil(term / 2));
  assert.deepEqual([curriculum.terms, years], [4, [1, 1, 1, 1, 2, 2]]);
  const freed = await readCleanly(sample("years-ignored.csv"), { answers: { years: "free" } });
  assert.deepEqual([freed.terms, freed.courses[0].allowedTerms], [8, undefined]);
  const back = await readCleanly((await planner.write(freed, null, "csv")).bytes);
  assert.equal(back.courses[0].allowedTerms, undefined);
});

test("a course with a year stays in it also where the others have terms", async () => {
  const rows = ["A10,3,1,1", "B10,3,1,2", "C10,3,2,1", "D10,3,2,", "E10,3,2,2"];
  const { courses, terms } = await readCleanly(sheet("Code,Credits,Year,Term", ...rows));
  assert.deepEqual([terms, courses[3].allowedTerms], [4, [3, 4]]);
});

test("1,200 beside 300 is 1200, and a blank workload is scaled from its credits", async () => {
  const { curriculum, warnings } = await read(sample("workload-comma.csv"));
  assert.deepEqual(valuesOf(curriculum, "workload"), [1200, 300, 300, 300]);
  assert.deepEqual(codesOf(warnings), ["workloads"]);
  const plain = await readCleanly(sample("workload-comma.csv"), {
    answers: { workloads: "credits" },
  });
  assert.equal(plain.courses[3].workload, undefined);
});

test("a workload that only marks a hard course leaves the others their credits", async () => {
  const { curriculum, warnings } = await read("ID,Credits,Workload\nA1,3,\nB1,4,6\nC1,4,\nD1,1,\n");
  assert.deepEqual([valuesOf(curriculum, "workload").filter(Boolean), warnings], [[6], []]);
});

for (const [key, cells, expected] of [
  ["workload", ["1.200 hours", "450"], [1200, 450]],
  ["workload", ["1,200", "1,500"], [1200, 1500]],
  ["workload", ["1,125", "2"], [1.125, 2]],
  ["credits", ["1.020", "90"], [1020, 90]],
  ["credits", ["7,500", "15"], [7.5, 15]],
  ["credits", ["7,500", "3,750"], [7.5, 3.75]],
  ["credits", ["(3)", "(4)"], [3, 4]],
  ["credits", ["(3)", "4"], [0, 4]],
] as const) {
  test(`${key}: ${cells.join(" beside ")}`, async () => {
    const [heading, lead] = key === "credits" ? ["Credits", ""] : ["Credits;Workload", "5;"];
    const rows = cells.map((cell, at) => `A10${at};Topic ${"XY"[at]};${lead}${cell}`);
    const curriculum = await readCleanly(sheet(`Code;Name;${heading}`, ...rows));
    assert.deepEqual(valuesOf(curriculum, key), expected);
  });
}

test("a slip for a key is refused, and the fix takes the key meant", async () => {
  const refused = await read(sample("misspelt-key.json"));
  assert.deepEqual(
    refused.messages.map(({ severity, fix }) => `${severity}: ${fix.label}`),
    ['error: Read it as "maxCredits"', 'error: Read it as "prerequisites"'],
  );
  const fixed = await readCleanly(sample("misspelt-key.json"), { fixes: "all" });
  assert.deepEqual([fixed.limits, fixed.courses[1].prerequisites], [{ maxCredits: 3 }, ["C"]]);
  assert.equal(planner.solve(fixed).status, "infeasible");
  const answers = { "key:maxCredit": "ignore", "key:prerequisite": "yes" };
  assert.equal((await readCleanly(sample("misspelt-key.json"), { answers })).limits, undefined);
  assert.throws(() => planner.solve(JSON.parse(`${sample("misspelt-key.json")}`)), /Did you mean/);
});

test("slips inside slips, short forms and headings are found, and other words are not", async () => {
  const courses = [
    { id: "A", credit: 3, term: 1, mode: "online" },
    { id: "B", credits: 3, prereqs: [{ any_of: ["A", "C"] }] },
    { id: "C", credits: 3 },
  ];
  const json = JSON.stringify({ terms: 2, limit: { min_credits: 1 }, courses });
  const { curriculum, warnings } = await read(json, { fixes: "all" });
  assert.deepEqual(curriculum.limits, { minCredits: 1 });
  assert.deepEqual(curriculum.courses.slice(0, 2), [
    { id: "A", credits: 3, currentTerm: 1 },
    { id: "B", credits: 3, prerequisites: [{ anyOf: ["A", "C"] }] },
  ]);
  assert.deepEqual(
    warnings.map(({ text }) => text),
    ['Ignored the unknown key "mode" of A.'],
  );
});

const namedLikeRequisites = JSON.stringify({
  courses: [
    ...["A", "B"].map((id) => ({ id, credits: 3 })),
    ...["A or B", "concurrent", "A;B"].map((name, at) => ({ id: `X${at}`, name, credits: 3 })),
    { id: "Y", credits: 3, prerequisites: [{ anyOf: ["A", { course: "B", concurrent: true }] }] },
    { id: "Z", credits: 3, prerequisites: ["A", "B"], corequisites: [{ anyOf: ["A", "B"] }] },
  ],
});

for (const [name, content] of [
  ["name-2-of.json", sample("name-2-of.json")],
  ["newline-group.json", sample("newline-group.json")],
  ["a list of courses named like requisites", namedLikeRequisites],
]) {
  test(`${name} comes back from every sheet`, async () => {
    const curriculum = await readCleanly(content);
    for (const format of ["csv", "xlsx", "degree-plan"] as const) {
      const { sheet, ...back } = await readCleanly(
        (await planner.write(curriculum, null, format)).bytes,
      );
      assert.deepEqual(back, curriculum, format);
    }
  });
}

test("a waiver lifts only a rule that its own course has", async () => {
  const { plan } = planner.solve(await readCleanly(sample("waiver-spreads.json")));
  assert.equal(plan.A, plan.B);
  const waivers = [{ rule: "apart-from", courses: ["B"] }];
  const isValid = (own) => {
    const courses = [
      { id: "A", credits: 3, waivers, ...own },
      { id: "B", credits: 3, apartFrom: ["A"] },
    ];
    return planner.check({ terms: 2, courses }, { A: 1, B: 1 }).valid;
  };
  // The page waives a rule that both courses state on one of them only.
  assert.deepEqual([isValid({}), isValid({ apartFrom: ["B"] })], [false, true]);
});

test("more terms than the file has go on with its summers and its offers", async () => {
  const courses = [{ id: "A", credits: 3, allowedTerms: [1, 4] }];
  const json = JSON.stringify({ terms: 6, termsPerYear: 3, lightTerms: [3, 6], courses });
  const longer = await readCleanly(json, { terms: 9 });
  assert.deepEqual(
    [longer.lightTerms, longer.courses[0].allowedTerms],
    [
      [3, 6, 9],
      [1, 4, 7],
    ],
  );
});
