import assert from "node:assert/strict";
import { test } from "node:test";
import { generateLayout } from "../../scripts/benchmarks/layouts/generate.ts";
import { judgeLayout } from "../../scripts/benchmarks/reading/judge-layout.ts";
import { fixture } from "./support/documents.ts";
import { faults, read, readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData } from "./support/public-data.ts";
import { rulesOf } from "./support/rules-of.ts";
import { courses, csvOf, listOf, readsAsSample, roman, terms } from "./support/sample-degree.ts";

const codesOf = (messages) => [...new Set(messages.map(({ code }) => code))];

function loadsOf(curriculum) {
  const loads = [];
  for (const { credits, currentTerm } of curriculum.courses)
    if (currentTerm) loads[currentTerm - 1] = (loads[currentTerm - 1] ?? 0) + credits;
  return Array.from(loads, (load) => load ?? 0);
}

/** The number of courses, the credits of each term, and the warnings. */
for (const [name, count, loads, warnings = []] of [
  ["arabic-lines.docx", 5, [10, 7]],
  ["equivalents-as-prerequisites.csv", 11, [12, 12, 12, 8]],
  ["half-of-a-term.csv", 5, [12, 12]],
  ["half-term.csv", 8, [10, 10, 0, 10, 10, 0, 10, 10, 6, 10]],
  ["range-with-unit.md", 10, [15, 14], ["credit-range"]],
  ["second-placeholder-lost.docx", 5, [7, 9]],
  ["stacked-placeholders.html", 32, Array(8).fill(4), ["no-credits"]],
  ["summary-beats-plan.html", 5, [8, 8, 4]],
  ["summer-heading.docx", 6, [7, 7, 1, 4]],
  ["terms-down-grouped.html", 12, [3, 3, 3, 3], ["no-credits"]],
  ["terms-restart-with-blanks.csv", 10, [6, 6, 0, 6, 3, 3, 3, 3]],
  ["ticks-under-semester.xlsx", 10, [5, 6, 3, 4, 2, 3, 4, 2]],
  ["weekly-hours-total.csv", 10, [12, 8, 9]],
]) {
  test(`the terms of ${name}`, async () => {
    const { curriculum, warnings: given } = await planner.read([fixture(`failing-inputs/${name}`)]);
    assert.deepEqual(
      [curriculum.courses.length, loadsOf(curriculum), codesOf(given)],
      [count, loads, warnings],
    );
  });
}

for (const [name, seasons] of [
  ["alternate-years.csv", ["1", "2", "1", "2", ""]],
  ["both-semesters.csv", ["", "2", "1", "", ""]],
]) {
  test(`the seasons of ${name}, with a warning of its alternate years`, async () => {
    const { curriculum, warnings } = await planner.read([fixture(`failing-inputs/${name}`)]);
    const offered = curriculum.courses.map(({ allowedSeasons = [] }) => allowedSeasons.join());
    assert.deepEqual([offered, codesOf(warnings)], [seasons, ["alternate-years"]]);
  });
}

test("courses whose credits are blank in a grid are asked about, and not dropped", async () => {
  const result = await planner.read([fixture("failing-inputs/blank-credits-in-grid.html")]);
  assert.deepEqual(codesOf(result.messages.filter(({ fix }) => fix)), ["blank-credits"]);
  assert.deepEqual([result.review.counts.courses, result.review.counts.terms], [10, 3]);
});

const cellsOf = (it) => [it.code, it.name, it.credits, it.prerequisites.join(", ")];
const HEADINGS = "Code,Name,Credits,Prerequisites";
const LIST = listOf(`${HEADINGS},Term`, (it) => [...cellsOf(it), it.term]);
const byTerm = (above, below = () => []) =>
  `${HEADINGS}\n${csvOf(terms.flatMap((term) => [...above(term), ...term.courses.map(cellsOf), ...below(term)]))}`;
const title = ({ term }) => [[`Semester ${term}`]];
const total = ({ sum }) => [["", "Total", sum]];

readsAsSample(
  "a calendar above a list",
  `Fall,Spring\n1 September 2025,2 February 2026\n\n${LIST}`,
);
readsAsSample(
  "a legend below a list",
  `${LIST}\n\nKey,Meaning\nL,Lecture\nP,Practical\nE,Exam at the end of the term`,
);
readsAsSample(
  "titles with a picture before them",
  byTerm(({ term }) => [[`📅 Semester ${term}`]]),
);
readsAsSample(
  "quarters, which open as a numeral does",
  byTerm(({ term }) => [[`Quarter ${term}`]]),
);
readsAsSample(
  "a term that is named below its courses, beside their total",
  byTerm(
    () => [],
    ({ term, sum }) => [["", `Semester ${term}:`, sum]],
  ),
);
readsAsSample(
  "titles with the term in their middle",
  byTerm(({ term }) => [[`Scheme of ${roman(term)} semester of the computing course`]]),
);
readsAsSample(
  "totals above their terms",
  byTerm((term) => [...title(term), ...total(term)]),
);

