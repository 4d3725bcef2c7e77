import assert from "node:assert/strict";
import { test } from "node:test";
import { read, readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { rulesOf } from "./support/rules-of.ts";

const warningsOf = async (text: string) => (await read(text)).warnings.map(({ code }) => code);

for (const [language, headings, term, none, total] of [
  ["Italian", "Codice,Insegnamento,CFU,Propedeuticità", "Secondo semestre", "Nessuna", "Totale"],
  ["Dutch", "Vakcode,Vaknaam,Studiepunten,Voorkennis", "Tweede semester", "Geen", "Totaal"],
  [
    "Polish",
    "Kod przedmiotu,Nazwa przedmiotu,Punkty ECTS,Wymagania wstępne",
    "Semestr drugi",
    "Brak",
    "Razem",
  ],
  ["Turkish", "Ders Kodu,Dersin Adı,Kredi,Ön Koşul", "2. Yarıyıl", "Yok", "Toplam"],
  ["Indonesian", "Kode MK,Nama Mata Kuliah,SKS,Prasyarat", "Semester Kedua", "Tidak ada", "Jumlah"],
  [
    "Vietnamese",
    "Mã HP,Tên học phần,Số tín chỉ,Học phần tiên quyết",
    "Học kỳ 2",
    "Không",
    "Tổng cộng",
  ],
  [
    "Russian",
    "Код,Наименование дисциплины,Зачётные единицы,Пререквизиты",
    "2-й семестр",
    "нет",
    "Итого",
  ],
  ["Chinese", "课程代码,课程名称,学分,先修课程", "第二学期", "无", "合计"],
  ["Japanese", "科目コード,科目名,単位数,前提科目", "1年次 後期", "なし", "合計"],
  ["Korean", "학수번호,교과목명,학점,선수과목", "2학기", "없음", "합계"],
  [
    "Arabic",
    "رمز المقرر,اسم المقرر,الساعات المعتمدة,المتطلب السابق",
    "الفصل الثاني",
    "لا يوجد",
    "المجموع",
  ],
]) {
  test(`headings, terms and totals in ${language}`, async () => {
    const text = `${headings}\nKT101,Kites,4,${none}\n${term},,,\nKT102,Box Kites,5,KT101\n${total},,9,`;
    const { curriculum, warnings, review } = await read(text);
    assert.deepEqual(review.grids[0].roles, ["id", "name", "credits", "prerequisites"]);
    assert.match(rulesOf(curriculum), /^KT101 4( @1)? \| KT102 5 @2 <KT101$/);
    assert.deepEqual(warnings, []);
  });
}

for (const [shape, text, expected] of [
  [
    "lists side by side under their terms",
    "Semester 1,,,Semester 2,\nCode,Credits,,Code,Credits\nA10,3,,B10,4\nA20,2,,,",
    "A10 3 @1 | A20 2 @1 | B10 4 @2",
  ],
  [
    "lists side by side without terms",
    "Code,Credits,,Code,Credits\nA10,3,,B10,4\nA20,3,,B20,4",
    "A10 3 | A20 3 | B10 4 | B20 4",
  ],
  [
    "years across, above their terms",
    "Year 1,,Year 2,\nFall,Spring,Fall,Spring\nA10 Art (3),B10 Law (4),C10 Sets (2),D10 Maps (5)",
    "A10 3 @1 | B10 4 @2 | C10 2 @3 | D10 5 @4",
  ],
  [
    "a row of courses for each term",
    "Semester 1,A10 (3 cr),A20 (2 cr)\nSemester 2,B10 (4 cr),B20 (1 cr)",
    "A10 3 @1 | A20 2 @1 | B10 4 @2 | B20 1 @2",
  ],
  [
    "credits under the term that has them",
    "Code,Name,Sem 1,Sem 2,Sem 3\nA10,Art,6,,\nB10,Law,,4,\nC10,Maps,,5,5",
    "A10 6 @1 | B10 4 @2 | C10 10 @2 span=2",
  ],
  ["credits in parts", "Code,Lecture credits,Lab credits\nA10,3,1\nB10,2,0", "A10 4 | B10 2"],
  [
    "requisites in rows under their course",
    "Code,Name,Credits\nA10,Art,3\nB10,Law,3\nPrerequisite: A10,,\nC10,Maps,3\nB10 - Law,,Corequisite",
    "A10 3 | B10 3 <A10 | C10 3 <=B10",
  ],
  [
    "hours beside credits",
    "Code,ECTS,Hours\nA10,5,150\nB10,5,90",
    "A10 5 workload=150 | B10 5 workload=90",
  ],
  [
    "pass rates and durations",
    "Code,Credits,Pass rate,Duration\nA10,3,85%,2 semesters\nB10,3,0.5,",
    "A10 3 passRate=0.85 span=2 | B10 3 passRate=0.5",
  ],
  [
    "placeholders",
    "Code,Name,Credits\nA10,Optativa II,3\nB10,Gen Ed,3\nELEC 210,,3\nC10,Options and Futures,3",
    "A10 3 flexible | B10 3 flexible | ELEC 210 3 | C10 3",
  ],
  [
    "a total in a language that has no table",
    "Code,Name,Credits\nA10,Art,3\nB10,Law,4\nC10,Maps,2\nYhteensä,,9",
    "A10 3 | B10 4 | C10 2",
  ],
]) {
  test(`shape: ${shape}`, async () => assert.equal(rulesOf(await readCleanly(text)), expected));
}

test("a matrix in a second file gives the links, whichever way it runs", async () => {
  const courses = { name: "courses.csv", content: "Code,Credits\nA10,3\nB10,3\nC10,3" };
  for (const content of [
    ",A10,B10,C10\nA10,,,\nB10,x,,\nC10,,1,",
    ",A10,B10,C10\nA10,0,1,0\nB10,0,0,1\nC10,0,0,0",
  ]) {
    const { curriculum } = await planner.read([courses, { name: "matrix.csv", content }]);
    assert.equal(rulesOf(curriculum), "A10 3 | B10 3 <A10 | C10 3 <B10");
  }
});

test("a slot, and a list under a title that says how many, are groups", async () => {
  const text =
    "Code,Credits\nSemester 1,\nA10 or A20,3\nSemester 2,\nChoose two of the following,\nB10,3\nB20,3\nB30,3\nSemester 3,\nC10,3";
  const curriculum = await readCleanly(text);
  assert.equal(rulesOf(curriculum), "A10 3 @1 | A20 3 | B10 3 @2 | B20 3 @2 | B30 3 | C10 3 @3");
  assert.deepEqual(
    curriculum.electives.map(({ courses, count }) => `${count} of ${courses}`),
    ["1 of A10,A20", "2 of B10,B20,B30"],
  );
});

test("options without credits share those of their title, and end at the next course", async () => {
  const choice = (letter: string) =>
    `Select one of the following:,,3\n${letter}10,Art,\n${letter}20,Law,`;
  const text = `Code,Name,Credits\nSemester 1,,\n${choice("A")}\nB10,Maps,4\n${choice("C")}\nTotal,,10`;
  const { curriculum, warnings } = await read(text);
  assert.equal(rulesOf(curriculum), "A10 3 @1 | A20 3 | B10 4 @1 | C10 3 @1 | C20 3");
  assert.deepEqual(
    curriculum.electives.map(({ courses, count }) => `${count} of ${courses}`),
    ["1 of A10,A20", "1 of C10,C20"],
  );
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ["elective-title"],
  );
});

