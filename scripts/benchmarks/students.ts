import type { Risks } from "../../wasm/api/engine-types.ts";
import type { Curriculum, Plan, Planner } from "../../wasm/api/index.ts";
import { currentPlan, optionsOf } from "../../wasm/api/plans.ts";
import { loadHighs } from "./peers/highs.ts";
import { LinearModel, type Peer, type Term } from "./peers/linear-model.ts";
import { figure, markdownTable, median, milliseconds, sum } from "./support/figures.ts";
import { generateCurriculum } from "./support/generator.ts";
import { processorClock } from "./support/processor-time.ts";
import { publicInstances } from "./support/public-data.ts";

const STUDENTS = 10_000;
const USUAL_SIZE = 45;
const PEER_DEGREES = 3;
const PEER_TIME_LIMIT = 10;
const PEER_EXTRA_TERMS = 4;

function timed<Value>(work: () => Value): { value: Value; seconds: number } {
  const start = performance.now();
  const value = work();
  return { value, seconds: (performance.now() - start) / 1000 };
}

/** The least delay after one failure, for a degree with plain requisites and a credit cap. */
function delayModel(
  { courses }: Curriculum,
  plan: Plan,
  failed: string,
  risks: Risks,
): LinearModel {
  const model = new LinearModel();
  const now = plan[failed] ?? 0;
  const length = risks.lastTerm + PEER_EXTRA_TERMS - now;
  const terms = Array.from({ length }, (_, index) => now + 1 + index);
  const left = courses.filter(({ id }) => id === failed || (plan[id] ?? 0) > now);
  const cells = new Map(left.map(({ id }) => [id, terms.map(() => model.addVariable(0, 1))]));
  const weighted = (id: string, weight: (term: number) => number): Term[] =>
    (cells.get(id) ?? [])
      .map((variable, at): Term => [variable, weight(now + 1 + at)])
      .filter(([, factor]) => factor !== 0);
  const delay = model.addVariable(0, PEER_EXTRA_TERMS);
  model.objective.push([delay, 1]);
  for (const { id, prerequisites = [], corequisites = [], strictCorequisites = [] } of left) {
    const follow = (others: string[], least: number, most?: number) => {
      for (const other of others.filter((it) => cells.has(it))) {
        model.addRow(
          [...weighted(id, (term) => term), ...weighted(other, (term) => -term)],
          least,
          most,
        );
      }
    };
    model.addRow(
      weighted(id, () => 1),
      1,
      1,
    );
    model.addRow([...weighted(id, (term) => term), [delay, -1]], -Infinity, risks.lastTerm);
    follow(prerequisites.flatMap(optionsOf), 1);
    follow(corequisites.flatMap(optionsOf), 0);
    follow(strictCorequisites, 0, 0);
  }
  for (const term of terms) {
    const load = left.flatMap(({ id, credits }) =>
      weighted(id, (at) => (at === term ? credits : 0)),
    );
    model.addRow(load, -Infinity, risks.maxCredits);
  }
  return model;
}

/** Every tenth course gives way to a new one that counts for none, so each cohort must catch up. */
function revisionOf(curriculum: Curriculum): Curriculum {
  const courses = curriculum.courses.map((course, at) =>
    at % 10 === 0 ? { ...course, code: `NEW ${at}`, name: `New ${at}` } : course,
  );
  return { ...curriculum, courses };
}

async function peerSeconds(peer: Peer, curriculum: Curriculum, plan: Plan, risks: Risks) {
  let total = 0;
  for (const { id, delay, proved } of risks.courses) {
    const found = await peer.solve(delayModel(curriculum, plan, id, risks), PEER_TIME_LIMIT);
    if (proved && found.proved && found.cost !== delay) {
      throw new Error(
        `${curriculum.name}: ${peer.name} proves a delay of ${found.cost} for ${id}.`,
      );
    }
    total += found.seconds;
  }
  return total;
}

