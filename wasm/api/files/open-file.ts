import quotedPrintable from "quoted-printable";
import type { Bindings, Grid, Message } from "../engine-types.ts";
import type { InputFile, PagedGrid } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import { attachmentOfArchive, attachmentOfPage, degreeOrGrids } from "./attached-degree.ts";
import { decode, tidyText } from "./decode.ts";
import { tidyGrids } from "./grids/grid.ts";
import { isMarkdown } from "./grids/ruled-text.ts";
import { textGrids } from "./grids/text.ts";
import { MAX_FILE_BYTES, MAX_TEXT_LINES, megabytes, tooLarge } from "./limits.ts";
import { strictJson } from "./loose-json.ts";

/** Text in one of the engine's own formats, or cells. */
export type Content = string | PagedGrid[];

/** Enough of a text to tell its format, even after a long comment. */
const OPENING_LENGTH = 65_536;
const WHOLE_PAGE = /^\s*<(!doctype|\?xml|html)/i;
/** A part of a page opens with one of the usual tags, or with any other and then has blocks. */
const MARKUP =
  /^\s*<(!--|svg|(head|body|meta|style|table|thead|tbody|tr|div|section|main|article|p|h\d|b|span)[\s>]|[a-z].*<(table|\/p|\/div|\/li)\b)/is;

const SAVE_OR_PASTE = "Save the course list as XLSX or CSV, or paste its cells.";
/** Files that people do try, by how they begin. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^%PDF-/, "This is the inside of a PDF, as text. Open the file itself."],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, `This is an image, not a curriculum. ${SAVE_OR_PASTE}`],
  [
    /^([^ -\xff]\x8b|Rar!|7z\xbc)/,
    "This is a compressed archive. Unpack it, and open the file inside.",
  ],
  [/^(CREATE TABLE|INSERT INTO) /i, `This is SQL, not a table. ${SAVE_OR_PASTE}`],
  [/^\{\\rtf/, "This is a rich-text document. Save it as DOCX, or paste its table."],
];

/** The kind is told by the content, never by the name. Throws `PlannerError`. */
export async function openFile(
  { content }: InputFile,
  bindings: Bindings,
  notices: Message[],
  encoding?: string,
): Promise<Content> {
  if (content.length > MAX_FILE_BYTES) throw tooLarge("The file is", megabytes(MAX_FILE_BYTES));
  const isText = typeof content === "string";
  const start = isText ? content.slice(0, 64) : String.fromCharCode(...content.subarray(0, 64));
  const refusal = OTHER_KINDS.find(([pattern]) => pattern.test(start))?.[1];
  if (refusal) throw PlannerError.of("unknown-format", refusal);
  // Encoding the text replaces half a surrogate pair, which JSON could not carry to the engine.
  if (isText)
    return openText(new TextDecoder().decode(new TextEncoder().encode(content)), bindings, notices);
  if (start.startsWith("PK") && start.charCodeAt(2) < 8) {
    const grids = await gridsBy((readers) => readers.archiveGrids(content));
    return degreeOrGrids({ attachment: attachmentOfArchive(content), grids }, bindings, notices);
  }
  if (/^\xd0\xcf.\xe0/s.test(start)) {
    return gridsBy(async (readers) => {
      const opened = await readers.compoundGrids(content);
      notices.push(...opened.notices);
      return opened.grids;
    });
  }
  return openText(await decode(content, notices, encoding), bindings, notices, encoding);
}

/** The libraries are imported only here, so that nothing else waits for them. */
async function gridsBy(
  read: (readers: typeof import("./grids/containers.ts")) => Promise<Grid[]>,
): Promise<Grid[]> {
  const readers = await import("./grids/containers.ts");
  try {
    return tidyGrids(await read(readers));
  } catch (error) {
    if (error instanceof PlannerError) throw error;
    throw PlannerError.of(
      "bad-workbook",
      "The file is damaged, cut off or has a password. Save it again as XLSX or CSV.",
    );
  }
}

async function openText(
  raw: string,
  bindings: Bindings,
  notices: Message[],
  encoding?: string,
): Promise<Content> {
  const page = pageInArchive(raw);
  const text = strictJson(tidyText(page ? await decode(page, notices, encoding) : raw));
  const opening = text.slice(0, OPENING_LENGTH);
  const isPage = WHOLE_PAGE.test(opening);
  if (!isPage && !MARKUP.test(opening) && bindings.isStructured(opening)) return text;
  const lines = text.split("\n", MAX_TEXT_LINES + 1);
  if (!isPage && lines.length <= MAX_TEXT_LINES && isMarkdown(lines)) {
    return gridsBy((readers) => readers.markdownGrids(text));
  }
  if (isPage || MARKUP.test(opening)) {
    const grids = await gridsBy((readers) => readers.markupGrids(text));
    return degreeOrGrids({ attachment: attachmentOfPage(text), grids }, bindings, notices);
  }
  return tidyGrids(textGrids(text, notices));
}

/** A browser that saves a page as a single file writes it as a mail, in quoted-printable. */
function pageInArchive(text: string): Uint8Array | undefined {
  if (!/^Content-Type: multipart\/related/im.test(text.slice(0, 4096))) return undefined;
  const [page = ""] = text.slice(text.search(/<(!doctype|html)/i)).split("\n------", 1);
  return Uint8Array.from(quotedPrintable.decode(page), (character) => character.charCodeAt(0));
}

/** JSON in somebody else's shape is cells too. */
export function openJson(content: Content, bindings: Bindings): Content {
  if (typeof content !== "string" || !/^\s*[[{]/.test(content)) return content;
  const json = curriculumOfResult(content) ?? content;
  const tables = bindings.jsonGrids(json);
  return tables.length > 0 ? tidyGrids(tables) : json;
}

/** What `solve` saves holds its curriculum, with the plan inside it. */
function curriculumOfResult(text: string): string | undefined {
  if (!text.includes('"curriculum"') || !text.includes('"status"')) return undefined;
  try {
    const { curriculum, courses, status } = JSON.parse(text);
    return status && !courses && curriculum?.courses ? JSON.stringify(curriculum) : undefined;
  } catch {
    return undefined;
  }
}
