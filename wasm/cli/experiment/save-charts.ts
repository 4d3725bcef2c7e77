import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { NamedFindings } from "#api";
import {
  ALL_CURRICULA,
  chartFile,
  chartFileName,
  chartsOf,
  comparisonCharts,
  PlannerError,
} from "#shared";
import type { Arguments } from "../command.ts";
import { writeOutput } from "../output.ts";
import { refuseToReplaceInput } from "../overwriting.ts";
import { causeOf } from "../system-error.ts";

/** Makes the folder, and refuses one in which a chart could replace an input. */
export function prepareFolder(folder: string, args: Arguments): void {
  for (const name of openFolder(folder)) {
    if (name.endsWith(".svg")) refuseToReplaceInput(join(folder, name), args);
  }
}

function openFolder(folder: string): string[] {
  try {
    mkdirSync(folder, { recursive: true });
    return readdirSync(folder);
  } catch (error) {
    throw PlannerError.of("cannot-write", `Cannot make the folder ${folder}: ${causeOf(error)}.`);
  }
}

export function saveCharts(folder: string, experiment: NamedFindings[]): void {
  const sets = [
    ...experiment.map((findings) => ({ name: findings.name, charts: chartsOf(findings) })),
    { name: ALL_CURRICULA, charts: comparisonCharts(experiment) },
  ];
  const taken = new Set<string>();
  for (const [index, { name, charts }] of sets.entries()) {
    for (const chart of charts) {
      const plain = chartFileName(chart, name);
      const file = taken.has(plain) ? `${index + 1}-${plain}` : plain;
      taken.add(file);
      writeOutput(join(folder, file), chartFile(chart, name));
    }
  }
}
