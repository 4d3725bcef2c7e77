import assert from "node:assert/strict";
import { test } from "node:test";
import { errorsOf, faults, read, readCleanly, valuesOf } from "./support/files.ts";

const any = (...anyOf: string[]) => ({ anyOf });

const needing = (cell: string) =>
  `Code\tName\tCredits\tPrerequisites\nA\t\t1\nB\t\t1\nC\t\t1\nE\t\t1\nCS 101\tÁlgebra y Geometría\t1\nCS 102\tSignals, Systems (Part 1)\t1\n007\tC++\t1\nX\t\t1\t${cell}`;

for (const [cell, expected] of [
  ...["None", "-", "—", "NULL", "n/a", "Ninguno", "Não há", "keine", "0"].map((none) => [
    none,
    undefined,
  ]),
  ["A, B; C", ["A", "B", "C"]],
  ["A B", ["A", "B"]],
  ["A, B, and C,", ["A", "B", "C"]],
  ['"A\nB"', ["A", "B"]],
  ["['A', 'B']", ["A", "B"]],
  ["cs101 & CS-102", ["CS 101", "CS 102"]],
  ["CS101 CS 102", ["CS 101", "CS 102"]],
  ["ＣＳ１０１", ["CS 101"]],
  ["CS101-CS102", ["CS 101", "CS 102"]],
  ["7.0", ["007"]],
  ["A and (B or C)", ["A", any("B", "C")]],
  ["A y (B o C)", ["A", any("B", "C")]],
  ["A e (B ou C)", ["A", any("B", "C")]],
  ["A und (B oder C)", ["A", any("B", "C")]],
  ["A  E  B OU C", ["A", any("B", "C")]],
  ["A, E", ["A", "E"]],
  ["A/B", [any("A", "B")]],
  ["A|B", ["A", "B"]],
  ["A || B", [any("A", "B")]],
  ["A & (B | C)", ["A", any("B", "C")]],
  ["A and/or B", [any("A", "B")]],
  ["A, B, or C", [any("A", "B", "C")]],
  ["One of A, B, C", [any("A", "B", "C")]],
  ["A + B ou A + C", ["A", any("B", "C")]],
  ["A or (B and C)", [any("A", "B"), any("A", "C")]],
  ["CS 101 or 102", [any("CS 101", "CS 102")]],
  ["algebra y geometria, Signals, Systems (Part 1) and C++", ["CS 101", "CS 102", "007"]],
  ["CS101 - Álgebra y Geometría", ["CS 101"]],
  ["A or instructor consent", ["A"]],
  ["CS 101 with a C or better", ["CS 101"]],
]) {
  test(`requisites: ${JSON.stringify(cell)}`, async () => {
    assert.deepEqual((await readCleanly(needing(cell))).courses.at(-1)?.prerequisites, expected);
  });
}

for (const [cell, code, fixed] of [
  ["good health", "not-a-course", undefined],
  ["CS 101 within two years", "not-a-course", ["CS 101"]],
  ["CS 1O1", "unknown-course", ["CS 101"]],
  ["CS 103", "unknown-course", undefined],
  ["A and Z9 or B", "unknown-course", ["B"]],
  ["A and Z9 or B and Z9", "unknown-course", [any("A", "B")]],
  ["TODAS", "not-a-course", ["A", "B", "C", "E", "CS 101", "CS 102", "007"]],
]) {
  test(`requisites: ${cell} waits for its fix`, async () => {
    const [error] = errorsOf(await read(needing(cell)));
    assert.deepEqual([error.code, error.line], [code, 9]);
    for (const fixes of [[error.fix.id], [code], "all"]) {
      assert.deepEqual(
        (await readCleanly(needing(cell), { fixes })).courses.at(-1)?.prerequisites,
        fixed,
      );
    }
  });
}

test("a mark that could mean either and or or gets a notice", async () => {
  for (const [cell, reading] of [
    ["A/B", '"or"'],
    ["A|B", '"and"'],
  ]) {
    const { messages } = await read(needing(cell));
    const notice = messages.find(({ code }) => code === "ambiguous-mark");
    assert.ok(notice.text.includes(`is read as ${reading}`) && notice.line === 9, notice.text);
  }
});

