import { extname } from "node:path";
import { PlannerError } from "../api/planner-error.ts";
import { type Arguments, type Flags, usageError } from "./command.ts";
import { causeOf } from "./system-error.ts";
import { inert, toJsonLine, toText } from "./terminal.ts";
import { writeFile } from "./write-file.ts";

/** A report for people, or one line of JSON. */
export const REPORT_FORMATS = ["text", "json"];

/** Programs refuse a file with one of these names that holds plain text. */
const DOCUMENT_EXTENSION = /^\.(xls[xmb]?|od[st]|docx?|numbers|pdf|png|svg|zip)$/;

/** The first of `formats` is the default. */
export function outputFlags(formats: string[]): Flags {
  const help = `by default the extension of --output, or ${formats[0]}`;
  return {
    format: { value: "NAME", choices: formats, help },
    output: { value: "FILE", short: "o", help: "write to this file, and not to standard output" },
  };
}

export function chosenFormat(args: Arguments, formats: string[]): string {
  const extension = extname(args.text("output") ?? "").toLowerCase();
  const format = args.text("format") ?? formats.find((name) => `.${name}` === extension);
  if (!format && DOCUMENT_EXTENSION.test(extension)) {
    const known = formats.filter((name) => ["xlsx", "csv", "json"].includes(name));
    const endings = [...known, ...(formats.includes("text") ? ["txt"] : [])];
    throw usageError(
      `This command cannot write a ${extension} file. End the name in .${endings.join(" or .")}.`,
    );
  }
  if (format === "xlsx" && !args.has("output") && process.stdout.isTTY) {
    throw usageError("A workbook cannot be shown in a terminal. Add --output FILE.xlsx.");
  }
  return format ?? formats[0] ?? "";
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
  try {
    writeFile(path, content);
  } catch (error) {
    throw PlannerError.of("cannot-write", `Cannot write ${path}: ${causeOf(error)}.`);
  }
}

function forTerminal(content: string | Uint8Array): string {
  return Buffer.from(content).toString().split(/\r?\n/).map(inert).join("\n");
}
