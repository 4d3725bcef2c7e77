import type { Curriculum, Outline, SwarmParameters } from "#api";
import { engine } from "../../engine/client.ts";
import { watched } from "./lesson.ts";
import { plainCurriculumOf } from "./sources.ts";
import { type Latest, useLatest } from "./use-latest.ts";

/** The curriculum being watched, and what the paper's method takes for it by default. */
export interface Setup {
  curriculum: Curriculum;
  outline: Outline;
  defaults: SwarmParameters;
  /** Its electives were chosen for it. */
  settled?: boolean;
}

export function useSetup(): Latest<Setup> {
  const source = watched.value;
  return useLatest(async () => {
    const curriculum = await plainCurriculumOf(source);
    const settled = Boolean((await source.load()).electives?.length);
    const outline = await engine.call("outline", curriculum);
    return {
      curriculum,
      outline,
      settled,
      defaults: await engine.call("swarmDefaults", curriculum),
    };
  }, [source]);
}