test("the totals agree only when they cover every term", async () => {
  const agree = async (text) => codesOf((await read(text)).messages).includes("totals-agree");
  assert.equal(await agree(byTerm(title, total)), true);
  assert.equal(await agree(byTerm(title, (term) => (term.term === 1 ? total(term) : []))), false);
});

test("the totals do not agree with a required course that none of them counts", async () => {
  const text = `${byTerm(title, total)}\n\nOther activities\nACT100,Field Work,2`;
  const { messages } = await read(text);
  assert.deepEqual(
    codesOf(messages).filter((code) => /totals/.test(code)),
    ["outside-totals"],
  );
});

test("options that two terms list in either order are both taken", async () => {
  const text = "Code,Credits\nSemester 1\nA10 or B10,3\nC10,2\nSemester 2\nB10 or A10,3\nD10,2";
  assert.equal(rulesOf(await readCleanly(text)), "A10 3 @1 | C10 2 @1 | B10 3 @2 | D10 2 @2");
});

test("each box of a chart is one course, whatever its further lines look like", async () => {
  const box = (it) => `${it.code} (${it.credits})\n1st-Year ${it.name}\nPart 1 of 2`;
  const rows = terms.map((term) => [`${term.season}-${term.term}`, ...term.courses.map(box)]);
  const curriculum = await readCleanly(csvOf(rows));
  assert.deepEqual(
    [curriculum.courses.length, loadsOf(curriculum)],
    [courses.length, terms.map(({ sum }) => sum)],
  );
});

test("a second plan of the same courses gives the first no requisites", async () => {
  const plan = (order) =>
    order.flatMap((term, at) => [
      [`Semester ${at + 1}`],
      ...term.courses.map((it) => [it.code, it.name, it.credits]),
      ...total(term),
    ]);
  const { review, curriculum } = await read(
    csvOf([...plan(terms), [], ...plan(terms.toReversed())]),
  );
  assert.deepEqual([review.counts.links, loadsOf(curriculum)], [0, terms.map(({ sum }) => sum)]);
});

test("two titles that differ but name one term get a warning", async () => {
  const text = "Code,Credits\nSemester I\nA10,3\nSemester 1\nB10,3\nSemester 2\nC10,3";
  assert.deepEqual(codesOf((await read(text)).warnings), ["same-term"]);
});

test("columns that the user gives to terms are counted, whatever their headings", async () => {
  const roles = [2, 3].map((column) => ({ grid: 0, column, role: "termMark" }));
  const curriculum = await readCleanly("Code,Credits,Early,Late\nA10,3,x,\nB10,4,,x", { roles });
  assert.equal(rulesOf(curriculum), "A10 3 @1 | B10 4 @2");
});

test("a wrong total stays with its own term, though it is that of the next", async () => {
  const slipped = (term) => total(term.term === 4 ? terms[4] : term);
  const { review, warnings } = await read(byTerm(title, slipped));
  assert.deepEqual(codesOf(warnings), ["totals-differ"]);
  assert.deepEqual(review.terms[3], { term: 4, courses: 4, credits: 12, printed: 11 });
});

test("printed totals choose between two columns that could be the credits", async () => {
  const rows = terms.flatMap((term) => [
    ...title(term),
    ...term.courses.map((it) => [it.code, it.name, it.row % 3 ? 2 : 5, it.credits]),
    ["", "Total", "", term.sum],
  ]);
  const curriculum = await readCleanly(csvOf(rows));
  assert.deepEqual(
    loadsOf(curriculum),
    terms.map(({ sum }) => sum),
  );
});

test("two columns with one heading are a choice that no fix makes", async () => {
  const text = listOf("Code,Credits,Credits,Term", (it) => [
    it.code,
    it.credits,
    7 - it.credits,
    it.term,
  ]);
  assert.deepEqual(faults(await read(text, { fixes: "all" })), ["unclear-reading@"]);
  const second = await readCleanly(text, { answers: { reading: "2" } });
  assert.deepEqual(
    second.courses.map(({ credits }) => credits),
    courses.map(({ credits }) => 7 - credits),
  );
});

test("electives listed under a term are a pool, of which its total says how much is taken", async () => {
  const options = ["A", "B", "C", "D"].map((letter) => [`OPT30${letter}`, `Topic ${letter}`, 3]);
  const withPool = (term) =>
    term.term === 5 ? [["Electives"], ...options, ...total({ sum: term.sum + 3 })] : total(term);
  const { curriculum, review, warnings } = await read(byTerm(title, withPool));
  assert.deepEqual([review.terms[4].credits, warnings], [14, []]);
  assert.deepEqual(
    curriculum.electives.map(({ courses, credits }) => [courses.length, credits]),
    [[4, 3]],
  );
});

