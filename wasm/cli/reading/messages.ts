import type { InputFile, Message, Question, ReadResult, ReviewedGrid } from "#api";
import { besideDoubts, doubtsIn, isUndecided } from "#shared";
import type { Arguments } from "../command.ts";
import { notice, quoted } from "../terminal.ts";
import { describeDoubt } from "./doubts.ts";

/** What the reader says, and the flags that answer it. */
export function readingMessages(
  result: ReadResult,
  files: InputFile[],
  args: Arguments,
): Message[] {
  const { format, messages, questions, review } = besideDoubts(result);
  const doubts = doubtsIn(result);
  // The columns of a degree plan are standard, so nothing was guessed.
  const hasColumns = format !== "degree-plan" && !doubts.some(isUndecided);
  const guessed = review?.grids.filter(({ main }) => main && hasColumns) ?? [];
  const hasFix = (code: string) => messages.some((message) => message.code === code && message.fix);
  const open = questions.filter(
    ({ answer, code, answers }) => !answer && !(hasFix(code) && answers.length < 2),
  );
  const hints = [
    review?.blocks.some(({ read, courses }) => !read && courses > 1) &&
      notice(
        "blocks",
        "To see the parts that were not read, add --review. To choose: --sheet or --block.",
      ),
    !args.has("pages") &&
      messages.some(({ code }) => /^(pages|too-many-pages|no-plan-pages)$/.test(code)) &&
      notice("pages-flag", "To choose the pages: --pages 9-13."),
    messages.some(({ code }) => code === "encoding") &&
      notice("encoding-flag", "To choose an encoding: --encoding NAME."),
    args.has("fix") &&
      messages.some(({ fix }) => fix) &&
      notice(
        "doubtful-fix",
        "--fix leaves the fixes above alone, since they suggest a wrong reading. Check it with --review, or name one with --fix-only.",
      ),
  ];
  return [
    ...guessed.map((grid) => describeColumns(grid, files)),
    ...doubts.map((doubt) => describeDoubt(doubt, args.operands.length > 1)),
    ...messages,
    ...open.map((question) => describeQuestion(question, messages)),
    ...hints.filter((hint) => hint !== false && hint !== undefined),
  ];
}

/** What the reader took each column of a sheet to hold. */
function describeColumns(grid: ReviewedGrid, files: InputFile[]): Message {
  const headings = grid.rows[grid.main?.headingRow ?? -1];
  const roles = grid.roles.flatMap((role, at) =>
    role === "ignore"
      ? []
      : `${headings?.[at] ? `"${headings[at]}"` : `column ${at + 1}`} as ${role}`,
  );
  const text = `Read ${roles.join(", ") || "no column"}. To correct this: --column COLUMN=ROLE.`;
  return notice("columns", text, files[grid.fileIndex]?.name);
}

function describeQuestion(
  { id, text, answers, takesAmount, file }: Question,
  said: Message[],
): Message {
  const flag = (answer: string) => `--answer ${quoted(`${id}=${answer}`)}`;
  const ways = [
    ...answers.map((answer) => `${flag(answer.id)} (${answer.label})`),
    ...(takesAmount ? [`${flag("N")} for N courses, or ${flag("N credits")}`] : []),
  ];
  const opening = said.some((message) => message.text === text) ? "To answer" : `${text} To answer`;
  return notice("question", `${opening}: ${ways.join("; ")}.`, file);
}
