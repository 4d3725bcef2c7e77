import { randomUUID } from "node:crypto";
import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, isAbsolute, join, sep } from "node:path";
import { PlannerError } from "#shared";
import { type Arguments, type Flags, usageError } from "./command.ts";
import { causeOf, inert, toJsonLine, toText } from "./terminal.ts";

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
  docx: ["docx"],
  svg: ["svg"],
};

/** Every other format is also plain text. */
const BINARY_FORMATS: Record<string, string> = { xlsx: "A workbook", docx: "A Word file" };

/** No command writes the formats that these stand for. An unknown extension is accepted. */
const FOREIGN_EXTENSIONS = `dat mzn dzn gbac tsv tab md markdown xhtml mht mhtml js mjs py
  xls xlsm xlsb xlt xltx ods fods numbers doc docm dotx odt fodt rtf pages ppt pptx odp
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
  const binary = BINARY_FORMATS[format];
  const namesFormat =
    extension === "txt"
      ? binary
      : FOREIGN_EXTENSIONS.includes(extension) || Object.keys(EXTENSIONS).some(suits);
  if (namesFormat && !suits(format)) {
    const [writer, open] = args.has("format")
      ? [`--format ${format}`, [format]]
      : ["This command", formats];
    const endings = [...new Set(open.map((name) => `.${EXTENSIONS[name]?.[0]}`))].join(" or ");
    throw usageError(`${writer} cannot write a .${extension} file. End the name in ${endings}.`);
  }
  if (binary && !args.has("output") && process.stdout.isTTY) {
    throw usageError(`${binary} cannot be shown in a terminal. Add --output FILE.${format}.`);
  }
  return format;
}

/** Writes the record as JSON or the lines as text, whichever was asked for. */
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

/** Files are compared by identity, which sees through links and other spellings of a path. */
export function refuseToReplaceInput(path: string, args: Arguments): void {
  const target = statOf(path);
  if (args.has("force") || !target?.isFile()) return;
  const input = args.operands.find((operand) => {
    const stats = statOf(operand);
    return stats?.ino === target.ino && stats.dev === target.dev;
  });
  if (input === undefined) return;
  const name = input === "-" ? "standard input" : `the input ${input}`;
  throw usageError(`Writing ${path} would replace ${name}. Choose another name, or add --force.`);
}

export function refuseToReplaceAnything(path: string, args: Arguments): void {
  if (args.has("force") || !isPlainFile(path)) return;
  throw usageError(`${path} exists already. Choose another name, or add --force to replace it.`);
}

/** Whatever keeps a file from being found is reported where it is read or written. */
function statOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** A name for something that this process has open already, such as /dev/stdout leads to. */
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);

/** Writes where `path` leads. A failure leaves an old file whole, and a link stays a link. */
export function writeFile(path: string, content: string | Uint8Array): void {
  // This also refuses a loop of links.
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  const descriptor = DESCRIPTOR.exec(target)?.[1];
  if (descriptor === "1") {
    process.stdout.write(content);
  } else if (descriptor !== undefined && existing?.isFile()) {
    // Opening it again would empty a file that the shell opened for appending.
    writeFileSync(Number(descriptor), content);
  } else if (existing && !existing.isFile()) {
    writeFileSync(path, content);
  } else {
    replace(target, content, existing?.mode);
  }
}

/** Throws what `writeFile` would, as far as that can be known without writing. */
function checkWritable(path: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || path.endsWith(sep)) throw new Error("it is a folder");
  // A rename would replace a read-only file without asking.
  if (isPlainFile(path)) accessSync(path, constants.W_OK);
  if (isPlainFile(path) || !existing) accessSync(dirname(followLinks(path)), constants.W_OK);
}

/** There is a file at `path` that `writeFile` would replace. */
function isPlainFile(path: string): boolean {
  const existing = statSync(path, { throwIfNoEntry: false });
  return existing?.isFile() === true && !DESCRIPTOR.test(followLinks(path));
}

/** Unlike `realpath`, this also follows a link to a file that is yet to be made. */
function followLinks(path: string): string {
  const real = join(realpathSync.native(dirname(path)), basename(path));
  if (DESCRIPTOR.test(real) || !lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) {
    return real;
  }
  const next = readlinkSync(real);
  return followLinks(isAbsolute(next) ? next : dirname(real) + sep + next);
}

function replace(target: string, content: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(target), `.firefly-${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, content, { mode, flush: true });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
