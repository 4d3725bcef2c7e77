import { extname } from "node:path";
import { PlannerError } from "#shared";
import { type Arguments, type Flags, usageError } from "./command.ts";
import { refuseToReplaceInput } from "./overwriting.ts";
import { causeOf } from "./system-error.ts";
import { inert, toJsonLine, toText } from "./terminal.ts";
import { checkWritable, writeFile } from "./write-file.ts";

/** A report for people, or one line of JSON. */
export const REPORT_FORMATS = ["text", "json"];

/** The extensions that suit each format. The first is the one to suggest. */
const EXTENSIONS: Record<string, string[]> = {
  text: ["txt"],
  json: ["json", "jsonl", "ndjson"],
  curriculum: ["json"],
  csv: ["csv"],
  "degree-plan": ["csv"],
  xlsx: ["xlsx"],
  html: ["html", "htm"],
  svg: ["svg"],
};

/** These promise a format that no command writes. Any other extension promises nothing. */
const FOREIGN_EXTENSIONS = `dat mzn dzn gbac tsv tab md markdown xhtml mht mhtml js mjs py
  xls xlsm xlsb xlt xltx ods fods numbers doc docx docm dotx odt fodt rtf pages ppt pptx odp
  pdf ps eps tex xml yaml yml toml ics sql sqlite db parquet
  png jpg jpeg gif webp bmp tif tiff zip gz tgz tar bz2 xz 7z`.split(/\s+/);

/** The first of `formats` is the default. */
export function outputFlags(formats: string[]): Flags {
  const help = `by default the extension of --output, or ${formats[0]}`;
  return {
    format: { value: "NAME", choices: formats, help },
    output: { value: "FILE", short: "o", help: "write to this file, and not to standard output" },
    force: { help: "replace a file that would otherwise be refused" },
  };
}

/** Refuses an `--output` that cannot or must not be written, before any work is done for it. */
export function checkOutput(args: Arguments, formats: readonly string[]): void {
  const path = args.text("output");
  if (path === undefined || path === "-") return;
  refuseToReplaceInput(path, args);
  chosenFormat(args, formats);
  writing(path, () => checkWritable(path));
}

export function chosenFormat(args: Arguments, formats: readonly string[]): string {
  const path = args.text("output") ?? "";
  const extension = extname(path).slice(1).toLowerCase();
  const suits = (name: string) => EXTENSIONS[name]?.includes(extension);
  const format = args.text("format") ?? formats.find(suits) ?? formats[0] ?? "";
  // Every format but a workbook is also plain text.
  const namesFormat =
    extension === "txt"
      ? format === "xlsx"
      : FOREIGN_EXTENSIONS.includes(extension) || Object.keys(EXTENSIONS).some(suits);
  if (namesFormat && !suits(format)) {
    const [writer, open] = args.has("format")
      ? [`--format ${format}`, [format]]
      : ["This command", formats];
    const endings = [...new Set(open.map((name) => `.${EXTENSIONS[name]?.[0]}`))].join(" or ");
    throw usageError(`${writer} cannot write a .${extension} file. End the name in ${endings}.`);
  }
  if (format === "xlsx" && !args.has("output") && process.stdout.isTTY) {
    throw usageError("A workbook cannot be shown in a terminal. Add --output FILE.xlsx.");
  }
  return format;
}

/** In whichever of `REPORT_FORMATS` was asked for. */
export function writeReport(args: Arguments, record: object, lines: () => string[]): void {
  const isJson = chosenFormat(args, REPORT_FORMATS) === "json";
  writeOutput(args.text("output"), isJson ? toJsonLine(record) : toText(lines()));
}

/** To the file at `path`, or to standard output if there is none. */
export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  if (path === undefined || path === "-") {
    process.stdout.write(process.stdout.isTTY ? forTerminal(content) : content);
    return;
  }
  writing(path, () => writeFile(path, content));
}

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw PlannerError.of("cannot-write", `Cannot write ${path}: ${causeOf(error)}.`);
  }
}

function forTerminal(content: string | Uint8Array): string {
  return Buffer.from(content).toString().split(/\r?\n/).map(inert).join("\n");
}