const column = (heading: string, cells: string[]) =>
  `ID\tCredits\t${heading}\n${cells.map((cell, at) => `C${at}\t3\t${cell}`).join("\n")}`;

for (const [heading, cells, expected] of [
  ["Semester", ["I", "iv", "IX", "2.0", "03"], [1, 4, 9, 2, 3]],
  ["Semestre", ["1º", "Segundo", "3er semestre", "S4", "Semestre V"], [1, 2, 3, 4, 5]],
  ["Term", ["Year 1 Fall", "Year 1 Spring", "2nd year, spring", "Junior Fall"], [1, 2, 4, 5]],
  ["Term", ["Y1S1", "Y1S2", "Y2S1"], [1, 2, 3]],
  ["Term", ["1-1", "1-2", "3-2"], [1, 2, 6]],
  ["Term", ["Fall 2025", "Spring 2026", "Fall 2026"], [1, 2, 3]],
  ["Term", ["Fall 25", "Spring 26", "FA26"], [1, 2, 3]],
  ["Term", ["Fall 2025", "Winter 2026", "Spring 2026", "Fall 2026"], [1, 2, 3, 4]],
  ["Semester", ["WS 2025/26", "SS 2026", "WiSe 2026/27"], [1, 2, 3]],
  ["Período", ["2025-2", "2026/1", "2026.2"], [1, 2, 3]],
  ["Year\tSemester", ["1\t1", "1\t2", "2\t1", "2\t2"], [1, 2, 3, 4]],
  ["Year\tSemester", ["1\t1", "1\t2", "2\t3", "2\t4"], [1, 2, 3, 4]],
  ["Curso\tCuatrimestre", ["1\t1", "1\t2", "2\t1", "2\t2"], [1, 2, 3, 4]],
  ["Term", ["1", "", "", "2", "", ""], [1, 1, 1, 2, 2, 2]],
  ["Term", ["0", "1", "1", "99", "Any", ""], [undefined, 1, 1, undefined, undefined, undefined]],
]) {
  test(`terms: ${cells.join(" | ")}`, async () => {
    assert.deepEqual(valuesOf(await readCleanly(column(heading, cells)), "currentTerm"), expected);
  });
}

for (const [heading, cells, expected, key = "allowedSeasons"] of [
  [
    "Offered",
    ["Fall only", "Spring", "Both", "Fall, Spring, Summer"],
    [[1], [2], undefined, undefined],
  ],
  ["Offered", ["Fall", "Winter/Spring"], [[1], [2, 3]]],
  ["Turnus", ["WS", "SoSe"], [[1], [2]]],
  ["Oferta", ["Par", "Ímpar"], [[2], [1]]],
  ["Offered", ["1", "2"], [[1], [2]]],
  ["Semester", ["Fall", "Spring"], [[1], [2]]],
  ["Allowed Seasons", ["Spring", "1"], [[2], [1]]],
  [
    "Allowed Terms",
    ["1;2", "3-5"],
    [
      [1, 2],
      [3, 4, 5],
    ],
    "allowedTerms",
  ],
]) {
  test(`offered: ${heading} ${cells.join(" | ")}`, async () => {
    assert.deepEqual(
      valuesOf(await readCleanly(column(heading, cells), { terms: 6 }), key),
      expected,
    );
  });
}

test("credits may have a decimal comma or a unit", async () => {
  const curriculum = await readCleanly("Code;Credits\nA;4,5\nB;6 ECTS\nC;0\nD;3.000");
  assert.deepEqual(valuesOf(curriculum, "credits"), [4.5, 6, 0, 3]);
});

test("a pin is a term, or yes for the current one", async () => {
  const curriculum = await readCleanly(
    column("Term\tPinned", ["2\tyes", "2\t1", "3\tno", "3\tIV", "3\tx"]),
  );
  assert.deepEqual(valuesOf(curriculum, "pinnedTerm"), [2, 1, undefined, 4, 3]);
});

