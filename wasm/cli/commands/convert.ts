import { createPlanner } from "#api";
import { type Command, ExitStatus } from "../command.ts";
import { exportBytes, programFlag, SHEET_FORMATS } from "../exports.ts";
import { curriculumFlags, readInput } from "../input.ts";
import { chosenFormat, outputFlags, refuseToReplaceAnything, writeOutput } from "../output.ts";

const FORMATS = ["json", ...SHEET_FORMATS];

export const convert: Command = {
  summary: "Print a curriculum as JSON, or in another format. Several files become one faculty.",
  operands: "FILE...",
  flags: {
    Curriculum: curriculumFlags,
    Output: {
      ...outputFlags(FORMATS),
      ...programFlag,
    },
  },
  examples: ["convert courses.xlsx", "convert bacp8.dat --output bacp8.xlsx"],
  async run(args) {
    const format = chosenFormat(args, FORMATS);
    const planner = await createPlanner();
    const input = await readInput(planner, args.operands, args);
    writeOutput(args.text("output"), await exportBytes(planner, input, format, args));
    return ExitStatus.ok;
  },
};

const TEMPLATE_FORMATS = ["csv", "xlsx"];

export const template: Command = {
  summary: "Write a course list to fill in.",
  operands: "",
  flags: {
    Output: outputFlags(TEMPLATE_FORMATS),
  },
  examples: ["template --output courses.xlsx"],
  async run(args) {
    const format = chosenFormat(args, TEMPLATE_FORMATS) as "csv" | "xlsx";
    const path = args.text("output");
    if (path !== undefined && path !== "-") refuseToReplaceAnything(path, args);
    const planner = await createPlanner();
    writeOutput(path, (await planner.template(format)).bytes);
    return ExitStatus.ok;
  },
};
