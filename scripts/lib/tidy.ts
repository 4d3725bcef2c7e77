// Runs clang-tidy on the sources named on standard input; the arguments go to the compiler.
// It spends most of its time in the standard headers, so sources are checked in batches that
// share them. A source whose local names clash with a batch's goes on to a later one.

import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";

const BATCH_SIZE = 24;
const FOLDER = "build/tidy";
// The bodies of templates that nothing uses are then skipped.
const flags = [...process.argv.slice(2), "-I.", "-fdelayed-template-parsing", "-ferror-limit=0"];

function run(command: string, args: string[]): Promise<{ failed: boolean; output: string }> {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, output: stdout + stderr }),
    );
  });
}

const tidy = (path: string) => run("clang-tidy", ["--quiet", path, "--", ...flags]);

function writeBatch(path: string, sources: string[]): void {
  const includes = sources.map((source) => `#include "${source}"  // NOLINT\n`);
  writeFileSync(path, includes.join(""));
}

/** The sources that compile together with the first, or the first alone. */
async function compatible(path: string, sources: string[]): Promise<string[]> {
  writeBatch(path, sources);
  if (sources.length === 1) return sources;
  const { failed, output } = await run("clang++", ["-fsyntax-only", "-w", ...flags, path]);
  if (!failed) return sources;
  const errors = output.split("\n").filter((line) => line.includes(" error: "));
  const sound = sources.filter((source) => !errors.some((line) => line.includes(`${source}:`)));
  const rest = sound.length > 0 && sound.length < sources.length;
  return compatible(path, rest ? sound : sources.slice(0, sources.length >> 1));
}

async function checkBatches(pending: string[], path: string): Promise<void> {
  while (pending.length > 0) {
    const tried = pending.splice(0, BATCH_SIZE);
    const batch = await compatible(path, tried);
    pending.unshift(...tried.filter((source) => !batch.includes(source)));
    if (!(await tidy(path)).failed) continue;
    // A finding may come from the company that a source is in, so only its own count.
    for (const source of batch) {
      const { failed, output } = await tidy(source);
      if (!failed) continue;
      console.error(output);
      process.exitCode = 1;
    }
  }
}

mkdirSync(FOLDER, { recursive: true });
const sources = readFileSync(0, "utf8").split("\n").filter(Boolean);
await Promise.all(
  Array.from({ length: availableParallelism() }, (_, job) =>
    checkBatches(sources, `${FOLDER}/batch-${job}.cpp`),
  ),
);
