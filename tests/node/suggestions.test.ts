import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { decodeLink, encodeLink } from "../../wasm/api/link.ts";
import { nameSuggestions } from "../../wasm/shared/suggestions.ts";
import { runCli, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";

const thesisFile = fileURLToPath(
  new URL("../fixtures/university/final-course-moved-first.csv", import.meta.url),
);

/** Courses A, B, C... from [name, current term, other keys]. */
function degreeOf(rows, frame = {}) {
  const courses = rows.map(([name, currentTerm, more], at) => ({
    ...{ id: String.fromCharCode(65 + at), name, credits: 3, currentTerm },
    ...more,
  }));
  return {
    version: 2,
    terms: 8,
    courses: [...courses, { id: "END", credits: 3, currentTerm: 8 }],
    ...frame,
  };
}

const OF_TODAYS_SHAPE = /^(near-today|first-year$|every-term|light-term)/;
const idsOf = (rows, frame?) =>
  planner
    .suggestRules(degreeOf(rows, frame))
    .rules.filter(({ yields, parts }) => !yields && parts[0].rule !== "soon-after")
    .map(({ id, term }) => [id, term ? `${id}@${term}` : id]);
const suggested = (rows, frame?) =>
  idsOf(rows, frame).flatMap(([id, shown]) => (OF_TODAYS_SHAPE.test(id) ? [] : shown));

for (const [what, rows, expected] of [
  ["a thesis", [["Bachelor Thesis", 8]], ["final-course:A@7"]],
  ["a thesis without a term", [["Trabalho de Conclusão de Curso"]], ["final-course:A@7"]],
  ["a capstone before the last year", [["Capstone Design", 6]], ["final-course:A@6"]],
  ["a late project", [["Research Project", 7]], ["final-course:A@7"]],
  ["no thesis that the plan has early", [["Thesis Writing", 2]], []],
  [
    "a last placement alone",
    [
      ["Internship", 5],
      ["Internship", 8],
    ],
    ["sequence:B:A", "final-course:B@7"],
  ],
  [
    "a final number",
    [
      ["MECH 486", 7],
      ["MECH 420", 7],
    ],
    ["final-course:A@7"],
  ],
  ["a first-year seminar", [["First-Year Seminar", 1]], ["first-year:A@2"]],
  ["no seminar that the plan has late", [["Freshman Seminar", 3]], []],
  [
    "roman numerals",
    [
      ["Cálculo I", 1],
      ["Cálculo II", 2],
      ["Cálculo III", 4],
    ],
    ["sequence:B:A", "sequence:C:B"],
  ],
  [
    "parts with subtitles",
    [
      ["Physics I: Mechanics", 1],
      ["Physics II: Waves", 2],
    ],
    ["sequence:B:A"],
  ],
  [
    "letters in codes",
    [
      ["MATH 20A", 1],
      ["MATH 20B", 2],
    ],
    ["sequence:B:A"],
  ],
  [
    "no order that the plan contradicts",
    [
      ["Ethics I", 2],
      ["Ethics II", 2],
    ],
    [],
  ],
  [
    "no order that the file has",
    [
      ["Ethics I", 1],
      ["Ethics II", 2, { prerequisites: ["A"] }],
    ],
    [],
  ],
  [
    "no order against a requisite",
    [["Ethics I", undefined, { prerequisites: ["B"] }], ["Ethics II"]],
    [],
  ],
  [
    "no order of placeholders",
    [
      ["Optativa I", 1],
      ["Optativa II", 2],
    ],
    [],
  ],
  [
    "no order of categories",
    [
      ["GEN 3A", 1],
      ["GEN 3B", 2],
      ["MA 101", 1],
      ["PH 101", 1],
      ["CS 101", 1],
    ],
    [],
  ],
  [
    "no order of slots",
    [
      ["Ensemble 1", 1],
      ["Ensemble 2", 2],
      ["MU 201", 3],
      ["MU 202", 3],
    ],
    [],
  ],
  [
    "a small opening course",
    [
      ["AGRI 192", 1, { credits: 1 }],
      ["CS 110", 1],
    ],
    ["first-year:A@1"],
  ],
  [
    "an advanced slot",
    [
      ["Upper-division elective", 7, { flexible: true }],
      ["Elective", 7, { flexible: true }],
    ],
    ["final-course:A@5"],
  ],
  [
    "the order of repeats",
    [
      ["MU 205", 3],
      ["MU 205", 1],
    ],
    ["sequence:A:B"],
  ],
  [
    "the order of repeats without a number",
    [
      ["Writing Seminar", 1],
      ["Writing seminar", 2],
    ],
    ["sequence:B:A"],
  ],
  [
    "no order of areas",
    [
      ["Social Science", 1],
      ["Social Science", 2],
    ],
    [],
  ],
  [
    "a lab by the next number",
    [
      ["CHEM 334", 3, { credits: 1 }],
      ["CHEM 335", 3],
      ["CHEM 340", 3, { credits: 1 }],
    ],
    ["lab:A:B"],
  ],
  [
    "a lab by name",
    [
      ["Chemistry I", 1],
      ["Chemistry I Laboratory", 1],
    ],
    ["lab:B:A"],
  ],
  [
    "a lab by code",
    [
      ["PHYS 180", 3],
      ["PHYS 180L", 3],
    ],
    ["lab:B:A"],
  ],
  [
    "a lab by its size",
    [
      ["BZ 210", 3],
      ["BZ 211", 3, { credits: 1, corequisites: ["A"] }],
    ],
    ["lab:B:A"],
  ],
  [
    "no lab that the plan has later",
    [
      ["PHYS 180", 3],
      ["PHYS 180L", 4],
    ],
    [],
  ],
  [
    "a seminar beside its placement",
    [
      ["Student Teaching", 6, { credits: 11 }],
      ["Professional Seminar", 6, { credits: 1 }],
      ["Ethics", 6],
    ],
    ["seminar:B:A"],
  ],
  [
    "a seminar by its size, where there are only codes",
    [
      ["EDUC 385", 6, { credits: 12 }],
      ["EDUC 393", 6, { credits: 1 }],
    ],
    ["seminar:B:A"],
  ],
  ["no rule that leaves no plan", [["Thesis", undefined, { allowedTerms: [2] }]], []],
  [
    "room for what follows a thesis",
    [
      ["Thesis"],
      ["Talk", undefined, { prerequisites: ["A"] }],
      ["Viva", undefined, { prerequisites: ["B"] }],
    ],
    ["final-course:A@6"],
  ],
  ["no rule that is waived", [["Thesis", 8, { waivers: [{ rule: "allowed-terms" }] }]], []],
]) {
  test(`suggests ${what}`, () => assert.deepEqual(suggested(rows), expected));
}

test("a suggestion never makes the plan take an elective", () => {
  const electives = [{ name: "Options", courses: ["A"], count: 0 }];
  assert.deepEqual(suggested([["Drawing I"], ["Drawing II"]], { electives }), []);
});

/** The terms that the suggested rules leave to each course, where they close any. */
const termsLeft = (rows, frame?) =>
  planner
    .suggestRules(degreeOf(rows, frame))
    .curriculum.courses.slice(0, -1)
    .map(({ allowedTerms }) => allowedTerms?.join(""));
const slot = { flexible: true };

test("a named course stays within two terms, and a first-year one in the first year", () => {
  assert.deepEqual(
    termsLeft([
      ["Chemistry", 1],
      ["Statics", 3],
      ["Hydrology", 6],
    ]),
    ["12", "12345", "45678"],
  );
});

test("a free elective goes anywhere, and one in a field comes little earlier than its like", () => {
  const rows = [
    ["Free elective", 7, slot],
    ["Gen Ed 2", 1, slot],
    ["Music elective 1", 5, slot],
    ["Music elective 2", 8, slot],
    ["Mathematics", 1, slot],
  ];
  assert.deepEqual(termsLeft(rows), [undefined, undefined, "345678", "345678", "12"]);
});

test("what is taken term after term stays in each, but electives and sequences do not", () => {
  const inTerms = (name, more) => [3, 4, 5].map((term) => [name(term), term, more]);
  const held = ["3", "4", "5"];
  const small = { credits: 0 };
  assert.deepEqual(termsLeft(inTerms((term) => `Ensemble ${term}`, { ...slot, ...small })), held);
  assert.deepEqual(termsLeft(inTerms(() => "MU 272", {})), held);
  assert.deepEqual(termsLeft(inTerms(() => "Foreign Language", slot)), held);
  assert.notDeepEqual(
    termsLeft(inTerms((term) => `Elective ${term}`, { ...slot, ...small })),
    held,
  );
  assert.notDeepEqual(termsLeft(inTerms((term) => `Calculus ${term}`, {})), held);
});

test("the wait between two steps does not grow past one idle term, or past today's", () => {
  const rows = [
    ["MATH 161", 2],
    ["MATH 261", 3, { prerequisites: ["A"] }],
    ["Optics I", 1],
    ["Optics II", 5],
    ["CIVE 300", 4, { prerequisites: ["B"] }],
  ];
  const waits = planner
    .suggestRules(degreeOf(rows))
    .curriculum.courses.flatMap(({ id, soonAfter, maxIdleTerms = 1 }) =>
      soonAfter ? `${soonAfter}${id}${maxIdleTerms}` : [],
    );
  assert.deepEqual(waits, ["AB1", "CD3"]);
});

test("a step beside its prerequisite breaks one rule, and one waiver mends the plan", () => {
  const faultsWith = (waivers) => {
    const { curriculum, rules } = planner.suggestRules(
      degreeOf([
        ["MATH 161", 3],
        ["MATH 261", 4, { prerequisites: ["A"], waivers }],
      ]),
    );
    return nameSuggestions(planner.check(curriculum, { A: 3, B: 3, END: 8 }), rules).violations;
  };
  const faults = faultsWith([]);
  assert.deepEqual(
    faults.map(({ rule }) => rule),
    ["prerequisite"],
  );
  assert.deepEqual(faultsWith([faults[0].waiver]), []);
});

test("an extra term with a light load keeps its course, and takes no more", () => {
  const loads = [15, 15, 5, 15, 15];
  const courses = loads.map((credits, at) => ({ id: `C${at}`, credits, currentTerm: at + 1 }));
  const { curriculum } = planner.suggestRules({ terms: 5, courses });
  assert.deepEqual(
    [curriculum.termLimits, curriculum.courses[2].allowedTerms],
    [[{ term: 3, maxCredits: 5 }], [3]],
  );
});

test("work of version 2 keeps the rules that it was made with", () => {
  const degree = degreeOf([
    ["Thesis", 8],
    ["AGRI 192", 1, { credits: 1 }],
    ["Statics", 3],
  ]);
  const link = encodeLink({
    curriculum: degree,
    settings: {},
    plan: null,
    suggested: { dropped: [] },
  });
  const { settings, suggested } = decodeLink(link.replace("#v3", "#v2"));
  const { rules } = planner.suggestRules(degree, settings, suggested.dropped);
  assert.deepEqual(
    rules.map(({ id, term }) => `${id}@${term}`),
    ["final-course:A@7", "first-year:B@2"],
  );
});

test("a rule that yields stays listed, with the reason", () => {
  const yields = (rows, frame?) =>
    planner
      .suggestRules(degreeOf(rows, frame))
      .rules.flatMap(({ text, yields }) => (yields ? `${text} ${yields}` : []));
  assert.deepEqual(yields([["Thesis", 8, { pinnedTerm: 6 }]]), [
    "A Thesis stays late, in term 7 or after. It yields to the pin on A.",
  ]);
  const crowded = ["Art", "Biology", "Chemistry"].map((name) => [name, 1]);
  assert.deepEqual(yields(crowded, { limits: { maxCourses: 1 } }), [
    "Chemistry stays in the first year. It yields to the limits on what a term holds.",
  ]);
  assert.match(
    yields(crowded, { terms: 9 })[0],
    /For A, B and C, it yields to the terms that were added/,
  );
});

test("a dropped rule is listed, but neither applied nor priced, also when solved with no goal", () => {
  const degree = degreeOf([["Thesis", 8]]);
  const dropped = ["final-course:A", "near-today"];
  const { rules, curriculum } = planner.suggestRules(degree, {}, dropped);
  assert.deepEqual([rules[0].dropped, curriculum.courses], [true, degree.courses]);
  assert.equal(planner.solve(curriculum).suggestedRules, 0);
  assert.deepEqual(planner.suggestionCosts(degree, {}, dropped), { total: 0, rules: {} });
  assert.deepEqual(planner.suggestionCosts(degree, {}, ["near-today"]), {
    total: 0,
    rules: { "final-course:A": 0 },
  });
});

test("the default keeps the thesis late, gives its cost, and qualifies the proof", () => {
  const solved = (...flags) =>
    JSON.parse(runCli("solve", thesisFile, ...flags, "--format", "json").stdout);
  assert.equal(solved("--no-suggested").plan.K9, 1);
  assert.equal(solved("--objective", "balanced").plan.K9, 1);
  assert.equal(solved().plan.K9, 4);
  const { plan, peakLoad, suggestedRules } = solved("--objective", "balanced", "--suggested");
  assert.deepEqual([plan.K9, peakLoad], [4, 9]);
  assert.ok(suggestedRules.some(({ id }) => id === "final-course:K9"));
  assert.match(runCli("solve", thesisFile).stdout, /the heaviest term could be 3 credits lighter/);
  assert.match(
    runCli("solve", thesisFile, "--suggested").stdout,
    /as light as it can be under the suggested rules/,
  );
});

test("check --suggested names the suggestion that a plan breaks", () => {
  const plan = scratchFile("early.json", { plan: { K1: 1, K2: 2, K3: 3, K4: 4, K9: 1 } });
  assert.equal(runCli("check", thesisFile, plan).status, 0);
  const { status, stdout } = runCli("check", thesisFile, plan, "--suggested");
  assert.match(stdout, /suggested rule is broken: K9 Final Thesis stays late/);
  assert.equal(status, 1);
});
