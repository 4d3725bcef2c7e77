import assert from "node:assert/strict";
import { test } from "node:test";
import { runCli, scratchFile } from "./support/command-line.ts";
import { bookOf, PLAN, pdfOf, prosePage, scannedPage, tablePage, textAt } from "./support/pdf.ts";
import { planner } from "./support/planner.ts";

const read = (content, options = {}, onProgress = undefined) =>
  planner.read([{ name: "plan.pdf", content }], options, onProgress);
const coursesOf = ({ curriculum }) =>
  curriculum.courses.map(({ id, credits, currentTerm }) => `${id} ${credits} ${currentTerm}`);
const pagesOf = ({ pdfs }) => pdfs.map(({ pages }) => pages.map(({ page }) => page));
const COURSES = PLAN.slice(1).map(([id, , credits, term]) => `${id} ${credits} ${term}`);
const plan = pdfOf([tablePage(PLAN)]);
const book = bookOf(40, 17);

test("a PDF is read, and the caller's bytes and globals are left as they were", async () => {
  const globalsNow = () => [typeof DOMMatrix, typeof navigator, typeof self, [].push, JSON.parse];
  const [bytes, globals] = [Buffer.from(plan), globalsNow()];
  const reading = await read(bytes);
  assert.deepEqual(coursesOf(reading), COURSES);
  assert.deepEqual(reading.warnings, []);
  assert.deepEqual(reading.pdfs, [
    { fileIndex: 0, pageCount: 1, pages: [{ page: 1, width: 595, height: 842 }] },
  ]);
  assert.deepEqual(bytes, plan);
  assert.deepEqual(globalsNow(), globals);
  assert.equal(String(process), "[object process]");
});

test("lines before the header and a page after the end are passed over", async () => {
  const wrapped = [Buffer.from("Content-Type: x\r\n\r\n"), plan, Buffer.from("<html></html>")];
  assert.deepEqual(coursesOf(await read(Buffer.concat(wrapped))), COURSES);
});

test("a book is searched for its plan, and a notice names the pages", async () => {
  const reading = await read(book);
  assert.deepEqual(coursesOf(reading), COURSES);
  assert.ok(pagesOf(reading)[0].includes(17));
  assert.match(reading.messages.find(({ code }) => code === "pages").text, /^Read page.* of 40\.$/);
});

test("named pages are the only ones that are opened, of every PDF or of each", async () => {
  const totals = new Set();
  const reading = await read(book, { pages: "20, 16 – 17" }, ({ total }) => totals.add(total));
  assert.deepEqual(coursesOf(reading), COURSES);
  assert.deepEqual([...totals], [3]);
  assert.ok(reading.messages.some(({ text }) => text === "Read pages 16-17, 20 of 40."));
  const files = [
    { name: "a.pdf", content: book },
    { name: "constructor", content: plan },
  ];
  assert.deepEqual(pagesOf(await planner.read(files, { pages: { "a.pdf": "17" } })), [[17], [1]]);
});

test("a correction does not parse the file again, nor stay in it", async () => {
  const content = bookOf(3, 2);
  const { review } = await read(content);
  const grid = review.blocks.find(({ read }) => read).grid;
  const row = review.grids[grid].rows.findIndex(([code]) => code === "GL101");
  const cells = [{ grid, row, column: 2, text: "6" }];
  const parsed = () => assert.fail("It was parsed again.");
  assert.equal(coursesOf(await read(Buffer.from(content), { cells }, parsed))[0], "GL101 6 1");
  assert.deepEqual(coursesOf(await read(content, {}, parsed)), COURSES);
});

test("throwing from the progress stops the reading", async () => {
  const [content, stop] = [bookOf(30, 4), new Error("Stop")];
  const stopping = read(content, {}, ({ done }) => (done === 5 ? Promise.reject(stop) : null));
  await assert.rejects(stopping, (error) => error === stop);
  assert.deepEqual(coursesOf(await read(content)), COURSES);
});

test("a message about a row names its page", async () => {
  const rows = [...PLAN, ["GL303", "Ores", "3", "3", "GL999"]];
  const { messages } = await read(pdfOf([prosePage(), tablePage(rows)]));
  assert.match(
    messages.find(({ code }) => code === "unknown-course").text,
    /GL999.* See page 2\.$/,
  );
});

