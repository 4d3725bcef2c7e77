import { experimentRows } from "../../shared/findings.ts";
import type { Curriculum } from "../curriculum.ts";
import { type Answer, unwrap } from "../engine/answer.ts";
import type { Engine } from "../engine/engine.ts";
import type { CurriculumHandle, Terms } from "../engine/parsed-curriculum.ts";
import { formatCsv } from "../files/format-csv.ts";
import type { Method } from "../run-types.ts";
import type { Estimate, Findings, MethodSummary, MethodTrials, Trial } from "./experiment-types.ts";
import type { ClassroomApi } from "./types.ts";
import type { FireflyTrace, PeakProof, SwarmHistory, SwarmParameters } from "./watch-types.ts";

interface ClassroomBindings {
  swarmDefaults(curriculum: CurriculumHandle): Answer<SwarmParameters>;
  recordSwarm(curriculum: CurriculumHandle, settings: string): Answer<SwarmHistory>;
  followFirefly(
    curriculum: CurriculumHandle,
    settings: string,
    iteration: number,
    firefly: number,
  ): Answer<FireflyTrace>;
  provePeak(curriculum: CurriculumHandle): Answer<Omit<PeakProof, "plan"> & { plan: Terms | null }>;
  settleElectives(curriculum: CurriculumHandle): Answer<string>;
  timedTrial(curriculum: CurriculumHandle, settings: string): Answer<Trial>;
  findTarget(trials: string): Answer<Findings["optimum"]>;
  summariseTrials(trials: string, target: number): Answer<Omit<MethodSummary, keyof MethodTrials>>;
  compareTrials(baseline: string, changed: string): Answer<Estimate | null>;
}

export function createClassroomApi(engine: Engine): ClassroomApi {
  const bindings = engine.bindings<ClassroomBindings>();
  const handleOf = (curriculum: Curriculum) => engine.parse(curriculum).handle;
  const json = JSON.stringify;

  return {
    swarmDefaults: (curriculum) => unwrap(bindings.swarmDefaults(handleOf(curriculum))),
    recordSwarm: (curriculum, settings) =>
      unwrap(bindings.recordSwarm(handleOf(curriculum), json(settings))),
    followFirefly: (curriculum, settings, iteration, firefly) =>
      unwrap(bindings.followFirefly(handleOf(curriculum), json(settings), iteration, firefly)),
    provePeak(curriculum) {
      const parsed = engine.parse(curriculum);
      const { plan, ...proof } = unwrap(bindings.provePeak(parsed.handle));
      return plan && { ...proof, plan: parsed.toPlan(plan) };
    },
    settleElectives: (curriculum) =>
      JSON.parse(unwrap(bindings.settleElectives(handleOf(curriculum)))),
    runTrial: (curriculum, settings) =>
      unwrap(bindings.timedTrial(handleOf(curriculum), json(settings))),
    experimentCsv: (experiment, table) => formatCsv(experimentRows(experiment, table)),
    summariseTrials(groups, reference) {
      const all = [reference, ...groups.flatMap(({ trials }) => trials)];
      const optimum = unwrap(bindings.findTarget(json(all)));
      if (!optimum) return { optimum, methods: [], localSearchGain: null };
      const of = (name: Method) => json(groups.find(({ method }) => method === name)?.trials ?? []);
      return {
        optimum,
        methods: groups.map(({ method, trials }) => ({
          method,
          ...unwrap(bindings.summariseTrials(json(trials), optimum.peak)),
          trials,
        })),
        localSearchGain: unwrap(bindings.compareTrials(of("paper-no-lsm"), of("paper"))),
      };
    },
  };
}
