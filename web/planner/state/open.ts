import type { InputFile } from "#api";
import { distinctNames, isError, isLink, MAX_FILE_BYTES, sumUp } from "#shared";
import { engine } from "../../engine/client.ts";
import { fromFile, isDocumentFile } from "../storage/document-file.ts";
import { type Document, newId, newProgram } from "./document.ts";
import { openDocument, openLink, whileOpening } from "./load.ts";
import {
  accept,
  isClean,
  type Reading,
  read,
  readInstead,
  readShown,
  showReview,
  sourceFrom,
  underReview,
  withReading,
} from "./review.ts";
import { balance } from "./run.ts";

/** Opens a clean reading at once, and shows any other for review. */
export async function present(reading: Reading): Promise<boolean> {
  const isOpened = isClean(reading);
  if (isOpened) await accept(reading);
  showReview(isOpened ? null : reading);
  return isOpened;
}

async function openWhole(document: Document): Promise<void> {
  await openDocument(document);
  showReview(null);
}

/** A file joins the files under review or on the board where it completes them, as descriptions do. */
async function openOne(file: InputFile, alone?: Reading): Promise<unknown> {
  const earlier = underReview.peek()?.result.review ? underReview.peek() : await readShown();
  const namesakes = earlier?.files.filter(({ name }) => name.startsWith(file.name)).length;
  // A file that is chosen again is another version of itself, while pasted texts are all called alike.
  if (earlier?.result.review && (alone || !namesakes)) {
    const name = namesakes ? `${file.name} ${namesakes + 1}` : file.name;
    const joint = await readInstead(earlier, [...earlier.files, { ...file, name }]);
    if (joint.result.format !== "faculty") return showReview(joint);
  }
  return present(alone ?? (await read([file])));
}

/** Several files are one degree, a university, or a faculty that a university's programs make. */
async function openSeveral(files: InputFile[]): Promise<unknown> {
  const { document, sharesTerms } = await readUniversity(files);
  if (document && !sharesTerms) return openWhole(document);
  const reading = await read(files);
  if (!document || reading.result.format !== "faculty") return present(reading);
  const board = document.programs.length;
  if (isClean(reading)) return openWhole(await withReading(document, board, reading));
  // The programs open first, so that they can be planned apart if the user drops the review.
  await openDocument(document);
  return showReview({ ...reading, target: { id: document.id, board } });
}

export function openFiles(chosen: File[]) {
  const load = async (file: File) => ({
    name: file.name,
    // One byte too many is enough for the reader to refuse a huge file.
    content: new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()),
  });
  return whileOpening(chosen.map(({ name }) => name).join(", "), async () => {
    const files: InputFile[] = [];
    for (const file of chosen) {
      if (await isDocumentFile(file)) await openWhole(await fromFile(file));
      else files.push(await load(file));
    }
    if (files.length > 1) await openSeveral(files);
    else if (files[0]) await openOne(files[0]);
  });
}

export const openAlone = (file: InputFile) =>
  whileOpening(file.name, async () => present(await read([file])));

export async function openExample(file: InputFile) {
  if (await openAlone(file)) await balance();
}

/**
 * Takes a share link, cells from a spreadsheet, part of a web page, or the text of any file. The
 * clipboard's `html` keeps the tables and the headings that its text runs together.
 */
export function openPasted(text: string, html = "") {
  if (isLink(text)) return openLink(text.trim());
  return whileOpening("the pasted text", async () => {
    const pasted = (content: string) => read([{ name: "Pasted text", content }]);
    const marked = /<(table|h\d|p)\b/i.test(html) ? await pasted(`<html>${html}`) : undefined;
    const reading = marked?.result.review?.counts.courses ? marked : await pasted(text);
    return openOne(reading.files[0] as InputFile, reading);
  });
}

/** Reads each file as a program. It is no university unless two of them open. */
async function readUniversity(files: InputFile[]) {
  const readings = await Promise.all(files.map((file) => read([file])));
  const opened = readings.filter(({ result }) => result.curriculum);
  if (opened.length < 2) return {};
  const sources = opened.map((reading) => sourceFrom(reading));
  const names = distinctNames(sources.map(({ name, read }) => ({ file: name, curriculum: read })));
  const curricula = sources.map(({ read }, at) => ({ ...read, name: names[at] }));
  const sharing = await engine.call("measureSharing", curricula);
  const setAside = readings.flatMap(({ files: [input], result: { curriculum, messages } }) => {
    const errors = sumUp(messages.filter(isError));
    return curriculum || !input ? [] : { file: input.name, messages: errors, input };
  });
  const document: Document = {
    id: newId(),
    programs: curricula.map((curriculum) => newProgram(curriculum)),
    sources,
    university: {
      members: curricula.length,
      shared: sharing.fits === "term" ? "season" : sharing.fits,
      settings: {},
      suggested: true,
      sharing,
      setAside,
      notices: sumUp(opened.flatMap(({ result }) => result.messages)),
      warnings: sumUp(sources.flatMap(({ warnings }) => warnings)),
    },
  };
  return { document, sharesTerms: sharing.fits === "term" };
}