const eastAsianFont = (encoding, ordering) =>
  `<</Type/Font/Subtype/Type0/BaseFont/Song/Encoding/${encoding}/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/Song/CIDSystemInfo<</Registry(Adobe)/Ordering(${ordering})/Supplement 2>>/FontDescriptor<</Type/FontDescriptor/FontName/Song/Flags 6>>>>]>>`;
const withName = (name, font) => pdfOf([tablePage(PLAN.with(1, PLAN[1].with(1, name)))], { font });

for (const [encoding, ordering, codes, name] of [
  ["UniGB-UCS2-H", "GB1", "<65705b66>", "数学"],
  ["GBK-EUC-H", "GB1", "<cafdd1a7>", "数学"],
  ["90ms-RKSJ-H", "Japan1", "<90948a77>", "数学"],
  ["KSCms-UHC-H", "Korea1", "<bcf6c7d0>", "수학"],
]) {
  test(`a font that counts on the viewer for ${encoding} is read`, async () => {
    const { curriculum } = await read(withName(codes, eastAsianFont(encoding, ordering)));
    assert.equal(curriculum.courses[0].name, name);
  });
}

test("text in an encoding that is not carried is not lost in silence", async () => {
  const { warnings } = await read(withName("<0041>", eastAsianFont("UniKS-UTF32-H", "Korea1")));
  assert.match(warnings.find(({ code }) => code === "unread-font").text, /UniKS-UTF32-H/);
});

const garbledPage = prosePage("$4ECD989?9A<9 CB E9@9EFD4@ 8<EJ<C?<A 6 A989?R");

test("a scanned or garbled page beside the plan gets a warning, and a blank one none", async () => {
  const pages = [tablePage(PLAN), scannedPage, garbledPage, "", prosePage()];
  const reading = await read(pdfOf(pages), { pages: "1-5" });
  assert.deepEqual(coursesOf(reading), COURSES);
  assert.deepEqual(
    reading.warnings.map(({ text }) => text),
    [
      "Nothing was read from page 2, where there is a picture in place of text.",
      "Nothing was read from page 3, where the fonts garble the text.",
    ],
  );
});

const key = `<${"ab".repeat(32)}>`;
const locked = `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`;
const long = pdfOf([tablePage(PLAN), ...Array(1000).fill("")]);
const stamped = scannedPage + textAt(9, 9, "Scanned with a phone");
const scrambled = Buffer.from(plan).fill("x", 20, plan.length - 40);

for (const [kind, content, pages, code, words] of [
  ["a scan", pdfOf([scannedPage]), "", "no-text", /no text.*image.*OCR/],
  ["a scan with a stamp", pdfOf([stamped]), "", "no-text", /no text.*page 1/],
  ["a scanned page", pdfOf([prosePage(), scannedPage]), "2", "no-text", /on page 2 of/],
  ["garbled text", pdfOf([garbledPage]), "", "garbled-pdf", /garbled.*fonts.*made from/],
  [
    "another alphabet as accents",
    pdfOf([prosePage("Ó÷åáíûé ïëàí Äèñöèïëèíà")]),
    "",
    "garbled-pdf",
    /garbled/,
  ],
  [
    "a password",
    pdfOf([tablePage(PLAN)], { trailer: locked }),
    "",
    "pdf-password",
    /password.*print/,
  ],
  ["a header alone", Buffer.from("%PDF-1.7\n"), "", "bad-pdf", /damaged or cut off/],
  ["half a file", book.subarray(0, book.length / 2), "", "bad-pdf", /cut off.*Download/],
  ["a scrambled file", scrambled, "", "bad-pdf", /damaged/],
  ["no pages", pdfOf([]), "", "bad-pdf", /damaged/],
  ["17 MB", Buffer.concat([plan], 17 * 2 ** 20), "", "too-large", /16 MB.*pages of the plan/],
  [
    "129 MB unpacked",
    pdfOf(Array(3).fill(" ".repeat(43 * 2 ** 20))),
    "",
    "too-large",
    /128 MB unpacked/,
  ],
  ["1,001 pages", long, "", "too-many-pages", /1001 pages.*1000\. Name the pages/],
  ["101 named pages", long, "1-101", "too-many-pages", /101 pages.*100\./],
  ["a page past the end", book, "9-99999999999", "bad-pages", /no page 99999999999.* 40/],
  ["pages backwards", book, "13-9", "bad-pages", /as in 9-13.*"13-9"/],
  ["page 0", book, "0", "bad-pages", /from 1/],
  ["words for pages", book, "nine", "bad-pages", /"nine"/],
  ["a comma for pages", book, ",", "bad-pages", /","/],
]) {
  test(`a PDF is refused for ${kind}, with the way on`, async () => {
    const isAtOnce = /^too-|bad-pages/.test(code);
    const { curriculum, messages } = await read(content, { pages }, () => assert.ok(!isAtOnce));
    assert.equal(curriculum, null);
    assert.deepEqual(
      messages.map(({ code }) => code),
      [code],
    );
    assert.match(messages[0].text, words);
  });
}

