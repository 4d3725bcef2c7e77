import { type Curriculum, createPlanner, type Planner, type Printable } from "#api";
import { currentPlan, withCurrentPlan } from "#shared";
import { type Arguments, type Command, ExitStatus, type Flags, usageError } from "../command.ts";
import { programIndex, titled } from "../exports.ts";
import { readInput } from "../input.ts";
import { chosenFormat, outputFlags, REPORT_FORMATS, writeOutput } from "../output.ts";
import { readingFlags } from "../reading/flags.ts";
import { toJsonLine, toText } from "../terminal.ts";
import { printableLines } from "../text/printable.ts";

const FORMATS = [...REPORT_FORMATS, "html", "docx"];

const flags: Flags = {
  "max-credits": { value: "N", help: "a student takes at most N credits in a term" },
  program: { value: "NAME", help: "follow this program of a faculty, by name or number" },
  ...readingFlags,
};

/** Both files, each with its plan as its current terms. */
async function readVersions(args: Arguments) {
  const planner = await createPlanner();
  const versions: Curriculum[] = [];
  for (const path of args.operands) {
    // The limit is the students', and no change of either curriculum.
    const { curriculum, plan } = await readInput(planner, [path], args.without("max-credits"));
    versions.push(plan ? withCurrentPlan(curriculum, plan) : curriculum);
  }
  const isNamed = versions.some(({ name }) => name);
  const [old, revised] = versions.map((version) =>
    isNamed ? version : titled(version, args.operands[1] ?? ""),
  ) as [Curriculum, Curriculum];
  const program = programIndex(revised, args.text("program"));
  return { planner, old, revised, options: { program, maxCredits: args.number("max-credits") } };
}

async function write(planner: Planner, args: Arguments, record: object, printable: Printable) {
  const format = chosenFormat(args, FORMATS);
  const content =
    format === "html" || format === "docx"
      ? (await planner.writePrintable(printable, format)).bytes
      : format === "json"
        ? toJsonLine(record)
        : toText(printableLines(printable));
  writeOutput(args.text("output"), content);
}

function requireOneProgram({ programs = [] }: Curriculum, program: number | undefined): void {
  if (program !== undefined || programs.length < 2) return;
  const names = programs.map(({ name }) => name).join(", ");
  throw usageError(`Students follow one program. Add --program with one of ${names}.`);
}

export const diff: Command = {
  summary: "Show what NEW changes in OLD: the courses, credits, loads and the effect on students.",
  operands: "OLD NEW",
  flags: {
    Curriculum: flags,
    Output: {
      ...outputFlags(FORMATS),
      proposal: { help: "write a proposal for a committee, with the teach-out and the rules" },
      rationale: { value: "TEXT", help: "write a proposal with this rationale" },
    },
  },
  examples: ["diff 2026.csv 2027.csv", "diff 2026.csv 2027.csv --proposal --output proposal.docx"],
  async run(args) {
    const isProposal = args.has("proposal") || args.has("rationale");
    if (isProposal && chosenFormat(args, FORMATS) === "json") {
      throw usageError("A proposal is a document. Use --format text, html or docx.");
    }
    const { planner, old, revised, options } = await readVersions(args);
    if (isProposal) {
      requireOneProgram(revised, options.program);
      const given = {
        ...options,
        original: old,
        separate: true,
        rationale: args.text("rationale"),
      };
      const { printable } = planner.propose(revised, currentPlan(revised) ?? {}, given);
      await write(planner, args, {}, printable);
    } else {
      const { difference, onTime, printable } = planner.redline(old, revised, options);
      await write(planner, args, { ...difference, onTime }, printable);
    }
    return ExitStatus.ok;
  },
};

export const teachOut: Command = {
  summary: "Show how the students under way on OLD's plan finish NEW, and with what delay.",
  operands: "OLD NEW",
  flags: { Curriculum: flags, Output: outputFlags(FORMATS) },
  examples: ["teach-out 2026.csv 2027.csv --max-credits 18"],
  async run(args) {
    const { planner, old, revised, options } = await readVersions(args);
    requireOneProgram(revised, options.program);
    const { teachOut, printable } = planner.reportTeachOut(old, revised, options);
    await write(planner, args, teachOut, printable);
    return ExitStatus.ok;
  },
};
