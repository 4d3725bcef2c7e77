import type { Curriculum, Structure } from "#api";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";

export const METRICS = [
  { key: "blocking", name: "Blocking" },
  { key: "delay", name: "Delay" },
  { key: "centrality", name: "Centrality" },
  { key: "complexity", name: "Complexity" },
] as const;

export function useStructure(curriculum: Curriculum | false): Structure | undefined {
  return useAnswer(
    () =>
      curriculum && curriculum.courses.length > 0
        ? engine.call("structure", curriculum)
        : undefined,
    [curriculum],
  );
}
