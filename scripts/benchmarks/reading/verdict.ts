import type { ReadResult } from "../../../wasm/api/index.ts";

export type Reading = Pick<ReadResult, "curriculum" | "messages" | "warnings" | "questions">;

/** Lists what is wrong with a reading, which is nothing for a right one. */
export type Judge = (reading: Reading) => string[];

export const OUTCOMES = [
  "right at once",
  "right after fixes",
  "wrong with a doubt",
  "wrong in silence",
] as const;

export interface Verdict {
  outcome: (typeof OUTCOMES)[number];
  differences: string[];
  /** The codes of the warnings and questions of the reading that settled the outcome. */
  doubts: string[];
}

export const isRight = ({ outcome }: Verdict): boolean => outcome.startsWith("right");

export function refusal({ messages }: Reading): string {
  const codes = messages.filter(({ severity }) => severity === "error").map(({ code }) => code);
  return `refused: ${[...new Set(codes)].join(", ")}`;
}

/** Reads as a new user would: as it is, and then with the safe fixes. */
export async function verdictOf(
  judge: Judge,
  read: (options: { fixes?: "all" }) => Reading | Promise<Reading>,
): Promise<Verdict> {
  const atOnce = weigh(judge, await read({}), "right at once");
  if (atOnce.outcome !== "wrong with a doubt") return atOnce;
  return weigh(judge, await read({ fixes: "all" }), "right after fixes");
}

function weigh(judge: Judge, reading: Reading, ifRight: Verdict["outcome"]): Verdict {
  const differences = judge(reading);
  const doubts = [...new Set([...reading.warnings, ...reading.questions].map(({ code }) => code))];
  if (differences.length === 0) return { outcome: ifRight, differences, doubts };
  const isSilent = reading.curriculum && doubts.length === 0;
  return { outcome: isSilent ? "wrong in silence" : "wrong with a doubt", differences, doubts };
}
