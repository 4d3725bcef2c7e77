import { createPlanner, type PrintFormat } from "#api";
import { counted } from "#shared";
import { type Command, ExitStatus, usageError } from "../command.ts";
import { printNoticesOf, programFlag, programIndex, titled } from "../exports.ts";
import { curriculumFlags, readInput, readPlanOf } from "../input.ts";
import { chosenFormat, outputFlags, writeOutput } from "../output.ts";

const FORMATS = ["html", "docx"];

export const map: Command = {
  summary: "Write a degree map to publish, of a result or an export of solve, or of FILE's plan.",
  operands: "FILE [PLAN]",
  flags: {
    Map: {
      "catalogue-year": { value: "TEXT", help: "shown under the title, such as 2027-28" },
      note: { value: "TEXT", help: "a note for the end of the map; repeat it for more" },
    },
    Curriculum: curriculumFlags,
    Output: { ...outputFlags(FORMATS), ...programFlag },
  },
  examples: [
    "map degree.csv --catalogue-year 2027-28 --output degree-map.docx",
    "map courses.xlsx plan.csv --output degree-map.html",
  ],
  async run(args) {
    const [path = "", planPath] = args.operands;
    const format = chosenFormat(args, FORMATS) as PrintFormat;
    const planner = await createPlanner();
    const input = await readInput(planner, [path], args);
    const { curriculum, settings } = input;
    const { programs = [] } = curriculum;
    if (programs.length > 1 && !args.has("program")) {
      throw usageError(
        `A degree map shows one program, and this file has ${counted(programs.length, "program")}. Name one with --program.`,
      );
    }
    const plan = await readPlanOf(planner, input, "map", planPath);
    const file = await planner.writeMap(titled(curriculum, path), plan, format, {
      settings,
      program: programIndex(curriculum, args.text("program")),
      catalogueYear: args.text("catalogue-year"),
      notes: args.all("note").join("\n"),
    });
    printNoticesOf(file);
    writeOutput(args.text("output"), file.bytes);
    return ExitStatus.ok;
  },
};
