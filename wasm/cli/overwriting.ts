import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { type Arguments, usageError } from "./command.ts";
import { isPlainFile } from "./write-file.ts";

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