test("damage inside a page is refused or named, wherever it is", async () => {
  const [start, end] = [plan.indexOf("stream\n") + 9, plan.indexOf("\nendstream")];
  for (let at = start; at < end; at += 13) {
    const { curriculum, warnings } = await read(Buffer.from(plan).fill(plan[at] ^ 4, at, at + 1));
    assert.ok(!curriculum || warnings.some(({ code }) => code === "damaged-pdf"), `byte ${at}`);
  }
  assert.deepEqual((await read(plan)).warnings, []);
});

test("a book that is too long to search is read by its pages", async () => {
  assert.deepEqual(coursesOf(await read(long, { pages: "1" })), COURSES);
});

test("the command line takes --pages, and PDF.js adds nothing to its output", () => {
  const run = runCli("solve", scratchFile("book.pdf", book), "--pages", "17", "--format", "json");
  assert.equal(JSON.parse(run.stdout).peakLoad, 7);
  assert.match(run.stderr, /Read page 17 of 40\./);
  assert.doesNotMatch(run.stderr, /^(?!.*: notice: )./m);
  const table = scratchFile("plan.csv", PLAN.join("\n"));
  assert.match(runCli("check", table, "--pages", "2").stderr, /--pages has no effect/);
  assert.match(runCli("check", scratchFile("long.pdf", long)).stderr, /--pages 9-13/);
});

test("of the ways to cut a page, only the one that was read is reviewed and corrected", async () => {
  // Most numbers lie outside the rules, so the page is also cut by the alignment of its text.
  const weeks = Array.from({ length: 24 }, (_, at) =>
    textAt(60 + 80 * (at % 6), 300 - 14 * Math.floor(at / 6), `${at + 1}`),
  );
  const words = [1, 2, 3, 4, 5, 6].map((row) => textAt(260, 706 - 20 * row, "Lab"));
  const plan = pdfOf([tablePage(PLAN) + [...weeks, ...words].join("")]);
  const { review } = await read(plan);
  const shown = ({ grids }) => grids.flatMap(({ isOtherLayout }, at) => (isOtherLayout ? [] : at));
  assert.ok(shown(review).length < review.grids.length);
  const firstLines = review.grids.filter(({ lines }) => lines[0] === 1);
  assert.equal(firstLines.length, new Set(review.grids.map(({ layout }) => layout)).size);
  const { grid } = review.blocks[0];
  // Another layout, which still has these courses, would now explain more.
  const rows = [1, 2, 3].map((row) => ({ grid, row, kind: "note" }));
  const corrected = await read(plan, { rows, fixes: ["unknown-course"] });
  assert.deepEqual(coursesOf(corrected), COURSES.slice(3));
  assert.deepEqual(shown(corrected.review), shown(review));
  const { curriculum } = await read(plan);
  const own = await planner.readPlan(curriculum, { name: "plan.pdf", content: plan });
  assert.deepEqual(Object.values(own.plan), [1, 1, 2, 2, 3, 3]);
  const { stderr } = runCli("check", scratchFile("plan.pdf", plan), "--review");
  assert.equal(stderr.match(/Minerals/g).length, 1);
  assert.match(stderr, /plan\.pdf: .*page 1/);
});
