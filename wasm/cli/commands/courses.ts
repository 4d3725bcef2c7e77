import { type CatalogueCourse, createPlanner } from "#api";
import {
  COURSE_HEADINGS,
  courseSummary,
  describeCatalogue,
  describeVersions,
  distinctNames,
  findCourses,
  formatNumber,
  isError,
  sumUp,
} from "#shared";
import { type Command, ExitStatus } from "../command.ts";
import { chosenFormat, outputFlags, writeOutput } from "../output.ts";
import { readingFlags } from "../reading/flags.ts";
import { paragraphs, printMessages, table, toJsonLine, toText } from "../terminal.ts";
import { type Entry, readEntry } from "../university.ts";

const FORMATS = ["text", "json", "csv", "xlsx"];

export const courses: Command = {
  summary: "List each course with the programs that take it, and where their files disagree.",
  operands: "FILE...",
  flags: {
    Courses: {
      find: { value: "TEXT", help: "only the courses whose code or title holds this" },
    },
    Curriculum: readingFlags,
    Output: outputFlags(FORMATS),
  },
  examples: ['courses degrees/*.csv --find "MATH 160"', "courses degrees/*.csv -o courses.xlsx"],
  async run(args) {
    const format = chosenFormat(args, FORMATS);
    const planner = await createPlanner();
    const entries: Entry[] = [];
    for (const path of args.operands) entries.push(await readEntry(planner, path, args));
    const read = entries.filter(({ curriculum }) => curriculum);
    const setAside = entries.filter(({ curriculum }) => !curriculum);
    const text = "Set aside: its courses are not listed.";
    const messages = [
      ...setAside.flatMap(({ file, messages }) => [
        ...sumUp(messages.filter(isError)).map((message) => ({ file, ...message })),
        { severity: "error", code: "set-aside", file, text } as const,
      ]),
      ...sumUp(read.flatMap(({ file, messages }) => messages.map((it) => ({ file, ...it })))),
    ];
    printMessages(messages);
    if (read.length === 0) return ExitStatus.badInput;

    const names = distinctNames(read);
    const programs = read.flatMap(({ curriculum }, at) =>
      curriculum ? { ...curriculum, name: names[at] } : [],
    );
    const found = findCourses(planner.listCourses(programs), args.text("find") ?? "");
    const content =
      format === "text"
        ? toText(courseLines(found, args.has("find")))
        : format === "json"
          ? toJsonLine({ files: read.map(({ file }) => file), courses: found, messages })
          : (await planner.writeCourses(found, format as "csv" | "xlsx")).bytes;
    writeOutput(args.text("output"), content);
    return setAside.length > 0 ? ExitStatus.badInput : ExitStatus.ok;
  },
};

/** The summary comes last, so that it ends up on the screen. */
function courseLines(found: CatalogueCourse[], withPrograms: boolean): string[] {
  if (found.length === 0) return ["No course was found."];
  const disputes = found.flatMap(({ code, disagreements }) =>
    disagreements.flatMap((disagreement) => [
      `${code}, ${disagreement.subject}:`,
      ...describeVersions(disagreement).map((version) => `  - ${version}`),
    ]),
  );
  return paragraphs([
    ...(withPrograms ? found.map(listingLines) : []),
    table([[...COURSE_HEADINGS], ...found.map(courseSummary)]),
    disputes.length > 0 ? ["Where the files disagree:", ...disputes] : null,
    [
      describeCatalogue(found),
      ...(withPrograms ? [] : ["To see a course's programs, add --find and its code."]),
    ],
  ]);
}

function listingLines({ code, programs }: CatalogueCourse): string[] {
  const rows = programs.map(({ name, term, season, credits, required }) => [
    required ? name : `${name} (elective)`,
    String(term ?? ""),
    season ?? "",
    formatNumber(credits),
  ]);
  return [`${code}:`, ...table([["Program", "Term", "Season", "Credits"], ...rows])];
}
