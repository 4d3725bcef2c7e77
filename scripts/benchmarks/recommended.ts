import type { Result } from "../../wasm/api/engine-types.ts";
import type { Curriculum, Planner } from "../../wasm/api/index.ts";
import { currentPlan, movesBetween } from "../../wasm/api/plans.ts";
import { loadHighs } from "./peers/highs.ts";
import type { PeerResult } from "./peers/linear-model.ts";
import { tradeOffModel } from "./peers/objectives.ts";
import { count, figure, mean, milliseconds, shareOf, speedUp, tableOf } from "./support/figures.ts";
import { wantedPeers } from "./support/options.ts";
import { degreesWithPlans, documentDegrees, type Instance } from "./support/public-data.ts";
import { peerTime, requireAgreement } from "./support/race.ts";

const PEER_TIME_LIMIT = 10;
const WARM_UP_CURRICULA = 20;
const JUMP = 3;
/** The same students follow both plans, so few are needed for a difference. */
const STUDENTS = 2000;

/** What a plan does, as an adviser would ask. */
function effects(planner: Planner, curriculum: Curriculum, { plan, peakLoad, disruption }: Result) {
  const today = currentPlan(curriculum) ?? {};
  if (!plan) throw new Error(`${curriculum.name}: no plan was found.`);
  const isNamed = (id: string) => !curriculum.courses.find((course) => course.id === id)?.flexible;
  const { shares } = planner.onTime(curriculum, [today, plan], { students: STUDENTS });
  return {
    gain: planner.check(curriculum, today).peakLoad - (peakLoad ?? 0),
    disruption: disruption ?? 0,
    jumps: movesBetween(today, plan).some(
      ({ course, from, to }) => isNamed(course) && Math.abs(to - from) >= JUMP,
    ),
    points: 100 * ((shares[1] ?? 0) - (shares[0] ?? 0)),
  };
}

type Effects = ReturnType<typeof effects>;

const rowOf = (goal: string, all: Effects[]) => ({
  Goal: goal,
  "Peak falls by": mean(all.map(({ gain }) => gain)).toFixed(2),
  Disruption: mean(all.map(({ disruption }) => disruption)).toFixed(1),
  "A named course moves 3 terms": count(all, ({ jumps }) => jumps),
  "On time, points": mean(all.map(({ points }) => points)).toFixed(1),
});

/** The default plan of the real degrees whose own plan is valid, beside that of `gentle`. */
export async function recommendedBenchmark(planner: Planner): Promise<string> {
  const isValid = ({ curriculum }: Instance) =>
    planner.check(curriculum, currentPlan(curriculum) ?? {}).valid;
  const degrees = [
    ...(await degreesWithPlans(planner)),
    ...(await documentDegrees(planner)),
  ].filter(isValid);
  const [highs] = await wantedPeers(loadHighs);
  const theirModel = (curriculum: Curriculum) =>
    tradeOffModel(planner.assume(curriculum).curriculum);
  for (const { curriculum } of degrees.slice(0, WARM_UP_CURRICULA)) {
    planner.solve(curriculum);
    await highs?.solve(theirModel(curriculum), 1);
  }
  const outcomes: (Instance & { ours: Result; theirs?: PeerResult })[] = [];
  for (const degree of degrees) {
    const ours = planner.solve(degree.curriculum);
    const theirs = await highs?.solve(theirModel(degree.curriculum), PEER_TIME_LIMIT);
    if (theirs) requireAgreement(degree.name, [theirs, { ...ours, proved: ours.proved.cost }]);
    outcomes.push({ ...degree, ours, theirs });
  }

  const own = outcomes.map(({ curriculum, ours }) => effects(planner, curriculum, ours));
  const gentle = degrees.map(({ curriculum }) =>
    effects(planner, curriculum, planner.solve(curriculum, { objective: "gentle", timeLimit: 1 })),
  );
  const ratios = outcomes.flatMap(({ ours, theirs }) =>
    theirs ? theirs.seconds / ours.seconds : [],
  );
  const headline = [
    `The trade-off is proved on ${shareOf(outcomes, ({ ours }) => ours.proved.cost)} degrees, and every level on ${shareOf(outcomes, ({ ours }) => ours.settled)}.`,
    highs && `Against HiGHS on the trade-off alone: ${speedUp(ratios)}.`,
  ];
  const rows = outcomes.map(({ name, ours, theirs }, at) => ({
    Degree: name,
    "Peak falls by": figure(own[at]?.gain ?? 0),
    Disruption: ours.disruption ?? "",
    Proved: ours.proved.cost ? "yes" : "no",
    ms: milliseconds(ours.seconds),
    ...(theirs && { "HiGHS ms": peerTime(theirs), Ratio: figure(theirs.seconds / ours.seconds) }),
  }));
  return [
    headline.filter(Boolean).join(" "),
    tableOf([rowOf("The default", own), rowOf("gentle, without suggested rules", gentle)]),
    tableOf(rows),
  ].join("\n\n");
}