test("every fault is reported at once, each with its row", async () => {
  const text = [
    "ID,Name,Credits,Prerequisites,Offered,Completed",
    "CS101,Logic,3,CS102,,",
    "CS102,Sets,,CS101,,",
    "MA101,Calculus,3-4,MA1O2,whenever,maybe",
    "MA102,Series,3,(MA101,,",
    "MA102,Matrices,-1,,,",
    ",Elective,3,,,",
    "PH101,Waves,3,,,,Optics",
  ].join("\n");
  assert.deepEqual(faults(await read(text)).sort(), [
    "bad-number@6",
    "bad-requisite@5",
    "blank-credits@3",
    "cycle@2",
    "duplicate-id@6",
    "extra-cells@8",
    "missing-id@7",
    "unclear-completed@4",
    "unclear-credits@4",
    "unclear-term@4",
    "unknown-course@4",
  ]);
});

test("titles, sections, totals and notes are no courses", async () => {
  const text = `BSc Physics,,\n,,\nYear 1,,\nFirst semester,,\nCode,Name,Credits\nPH1,Waves,3\nTQ1,Total Quality,2\n,Total,5\n\nSecond semester,,\nCode,Name,Credits\nPH2,Optics,4\n,,4\nYear 2,,\nSemester 1,,\nPH3,Fields,4\nTotal credits,,13\nApproved by the board in 2024,,`;
  const { curriculum, messages } = await read(text);
  assert.deepEqual(valuesOf(curriculum, "id"), ["PH1", "TQ1", "PH2", "PH3"]);
  assert.deepEqual(valuesOf(curriculum, "currentTerm"), [1, 1, 2, 3]);
  assert.deepEqual(
    messages.filter(({ code }) => code === "row-skipped").map(({ line }) => line),
    [1, 8, 13, 17, 18],
  );
});

test("courses under damaged headings are not lost to a later section's", async () => {
  const text = "Cde,Name,Crdits\nA1,Logic,3\nA2,Sets,3\nCode,Name,Credits\nB1,Proofs,3";
  assert.deepEqual(valuesOf(await readCleanly(text), "id"), ["A1", "A2", "B1"]);
});

test("a section's title may have a remark beside it", async () => {
  const text = "Code,Credits,Notes\nSemester 1,,seen\nA1,3,\nSemester 2,3,seen\nA2,3,";
  assert.deepEqual(valuesOf(await readCleanly(text), "currentTerm"), [1, 2]);
});

test("a dash between numbered courses gets a notice, since it could be a range", async () => {
  const { curriculum, messages } = await read("ID,Credits,Prereq\n1,3,\n2,3,\n3,3,\n4,3,1-3");
  assert.deepEqual(curriculum.courses[3].prerequisites, ["1", "3"]);
  assert.match(messages.find(({ line }) => line === 5).text, /not as a range/);
});

test("one row for each prerequisite is one course, but two electives are two", async () => {
  const text =
    "Code,Name,Credits,Prereq\nA1,Logic,3,\nA2,Sets,3,\nB1,Proofs,3,A1\nB1,Proofs,3,A2\nEL1,Elective,3,\nEL1,Elective,3,";
  assert.deepEqual(faults(await read(text)), ["duplicate-id@5", "duplicate-id@7"]);
  const curriculum = await readCleanly(text, { fixes: "all" });
  assert.deepEqual(valuesOf(curriculum, "id"), ["A1", "A2", "B1", "EL1", "EL1 (2)"]);
  assert.deepEqual(curriculum.courses[2].prerequisites, ["A1", "A2"]);
});

test("the reverse relation gives prerequisites", async () => {
  const curriculum = await readCleanly("Code,Credits,Required for\nA1,3,A2;A3\nA2,3,A3\nA3,3,");
  assert.deepEqual(valuesOf(curriculum, "prerequisites"), [undefined, ["A1"], ["A1", "A2"]]);
});
