import { mkdirSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import {
  type Curriculum,
  createPlanner,
  type Method,
  type NamedFindings,
  type Planner,
  type TableName,
} from "#api";
import {
  ALL_CURRICULA,
  COMPARED_METHODS,
  chartFile,
  chartFileName,
  chartsOf,
  comparisonCharts,
  DEFAULT_RUNS,
  type Design,
  describeEvaluations,
  describeFindings,
  describeParameters,
  encodeLink,
  FIGURES_NOTE,
  figuresOf,
  MOST_EVALUATIONS,
  MOST_RUNS,
  PlannerError,
  runExperiment,
  TABLE_NAMES,
} from "#shared";
import { type Arguments, type Command, ExitStatus, usageError } from "../command.ts";
import { curriculumFlags, readInput, readInputFile } from "../input.ts";
import { interruption, partialNotice, skippedNotice } from "../interrupt.ts";
import {
  chosenFormat,
  outputFlags,
  REPORT_FORMATS,
  refuseToReplaceInput,
  writeOutput,
} from "../output.ts";
import { EngineThread, MOST_THREADS } from "../search.ts";
import { searchFlags, settingsFrom, swarmFlags } from "../settings-flags.ts";
import {
  causeOf,
  paragraphs,
  printMessages,
  showProgress,
  table,
  toJsonLine,
  toText,
} from "../terminal.ts";

const FORMATS = [...REPORT_FORMATS, "csv"];
const MOST_THREADS_BY_DEFAULT = 8;

export const experiment: Command = {
  summary: "Rerun the paper's experiment: many seeded runs of each method, with statistics.",
  operands: "FILE...",
  flags: {
    Curriculum: curriculumFlags,
    Experiment: {
      runs: { value: "N", help: `runs of each method on each file (default ${DEFAULT_RUNS})` },
      method: {
        ...searchFlags.method,
        help: `repeatable; by default ${COMPARED_METHODS.join(", ")}`,
      },
      evaluations: {
        value: "N",
        help: "give every run of every method N evaluations, and the tuned method no exact search",
      },
      seed: { value: "N", help: "the first run's seed; the others count up from it (default 1)" },
      threads: {
        value: "N",
        help: `by default one for each core, up to ${MOST_THREADS_BY_DEFAULT}`,
      },
    },
    "The paper's swarm": {
      iterations: { value: "N", help: "the length of each run" },
      ...swarmFlags,
    },
    Output: {
      ...outputFlags(FORMATS),
      table: {
        value: "NAME",
        choices: TABLE_NAMES,
        help: "which table CSV holds (default summary)",
      },
      charts: { value: "FOLDER", help: "also save the charts there, as SVG" },
    },
  },
  examples: [
    "experiment bacp8.dat bacp10.dat bacp12.dat --charts figures",
    "experiment degree.csv --method paper --runs 200 --table runs --output runs.csv",
    "experiment bacp8.dat --evaluations 3000",
  ],
  run: runAll,
};

async function runAll(args: Arguments): Promise<number> {
  const format = chosenFormat(args, FORMATS);
  if (args.has("table") && format !== "csv") throw usageError("--table needs --format csv.");
  const design = designFrom(args);
  const threads =
    args.wholeNumber("threads", 1, MOST_THREADS) ??
    Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT);
  const planner = await createPlanner();
  const curricula: NamedCurriculum[] = [];
  for (const path of args.operands) {
    const { link, name } = await readInputFile(path);
    const { curriculum } = await readInput(planner, [path], args);
    curricula.push({ name: nameOf(link ? name : path, args.operands), curriculum });
    for (const other of link?.others ?? []) {
      const linked = encodeLink({ curriculum: other.curriculum, settings: {}, plan: null });
      curricula.push({
        ...other,
        curriculum: (await readInput(planner, [linked], args)).curriculum,
      });
    }
  }
  const folder = args.text("charts");
  if (folder) prepareFolder(folder, args);

  const results = await runOnThreads(planner, curricula, design, threads);
  if (results.length > 0) writeOutput(args.text("output"), render(planner, results, format, args));
  if (folder) saveCharts(folder, results);
  const solved = results.filter(({ optimum }) => optimum);
  return solved.length === curricula.length ? ExitStatus.ok : ExitStatus.noPlan;
}

function designFrom(args: Arguments): Design {
  if (args.has("evaluations") && args.has("iterations")) {
    throw usageError(
      "Give either --evaluations or --iterations, since each sets the length of a run.",
    );
  }
  return {
    methods: args.has("method") ? [...new Set(args.all("method") as Method[])] : COMPARED_METHODS,
    runs: args.wholeNumber("runs", 1, MOST_RUNS) ?? DEFAULT_RUNS,
    settings: settingsFrom(args),
    evaluations: args.wholeNumber("evaluations", 1, MOST_EVALUATIONS),
  };
}

/** The file's own name, unless another file has it too. */
function nameOf(path: string, paths: string[]): string {
  const namesakes = paths.filter((other) => basename(other) === basename(path));
  return namesakes.length > 1 ? path : basename(path);
}

function render(planner: Planner, results: NamedFindings[], format: string, args: Arguments) {
  if (format === "json") return results.map(toJsonLine).join("");
  if (format === "csv")
    return planner.experimentCsv(results, (args.text("table") ?? "summary") as TableName);
  const blocks = results.flatMap((findings) => [
    [findings.name, ...describeFindings(findings), ...describeParameters(findings)],
    findings.optimum && table(figuresOf(findings)),
  ]);
  const solved = results.find(({ optimum }) => optimum);
  const notes = solved ? [FIGURES_NOTE, ...describeEvaluations(solved)] : null;
  return toText(paragraphs([...blocks, notes]));
}

interface NamedCurriculum {
  name: string;
  curriculum: Curriculum;
}

/** Ctrl-C ends it early, with the findings of the runs that are complete. */
async function runOnThreads(
  planner: Planner,
  curricula: NamedCurriculum[],
  design: Design,
  threadCount: number,
): Promise<NamedFindings[]> {
  const threads = Array.from({ length: threadCount }, () => new EngineThread());
  const total = curricula.length * design.methods.length * design.runs;
  const experiment: NamedFindings[] = [];
  let done = 0;
  try {
    for (const { name, curriculum } of curricula) {
      const findings = await runExperiment(curriculum, design, {
        workers: threads.map(
          (thread) =>
            (...trial) =>
              thread.call("runTrial", ...trial),
        ),
        summarise: planner.summariseTrials,
        onTrial: () => showProgress(`Run ${++done} of ${total}`),
        signal: interruption,
      });
      experiment.push({ name, ...findings });
    }
  } catch (error) {
    if (!interruption.aborted) throw error;
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
    showProgress("");
  }
  const last = experiment.at(-1);
  const runs = last?.methods[0]?.runs ?? design.runs;
  if (runs < design.runs) {
    printMessages([partialNotice(`${runs} of ${design.runs} runs on ${last?.name}`)]);
  }
  const skipped = curricula.slice(experiment.length).map(({ name }) => name);
  if (skipped.length > 0) printMessages([skippedNotice(skipped)]);
  return experiment;
}

/** Makes the folder, and refuses one in which a chart could replace an input. */
function prepareFolder(folder: string, args: Arguments): void {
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

function saveCharts(folder: string, experiment: NamedFindings[]): void {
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
