import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Plan } from "../../../wasm/api/curriculum.ts";
import { termOf } from "../../ui/plan-lookup.ts";
import type { Scenario } from "../state/scenario.ts";

/** A card that changes terms is built anew, and a hundred of them would stall a frame. */
const CARDS_A_FRAME = 8;
const MOST_FRAMES = 15;

/**
 * The scenario with its cards where they are for now. If `gradual`, those of a new plan set off a
 * few in each frame, until it is the scenario itself.
 */
export function useWaves(scenario: Scenario, gradual: boolean): Scenario {
  const shown = useRef(scenario.plan);
  const [frame, setFrame] = useState(0);
  const staged = useMemo(() => {
    const plan = gradual ? nextWave(shown.current, scenario) : scenario.plan;
    shown.current = plan;
    return plan === scenario.plan ? scenario : { ...scenario, plan };
  }, [scenario, frame]);
  // Effects run once the frame is painted.
  useEffect(() => {
    if (staged !== scenario) setFrame(frame + 1);
  }, [staged]);
  return staged;
}

function nextWave(from: Plan, { curriculum: { courses }, plan: to }: Scenario): Plan {
  const size = Math.max(CARDS_A_FRAME, courses.length / MOST_FRAMES);
  let moving = 0;
  const entries = courses.flatMap(({ id }) => {
    const [before, after] = [termOf(from, id), termOf(to, id)];
    const term = before !== after && ++moving > size ? before : after;
    return term ? [[id, term] as const] : [];
  });
  return moving > size ? Object.fromEntries(entries) : to;
}
