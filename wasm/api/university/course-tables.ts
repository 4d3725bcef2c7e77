import { COURSE_HEADINGS, courseSummary } from "../../shared/courses.ts";
import { figureCell } from "../../shared/university.ts";
import type { CatalogueCourse } from "../engine-types.ts";
import type { ExportedFile } from "../file-types.ts";
import { formatCsv } from "../files/format-csv.ts";
import { checkFormat, fileOf } from "../files/write.ts";
import { writeTables } from "../files/write-workbook.ts";

export async function writeCourses(
  courses: CatalogueCourse[],
  format: "xlsx" | "csv",
): Promise<ExportedFile> {
  checkFormat(format, ["xlsx", "csv"]);
  const bytes =
    format === "csv"
      ? formatCsv(listingRows(courses))
      : await writeTables([
          { name: "Courses", rows: summaryRows(courses) },
          { name: "Listings", rows: listingRows(courses) },
          { name: "Disagreements", rows: disagreementRows(courses) },
        ]);
  return fileOf("university-courses", format, bytes);
}

const DISPUTED = "Files disagree on";

const subjectsOf = ({ disagreements }: CatalogueCourse) =>
  disagreements.map(({ subject }) => subject).join(", ");

function summaryRows(courses: CatalogueCourse[]): string[][] {
  return [
    ["Code", "Name", ...COURSE_HEADINGS.slice(1), DISPUTED],
    ...courses.map((course) => [
      course.code,
      course.name,
      ...courseSummary(course).slice(1),
      subjectsOf(course),
    ]),
  ];
}

function listingRows(courses: CatalogueCourse[]): string[][] {
  const rows = courses.flatMap((course) =>
    course.programs.map(({ name, term, season, credits, required }) => [
      course.code,
      course.name,
      name,
      figureCell(term),
      season ?? "",
      figureCell(credits),
      required ? "Yes" : "No",
      subjectsOf(course),
    ]),
  );
  return [["Code", "Name", "Program", "Term", "Season", "Credits", "Required", DISPUTED], ...rows];
}

function disagreementRows(courses: CatalogueCourse[]): string[][] {
  const rows = courses.flatMap(({ code, disagreements }) =>
    disagreements.flatMap(({ subject, versions }) =>
      versions.flatMap(({ text, programs }) => programs.map((name) => [code, subject, text, name])),
    ),
  );
  return [["Code", DISPUTED, "The file says", "Program"], ...rows];
}