test("a term between two others that closes no year is a short term of its own", async () => {
  const text = "Code,Credits,Term\nA10,5,1\nA20,5,1\nP10,2,1.5\nB10,5,2\nB20,5,2";
  const { curriculum, warnings } = await read(text);
  assert.equal(rulesOf(curriculum), "A10 5 @1 | A20 5 @1 | P10 2 @2 | B10 5 @3 | B20 5 @3");
  assert.deepEqual([curriculum.lightTerms, codesOf(warnings)], [[2], ["half-term"]]);
});

test("marking one row mends every row that opens with the same words", async () => {
  const text = byTerm(title, ({ term }) => [["", "Contact time", 20 + term]]);
  const row = text.split("\n").findIndex((line) => line.includes("Contact time"));
  const curriculum = await readCleanly(text, { rows: [{ grid: 0, row, kind: "note" }] });
  assert.equal(curriculum.courses.length, courses.length);
});

const yearOf = (name, terms) => [
  name,
  ...terms.flatMap(([subject, total]) => [
    ...[1, 2, 3].map((at) => `q,${subject} 10${at},Topics in ${subject} ${"ABC"[at - 1]},4`),
    `,,,${total}`,
  ]),
];

test("years are split into terms by their totals, which may run on", async () => {
  const { curriculum, warnings } = await read(
    [
      ...yearOf("First Year", [
        ["BIOL", "12"],
        ["CHEM", "12/24"],
      ]),
      ...yearOf("Second Year", [
        ["MATH", "12-13/36-37"],
        ["PHYS", "12/48-49"],
      ]),
    ].join("\n"),
  );
  assert.deepEqual(loadsOf(curriculum), [12, 12, 12, 12]);
  assert.equal(curriculum.courses[0].id, "BIOL 101");
  assert.deepEqual(codesOf(warnings), ["untitled-terms"]);
});

test("parts of a year that have titles of their own are no terms", async () => {
  const parts = (a, b) => ["Core", ...yearOf("", [[a, 12]]), "Breadth", ...yearOf("", [[b, 12]])];
  const rows = ["First Year", ...parts("BIOL", "CHEM"), "Second Year", ...parts("MATH", "PHYS")];
  const { curriculum } = await read(rows.filter(Boolean).join("\n"));
  assert.deepEqual([curriculum.courses.length, loadsOf(curriculum)], [12, []]);
});

for (const [where, options] of [
  ["in a row of its own", "MA 155,Statistics,3,1\n,OR\nMA 201,Calculus,4,1"],
  ["at the end of a name", "MA 155,Statistics or,3,1\nMA 201,Calculus,4,1"],
]) {
  test(`an "or" ${where} makes a choice of two courses`, async () => {
    const curriculum = await readCleanly(
      `Code,Name,Credits,Term\nBI 101,Cells,4,1\n${options}\nBI 102,Genes,4,2`,
    );
    const [{ count, courses }] = curriculum.electives;
    assert.deepEqual([count, courses, loadsOf(curriculum)], [1, ["MA 155", "MA 201"], [7, 4]]);
    assert.equal(curriculum.courses[1].name, "Statistics");
  });
}

test("a numbered list of codes and hours is no matrix of links", async () => {
  const rows = [1, 2, 3, 4, 5].map((at) => `${at},EN10${at},2,3,4,5,${at > 1 ? "EN101" : ""}`);
  const curriculum = await readCleanly(
    ["No.,Code,Lecture,Lab,Tutorial,Credits,Prerequisites", ...rows].join("\n"),
  );
  assert.deepEqual(
    curriculum.courses.map(({ credits }) => credits),
    Array(5).fill(5),
  );
});

test("totals do not vouch for a plan that lacks a term", async () => {
  const rows = [1, 2, 4].flatMap((term) => [
    `Semester ${term}`,
    ...[1, 2].map((at) => `GL${term}0${at},Geology ${term}${at},3`),
    ",Total,6",
  ]);
  const { messages, warnings } = await read(["Code,Name,Credits", ...rows].join("\n"));
  assert.match(warnings[0].text, /No course was found for term 3/);
  assert.ok(!codesOf(messages).includes("totals-agree"));
});

test("a placeholder with a number in it may come several times, also in one term", async () => {
  const curriculum = await readCleanly(
    "Code,Credits,Term\nCS 101,3,1\nCS 4000+,3,1\nCS 4000+,3,1\nME 300+ Elective,3,1\nME 300+ Elective,3,2",
  );
  assert.deepEqual(loadsOf(curriculum), [12, 3]);
});

