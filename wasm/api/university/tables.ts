import type { Course, Curriculum } from "../curriculum.ts";
import type { ExportedFile } from "../file-types.ts";
import { formatCsv } from "../files/format-csv.ts";
import { checkFormat, fileOf } from "../files/write.ts";
import { writeTables } from "../files/write-workbook.ts";
import type { ProgramResult } from "../university.ts";
import { counted, formatNumber, type Label } from "../wording.ts";

export interface PlannedProgram {
  curriculum: Curriculum;
  result: ProgramResult;
  /** How many rules the plan breaks, if it was changed by hand. */
  brokenRules?: number;
}

/** A program that has not been planned yet has no result. It is listed as such, with no courses. */
export type ListedProgram = Partial<PlannedProgram> & Pick<PlannedProgram, "curriculum">;

export async function writeUniversity(
  programs: ListedProgram[],
  format: "xlsx" | "csv",
  labelsOf: (curriculum: Curriculum) => Label,
): Promise<ExportedFile> {
  checkFormat(format, ["xlsx", "csv"]);
  const labelled = programs.map((program) => ({ ...program, label: labelsOf(program.curriculum) }));
  const plans = courseRows(labelled, (_result, _course, term) => term > 0);
  const bytes =
    format === "csv"
      ? formatCsv(plans)
      : await writeTables([
          { name: "Programs", rows: overviewRows(programs) },
          { name: "Changes", rows: courseRows(labelled, isMove) },
          { name: "Plans", rows: plans },
        ]);
  const isWhole = programs.every(({ result }) => result);
  return fileOf(isWhole ? "university-plans" : "university-plans-partial", format, bytes);
}

const cell = (value: number | null | undefined) => (value == null ? "" : formatNumber(value));

const isMove = ({ moves }: ProgramResult, { id }: Course) =>
  moves.some(({ course }) => course === id);

/** What a reader of the overview should know about a program's figures, if anything. */
export function remarkOn({ result, brokenRules = 0 }: Omit<ListedProgram, "curriculum">): string {
  if (!result) return "Not planned yet";
  if (result.status === "infeasible") return "No plan can meet its rules";
  if (!result.plan) return "No plan was found";
  if (brokenRules > 0) return "The new plan breaks a rule";
  if (result.status !== "optimal") return "The plan is not proved best";
  if (result.withoutElectives) return "Planned without electives";
  const yielded = result.messages.filter(({ code }) => code === "shared-season-yields").length;
  if (yielded > 0) return `Shared seasons yield for ${counted(yielded, "course")}`;
  return result.today?.valid === false ? "Today’s plan breaks a rule" : "";
}

export function overviewRows(programs: ListedProgram[]): string[][] {
  return [
    ["Program", "Terms", "Peak today", "New peak", "Moves", "Complexity", "Remark"],
    ...programs.map((program) => {
      const { name = "", terms } = program.result ?? program.curriculum;
      const { today, peakLoad, plan, moves = [], complexity } = program.result ?? {};
      const figures = [terms, today?.peakLoad, peakLoad, plan && today && moves.length, complexity];
      return [name, ...figures.map(cell), remarkOn(program)];
    }),
  ];
}

/** Each program's courses, by their new term. */
function courseRows(
  programs: (ListedProgram & { label: Label })[],
  isWanted: (result: ProgramResult, course: Course, term: number) => boolean,
): string[][] {
  const rows = programs.flatMap(({ curriculum, result, label }) => {
    if (!result) return [];
    const terms = new Map(Object.entries(result.plan ?? {}));
    return curriculum.courses
      .map((course) => ({ course, term: terms.get(course.id) ?? 0 }))
      .filter(({ course, term }) => isWanted(result, course, term))
      .sort((a, b) => a.term - b.term)
      .map(({ course, term }) => [
        result.name,
        course.id,
        label(course.id),
        course.name ?? "",
        ...[course.credits, course.currentTerm, term || null].map(cell),
      ]);
  });
  return [["Program", "Id", "Course", "Name", "Credits", "Term today", "New term"], ...rows];
}
