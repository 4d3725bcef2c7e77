import type { ExportedFile } from "../file-types.ts";
import { formatCsv } from "./format-csv.ts";
import { checkFormat, fileOf } from "./write.ts";
import { writeTables } from "./write-workbook.ts";

const GUIDE = [
  "Write one course in each row under the headings. Only ID and Credits are needed.",
  "Type over the examples or leave them: they are skipped once you add a course of your own.",
  "Under Term, write the term in which the course is taken today, counting from 1.",
  "Under Prerequisites, write the IDs of the courses that come first, joined by “and” or “or”.",
  "Under Corequisites, write the IDs of the courses to take in the same term or earlier.",
  "Under Offered, write Fall or Spring if the course is taught in one season only.",
  "Under Pinned Term, write a term if the course must stay in it.",
  "Under Completed, write yes if the course is already passed or transferred.",
  "For electives, give each option the same Elective Group, and under Take write how many to take.",
];

const HEADINGS = [
  ...["ID", "Name", "Credits", "Term", "Prerequisites", "Corequisites", "Offered"],
  ...["Pinned Term", "Completed", "Elective Group", "Take"],
];

/** They fill only the cells that every course types over, so that no rule is left behind. */
const EXAMPLES = [
  ["EXAMPLE-1", "Academic Writing", "3"],
  ["EXAMPLE-2", "Calculus", "4"],
  ["EXAMPLE-3", "Team Project", "6"],
];

export async function template(format: "csv" | "xlsx"): Promise<ExportedFile> {
  checkFormat(format, ["csv", "xlsx"]);
  const rows = [...GUIDE.map((line) => [line]), [], HEADINGS, ...EXAMPLES];
  const bytes =
    format === "csv"
      ? formatCsv(rows.map((cells) => HEADINGS.map((_, at) => cells[at] ?? "")))
      : await writeTables([{ name: "Courses", notes: GUIDE, rows: [HEADINGS, ...EXAMPLES] }]);
  return fileOf("curriculum-template", format, bytes);
}
