import assert from "node:assert/strict";
import { test } from "node:test";
import { errorsOf, read, readCleanly, valuesOf } from "./support/files.ts";
import { inputFile, needsPublicData, publicPath } from "./support/public-data.ts";

/** Nothing in Node.js writes these encodings, so each character's bytes are found by decoding. */
function encoded(text: string, encoding: string) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number[]>();
  for (let first = 255; first >= 0; first--) {
    const single = decoder.decode(Uint8Array.of(first));
    codes.set(single, [first]);
    for (let second = 64; single === "\ufffd" && second < 255; second++) {
      codes.set(decoder.decode(Uint8Array.of(first, second)), [first, second]);
    }
  }
  return Uint8Array.from(
    [...text].flatMap((character) => codes.get(character) ?? assert.fail(character)),
  );
}

const list = (names: string[]) =>
  ["Code,Name,Credits", ...names.map((name, at) => `KT10${at},${name},3`)].join("\n");

const NAMES = [
  [
    "windows-1252",
    "Cálculo I;Introducción a la programación;Física;Diseño gráfico;Álgebra;Química orgánica;Ética",
  ],
  ["windows-1252", "Introdução à computação;Equações;Lógica;Eletrônica;Álgebra;Inglês técnico"],
  ["windows-1252", "Einführung;Größen und Maße;Übungen;Prüfung für Ökonomie;Wärmelehre"],
  [
    "windows-1250",
    "Wstęp do programowania;Język angielski;Równania różniczkowe;Układy cyfrowe;Zarządzanie jakością",
  ],
  [
    "windows-1250",
    "Úvod do programování;Lineární algebra;Počítačové sítě;Operační systémy;Řízení projektů;Pravděpodobnost a statistika",
  ],
  [
    "windows-1254",
    "Bilgisayar mühendisliğine giriş;Olasılık ve istatistik;İşletim sistemleri;Yazılım mühendisliği;Veri yapıları ve algoritmalar",
  ],
  ["windows-1251", "Математический анализ;Линейная алгебра;Основы программирования;История"],
  ["koi8-r", "Математический анализ;Линейная алгебра;Основы программирования;История"],
  ["windows-1253", "Γραμμική άλγεβρα;Εισαγωγή στον προγραμματισμό;Δομές δεδομένων;Φυσική"],
  ["windows-1256", "مقدمة في البرمجة;الجبر الخطي;هياكل البيانات;اللغة العربية"],
  ["gbk", "高等数学;线性代数;大学物理;数据结构;计算机网络的原理"],
  ["big5", "微積分;線性代數;普通物理;資料結構;計算機網路的原理"],
  ["shift_jis", "微分積分学;線形代数;プログラミング入門;データ構造とアルゴリズム"],
  ["euc-kr", "미적분학;선형대수;프로그래밍 기초;자료구조와 알고리즘의 이해"],
];

for (const [encoding, joined] of NAMES) {
  const names = joined.split(";");
  test(`${encoding} is detected: ${names[0]}`, async () => {
    assert.deepEqual(valuesOf(await readCleanly(encoded(list(names), encoding)), "name"), names);
  });
}

test("the user's encoding is used, and one that does not exist is refused", async () => {
  const bytes = encoded(list(["Sítě"]), "windows-1250");
  assert.deepEqual(valuesOf(await readCleanly(bytes, { encoding: "cp1250" }), "name"), ["Sítě"]);
  assert.match(errorsOf(await read(bytes, { encoding: "runic" }))[0].text, /"runic".*macintosh/);
});

test("a single accent in UTF-8 is read rightly, and only other encodings get a notice", async () => {
  const text = "Code,Name,Credits\nA1,The nature of the mind and the café,3";
  const noticeOf = async (bytes) =>
    (await read(bytes)).messages.find(({ code }) => code === "encoding")?.text;
  assert.match(valuesOf(await readCleanly(Buffer.from(text)), "name")[0], /café$/);
  assert.equal(await noticeOf(Buffer.from(text)), undefined);
  assert.equal(await noticeOf(Buffer.from(list(["Art"]))), undefined);
  assert.match(await noticeOf(Buffer.from(text, "latin1")), /Western \(Windows-1252\)/);
});

test("a public degree reads rightly once Mac Roman is chosen", needsPublicData, async () => {
  const { content } = inputFile(publicPath("degree-plans", "university-of-houston-cs.csv"));
  const names = valuesOf(await readCleanly(content, { encoding: "macintosh" }), "name");
  assert.ok(names.some((name) => /^Calculus\sI$/.test(name)));
});
