import type {
  InputFile,
  Message,
  PageProgress,
  Planner,
  ReadOptions,
  ReadResult,
  Review,
} from "#api";
import { describeProgress, withRegions } from "#shared";
import { type Arguments, type Flags, usageError } from "../command.ts";
import { throwIfInterrupted } from "../interrupt.ts";
import { showProgress } from "../terminal.ts";
import { blockAt, cellsAt, regionsAt, rolesAt, rowsAt, sheetsAt } from "./corrections.ts";

export const readingFlags = {
  review: { help: "show what was made of each row, and each term beside the document's total" },
  pages: { value: "PAGES", help: "read these pages of a PDF: 9-13, or 2,5; repeatable" },
  sheet: { value: "NAME", help: "read this sheet or table, by name or number; repeatable" },
  region: {
    value: "CELLS[=SHAPE]",
    help: 'read only these cells: "A5:H40", "Plan!A5:H40=terms-across"; repeatable',
  },
  block: { value: "N", help: "read this block of courses, as --review numbers them; repeatable" },
  column: {
    value: "COLUMN=ROLE",
    help: 'say what a column holds, by heading or number: "ECTS=credits", "3=ignore"; repeatable',
  },
  row: { value: "ROW=KIND", help: 'say what rows are: "12=total", "40-55=note"; repeatable' },
  cell: { value: "CELL=TEXT", help: 'correct a cell: "D7=CS101", "Plan!B2=3"; repeatable' },
  answer: { value: "ID=ANSWER", help: "answer a question that the reader asks; repeatable" },
  encoding: { value: "NAME", help: "the encoding of text files, such as gbk or macintosh" },
  fix: { help: "apply every fix that the messages offer, unless it is doubtful" },
  "fix-only": { value: "ID", help: "apply one offered fix, or all of one kind; repeatable" },
} satisfies Flags;

/** Flags name places by what the document shows, so each step needs the reading before it. */
export async function readWithFlags(
  planner: Planner,
  files: InputFile[],
  args: Arguments,
): Promise<ReadResult> {
  const options: ReadOptions = {
    terms: args.wholeNumber("terms", 1),
    fixes: [...(args.has("fix") ? ["all"] : []), ...args.all("fix-only")],
    encoding: args.text("encoding"),
    pages: args.all("pages").join(","),
    answers: Object.fromEntries(args.all("answer").map(answerIn)),
  };
  let reading = await planner.read(files, options, onProgress).finally(() => showProgress(""));
  const amend = async (flags: string[], choices: (review: Review) => ReadOptions) => {
    if (!reading.review || !flags.some((flag) => args.has(flag))) return;
    reading = await planner.read(files, Object.assign(options, choices(reading.review)));
  };
  await amend(["sheet"], (review) => ({
    grids: args.all("sheet").flatMap((name) => sheetsAt(name, review)),
  }));
  await amend(["region"], (review) => {
    const { grids, regions } = withRegions(review, regionsAt(args.all("region"), review));
    return { regions, grids: [...new Set([...grids, ...(options.grids ?? [])])] };
  });
  await amend(["block"], (review) => ({
    blocks: args.all("block").map((number) => blockAt(number, review)),
  }));
  await amend(["row", "cell"], (review) => ({
    rows: args.all("row").flatMap((choice) => rowsAt(choice, review)),
    cells: args.all("cell").flatMap((choice) => cellsAt(choice, review)),
  }));
  await amend(["column"], (review) => ({
    roles: args.all("column").flatMap((choice) => rolesAt(choice, review)),
  }));
  const idle = idleFlags(reading, files, args).map(
    (text): Message => ({ severity: "notice", code: "idle-flag", text, file: files[0]?.name }),
  );
  const { messages, warnings } = reading;
  return { ...reading, messages: [...messages, ...idle], warnings: [...warnings, ...idle] };
}

function onProgress(progress: PageProgress): Promise<void> {
  showProgress(describeProgress(progress));
  return throwIfInterrupted();
}

/** Flags that have no effect are only notices, since the same flags serve every file. */
function idleFlags(reading: ReadResult, files: InputFile[], args: Arguments): string[] {
  const { questions, review, curriculum, pdfs } = reading;
  if (!curriculum) return [];
  const isAsked = (id: string) =>
    questions.some((asked) => [asked.id, `${asked.id}@${asked.file}`].includes(id));
  const others = args.operands.filter((path) => !files.some(({ name }) => name === path));
  const isForAnother = (id: string) => others.some((path) => id === `reading@${path}`);
  const answers = args.all("answer").filter((choice) => {
    const [id, answer] = answerIn(choice);
    // A fault that "yes" has fixed is no longer a question.
    return answer !== "yes" && !isAsked(id) && !isForAnother(id);
  });
  const pointers = review ? [] : ["sheet", "region", "block", "row", "cell", "column"];
  return [
    ...answers.map((choice) => `--answer ${choice} has no effect: there is no such question.`),
    ...(args.has("pages") && !pdfs ? ["--pages has no effect: this file is not a PDF."] : []),
    ...pointers
      .filter((flag) => args.has(flag))
      .map((flag) => `--${flag} has no effect: this file is not read as cells.`),
  ];
}

function answerIn(choice: string): [id: string, answer: string] {
  const [, id, answer] = /^(.+)=([^=]+)$/s.exec(choice) ?? [];
  if (id && answer) return [id, answer];
  throw usageError(`--answer needs ID=ANSWER, not "${choice}".`);
}
