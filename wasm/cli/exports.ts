import { existsSync } from "node:fs";
import { parse } from "node:path";
import {
  type Curriculum,
  createPlanner,
  type ExportedFile,
  type ExportFormat,
  type Plan,
  type Planner,
  type Settings,
} from "#api";
import { type Arguments, type Command, ExitStatus, type Flags, usageError } from "./command.ts";
import { curriculumFlags, readInput } from "./input.ts";
import { chosenFormat, outputFlags, refuseToReplaceAnything, writeOutput } from "./output.ts";
import { printMessages } from "./terminal.ts";

export const SHEET_FORMATS = ["csv", "xlsx", "degree-plan"];

export const programFlag: Flags = {
  program: { value: "NAME", help: "export only this program of a faculty, by name or number" },
};

export async function exportBytes(
  planner: Planner,
  work: { curriculum: Curriculum; plan: Plan | null; settings?: Settings },
  format: string,
  args: Arguments,
): Promise<Uint8Array> {
  const { curriculum, plan, settings } = work;
  const options = { program: programIndex(curriculum, args.text("program")), settings };
  const file = await planner.write(curriculum, plan, format as ExportFormat, options);
  printNoticesOf(file);
  return file.bytes;
}

export function printNoticesOf({ notices = [] }: ExportedFile): void {
  printMessages(notices.map((text) => ({ severity: "notice", code: "export", text })));
}

export function programIndex({ programs = [] }: Curriculum, wanted?: string): number | undefined {
  if (wanted === undefined) return undefined;
  const names = programs.map(({ name }) => name);
  const index = names.includes(wanted) ? names.indexOf(wanted) : Number(wanted) - 1;
  if (names[index] !== undefined) return index;
  const known = names.length > 0 ? `The programs are ${names.join(", ")}` : "The file lists none";
  throw usageError(`There is no program "${wanted}". ${known}.`);
}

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

/** A document needs a title, so a degree without a name goes by that of its file, as on the page. */
export const titled = (curriculum: Curriculum, path: string): Curriculum =>
  curriculum.name || !existsSync(path) ? curriculum : { ...curriculum, name: parse(path).name };