/** Every failure in generated degrees of 450 and 4,500 courses, on plans with the lowest peak. */
export async function largeRisksBenchmark(planner: Planner): Promise<string> {
  const rows = [450, 4500].map((courses) => {
    const shape = { courses, terms: 8, levels: 6, density: 1.2, credits: [1, 3, 3, 3, 4] };
    const curriculum = { ...generateCurriculum(shape, 1), limits: {} };
    const plan = planner.solve(curriculum, { objective: "peak" }).plan ?? {};
    const clock = processorClock();
    const { courses: risks } = planner.risks(curriculum, plan);
    const seconds = clock();
    return [courses, risks.filter(({ proved }) => proved).length, figure(seconds)];
  });
  return markdownTable(["Courses", "Delays proved", "Seconds of processor time"], rows);
}

export async function studentsBenchmark(planner: Planner): Promise<string> {
  const degrees = (await publicInstances(planner, "degree-plans")).flatMap(
    ({ name, curriculum }) => {
      const plan = currentPlan(curriculum);
      return plan && planner.check(curriculum, plan).valid ? [{ name, curriculum, plan }] : [];
    },
  );
  for (const { curriculum, plan } of degrees.slice(0, 1)) planner.risks(curriculum, plan);
  const runs = degrees.map(({ name, curriculum, plan }) => ({
    ...{ name, curriculum, plan },
    risks: timed(() => planner.risks(curriculum, plan)),
    cohort: timed(() => planner.simulate(curriculum, plan, { students: STUDENTS })),
    fewest: timed(() => planner.restOfTheWay(curriculum, plan)),
    help: timed(() => planner.improvements(curriculum, plan)),
    teachOut: timed(() => planner.teachOut(curriculum, revisionOf(curriculum))),
  }));
  const row = (name: string, key: "risks" | "cohort" | "fewest" | "help" | "teachOut") => {
    const times = runs.map((run) => run[key].seconds);
    return [name, milliseconds(median(times)), milliseconds(Math.max(...times))];
  };
  const cohorts = runs.flatMap(({ teachOut }) => teachOut.value.cohorts);
  const delays = runs.flatMap(({ risks }) => risks.value.courses);
  const proofs = `${delays.filter(({ proved }) => proved).length} of ${delays.length} delays are proved, and the fewest terms of ${runs.filter(({ fewest }) => fewest.value.proved).length} degrees.`;

  const highs = await loadHighs();
  const distance = ({ curriculum }: (typeof runs)[number]) =>
    Math.abs(curriculum.courses.length - USUAL_SIZE);
  const compared: [string, number, number, number][] = [];
  for (const run of runs.toSorted((a, b) => distance(a) - distance(b)).slice(0, PEER_DEGREES)) {
    const peer = await peerSeconds(highs, run.curriculum, run.plan, run.risks.value);
    compared.push([run.name, run.curriculum.courses.length, run.risks.seconds, peer]);
  }
  const ratio = sum(compared.map(([, , , peer]) => peer)) / sum(compared.map(([, , ours]) => ours));
  return [
    markdownTable(
      [`${runs.length} real degrees, on their own plans`, "Median ms", "Slowest ms"],
      [
        row("The cost of every failure", "risks"),
        row(`${figure(STUDENTS)} students`, "cohort"),
        row("The fewest terms, with the reason", "fewest"),
        row("What would help", "help"),
        row("A teach-out, with a tenth of the courses new", "teachOut"),
      ],
    ),
    proofs,
    `${cohorts.filter(({ proved }) => proved).length} of the teach-outs' ${cohorts.length} delays are proved.`,
    markdownTable(
      ["Every failure of", "Courses", "Ours, ms", "HiGHS, ms"],
      compared.map(([name, size, ...times]) => [name, size, ...times.map(milliseconds)]),
    ),
    `HiGHS contradicts none of those delays, and takes ${figure(ratio)} times as long.`,
  ].join("\n\n");
}
