import type { Curriculum, ExportFormat, Plan, Planner, Settings } from "#api";
import { type Arguments, type Flags, usageError } from "./command.ts";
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
  printMessages((file.notices ?? []).map((text) => ({ severity: "notice", code: "export", text })));
  return file.bytes;
}

export function programIndex({ programs = [] }: Curriculum, wanted?: string): number | undefined {
  if (wanted === undefined) return undefined;
  const names = programs.map(({ name }) => name);
  const index = names.includes(wanted) ? names.indexOf(wanted) : Number(wanted) - 1;
  if (names[index] !== undefined) return index;
  const known = names.length > 0 ? `The programs are ${names.join(", ")}` : "The file lists none";
  throw usageError(`There is no program "${wanted}". ${known}.`);
}
