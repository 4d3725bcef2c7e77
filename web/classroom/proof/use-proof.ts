import type { Curriculum } from "#api";
import { recorder } from "../state/recorder.ts";
import { useLatest } from "../state/use-latest.ts";

/** The best peak of a curriculum with its proof, and the checker's figures for that plan. */
export function useProof(curriculum: Curriculum) {
  const latest = useLatest(async () => {
    const proof = await recorder.call("provePeak", curriculum);
    if (!proof) throw new Error("No valid plan was found. The Planner view says why.");
    return { ...proof, curriculum, verdict: await recorder.call("check", curriculum, proof.plan) };
  }, [curriculum]);
  return latest.value && latest.value.curriculum !== curriculum ? {} : latest;
}
