import { PlannerError } from "#shared";

export interface Flag {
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
