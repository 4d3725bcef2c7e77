import type { OfferedReading, Question, TermTotal } from "../api/engine-types.ts";
import type { ReadResult } from "../api/file-types.ts";
import { counted, formatNumber } from "./wording.ts";

/** A doubt about how a whole document is read. The readings are in the order of the answers. */
export interface Doubt {
  question: Question;
  readings: OfferedReading[];
}

export function doubtsIn({ questions, review }: ReadResult): Doubt[] {
  return questions.flatMap((question) => {
    const readings = review?.readings.filter((reading) => reading.question === question.id) ?? [];
    return readings.length > 0 ? { question, readings } : [];
  });
}

/** Several readings are offered, and none is picked yet. */
export const isUndecided = ({ question, readings }: Doubt) =>
  readings.length > 1 && !question.answer;

/**
 * What there is to say beside the doubts. The faults of a file that is undecided are only those of
 * its first reading, so they wait until one is picked.
 */
export function besideDoubts(result: ReadResult): ReadResult {
  const undecided = doubtsIn(result).filter(isUndecided);
  const isSaid = ({ code, file }: { code: string; file?: string }) =>
    code !== "unclear-reading" &&
    (["bad-answer", "encoding"].includes(code) ||
      !undecided.some(({ question }) => question.file === file));
  return {
    ...result,
    messages: result.messages.filter(isSaid),
    warnings: result.warnings.filter(isSaid),
    questions: result.questions.filter(isSaid),
  };
}

/** "38 courses, 122 credits" */
export const sizeOfReading = ({ courses, credits }: OfferedReading) =>
  `${counted(courses, "course")}, ${counted(credits, "credit")}`;

/** "+3" where more was read than the document prints. It is empty where nothing differs. */
export function differenceOf({ credits, printed }: TermTotal): string {
  if (printed === null || printed === credits) return "";
  return (credits > printed ? "+" : "") + formatNumber(credits - printed);
}

/** The rows of a table with a column for each term, less those that no term has anything in. */
export function termRows(terms: TermTotal[]): [label: string, of: (term: TermTotal) => string][] {
  const rows: ReturnType<typeof termRows> = [
    ["Term", ({ term }) => `${term}`],
    ["Courses", ({ courses }) => `${courses}`],
    ["Credits", ({ credits }) => formatNumber(credits)],
    ["Document", ({ printed }) => (printed === null ? "" : formatNumber(printed))],
    ["Difference", differenceOf],
  ];
  return rows.filter(([, of]) => terms.some(of));
}