test("a placeholder or a core course with credits beside it is no title", async () => {
  const text = "Code,Credits,Term\nA10,3,1\nFree elective,3,\nB10,3,1\nCore Arts,3,\nC10,3,2";
  assert.equal(
    rulesOf(await readCleanly(text)),
    "A10 3 @1 | Free elective 3 flexible | B10 3 @1 | Core Arts 3 | C10 3 @2",
  );
});

test("tracks become programs, or one is picked", async () => {
  const text = "Code,Credits,Track\nA10,3,\nB10,3,Kites\nC10,3,Wind";
  assert.deepEqual(
    (await readCleanly(text)).programs.map(({ name, courses }) => `${name}: ${courses}`),
    ["Kites: A10,B10", "Wind: A10,C10"],
  );
  const picked = await readCleanly(text, { answers: { track: "Wind" } });
  assert.deepEqual([rulesOf(picked), picked.programs], ["A10 3 | C10 3", undefined]);
});

test("a work term is light and stays empty", async () => {
  const text =
    "Fall\tHours\tSpring\tHours\nA10\t3\tCo-op\t\nFall\tHours\tSpring\tHours\nB10\t3\tC10\t3";
  const { lightTerms, termLimits } = await readCleanly(text);
  assert.deepEqual([lightTerms, termLimits], [[2], [{ term: 2, minCredits: 0, maxCredits: 0 }]]);
});

test("printed totals are checked", async () => {
  const text = (sum: number) =>
    `Code,Credits\nSemester 1,\nA10,3\nA20,4\nTotal,7\nSemester 2,\nB10,5\nTotal,${sum}`;
  const agreed = (await read(text(5))).messages.find(({ code }) => code === "totals-agree");
  assert.equal(agreed.text, "2 terms and 12 credits, as the document says.");
  assert.deepEqual(await warningsOf(text(6)), ["totals-differ"]);
});

test("a second block, and an unused column that looks like a rule, are warnings", async () => {
  assert.deepEqual(await warningsOf("Code,Name,Credits\nA10,Art,3\n\nID,ECTS\nB10,4\nB20,4"), [
    "other-sheets",
  ]);
  assert.deepEqual(await warningsOf("Code,Credits,Restrictions\nA10,3,\nB10,3,Majors only"), [
    "unused-column",
  ]);
  assert.deepEqual(await warningsOf("Code,Credits,Room\nA10,3,\nB10,3,Hall 2"), []);
});
