import type { Curriculum } from "../curriculum.ts";
import type { Bindings, Message, Question, Reading } from "../engine-types.ts";
import type { InputFile, OnProgress, ReadOptions, ReadResult } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import { EDITED_MAP } from "./attached-degree.ts";
import { UNREAD_MARKS } from "./grids/grid.ts";
import { GUESSED_COLUMNS } from "./grids/text.ts";
import { type Content, openFile, openJson } from "./open-file.ts";
import { isPdf, pagesNamed } from "./page-ranges.ts";
import { openPdfFile, withPages } from "./pdf-files.ts";
import { filesOf, requestOf, type Source } from "./request.ts";
import { Reviewer } from "./reviewer.ts";

/** The notices from opening a file that name a doubt. */
const WARNINGS = [GUESSED_COLUMNS, UNREAD_MARKS, EDITED_MAP];

export async function readFiles(
  bindings: Bindings,
  files: InputFile[],
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<ReadResult> {
  if (files.length === 0)
    return { ...failed(PlannerError.of("empty-file", "No file was given.")), review: null };
  const sources: Source[] = [];
  for (const [index, file] of files.entries()) {
    const isNamesake = files.slice(0, index).some(({ name }) => name === file.name);
    const label = files.length === 1 ? "" : file.name + (isNamesake ? ` (${index + 1})` : "");
    const opened = isPdf(file)
      ? await openPages(file, options, onProgress)
      : await open(file, async (notices) =>
          openJson(await openFile(file, bindings, notices, options.encoding), bindings),
        );
    sources.push({ ...opened, index, label });
  }
  const reviewer = new Reviewer(bindings, options);
  const degrees = areOneDegree(bindings, sources) ? [sources] : sources.map((source) => [source]);
  const readings = degrees.map((degree) =>
    attempt(
      degree,
      ({ content, label }) =>
        typeof content === "string"
          ? bindings.readText(content, label, requestOf(options))
          : reviewer.read(degree, degrees.length === 1),
      reviewer,
    ),
  );
  const [only] = readings;
  const whole = only && readings.length === 1 ? only : join(bindings, files, readings, options);
  const pdfs = sources.flatMap(({ index, pdf }) => (pdf ? { fileIndex: index, ...pdf } : []));
  return { ...whole, review: reviewer.review, ...(pdfs.length > 0 && { pdfs }) };
}

export async function readPlan(
  bindings: Bindings,
  curriculum: Curriculum,
  file: InputFile,
): Promise<Pick<ReadResult, "plan" | "messages">> {
  const opened = isPdf(file)
    ? await openPages(file, {})
    : await open(file, (notices) => openFile(file, bindings, notices));
  const source = { ...opened, index: 0, label: "" };
  const planIn = (content: Content) =>
    typeof content === "string"
      ? bindings.readPlanText(curriculum, content)
      : bindings.readPlanGrids(curriculum, filesOf([{ ...source, content }]));
  const { plan, messages } = attempt([source], ({ content }) => {
    const own = planIn(content);
    const cells = own.plan ? content : openJson(content, bindings);
    const other = cells === content ? own : planIn(cells);
    return other.plan ? other : own;
  });
  return { plan, messages };
}

async function open(file: InputFile, contentOf: (notices: Message[]) => Promise<Content>) {
  const messages: Message[] = [];
  const content = await contentOf(messages).catch((error) => {
    messages.unshift(...failed(error).messages);
    return undefined;
  });
  const warnings = messages.filter(({ code }) => WARNINGS.includes(code));
  return { name: file.name, content, messages, warnings };
}

async function openPages(file: InputFile, options: ReadOptions, onProgress?: OnProgress) {
  const { grids, messages, warnings, ...pdf } = await openPdfFile(
    file.content as Uint8Array,
    pagesNamed(options, file),
    onProgress,
  );
  return { name: file.name, content: grids, messages, warnings, pdf };
}

/** A plan and a catalogue are one degree, and so are a list and its links. */
function areOneDegree(bindings: Bindings, sources: Source[]): boolean {
  if (sources.length === 1 || !sources.every(({ content }) => Array.isArray(content))) return false;
  return bindings.areOneDegree(filesOf(sources));
}

/** Reads the files of one degree, if they opened, and says of each message which file it is for. */
function attempt(
  degree: Source[],
  read: (first: Source & { content: Content }) => Reading,
  reviewer?: Reviewer,
): Reading {
  const first = degree[0] as Source;
  const { content } = first;
  let reading = failed(new PlannerError([]));
  try {
    if (content !== undefined) reading = read({ ...first, content });
  } catch (error) {
    reading = failed(error);
  }
  const placed = <Item extends Message | Question>(item: Item) => {
    const source = degree.find(({ label }) => label === item.file) ?? first;
    const lines = "lines" in item ? item.lines : [item.line ?? 0];
    return {
      ...item,
      text: withPages(item.text, lines, source, reviewer?.review ?? null),
      file: source.name,
    };
  };
  const own = (kind: "messages" | "warnings") =>
    degree.flatMap((source) => source[kind].map((message) => ({ ...message, file: source.name })));
  return {
    ...reading,
    messages: [...reading.messages.map(placed), ...own("messages")],
    warnings: [...reading.warnings.map(placed), ...own("warnings")],
    questions: reading.questions.map((question) => {
      const file = reading.messages.find(({ code }) => code === question.code)?.file;
      return placed({ ...question, file: file ?? question.file });
    }),
  };
}

function failed(error: unknown): Reading {
  if (!(error instanceof PlannerError)) throw error;
  const { messages } = error;
  return { curriculum: null, plan: null, format: "unknown", messages, warnings: [], questions: [] };
}

function join(
  bindings: Bindings,
  files: InputFile[],
  readings: Reading[],
  options: ReadOptions,
): Reading {
  const degrees = files.flatMap(({ name }, at) => {
    const curriculum = readings[at]?.curriculum;
    return curriculum ? { name, curriculum } : [];
  });
  const joined =
    degrees.length === files.length
      ? bindings.joinFiles(degrees, requestOf(options))
      : { ...failed(new PlannerError([])), format: "faculty" };
  const all = [joined, ...readings];
  return {
    ...joined,
    messages: all.flatMap(({ messages }) => messages),
    warnings: all.flatMap(({ warnings }) => warnings),
    questions: all.flatMap(({ questions }) => questions),
  };
}
