import assert from "node:assert/strict";
import { test } from "node:test";
import { planner } from "./support/planner.ts";
import { courses, csvOf, listOf, readsAsSample, roman, terms } from "./support/sample-degree.ts";

const cellsOf = (it) => [it.code, it.name, it.credits, it.prerequisites.join(" ")];
const HEADINGS = "Code,Title,Credits,Prerequisites";
const withColumns = (headings, more) =>
  listOf(`${HEADINGS},${headings}`, (it) => [...cellsOf(it), ...more(it)]);
const GUESSED = { warnings: ["columns-guessed"] };

for (const [what, termOf, expected] of [
  ["1A and 1B", ({ year, half }) => year + "AB"[half - 1]],
  ["11 and 12", ({ year, half }) => `${year}${half}`],
  ["a registrar's 202410", ({ year, half }) => `${2023 + year}${half}0`],
  ["F24 and S25", ({ season, date }) => season[0] + (date % 100)],
  ["F1 and S1", ({ season, year }) => season[0] + year],
  ["2024-2025 Fall", ({ year, season }) => `${2023 + year}-${2024 + year} ${season}`],
  [
    "WS 24/25 and SS 25",
    ({ half, date }) => (half === 1 ? `WS ${date - 2000}/${date - 1999}` : `SS ${date - 2000}`),
  ],
  ["levels that each have one semester", ({ term, half }) => `Level ${term} Semester ${half}`],
  ["numbers from 0", ({ term }) => term - 1, { warnings: ["term-zero"] }],
  ["numbers from -2", ({ term }) => term - 3, { warnings: ["term-zero"] }],
  ["1 and 2, again and again", ({ half }) => half, { warnings: ["restarts"] }],
]) {
  readsAsSample(
    `terms written as ${what}`,
    withColumns("Term", (it) => [termOf(it)]),
    expected,
  );
}

for (const [heading, yearOf, expected] of [
  ["Year", ({ year }) => `${year}L`],
  ["year_level", ({ year }) => year],
  ["Academic Year", ({ year }) => `${2023 + year}-${24 + year}`],
  ["Level", ({ year }) => 100 * year, GUESSED],
  ["Stage", ({ year }) => year + 3, GUESSED],
  ["Part", ({ year }) => `Part ${year}`, GUESSED],
  ["Class", ({ year }) => ["Freshman", "Sophomore", "Junior"][year - 1], GUESSED],
]) {
  for (const key of ["half", "season"]) {
    const list = withColumns(`${heading},Semester`, (it) => [yearOf(it), it[key]]);
    readsAsSample(`years under "${heading}", beside each ${key}`, list, expected);
  }
}

for (const [what, titleOf, expected] of [
  ["a level and a semester", ({ year, half }) => [`Level ${year}00 - Semester ${half}`]],
  ["the degree's name", ({ term }) => [`B.Sc. Computing - Semester ${roman(term)}`]],
  ["a theme", ({ term }) => [`Semester ${term}: Further studies`]],
  ["an academic year", ({ year, half }) => [`AY ${2023 + year}-${2024 + year}, Sem ${half}`]],
  ["the number in the next cell", ({ term }) => ["Semester", term]],
  ["four cells", ({ year, half }) => ["Year:", year, "Semester:", half]],
  ["S and a number", ({ term }) => [`S${term}`]],
  ["a numeral alone", ({ term }) => [roman(term)]],
  ["a season alone", ({ season }) => [season]],
]) {
  const rows = terms.flatMap((term) => [titleOf(term), ...term.courses.map(cellsOf)]);
  readsAsSample(`titles of terms with ${what}`, `${HEADINGS}\n${csvOf(rows)}`, expected);
}

