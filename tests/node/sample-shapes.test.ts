import assert from "node:assert/strict";
import { test } from "node:test";
import { planner } from "./support/planner.ts";
import {
  courses,
  csvOf,
  listOf,
  readsAsSample,
  roman,
  rowOf,
  terms,
  unlockedBy,
} from "./support/sample-degree.ts";

const needs = ({ prerequisites }) => prerequisites.join(", ");
const factsOf = (it) => [it.code, it.name, it.credits, it.term];
const FACTS = "Code,Name,Credits,Term";
const plainList = listOf(`${FACTS},Prerequisites`, (it) => [...factsOf(it), needs(it)]);
const NO_LINKS = { lacks: ["links"] };
const NO_TERMS = { lacks: ["terms"] };
const BARE = { lacks: ["links", "credits"], warnings: ["no-credits"] };
const FIXED = { options: { fixes: "all" } };

readsAsSample(
  "requisites that go on in the rows below",
  `${FACTS},Prerequisite\n${csvOf(courses.flatMap((it) => [[...factsOf(it), it.prerequisites[0]], ...it.prerequisites.slice(1).map((code) => ["", "", "", "", code])]))}`,
);
readsAsSample(
  "a column that counts requisites names none",
  listOf("id,code,name,credits,term,prereq_ids,num_prereqs", (it) => [
    it.row,
    ...factsOf(it),
    it.prerequisites.map(rowOf).join(" "),
    it.prerequisites.length,
  ]),
);
readsAsSample(
  "a column that names later courses lists what each unlocks",
  listOf(`${FACTS},next`, (it) => [...factsOf(it), unlockedBy(it).join(" ")]),
  { warnings: ["columns-guessed"] },
);
readsAsSample(
  "a requirement on every row is a category",
  listOf(`${FACTS},Requirement`, (it) => [...factsOf(it), `Area ${it.half}`]),
  NO_LINKS,
);
readsAsSample(
  "requisites within descriptions",
  listOf(`${FACTS},Description`, (it) => [
    ...factsOf(it),
    `A first look. ${needs(it) && `Prerequisite: ${needs(it)}. Students work in small teams.`}`,
  ]),
);
readsAsSample(
  "requisites within titles",
  listOf("Course,Credits,Term", (it) => [
    `${it.code} ${it.name} ${needs(it) && `(Pre: ${needs(it)})`}`,
    it.credits,
    it.term,
  ]),
);
readsAsSample(
  "theory and lab with no column of credits",
  listOf("Code,Name,Theory,Lab,Term", (it) => [it.code, it.name, it.credits - 1, 1, it.term]),
  NO_LINKS,
);
readsAsSample(
  "each line in quotes, as a spreadsheet saves one column",
  plainList.replace(/.+/g, (line) => `"${line.replaceAll('"', '""')}"`),
);
readsAsSample(
  "commas without quotes in requisites before the credits",
  listOf("Code,Name,Prerequisites,Credits,Term", (it) => [
    it.code,
    it.name,
    it.prerequisites.join("~"),
    it.credits,
    it.term,
  ]).replaceAll("~", ","),
  FIXED,
);
readsAsSample(
  "commas without quotes in requisites before the term",
  listOf("Code,Name,Credits,Prerequisites,Term", (it) => [
    it.code,
    it.name,
    it.credits,
    it.prerequisites.join("~"),
    it.term,
  ]).replaceAll("~", ","),
  FIXED,
);
readsAsSample("a comma without quotes in a name", plainList.replace("Waves and", "Waves,"), FIXED);

for (const headings of [
  "รหัสวิชา,ชื่อวิชา,หน่วยกิต,ภาคการศึกษา,วิชาบังคับก่อน",
  "Tárgykód,Tárgynév,Kredit,Félév,Előkövetelmény",
  "Κωδικός,Μάθημα,ECTS,Εξάμηνο,Προαπαιτούμενα",
  "Kód,Název předmětu,Kredity,Semestr,Prerekvizity",
  "کد درس,نام درس,واحد,ترم,پیش نیاز",
]) {
  readsAsSample(`the headings ${headings}`, plainList.replace(/.*/, headings));
}

const lines = (lineOf, gap = "\n") =>
  terms.map((it) => `Semester ${it.term}${gap}${lineOf(it)}`).join("\n");
const each =
  (textOf, gap = "\n") =>
  (term) =>
    term.courses.map(textOf).join(gap);

