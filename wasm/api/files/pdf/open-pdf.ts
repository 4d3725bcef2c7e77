// The page keeps this module and PDF.js at its end, and runs them in a worker of their own.

import type { Message } from "../../engine-types.ts";
import type { OnProgress, PagedGrid, PdfPage } from "../../file-types.ts";
import { PlannerError } from "../../planner-error.ts";
import { tidyGrids } from "../grids/grid.ts";
import { MAX_PAGES_READ, MAX_PAGES_SEARCHED } from "../limits.ts";
import { describePages, pagesIn } from "../page-ranges.ts";
import { hasLittleText, isGarbled, isPicture } from "./legibility.ts";
import { type PageContent, type PageText, readContent, readText } from "./page-content.ts";
import { pdfGrids } from "./pdf-grids.ts";
import { type OpenDocument, withDocument } from "./pdfjs.ts";
import { planPages } from "./plan-pages.ts";
import { hasDamagedStream } from "./streams.ts";

export interface OpenedPdf {
  /** It is 0 for a file that did not open. */
  pageCount: number;
  pages: PdfPage[];
  /** Absent where `messages` has an error. */
  grids?: PagedGrid[];
  messages: Message[];
  warnings: Message[];
}

/** Some servers add a web page after the end of a file. */
const END_REACH = 200_000;

const OTHER_SOURCE = "Open the Word or Excel file or the web page that it was made from";
const NAME_PAGES = "Name the pages that hold the plan, such as 9-13.";
const DAMAGED = `This PDF is damaged or cut off. Download it again, or open it in a viewer and print it to a new PDF.`;
const PARTLY_DAMAGED =
  "A part of this PDF is damaged, so some of its text may be missing or wrong. Download it again, or check the reading against its pages.";
const LOCKED =
  "This PDF has a password. Open it in a viewer, print it to a new PDF, and open that one.";

/** Reads the `named` pages, or those that hold the plan. Only what `report` throws is thrown. */
export async function openPdf(bytes: Uint8Array, named: string, report?: OnProgress) {
  const opened: OpenedPdf = { pageCount: 0, pages: [], messages: [], warnings: [] };
  try {
    if (isCutOff(bytes)) throw PlannerError.of("bad-pdf", DAMAGED);
    if (hasDamagedStream(bytes)) opened.warnings.push(notice("damaged-pdf", PARTLY_DAMAGED));
    await withDocument(bytes, "reading", (pdf) => read(pdf, named, opened, report));
  } catch (error) {
    // The library names each fault that it finds in a file so.
    const { name } = error as Error;
    if (error instanceof PlannerError) opened.messages = error.messages;
    else if (name === "PasswordException") opened.messages = refusal("pdf-password", LOCKED);
    else if (/^(InvalidPDF|UnknownError)Exception$/.test(name))
      opened.messages = refusal("bad-pdf", DAMAGED);
    else throw error;
  }
  return opened;
}

/** A page as a PNG picture, with `size` pixels on its longer side. It needs a browser's canvas. */
export async function drawPage(bytes: Uint8Array, number: number, size: number) {
  return withDocument(bytes, "drawing", async ({ document }) => {
    const page = await document.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: size / Math.max(width, height) });
    const canvas = new OffscreenCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
    await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  });
}

/** The library would read the half that is there, and say nothing. */
function isCutOff(bytes: Uint8Array): boolean {
  const end = new TextDecoder().decode(bytes.subarray(-END_REACH));
  return end.lastIndexOf("startxref") <= end.lastIndexOf("endobj");
}

const refusal = (code: string, text: string) => PlannerError.of(code, text).messages;
const notice = (code: string, text: string): Message => ({ severity: "notice", code, text });
const numbersOf = (texts: PageText[]) => texts.map(({ page }) => page);

