import assert from "node:assert/strict";
import { test } from "node:test";
import { faults, read, readCleanly, valuesOf } from "./support/files.ts";

const rolesOf = async (text, options = {}) =>
  (await read(text, options)).review.grids[0].roles.join(" ");

const BODY =
  "MA101,Calculus,4,1,\nCS101,Programming,3,1,\nCS102,Objects,3,2,CS101\nCS201,Algorithms,4,3,CS102;MA101";

for (const headings of [
  "Course Code,Course Title,Credit Hours,Semester,Pre-Requisites",
  "courseId,courseName,units,recommended_term,requires",
  "COURSE,TITLE,CR,TERM,PREREQ",
  "Course No.,Course,Cr. Hrs.,Level,Prerequisite(s)",
  "Código,Nombre de la asignatura,Créditos,Ciclo,Prerrequisitos",
  "Clave,Materia,U.V.,Nivel,Seriación",
  "Sigla,Curso,Créditos SCT,Nº Semestre,Correlativas",
  "Código,Disciplina,Carga Horária,Período,Pré-requisitos",
  "Sigle,Intitulé du cours,Crédits ECTS,Semestre,Préalables",
  "Modulnummer,Modulname,LP,Fachsemester,Voraussetzungen",
  "Код,Название,Зачёты,Семестр,Требования",
  "",
]) {
  test(`understands the headings "${headings}"`, async () => {
    assert.equal(await rolesOf(`${headings}\n${BODY}`), "id name credits term prerequisites");
    assert.deepEqual(valuesOf(await readCleanly(`${headings}\n${BODY}`), "credits"), [4, 3, 3, 4]);
  });
}

for (const [why, text, roles] of [
  [
    "requisites point to the code",
    "id,code,credits,prereq\n1,A1,3,\n2,B1,3,A1",
    "ignore id credits prerequisites",
  ],
  [
    "requisites point to the id",
    "id,code,credits,prereq\n1,A1,3,\n2,B1,3,1",
    "id code credits prerequisites",
  ],
  [
    "requisites point to row numbers",
    "No.,Code,Credits,Prereq\n1,A1,3,\n2,B1,3,1",
    "id code credits prerequisites",
  ],
  [
    "row numbers are no ids",
    "#,Course,Title,Credits\n1,CS 1,Logic,3\n2,CS 2,Sets,3",
    "ignore id name credits",
  ],
  [
    "names are all there is",
    "Course,Credits,Prereq\nLogic,3,\nSets,3,Logic",
    "id credits prerequisites",
  ],
  [
    "a prefix and a number",
    "Subject,Number,Title,Units\nCS,101,Logic,3\nMA,101,Sets,3",
    "prefix number name credits",
  ],
  ["a department is no prefix", "Code,Department,Credits\nCS1,CS,3\nMA1,MA,3", "id ignore credits"],
  [
    "the total among parts",
    "Code,Lab Credits,Total Credits,Hours\nA1,1,4,60",
    "id ignore credits ignore",
  ],
  [
    "a teacher's name",
    "Code,Teacher Name,Course Name,ECTS\nA1,X,Logic,5",
    "id ignore name credits",
  ],
  ["a level of 100", "Code,Level,Credits\nA1,100,3\nA2,200,3", "id ignore credits"],
  ["credits as a requisite", "Code,Créditos requisito,Créditos\nA1,30,3", "id ignore credits"],
  ["exclusions", "Code,Credits,Antirequisites\nA1,3,\nA2,3,A1", "id credits excludes"],
  ["an unusual heading", "Code,Credits,Builds on\nA1,3,\nA2,3,A1", "id credits prerequisites"],
  [
    "several requisite columns",
    "Code,Cr,Prereq 1,Prereq 2,Co-req\nA1,3,,,",
    "id credits prerequisites prerequisites corequisites",
  ],
  [
    "the reverse relation alone",
    "Code,Credits,Required for\nA1,3,A2\nA2,3,",
    "id credits requiredBy",
  ],
  [
    "the reverse relation as well",
    "Code,Cr,Requisitos,EsRequisito\nA1,3,,A2\nA2,3,A1,",
    "id credits prerequisites ignore",
  ],
  ["a kind of course", "Code,Credits,Requirement\nA1,3,Core\nA2,3,Elective", "id credits ignore"],
  [
    "every rule",
    "ID,Credits,Difficulty,Terms Offered,Avoid,Fixed Term,Done,Major\nA1,3,,,,,,",
    "id credits difficulty allowedTerms undesiredTerms pinnedTerm completed program",
  ],
]) {
  test(`columns: ${why}`, async () => assert.equal(await rolesOf(text), roles));
}

test("two columns that could be the credits wait for the user's choice", async () => {
  const text = "A1,Logic,3,45,\nA2,Sets,4,60,A1\nA3,Proofs,2,30,A2";
  assert.deepEqual(faults(await read(text)), ["unclear-reading@"]);
  const chosen = await readCleanly(text, { roles: [{ grid: 0, column: 3, role: "credits" }] });
  assert.deepEqual(valuesOf(chosen, "credits"), [45, 60, 30]);
});

test("a chosen column takes its role from the one that had it", async () => {
  const text = "Code,Credits,Hours,Prereq\nA1,3,45,\nA2,4,60,A1";
  assert.equal(
    await rolesOf(text, {
      roles: [
        { grid: 0, column: 2, role: "credits" },
        { grid: 0, column: 3, role: "ignore" },
      ],
    }),
    "id ignore credits ignore",
  );
});

test("a list without credits can count courses", async () => {
  const text = "id,requisites\nA,\nB,A";
  const { messages } = await read(text);
  const fixed = await readCleanly(text, { fixes: [messages[0].fix?.id] });
  assert.deepEqual(valuesOf(fixed, "credits"), [1, 1]);
});
