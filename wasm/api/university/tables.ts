import { figureCell, overviewRows } from "../../shared/university.ts";
import type { Label } from "../../shared/wording.ts";
import type { Course, Curriculum } from "../curriculum.ts";
import type { ExportedFile } from "../file-types.ts";
import { formatCsv } from "../files/format-csv.ts";
import { checkFormat, fileOf } from "../files/write.ts";
import { writeTables } from "../files/write-workbook.ts";
import type { ListedProgram, ProgramResult } from "./types.ts";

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

const isMove = ({ moves }: ProgramResult, { id }: Course) =>
  moves.some(({ course }) => course === id);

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
        ...[course.credits, course.currentTerm, term || null].map(figureCell),
      ]);
  });
  return [["Program", "Id", "Course", "Name", "Credits", "Term today", "New term"], ...rows];
}
