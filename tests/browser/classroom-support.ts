import { examples } from "../../web/examples/index.ts";
import { planner } from "../node/support/planner.ts";
import { button } from "./support/journey.ts";
import { see } from "./support/planning.ts";

export const { curriculum } = examples[0];

export async function classroom(opening) {
  const page = await opening;
  await button(page, "Classroom").click();
  await see(page, "Iteration 0 of 100");
  return page;
}

/** Waits until the swarm's mean is the one that the engine gives for this run and iteration. */
export function seeFrame(page, settings, iteration: number) {
  const { mean } = planner.recordSwarm(curriculum, settings).frames[iteration];
  return page.locator("dl div", { hasText: "Average peak" }).getByText(mean.toFixed(1)).waitFor();
}
