import { experimentRows } from "../../shared/findings.ts";
import type { Engine } from "../engine/engine.ts";
import type { Bindings, Method, Trial } from "../engine-types.ts";
import { formatCsv } from "../files/format-csv.ts";
import type { Findings, MethodTrials, NamedFindings, TableName } from "./experiment-types.ts";

/** The paper's method laid open, and repeated runs. All of it minimises the peak. */
export interface ClassroomApi
  extends Pick<
    Bindings,
    "settleElectives" | "swarmDefaults" | "recordSwarm" | "followFirefly" | "provePeak" | "runTrial"
  > {
  /** `reference` is a further run that may know the optimum, or prove it. */
  summariseTrials(groups: MethodTrials[], reference: Trial): Findings;
  /** One table over all the curricula. */
  experimentCsv(experiment: NamedFindings[], table: TableName): Uint8Array;
}

export function createClassroomApi({ bindings }: Engine): ClassroomApi {
  const { settleElectives, swarmDefaults, recordSwarm, followFirefly, provePeak, runTrial } =
    bindings;
  return {
    settleElectives,
    swarmDefaults,
    recordSwarm,
    followFirefly,
    provePeak,
    runTrial,
    experimentCsv: (experiment, table) => formatCsv(experimentRows(experiment, table)),
    summariseTrials(groups, reference) {
      const optimum = bindings.findTarget([reference, ...groups.flatMap(({ trials }) => trials)]);
      if (!optimum) return { optimum, methods: [], localSearchGain: null };
      const of = (name: Method) => groups.find(({ method }) => method === name)?.trials ?? [];
      return {
        optimum,
        methods: groups.map(({ method, trials }) => ({
          method,
          ...bindings.summarise(trials, optimum.peak),
          trials,
        })),
        localSearchGain: bindings.compareTrials(of("paper-no-lsm"), of("paper")),
      };
    },
  };
}
