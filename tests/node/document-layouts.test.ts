import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { fixture, fixturesIn } from "./support/documents.ts";
import { faults, read, readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { rulesOf } from "./support/rules-of.ts";

/** The courses of each file in `tests/fixtures/layouts`, and then its warnings. */
const LAYOUTS = {
  "checklist.txt": [
    "CS 150 3 @1 | MATH 161 4 @1 | ENG 110 3 @1 | CS 151 3 @2 | MATH 162 4 @2 | Lab Science 4 @2 flexible | CS 250 3 @3 | MATH 261 3 @3 | CS 260 3 @4 | Elective 3 @4 flexible",
  ],
  "courses-stacked-in-cells.html": [
    "CS 101 3 @1 | MATH 151 4 @1 | Gen Ed 3 @1 flexible | CS 102 3 @2 | MATH 152 4 @2 | CS 201 3 @3 | MATH 251 4 @3 | CS 202 3 @4 | Elective 3 @4 flexible",
  ],
  "credits-stacked-in-cells.html": [
    "BIO 101 4 @1 | Humanities 3 @1 | BIO 102 4 @2 | CHM 101 5 @2 | BIO 201 4 @3 | BIO 202 2 @4",
  ],
  "duration-names-the-term.html": [
    "26001 6 @1 | 26002 6 @2 | 26003 12 @1 allowedSeasons=1 span=2 | 26011 6 @3 | 26012 6 @4 | 26013 6 @4",
  ],
  "handbook-tables.html": ["M-01 9 allowedSeasons=1 | M-02 6 <M-01 allowedSeasons=2"],
  "handbook.txt": ["INF-101 8 @1 | INF-102 8 @2 <INF-101 | INF-201 6 @3 <INF-101,INF-102"],
  "hours-and-credits-by-term.csv": [
    "M1 8 @1 | M2 8 @2 | M3 10 @1 allowedSeasons=1 span=2 | M4 5 @1 | M5 6 @3 | M6 5 @3 flexible",
    "several-terms",
  ],
  "lecture-tutorial-practical.tsv": [
    "MA101 4 @1 | PH101 3 @1 | CS101 4 @1 | MA102 4 @2 <MA101 | CS102 4 @2 <CS101 | HS1xx 3 @2 flexible",
  ],
  "list-of-terms.json": [
    "CS1010 4 @1 allowedSeasons=1 span=2 | CS1101S 4 @1 | CS1231 4 @1 allowedSeasons=1 span=2 | CS2040 4 @1 <CS1010/CS1101S allowedSeasons=1 span=2 | CS3230 4 @2 <CS1231,CS2040/CS1101S",
    "several-terms",
  ],
  "markdown-list.md": [
    "DS101 5 @1 | MA101 5 @1 | DS102 5 @2 <DS101 | MA102 5 @2 <MA101 | Elective 5 @2 flexible",
  ],
  "merged-years-and-terms.tsv": [
    "CSE1001 3 @1 | GEN1001 2 @1 | CSE1002 3 @2 | CSE2001 3 @3 | CSE2002 3 @3 | CSE2003 3 @4",
  ],
  "modules-and-their-parts.csv": ["Б1.О.01 4 | Б1.О.02 4 | Б1.О.03 10 | Б1.О.04 3 | Б2.О.01 6"],
  "names-with-brackets.csv": [
    "10001 5 @1 | 10002 5 @2 <10001 | 10003 8 @1 span=4 | 20001 4 @1 | 20002 4 @3 <20001,10002 | 20003 3.5 @4 <20002 | 30001 2 @5 <20002 | 30002 2 @5 <20002 | 30003 2 @6 <20003",
    "several-terms",
  ],
  "numerals-before-hours.txt": [
    "MAT001 6 @1 | DCC203 4 @1 | MAT038 4 @1 | MAT039 4 @2 <MAT001,MAT038 | DCC204 4 @2 <DCC203 | FIS065 4 @2 <MAT001",
    "guessed-columns",
  ],
  "plan-as-bullets.html": [
    "BIOL 1107 4 @1 | CHEM 1211 4 @1 | ENGL 1101 3 @1 | Humanities Elective 3 @1 flexible | BIOL 1108 4 @2 | CHEM 1212 4 @2 | MATH 1113 3 @2 | MATH 1401 3 | Free Elective 3 @2 flexible | BIOL 3200 4 @3 | Social Science Core 3 @3 flexible",
  ],
  "plan-with-ranges.html": [
    "CHEM 107 & CHEM 117 4 @1 | ENGL 103 3 @1 | ENGL 104 3 | MATH 151 4 @1 | University Core Curriculum 3 @1 flexible | MATH 152 4 @2 | CHEM 120 3 @2 | BIOL 111 3 | PHYS 206 3 @2 | University Core Curriculum (2) 3 @2 flexible | MATH 251 3 @3 | MEEN 210 2 @3 | High Impact Experience 0 @3 | Technical elective 3 @3 flexible",
    "credit-range",
    "elective-title",
  ],
  "pre-and-corequisites.tsv": [
    "CC 101 3 @1 | CC 102 3 @1 | GE 1 3 @1 | CC 103 3 @2 <CC 102 | GE 2 3 @2 | CC 104 3 @3 <CC 103 | IT 201 3 @3 allowedTerms=3",
  ],
  "requisites-in-subcolumns.tsv": [
    "1 5 @1 allowedSeasons=1 span=2 | 2 5 @1 allowedSeasons=1 span=2 | 3 5 @1 allowedSeasons=1 span=2 | 4 5 @3 <1,2 allowedSeasons=1 span=2 | 5 5 @3 <1,3 allowedSeasons=1 span=2 | 6 3 <4,1,2 allowedTerms=5,6",
    "columns-guessed",
    "years",
    "ambiguous-mark",
  ],
  "requisites-without-labels.txt": [
    "MATH 2210 3 <MATH 1220 allowedSeasons=1 | MATH 1210 4 | MATH 1220 4 <MATH 1210 | MATH 3210 4 <MATH 1220,MATH 2210 <=MATH 2280 allowedTerms=5,6,7,8 | MATH 2280 3 <MATH 1220 | MATH 4400 3 <MATH 2210 | MATH 4500 3 <MATH 3210 allowedSeasons=2",
    "outside-courses",
  ],
  "row-numbers-headed-like-credits.csv": [
    "Analiza matematyczna 6 @1 | Podstawy programowania 6 @1 | Wychowanie fizyczne 0 @1 | Algorytmy i struktury danych 6 @2 | Wychowanie fizyczne (2) 0 @2 | Przedmiot obieralny 3 @2 flexible",
  ],
  "subheadings-and-subtitles.csv": [
    "HS3152 3 @1 | MA3151 4 @1 | PH3151 3 @1 | GE3171 2 @1 | BS3171 2 @1 | HS3252 2 @2 | MA3251 4 @2 | Professional Elective I 3 @2 flexible | GE3271 2 @2 | CS3271 1.5 @2",
  ],
  "swedish.csv": [
    "TDA555 7.5 @1 | TMV211 7.5 @1 | TMV216 7.5 @2 | DAT044 7.5 @3 <TDA555 | TMV170 7.5 @4 <TMV216 | DAT038 7.5 @5 <DAT044,TMV211 | MVE055 7.5 @6 <TMV170/TMV216",
  ],
  "terms-numbered-in-subheadings.csv": [
    "A001 5 @1 | A002 4 @1 allowedSeasons=1 span=2 | B001 4 @3 | B002 3 @4",
    "several-terms",
  ],
  "transposed.csv": ["CS101 3 @1 | CS102 4 @2 <CS101 | MA101 4 @1 | CS201 3 @3 <CS102,MA101"],
  "uncatalogued-courses.csv": [
    "1 3 @1 | 2 3 @1 | 3 3 @1 | 4 3 @2 | 5 3 @2 <1 | 6 3 @2 <2 | 7 3 @3 flexible | 8 3 @3 <2 | 9 3 @3 <5 | 10 3 @4 <8 | 11 3 @4 flexible",
  ],
  "year-and-season.csv": [
    "GB10101 2 @1 | GB10102 2 @2 <GB10101 | GB20101 3 @3 | GB20201 4 @3 allowedSeasons=1 span=2 | GB30101 2 @5 <GB10102 | GB30102 2 @6 <GB10102 | GB40101 8 @7 allowedSeasons=1 span=2",
    "columns-guessed",
  ],
  "years-and-codes-in-brackets.txt": [
    "COMP1001 20 allowedTerms=1,2 | COMP1002 20 allowedTerms=1,2 | COMP1003 20 allowedTerms=1,2 | COMP2001 20 allowedTerms=3,4 | COMP2002 20 allowedTerms=3,4 | COMP2011 20 allowedTerms=3,4 | COMP2012 20 allowedTerms=3,4",
    "years",
    "elective-title",
  ],
  "years-beside-terms.csv": [
    "AC101 15 @1 | EC101 15 @1 | AC102 15 @2 | MK101 15 @2 | AC201 15 @3 | LW201 15 @3 | AC202 15 @4 | FN201 15 @4",
  ],
  "years-then-terms-down.csv": [
    "FIT1045 1 @1 | FIT1047 1 @1 | MAT1830 1 @1 | Elective 1 @1 flexible | FIT1008 1 @2 | FIT1049 1 @2 | MAT1841 1 @2 | Elective (2) 1 @2 flexible | FIT2004 1 @3 | FIT2099 1 @3 | Elective (3) 1 @3 flexible | Elective (4) 1 @3 flexible | FIT2014 1 @4 | FIT2102 1 @4 | Elective (5) 1 @4 flexible | Elective (6) 1 @4 flexible",
    "no-credits",
  ],
};

const outcome = ({ curriculum, warnings }) => [
  rulesOf(curriculum),
  ...new Set(warnings.map(({ code }) => code)),
];

for (const file of fixturesIn("layouts")) {
  test(`layout: ${file.name}`, async () => {
    assert.deepEqual(outcome(await planner.read([file])), LAYOUTS[file.name]);
  });
}

test("courses that have years but no terms stay in their years, if the user says so", async () => {
  const file = fixture("layouts/years-and-codes-in-brackets.txt");
  const { curriculum } = await planner.read([file], { answers: { years: "keep" } });
  const allowed = curriculum.courses.map(({ allowedTerms }) => allowedTerms.join(""));
  assert.deepEqual(allowed, ["12", "12", "12", "34", "34", "34", "34"]);
});

test("a bare plan takes its credits from a list, and says what that has besides", async () => {
  const list = {
    name: "list.csv",
    content: "Code,Credits,Prerequisites\nA10,3,\nB10,4,A10\nC10,5,",
  };
  const plan = { name: "plan.csv", content: "Term,Course\n1,A10\n2,B10" };
  assert.deepEqual(outcome(await planner.read([list, plan])), [
    "A10 3 @1 | B10 4 @2 <A10",
    "unplanned-courses",
  ]);
});

test("a second table says in which terms each course is offered", async () => {
  const list = { name: "list.csv", content: "Code,Credits\nA10,3\nB10,4" };
  const offers = { name: "offers.csv", content: "Code,Sem 1,Sem 2,Sem 3\nA10,1,0,1\nB10,0,1,1" };
  assert.deepEqual(outcome(await planner.read([list, offers])), [
    "A10 3 allowedTerms=1,3 | B10 4 allowedTerms=2,3",
  ]);
});

test("the totals decide whether a pasted blank stands for a cell or for a term", async () => {
  const plan = (totals: string) =>
    `Semester 1,Hours,Semester 2,Hours,Semester 3,Hours,Semester 4,Hours\nA10,3,B10,3,C10,3,D10,3\nA20,2,,,E10,4\n${totals}`;
  const termOfLast = async (totals: string) =>
    (await readCleanly(plan(totals))).courses.find(({ id }) => id === "E10").currentTerm;
  assert.deepEqual([await termOfLast(",5,,3,,7,,3"), await termOfLast(",5,,3,,3,,7")], [3, 4]);
});

test("the credits in a term's title are checked", async () => {
  const plan = (credits: number) =>
    `Code,Credits\nSemester 1 (7 credits)\nA10,3\nA20,4\nSemester 2 (${credits} credits)\nB10,5`;
  const warningsOf = async (text: string) => outcome(await read(text)).slice(1);
  assert.deepEqual([await warningsOf(plan(5)), await warningsOf(plan(8))], [[], ["totals-differ"]]);
});

test("lists that each ask for all the credits of their title are one choice", async () => {
  const rows = [
    "Term,Name,Credits",
    ...[",Basics,6", "1,Art,3", "1,Law,3", ",Work,4", "1,Field work,2", "2,Field work,2"],
    ...[",Projects,5", "2,Kites,5", ",Outlook,3", ",Ethics,3", "2,Morals,3", "2,Duty,3"],
    ...[",Business,3", "2,Trade,3", ",Extras,0", "2,Chess,1", ",Thesis,9", "2,Writing,9"],
  ];
  const { courses, electives } = (await read(rows.join("\n"))).curriculum;
  assert.deepEqual(electives.slice(0, 1), [
    { name: "Outlook", courses: ["Morals", "Duty", "Trade"], credits: 3 },
  ]);
  assert.deepEqual([electives[1].courses, electives[1].credits], [["Chess"], 0]);
  assert.equal(courses.filter(({ id }) => id.startsWith("Field work")).length, 2);
});

test("electives that all have terms are asked about too", async () => {
  const rows = [
    "A10,Art,3,1,Core",
    ...["B", "C", "D"].map((id) => `${id}10,${id}ook,3,2,Elective`),
  ];
  const text = ["Code,Name,Credits,Term,Type", ...rows].join("\n");
  const { curriculum, questions } = await read(text);
  assert.deepEqual([curriculum, questions[0].id], [null, "electives"]);
  const answered = await read(text, { answers: { electives: "2" } });
  assert.equal(answered.curriculum.electives[0].count, 2);
});

test("a code that many courses share is not theirs, and a term may be 1B", async () => {
  const rows = ["A", "B", "C", "D"].map(
    (id, at) => `${id}10,M1,3,Term ${at < 2 ? 1 : 2}${"AB"[at % 2]}`,
  );
  const { courses } = await readCleanly(["ID,Module code,Credits,Term", ...rows].join("\n"));
  assert.deepEqual(
    courses.map(({ code, currentTerm }) => code ?? currentTerm),
    [1, 2, 3, 4],
  );
});

test("JSON may have comments, trailing commas and the looser ways of a script", async () => {
  const commented = `// Ours\n[\n{"code": "A10", "name": "a//b, ]", "credits": 3,}, /* 2\nlines */\n{"code": "B10", "credits": 4, "prereqs": ["Z10",]},\n]`;
  const script = `export const courses = [{ code: 'A10', name: 'It\\'s "a: b"', credits: 3 }];`;
  assert.deepEqual(faults(await read(commented)), ["unknown-course@5"]);
  assert.equal((await read(commented, { fixes: "all" })).curriculum.courses[0].name, "a//b, ]");
  assert.equal((await readCleanly(script)).courses[0].name, `It's "a: b"`);
  assert.deepEqual(faults(await read('[{"code": "A10",\n"credits": 1 + 2}]')), ["syntax@2"]);
});

test("a choice among concurrent courses comes back from a sheet with its waiver", async () => {
  const anyOf = ["One of Us", "B"].map((course) => ({ course, concurrent: true }));
  const waivers = [{ rule: "prerequisite", courses: ["One of Us", "B"] }];
  const courses = [
    { id: "One of Us" },
    { id: "B" },
    { id: "C", prerequisites: [{ anyOf }], waivers },
  ];
  const curriculum = await readCleanly(
    JSON.stringify({ version: 2, terms: 2, courses: courses.map((it) => ({ ...it, credits: 3 })) }),
  );
  for (const format of ["csv", "degree-plan"] as const) {
    const { bytes } = await planner.write(curriculum, { "One of Us": 2, B: 2, C: 1 }, format);
    const [, , back] = (await readCleanly(bytes)).courses;
    assert.deepEqual([back.prerequisites, back.waivers], [[{ anyOf }], waivers]);
  }
});

test("an ODT file gives its tables under their headings, without notes and deletions", async () => {
  const cell = (text: string) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`;
  const row = (...cells: string[]) =>
    `<table:table-row>${cells.map(cell).join("")}</table:table-row>`;
  const term = (title: string, ...course: string[]) =>
    `<text:h text:outline-level="2">${title}</text:h><table:table><table:table-header-rows>${row("Code", "Credits", "Prerequisites")}</table:table-header-rows>${row(...course)}</table:table>`;
  const note =
    "<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>Or 5</text:p></text:note-body></text:note>";
  const deleted =
    "<text:tracked-changes><text:deletion><text:p>Z 99 Kites (9 credits)</text:p></text:deletion></text:tracked-changes>";
  const body =
    deleted +
    term("Semester 1", "A<text:s/>10", `3${note}`, "") +
    term("Semester 2", "B 10", "4", "<text:span>A 10</text:span>");
  const content = `<office:document-content><office:body><office:text>${body}</office:text></office:body></office:document-content>`;
  const odt = zipSync({ "content.xml": strToU8(content) });
  assert.deepEqual(outcome(await read(odt)), ["A 10 3 @1 | B 10 4 @2 <A 10"]);
});

test("a grid keeps its reading with a gap above its headings, and with years such as 1.0", async () => {
  const { name, content } = fixture("layouts/years-beside-terms.csv");
  const loose = String(content).replace("\nYear", "\n\nYear").replace(/^\d/gm, "$&.0");
  assert.deepEqual(outcome(await read(loose)), LAYOUTS[name]);
});

test("a grid with numbers that were not read does not count its courses as 1", async () => {
  const grid = "Fall,,Spring,\nA10,Art,B10,Law\nA20,Maps,B20,Sets\nA30,,B30,\nA40,4,B40,";
  assert.match(String(faults(await read(grid))), /^no-credits@/);
});

test("a course whose credits happen to be those of the rows below it is no title", async () => {
  const rulesIn = async (rows: string) => rulesOf(await readCleanly(`ID,Credits\n${rows}`));
  assert.equal(await rulesIn("A10,1\nA10.L,1"), "A10 1 | A10.L 1");
  assert.equal(await rulesIn("1,9\n2,3\n3,3\n4,3"), "1 9 | 2 3 | 3 3 | 4 3");
  assert.equal(await rulesIn("Mathematics,9\nA10,3\nB10,3\nC10,3"), "A10 3 | B10 3 | C10 3");
});
