#!/usr/bin/env node
import { PlannerError } from "#shared";
import { version } from "../../package.json";
import {
  type Arguments,
  type Command,
  commandHelp,
  ExitStatus,
  overview,
  parseArguments,
  usageError,
} from "./command.ts";
import { check, metrics } from "./commands/check.ts";
import { courses } from "./commands/courses.ts";
import { experiment } from "./commands/experiment.ts";
import { link } from "./commands/link.ts";
import { map } from "./commands/map.ts";
import { diff, teachOut } from "./commands/revision.ts";
import { serve } from "./commands/serve.ts";
import { solve } from "./commands/solve.ts";
import { risks, simulate } from "./commands/students.ts";
import { convert, template } from "./exports.ts";
import { hearingInterrupt, interruption, skippedNotice, unlessInterrupted } from "./interrupt.ts";
import { checkOutput } from "./output.ts";
import { printMessages, toText } from "./terminal.ts";

const commands = new Map<string, Command>([
  ["solve", solve],
  ["check", check],
  ["convert", convert],
  ["diff", diff],
  ["teach-out", teachOut],
  ["risks", risks],
  ["simulate", simulate],
  ["map", map],
  ["courses", courses],
  ["experiment", experiment],
  ["metrics", metrics],
  ["link", link],
  ["template", template],
  ["serve", serve],
]);

function show(lines: string[]): number {
  process.stdout.write(toText(lines));
  return ExitStatus.ok;
}

async function run(command: Command, args: Arguments): Promise<number> {
  checkOutput(args, command.flags.Output?.format?.choices ?? []);
  const status = await hearingInterrupt(() => unlessInterrupted(() => command.run(args)));
  if (status === undefined) printMessages([skippedNotice(args.operands)]);
  return status === undefined || interruption.aborted ? ExitStatus.interrupted : status;
}

async function dispatch(words: string[]): Promise<number> {
  const wantsHelp = words[0] === "help" || words.includes("--help") || words.includes("-h");
  const [name, ...rest] = words[0] === "help" ? words.slice(1) : words;
  if (name === "--version" || name === "-v") return show([version]);
  const command = commands.get(name ?? "");
  if (name && command) {
    return wantsHelp
      ? show(commandHelp(name, command))
      : run(command, parseArguments(name, command, rest));
  }
  if (wantsHelp) return show(overview(commands));
  if (name === undefined) {
    process.stderr.write(toText(overview(commands)));
    return ExitStatus.badInput;
  }
  const names = [...commands.keys()].join(", ");
  throw usageError(`There is no command "${name}". The commands are ${names}.`);
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE")
    process.exit(interruption.aborted ? ExitStatus.interrupted : undefined);
  printMessages([{ severity: "error", code: "cannot-write", text: error.message }]);
  process.exit(ExitStatus.badInput);
});

try {
  process.exitCode = await dispatch(process.argv.slice(2));
} catch (error) {
  // Left uncaught, a fault would exit with 1, which means that no plan was found.
  const refusal = error instanceof PlannerError ? error : PlannerError.of("fault", String(error));
  printMessages(refusal.messages);
  process.exitCode = ExitStatus.badInput;
}
