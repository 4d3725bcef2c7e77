import type { Curriculum } from "../curriculum.ts";
import type { Settings } from "../run-types.ts";
import type {
  Findings,
  MethodTrials,
  NamedFindings,
  TableName,
  Trial,
} from "./experiment-types.ts";
import type { FireflyTrace, PeakProof, SwarmHistory, SwarmParameters } from "./watch-types.ts";

/** The paper's method laid open, and repeated runs. All of it minimises the peak. */
export interface ClassroomApi {
  /** The courses that a good plan takes, with no groups: the paper's method places every course. */
  settleElectives(curriculum: Curriculum): Curriculum;
  /** The parameters that the paper's method takes for this curriculum when given none. */
  swarmDefaults(curriculum: Curriculum): SwarmParameters;
  /** A whole run of `paper`, or of `paper-no-lsm` if that is the method. */
  recordSwarm(curriculum: Curriculum, settings: Settings): SwarmHistory;
  /** One firefly, from 0, through one iteration, from 1, of that same run. */
  followFirefly(
    curriculum: Curriculum,
    settings: Settings,
    iteration: number,
    firefly: number,
  ): FireflyTrace;
  /** Null if no plan was found. */
  provePeak(curriculum: Curriculum): PeakProof | null;
  runTrial(curriculum: Curriculum, settings: Settings): Trial;
  /** `reference` is a further run that may know the optimum, or prove it. */
  summariseTrials(groups: MethodTrials[], reference: Trial): Findings;
  /** One table over all the curricula. */
  experimentCsv(experiment: NamedFindings[], table: TableName): Uint8Array;
}
