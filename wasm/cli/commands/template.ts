import { createPlanner } from "#api";
import { type Command, ExitStatus } from "../command.ts";
import { chosenFormat, outputFlags, writeOutput } from "../output.ts";
import { refuseToReplaceAnything } from "../overwriting.ts";

const FORMATS = ["csv", "xlsx"];

export const template: Command = {
  summary: "Write a course list to fill in.",
  operands: "",
  flags: {
    Output: outputFlags(FORMATS),
  },
  examples: ["template --output courses.xlsx"],
  async run(args) {
    const format = chosenFormat(args, FORMATS) as "csv" | "xlsx";
    const path = args.text("output");
    if (path !== undefined && path !== "-") refuseToReplaceAnything(path, args);
    const planner = await createPlanner();
    writeOutput(path, (await planner.template(format)).bytes);
    return ExitStatus.ok;
  },
};
