import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { createPlanner, type Planner } from "../../wasm/api/index.ts";
import { MissingData } from "./support/public-data.ts";

/** Returns its findings as Markdown, and throws if a result is wrong. */
type Benchmark = (planner: Planner) => Promise<string>;

/** An export of this folder such as `facultyRaceBenchmark` is the benchmark `faculty-race`. */
async function findBenchmarks(): Promise<Map<string, Benchmark>> {
  const files = readdirSync(new URL(".", import.meta.url)).filter(
    (file) => file.endsWith(".ts") && file !== "main.ts",
  );
  // The page goes first, since CP-SAT leaves threads running that would compete with the browser.
  const found = new Map<string, Benchmark>();
  for (const file of new Set(["page.ts", ...files])) {
    for (const [name, value] of Object.entries(await import(`./${file}`))) {
      const stem = name.match(/^(\w+)Benchmark$/)?.[1];
      if (stem) found.set(stem.replace(/[A-Z]/g, "-$&").toLowerCase(), value as Benchmark);
    }
  }
  return found;
}

const BENCHMARKS = await findBenchmarks();
const asked = process.argv.slice(2);
if (asked.some((name) => !BENCHMARKS.has(name))) {
  console.error(`Usage: scripts/bench [${[...BENCHMARKS.keys()].join("] [")}]`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.version}`);
for (const [name, benchmark] of BENCHMARKS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n## ${name}\n`);
  try {
    console.log(await benchmark(await createPlanner()));
  } catch (error) {
    if (!(error instanceof MissingData)) throw error;
    console.log(`Skipped: ${error.message}.`);
  }
}
// CP-SAT's threads would keep the process alive.
process.exit(0);