const threeOf = (term) => [1, 2, 3].map((at) => `GL ${term}0${at} Geology ${term}${at} (3)`);

test("a plan in lines is read above a table of electives", async () => {
  const lines = [
    ...[1, 2, 3].map((term) => `Semester ${term}: ${threeOf(term).join("; ")}`),
    "Semester 4: GL 401 Maps (3); Technical elective (3)",
    "",
    "Elective courses",
    "Code     Title      Credits",
    ...["Caves", "Gems ", "Soils"].map((name, at) => `GL 45${at}   ${name}      3`),
  ];
  const { curriculum } = await planner.read([{ name: "plan.txt", content: lines.join("\n") }]);
  assert.deepEqual(loadsOf(curriculum), [9, 9, 9, 6]);
});

test("the title of the electives below a plan takes nothing from its last term", async () => {
  const year = (number) => [
    `Year ${number},,,`,
    "Fall,,Spring,",
    "Course,Credits,Course,Credits",
    ...[1, 2].map((at) => `GL ${number}0${at} Rocks ${at},3,GL ${number}1${at} Maps ${at},3`),
    "Technical elective,3,Technical elective,3",
  ];
  const options = [
    "Elective courses,,,",
    "Code,Title,Credits,",
    "GL 450,Caves,3,",
    "GL 451,Gems,3,",
  ];
  const { curriculum } = await read([...year(1), ...year(2), ...options].join("\n"));
  assert.deepEqual(loadsOf(curriculum), [9, 9, 9, 9]);
});

// A seed picks one of the public degrees, so it shows its fault only where they are present.
for (const [seed, what] of [
  [2050, "a row of totals above a column for each term, in a language with no table"],
  [2072, "a colon in a later course of a list"],
  [2290, "a course that has the credits of those above it by chance"],
  [3074, "a term whose hours look like a matrix of links"],
  [3296, "titles with commas in lines of text"],
  [3703, "prerequisites with semicolons in lines of text"],
  [5419, "a row of totals in a matrix whose years each number their terms from 1"],
  [7622, "the usual Russian words for a degree's total"],
  [8272, "a column HP of practical hours beside the credits"],
]) {
  test(`it is read rightly: ${what}`, needsPublicData, async () => {
    const { files, truth } = generateLayout(seed);
    assert.deepEqual(judgeLayout(truth, await planner.read(files)), []);
  });
}

for (const [seed, what, doubt] of [
  [3895, "a column of categories for the courses", "the same few names"],
  [8311, "the numbers of the rows for terms", "every term would have one course"],
]) {
  test(`a reading that takes ${what} is put in doubt`, needsPublicData, async () => {
    const { curriculum, messages } = await planner.read(generateLayout(seed).files);
    assert.equal(curriculum, null);
    assert.ok(messages.some(({ text }) => text.includes(doubt)));
  });
}

test("a row with half of a degree's credits is asked about, and then kept as a course", async () => {
  const rows = Array.from({ length: 20 }, (_, at) => `Topic ${at + 1},3,${1 + (at % 4)}`);
  const text = ["Name,Credits,Term", "Fieldwork,60,5", ...rows].join("\n");
  assert.deepEqual(faults(await read(text)), ["unclear-reading@"]);
  const { curriculum } = await read(text, { answers: { reading: "1" } });
  assert.deepEqual(loadsOf(curriculum), [15, 15, 15, 15, 60]);
});

test("a lopsided plan opens with no question where each course names its term", async () => {
  const rows = Array.from(
    { length: 32 },
    (_, at) => `C${101 + at},3,${at < 16 ? 1 : 2 + (at % 4)}`,
  );
  const curriculum = await readCleanly(["id,credits,term", ...rows].join("\n"));
  assert.deepEqual(loadsOf(curriculum), [48, 12, 12, 12, 12]);
});

test("a footnote mark after a code is no part of the code or the name", async () => {
  const lines = ["Semester 1", "CS101† Logic (3)", "14029* Algebra (3)"];
  lines.push("Semester 2", "14030‡ (3)", "CS105 Proof (3)");
  const { courses } = await readCleanly(lines.join("\n"));
  assert.deepEqual(
    courses.map(({ id, name }) => [id, name]),
    [
      ["CS101", "Logic"],
      ["14029", "Algebra"],
      ["14030", undefined],
      ["CS105", "Proof"],
    ],
  );
});

test(
  "a title that a fix would turn into a course is named in a warning",
  needsPublicData,
  async () => {
    const { warnings } = await planner.read(generateLayout(7094).files, { fixes: "all" });
    assert.ok(
      warnings.some(({ text }) => text.includes('"Summary of credits by area" stands alone')),
    );
  },
);
