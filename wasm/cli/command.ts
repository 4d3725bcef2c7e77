import { parseArgs } from "node:util";
import { PlannerError } from "#shared";
import { wrap } from "./terminal.ts";

interface Flag {
  /** The placeholder for its value in the help, such as `N`. A switch has none. */
  value?: string;
  help: string;
  short?: string;
  choices?: readonly string[];
}

/** Flags by their long name. */
export type Flags = Record<string, Flag>;

export const ExitStatus = { ok: 0, noPlan: 1, badInput: 2, interrupted: 130 } as const;

export interface Command {
  summary: string;
  /** As the help shows them, such as `FILE PLAN`. `FILE...` stands for one or more. */
  operands: string;
  /** Groups of flags, by their heading in the help. */
  flags: Record<string, Flags>;
  /** Each without the leading `firefly-planner`. */
  examples: string[];
  /** Resolves to the exit status. A `PlannerError` is printed, and exits with status 2. */
  run(args: Arguments): Promise<number>;
}

export function usageError(text: string): PlannerError {
  return PlannerError.of("usage", text);
}

/** A command line that has passed its command's flags and operands. */
export class Arguments {
  readonly operands: string[];
  private readonly values: Map<string, string[]>;

  constructor(operands: string[], values: Map<string, string[]>) {
    this.operands = operands;
    this.values = values;
  }

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  without(flag: string): Arguments {
    return new Arguments(this.operands, new Map([...this.values].filter(([key]) => key !== flag)));
  }

  all(flag: string): string[] {
    return this.values.get(flag) ?? [];
  }

  /** Of a repeated flag, the last one counts. */
  text(flag: string): string | undefined {
    return this.all(flag).at(-1);
  }

  number(flag: string): number | undefined {
    return this.matching(flag, /^(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i, "a number, 0 or more");
  }

  wholeNumber(flag: string, least = 0, most = 2 ** 32 - 1): number | undefined {
    const expected = `a whole number from ${least} to ${most}`;
    const value = this.matching(flag, /^\d+$/, expected);
    if (value === undefined || (value >= least && value <= most)) return value;
    throw usageError(`--${flag} needs ${expected}, not ${value}.`);
  }

  private matching(flag: string, pattern: RegExp, expected: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (!pattern.test(text)) throw usageError(`--${flag} needs ${expected}, not "${text}".`);
    return Number(text);
  }
}

/** Throws a usage error for whatever `command` does not accept. */
export function parseArguments(name: string, command: Command, words: string[]): Arguments {
  const flags = new Map(Object.values(command.flags).flatMap((group) => Object.entries(group)));
  const options = Object.fromEntries(
    [...flags].map(([flag, { value, short }]) => {
      const type: "string" | "boolean" = value ? "string" : "boolean";
      return [flag, short ? { type, short } : { type }] as const;
    }),
  );
  // Strict mode is off, since its errors speak of parsing and not of what to type.
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = flags.get(token.name);
    if (!flag) throw unknownFlag(name, token.rawName, [...flags.keys()]);
    checkValue(token.name, flag, token.value);
    values.set(token.name, [...(values.get(token.name) ?? []), token.value ?? ""]);
  }
  checkOperands(name, command.operands, positionals);
  return new Arguments(positionals, values);
}

function unknownFlag(command: string, given: string, known: string[]): Error {
  const stem = given.replace(/^-+/, "").slice(0, 4).toLowerCase();
  const similar = known.filter((flag) => flag.includes(stem)).map((flag) => `--${flag}`);
  const hint =
    stem.length > 2 && similar.length > 0
      ? `Did you mean ${similar.join(" or ")}?`
      : `"firefly-planner ${command} --help" lists them.`;
  return usageError(`${command} has no option ${given}. ${hint}`);
}

function checkValue(name: string, flag: Flag, value: string | undefined): void {
  if (!flag.value) {
    if (value !== undefined) throw usageError(`--${name} takes no value.`);
  } else if (!value || value.startsWith("--")) {
    throw usageError(`--${name} needs a value: --${name} ${flag.value}.`);
  } else if (flag.choices && !flag.choices.includes(value)) {
    throw usageError(`--${name} must be one of ${flag.choices.join(", ")}; not "${value}".`);
  }
}

const wanted = (operand: string) =>
  /^(OLD|NEW)$/.test(operand) ? `the ${operand} file` : `a ${operand.replace("...", "")}`;

function checkOperands(command: string, expected: string, given: string[]): void {
  const names = expected.split(" ").filter(Boolean);
  const usage = `Usage: firefly-planner ${[command, ...names].join(" ")} [options]`;
  const missing = names[given.length];
  if (missing && !missing.startsWith("["))
    throw usageError(`${command} needs ${wanted(missing)}. ${usage}`);
  if (given.length > names.length && !expected.includes("...")) {
    throw usageError(`${command} has no use for "${given[names.length]}". ${usage}`);
  }
}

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