readsAsSample(
  "numbers that rise along the prerequisites are terms",
  withColumns("Plan", (it) => [it.term]),
  GUESSED,
);
readsAsSample(
  "a level that many courses share with a prerequisite is a year",
  withColumns("Level", (it) => [it.year]),
  { warnings: ["years"], lacks: ["terms"] },
);
readsAsSample(
  "a year and a term without headings",
  csvOf(courses.map((it) => [it.year, it.half, ...cellsOf(it)])),
  GUESSED,
);
readsAsSample(
  "a term's total is neither the term nor the credits",
  withColumns("Semester Total,Total Credits,Semester", ({ term }) => [
    terms[term - 1].sum,
    terms[term - 1].sum,
    term,
  ]),
);

const readList = (content, options?) => planner.read([{ name: "degree", content }], options);
const warned = ({ warnings }) => warnings.map(({ code }) => code);

test("terms that start again may say when courses are offered, or be all the terms", async () => {
  const list = withColumns("Term", (it) => [it.half]);
  const offered = await readList(list, { answers: { restarts: "offered" } });
  const { currentTerm, allowedSeasons } = offered.curriculum.courses.at(-1);
  assert.deepEqual([currentTerm, allowedSeasons, warned(offered)], [undefined, [2], []]);
  const only = await readList(list, { answers: { restarts: "terms" } });
  assert.equal(only.curriculum.courses.at(-1).currentTerm, 2);
});

test("a level beside terms that the prerequisites bear out is no year", async () => {
  const firstFour = courses.filter(({ term }) => term <= 4);
  const rows = firstFour.map((it) => [...cellsOf(it), it.term, it.row % 2 ? 100 : 200]);
  const { curriculum } = await readList(`${HEADINGS},Term,Level\n${csvOf(rows)}`);
  assert.deepEqual(
    curriculum.courses.map(({ currentTerm }) => currentTerm),
    firstFour.map(({ term }) => term),
  );
});

test("-1 is no term where no term 0 follows it", async () => {
  const list = withColumns("Term", (it) => [it.term === 1 ? -1 : it.term - 1]);
  const { curriculum } = await readList(list);
  assert.deepEqual([curriculum.courses[0].currentTerm, curriculum.terms], [undefined, 6]);
  assert.equal(curriculum.courses[4].currentTerm, 1);
});

test("a few remedial courses in term 0 do not shift the plan", async () => {
  const list = withColumns("Term", (it) => [it.row < 2 ? 0 : it.term]);
  const { curriculum } = await readList(list);
  assert.deepEqual([curriculum.courses[0].currentTerm, curriculum.terms], [undefined, 6]);
});

for (const [what, termOf, code] of [
  ["are not understood", ({ half }) => ["Michaelmas", "Hilary"][half - 1], "not-a-term"],
  ["leave most terms empty", ({ term }) => 4 * term, "empty-terms"],
]) {
  test(`terms that ${what} get a warning`, async () => {
    assert.deepEqual(warned(await readList(withColumns("Term", (it) => [termOf(it)]))), [code]);
  });
}

const extras = (cells: string) =>
  ["Robotics", "Graphics", "Games", "Vision", "Audio"]
    .map((name, at) => `\nEXT40${at},${name},3,,${cells}`)
    .join("");
const electivesOf = ({ curriculum }) =>
  curriculum.electives?.map(({ name, count, courses }) => [name, count, courses.length]);

test("many courses that a plan leaves out may be electives, and the user is asked", async () => {
  const list = withColumns("Term", (it) => [it.term]) + extras("");
  const asIs = await readList(list);
  assert.deepEqual([asIs.questions.map(({ id }) => id), asIs.curriculum], [["electives"], null]);
  const answered = await readList(list, { answers: { electives: "2" } });
  assert.deepEqual([warned(answered), electivesOf(answered)], [[], [["Electives", 2, 5]]]);
});

test("a module that is called elective holds electives", async () => {
  const list = withColumns("Term,Module name", (it) => [it.term, "Core"]) + extras("0,Wahlmodul");
  assert.deepEqual(electivesOf(await readList(list, { fixes: "all" })), [["Wahlmodul", 0, 5]]);
});
