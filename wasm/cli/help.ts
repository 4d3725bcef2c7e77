import type { Command, Flag } from "./command.ts";
import { wrap } from "./terminal.ts";

const HELP_COLUMN = 26;
const WIDTH = 100;

function entry(name: string, text: string): string[] {
  return wrap(text.split(" "), WIDTH - HELP_COLUMN, " ").map(
    (line, at) => `  ${at === 0 ? name : ""} `.padEnd(HELP_COLUMN) + line,
  );
}

function flagEntry([name, { value, short, help, choices }]: [string, Flag]): string[] {
  const spelling = [short && `-${short},`, `--${name}`, value].filter(Boolean).join(" ");
  return entry(spelling, choices ? `${choices.join(" | ")}: ${help}` : help);
}

export function overview(commands: Map<string, Command>): string[] {
  return [
    "Firefly Planner spreads a degree's courses evenly over its terms, and proves the result.",
    "",
    "Usage: firefly-planner COMMAND [options]",
    "",
    "Commands:",
    ...[...commands].flatMap(([name, { operands, summary }]) =>
      entry(`${name} ${operands}`, summary),
    ),
    "",
    "A FILE is a course list (a spreadsheet, a saved web page, a Word table, text or JSON), a",
    "Curricular Analytics CSV, a benchmark (.dat, .mzn, .dzn, .gbac), or a share link in quotes.",
    '"-" is standard input.',
    "",
    "Exit status: 0 a plan, 1 no plan, 2 bad input or usage, 130 stopped by Ctrl-C.",
    '"firefly-planner COMMAND --help" lists the options of a command; --version prints the version.',
  ];
}

export function commandHelp(name: string, command: Command): string[] {
  return [
    ["Usage: firefly-planner", name, command.operands, "[options]"].filter(Boolean).join(" "),
    "",
    command.summary,
    ...Object.entries(command.flags).flatMap(([heading, flags]) => [
      "",
      `${heading}:`,
      ...Object.entries(flags).flatMap(flagEntry),
    ]),
    "",
    "Examples:",
    ...command.examples.map((example) => `  firefly-planner ${example}`),
  ];
}