async function read(pdf: OpenDocument, named: string, opened: OpenedPdf, report?: OnProgress) {
  const count = pdf.document.numPages;
  opened.pageCount = count;
  if (count === 0) throw PlannerError.of("bad-pdf", DAMAGED);
  if (!named && count > MAX_PAGES_SEARCHED) {
    const text = `This PDF is too long to search: it has ${count} pages, and the limit is ${MAX_PAGES_SEARCHED}.`;
    throw PlannerError.of("too-many-pages", `${text} ${NAME_PAGES}`);
  }
  const numbers = pagesIn(named || `1-${count}`, count);
  if (named) checkPageCount(numbers.length);
  const texts = await readTexts(pdf, numbers, report);
  checkLegible(texts, pdf.missingMaps, numbers.length < count);
  const wanted = named ? numbers : planPages(texts);
  if (wanted.length === 0)
    throw PlannerError.of("no-plan-pages", `No plan was found in this PDF. ${NAME_PAGES}`);
  checkPageCount(wanted.length);

  const chosen = texts.filter(({ page }) => wanted.includes(page));
  checkLegible(chosen, pdf.missingMaps, wanted.length < count);
  const { contents, pictures, garbled } = await readContents(pdf, chosen, report);
  if (contents.every(hasLittleText) && pictures.length + garbled.length > 0)
    throw illegible(garbled.length > 0 ? garbled : pictures, garbled.length > 0, true);
  const { grids, warnings } = pdfGrids(contents);
  opened.grids = numberRows(tidyGrids(grids));
  opened.pages = chosen.map(({ page, width, height }) => ({ page, width, height }));
  const unread = (pages: number[], why: string) =>
    pages.length > 0
      ? [notice("unread-pages", `Nothing was read from ${describePages(pages)}, ${why}.`)]
      : [];
  opened.warnings = [
    ...opened.warnings,
    ...unread(pictures, "where there is a picture in place of text"),
    ...unread(garbled, "where the fonts garble the text"),
    ...[...pdf.missingMaps].map((map) =>
      notice("unread-font", `The text in one font was not read: its encoding, ${map}, is unknown.`),
    ),
    ...warnings.map(({ code, text }) => notice(code, text)),
  ];
  if (wanted.length < count)
    opened.messages.push(notice("pages", `Read ${describePages(wanted)} of ${count}.`));
  opened.messages.push(...opened.warnings);
}

/** Only one layout is ever shown, so each counts its rows afresh, after those that all share. */
function numberRows(grids: PagedGrid[]): PagedGrid[] {
  const counts = new Map<number, number>();
  const shared = grids.filter(({ layout }) => !layout);
  for (const grid of new Set([...shared, ...grids])) {
    const before = counts.get(grid.layout ?? 0) ?? counts.get(0) ?? 0;
    grid.lines = grid.rows.map((_, row) => before + row + 1);
    counts.set(grid.layout ?? 0, before + grid.rows.length);
  }
  return grids;
}

function checkPageCount(count: number): void {
  if (count <= MAX_PAGES_READ) return;
  const text = `${count} pages are too many to read: the limit is ${MAX_PAGES_READ}.`;
  throw PlannerError.of("too-many-pages", `${text} ${NAME_PAGES}`);
}

async function readTexts({ document }: OpenDocument, numbers: number[], report?: OnProgress) {
  const texts: PageText[] = [];
  for (const number of numbers) {
    await report?.({ stage: "searching", done: texts.length, total: numbers.length });
    texts.push(await readText(await document.getPage(number)));
  }
  return texts;
}

async function readContents({ document }: OpenDocument, texts: PageText[], report?: OnProgress) {
  const [contents, pictures, garbled]: [PageContent[], number[], number[]] = [[], [], []];
  for (const [done, text] of texts.entries()) {
    await report?.({ stage: "reading", done, total: texts.length });
    const page = await document.getPage(text.page);
    if (await isPicture(page, text)) pictures.push(text.page);
    else if (isGarbled(text)) garbled.push(text.page);
    else contents.push(await readContent(page, text));
    page.cleanup();
  }
  return { contents, pictures, garbled };
}

/** A file whose text is mostly lost is refused, since the rest of it would pass for the whole. */
function checkLegible(texts: PageText[], missingMaps: Set<string>, isPart: boolean): void {
  const written = texts.filter(({ runs }) => runs.length > 0);
  if (written.length === 0) throw illegible(numbersOf(texts), missingMaps.size > 0, isPart);
  const garbled = written.filter(isGarbled);
  if (garbled.length * 2 > written.length) throw illegible(numbersOf(garbled), true, isPart);
}

function illegible(pages: number[], isGarbled: boolean, namesPages: boolean): PlannerError {
  const where = `${namesPages ? `on ${describePages(pages)} of` : "in"} this PDF`;
  return isGarbled
    ? PlannerError.of(
        "garbled-pdf",
        `The text ${where} is garbled: its fonts do not say which letters they draw. ${OTHER_SOURCE}, or run text recognition (OCR) on it first.`,
      )
    : PlannerError.of(
        "no-text",
        `There is no text to read ${where}, at most an image of it, as in a scan. ${OTHER_SOURCE}, or run text recognition (OCR) on it first.`,
      );
}