readsAsSample(
  "a term and its codes on one line",
  lines(
    each((it) => it.code, ", "),
    ": ",
  ),
  BARE,
);
readsAsSample(
  "a term and its names on one line",
  lines(
    each((it) => `${it.name} (${it.credits})`, "; "),
    ": ",
  ),
  NO_LINKS,
);
readsAsSample(
  "a term and its names in one row",
  lines(
    each((it) => `${it.name},${it.credits}`, ","),
    ",",
  ),
  NO_LINKS,
);
readsAsSample(
  "numbered names below terms",
  lines(each((it, at) => `${at + 1}. ${it.name} - ${it.credits} ECTS`)),
  NO_LINKS,
);
readsAsSample(
  "names that end in their credits",
  lines(each((it) => `${it.name} ${it.credits}`)),
  NO_LINKS,
);
readsAsSample(
  "a table copied with a cell on each line",
  lines(
    (term) =>
      `Code\nTitle\nCredits\n${each((it) => `${it.code}\n${it.name}\n${it.credits}\n${needs(it) || "None"}`)(term)}`,
  ),
);
readsAsSample(
  "requisites after a dash",
  lines(
    each(
      (it) =>
        `${it.code} - ${it.name} - ${it.credits} credits - Prerequisites: ${needs(it) || "none"}`,
    ),
  ),
);
readsAsSample(
  "descriptions with each field on a line",
  each(
    (it) =>
      `${it.code}\n${it.name}\n${it.credits} credits\nA first look.\nPrerequisites\n${needs(it) || "None"}`,
  )({ courses }),
  NO_TERMS,
);
readsAsSample(
  "descriptions with the code after the name",
  each(
    (it) =>
      `${it.name} (${it.code})\nCredit value: ${it.credits}\nPre-requisites: ${needs(it) || "None"}\nA first look.`,
  )({ courses }),
  NO_TERMS,
);

const page = (htmlOf) =>
  `<html>${terms.map((it) => `<h2>Semester ${it.term}</h2>${each(htmlOf)(it)}`).join("")}`;
const field = (text) => `<span class="field">${text}</span>`;
readsAsSample(
  "a page with credit(s)",
  page((it) => `<li>${it.code} - ${it.name} <b>${it.credits} credit(s)</b></li>`),
  NO_LINKS,
);
readsAsSample(
  "a page of cards whose fields touch",
  page(
    (it) =>
      `<div>${[it.code, it.name, `${it.credits} credits`, `Requisites: ${needs(it) || "none"}`].map(field).join("")}</div>`,
  ),
);
readsAsSample(
  "a page of names, credits and sentences",
  page((it) => `<h3>${it.name}</h3><p>${it.credits} credits</p><p>A first look at it.</p>`),
  NO_LINKS,
);

/** Terms across, with `cellsOf` each course below `titleOf` each term. */
const across = (titleOf, cellsOf) =>
  csvOf([
    terms.flatMap(titleOf),
    ...[0, 1, 2, 3].map((at) =>
      terms.flatMap((it) => (it.courses[at] ? cellsOf(it.courses[at]) : titleOf(it).fill(""))),
    ),
  ]);
readsAsSample(
  "cards below bare numerals",
  across(
    ({ term }) => [roman(term)],
    (it) => [`${it.name}\n${it.code}\n${it.credits} cr`],
  ),
  NO_LINKS,
);
readsAsSample(
  "credits before their courses",
  across(
    ({ term }) => ["Hrs", `Term ${term}`],
    (it) => [it.credits, it.code],
  ),
  NO_LINKS,
);

test("lines of links give a list its requisites", async () => {
  for (const lineOf of [
    (it) => `${it.code}: ${needs(it)}`,
    (it) => it.prerequisites.map((code) => `${code} -> ${it.code}`).join("\n"),
  ]) {
    const { curriculum } = await planner.read([
      { name: "list", content: listOf(FACTS, factsOf) },
      { name: "links", content: courses.map(lineOf).join("\n") },
    ]);
    assert.deepEqual(
      curriculum.courses.map(({ prerequisites = [] }) => prerequisites),
      courses.map(({ prerequisites }) => prerequisites),
    );
  }
});

const readList = (content, options?) => planner.read([{ name: "degree", content }], options);
const warned = ({ warnings }) => warnings.map(({ code }) => code);

test("most courses without credits are not fixed unasked, and several get a warning", async () => {
  const lacking = (count) =>
    listOf(FACTS, (it) => factsOf(it).with(2, it.row > count ? it.credits : ""));
  assert.equal((await readList(lacking(12), { fixes: "all" })).curriculum, null);
  assert.deepEqual(warned(await readList(lacking(3), { fixes: "all" })), ["few-credits"]);
  assert.deepEqual(warned(await readList(lacking(2), { fixes: "all" })), []);
});

test("many cycles are not cut unasked", async () => {
  const list = listOf(`${FACTS},Prerequisites`, (it) => [...factsOf(it), it.code]);
  assert.equal((await readList(list, { fixes: "all" })).curriculum, null);
});

test("a second plan below the first gets a warning", async () => {
  assert.deepEqual(warned(await readList(`${plainList}\n${plainList}`)), ["other-sheets"]);
});

test("grades get a warning, and once chosen say which courses are completed", async () => {
  const grades = ["A", "B+", "C-", "F", "IP"];
  const list = listOf(`${FACTS},Grade`, (it) => [...factsOf(it), grades[it.row - 1]]);
  assert.deepEqual(warned(await readList(list)), ["unused-column"]);
  const { curriculum } = await readList(list, {
    roles: [{ grid: 0, column: 4, role: "completed" }],
  });
  assert.deepEqual(
    curriculum.courses.filter(({ completed }) => completed).map(({ id }) => id),
    ["MAT101", "CSC101", "PHY101"],
  );
});

test("a list in which every course is completed gets a warning", async () => {
  const list = listOf(`${FACTS},Taken`, (it) => [...factsOf(it), "yes"]);
  assert.deepEqual(warned(await readList(list)), ["all-completed"]);
});
