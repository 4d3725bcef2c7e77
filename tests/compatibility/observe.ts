// What a program or a classroom link can see of one build. `freeze.ts` records it for a release,
// and tests/node/released.test.ts holds every later build to that record.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";

const COMMANDS = ["solve", "check", "convert", "experiment", "metrics", "template", "serve"];

const digest = (value) =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);

/** Each flag and each of its choices, as "solve --format" and "solve --format json". */
export function flagsOf(cli: string): string[] {
  return COMMANDS.flatMap((command) => {
    const help = execFileSync(process.execPath, [cli, command, "--help"], { encoding: "utf8" });
    const entries = help.split(/\n(?= {2}-)/).map((entry) => entry.replace(/\s+/g, " "));
    return entries.slice(1).flatMap((entry) => {
      const [, short, flag, value] = /^ (-\w, )?(--[\w-]+)( [A-Z=]+\b)?/.exec(entry);
      const choices = / ((?:[\w-]+ \| )+[\w-]+):/.exec(entry)?.[1].split(" | ") ?? [];
      const spellings = [flag + (value ? " VALUE" : ""), ...(short ? [short.slice(0, 2)] : [])];
      return [...spellings, ...choices.map((choice) => `${flag} ${choice}`)].map(
        (spelling) => `${command} ${spelling}`,
      );
    });
  });
}

/** The path and type of every value inside `value`, such as "solve.proved.cost: boolean". */
export function fieldsOf(value, path: string): string[] {
  if (value === null || value === undefined) return [];
  if (value instanceof Uint8Array) return [`${path}: bytes`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  const inside = Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set(inside)];
}

const degree = {
  name: "Small",
  terms: 3,
  limits: { maxCredits: 9 },
  courses: [
    { id: "A", credits: 5, currentTerm: 1, undesiredTerms: [1] },
    { id: "B", credits: 2, currentTerm: 2, prerequisites: ["A"] },
    { id: "C", credits: 2, currentTerm: 3, prerequisites: ["A", "B"] },
    { id: "D", credits: 1, currentTerm: 1 },
    { id: "E", credits: 1, currentTerm: 1 },
  ],
};

export async function apiOf(library): Promise<string[]> {
  const planner = await library.createPlanner();
  const events = [];
  const result = planner.solve(degree, {}, (event) => events.push(event));
  const impossible = { ...degree, limits: { maxCredits: 4 } };
  const paper = { method: "paper", iterations: 4, swarmSize: 5 };
  const trial = planner.runTrial(degree, paper);
  const findings = planner.summariseTrials([{ method: "paper", trials: [trial, trial] }], trial);
  const table = { name: "list.csv", content: "Code,Credits,Prerequisites\nA1,3,\nB1,3,Z9\n" };
  const exported = await planner.write(degree, result.plan, "csv");
  const run = planner.start(degree, {}, { quiet: true });
  const seen = {
    library: { ...library },
    planner,
    events: events.map(({ mean, ...event }) => event),
    solve: result,
    describeResult: library.describeResult(result),
    step: run.step(1e6),
    read: await planner.read([table]),
    fixed: await planner.read([table], { fixes: "all", terms: 2 }),
    validate: planner.validate(degree),
    write: exported,
    readPlan: await planner.readPlan(degree, { name: exported.name, content: exported.bytes }),
    template: await planner.template("xlsx"),
    check: planner.check(degree, { A: 1, B: 1, C: 1, D: 2, E: 3 }),
    structure: planner.structure(degree),
    inspect: planner.inspect(degree, result.plan, "B"),
    explain: planner.explain(impossible, {}, planner.solve(impossible)),
    tradeOff: planner.tradeOff(degree),
    alternatives: planner.alternatives(degree, result.plan, 2),
    swarmDefaults: planner.swarmDefaults(degree),
    recordSwarm: planner.recordSwarm(degree, paper),
    followFirefly: planner.followFirefly(degree, paper, 3, 0),
    runTrial: trial,
    summariseTrials: findings,
  };
  run.dispose();
  return Object.entries(seen).flatMap(([name, value]) => fieldsOf(value, name));
}

const PAPER_SETTINGS = [
  { method: "paper", seed: 1 },
  { method: "paper-no-lsm", seed: 2, swarmSize: 7, alpha: 1.3, beta0: 0.8, gamma: 0.01 },
  { method: "paper", seed: 4_000_000_000, swarmSize: 9, useDifficulty: true, objective: "peak" },
  { method: "paper", seed: 5, swarmSize: 6, maxMoves: 9 },
];

/** One digest a run, of every event, of the result, and of the swarm as the classroom shows it. */
export function paperRuns(planner, curriculum): string[] {
  return PAPER_SETTINGS.map((given) => {
    const settings = { iterations: 8, ...given };
    const events = [];
    const { status, plan, cost, iterations, evaluations } = planner.solve(
      curriculum,
      settings,
      (event) => events.push([event.iteration, event.best, event.mean, event.plan]),
    );
    const frames = plan ? planner.recordSwarm(curriculum, settings).frames : [];
    const swarm = frames.map(({ best, mean, fireflies }) => [
      best,
      mean,
      fireflies.map(({ plan: { terms }, toward }) => [terms, toward]),
    ]);
    return `${status} ${cost} ${digest([plan, iterations, evaluations, events, swarm])}`;
  });
}
