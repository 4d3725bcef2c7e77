import type { FireflyState, Frame, SwarmParameters } from "#api";
import { listed } from "#shared";

const MOST_NAMED = 4;

function named(fireflies: number[]): string {
  if (fireflies.length > MOST_NAMED) return `${fireflies.length} brighter fireflies`;
  const numbers = listed(fireflies.map((index) => String(index + 1)));
  return `${fireflies.length > 1 ? "fireflies" : "firefly"} ${numbers}`;
}

interface Run {
  frames: Frame[];
  parameters: Pick<SwarmParameters, "alpha">;
}

/** How a firefly got to where it is after `iteration`, and what it does next. */
export function describeMoves({ frames, parameters }: Run, iteration: number, firefly: number) {
  const stateIn = (frame: Frame) => frame.fireflies[firefly] as FireflyState;
  const [frame, next] = frames.slice(iteration) as [Frame, Frame?];
  const isRandom = parameters.alpha > 0;

  const { toward, plan } = stateIn(frame);
  const unpulled = isRandom ? "took a random step" : "did not move";
  const moved = toward.length > 0 ? `moved toward ${named(toward)}` : unpulled;
  const improved = frame.improved === firefly ? ", and the local search improved it" : "";
  const start = "It starts as a random valid plan. No peak is below the dashed line.";
  const past = iteration === 0 ? start : `It ${moved}${improved}.`;
  if (!next) return past;

  const pulls = stateIn(next).toward;
  if (pulls.length > 0) return `${past} Next it moves toward ${named(pulls)}.`;
  const isBrightest = frame.fireflies.every((other) => other.plan.peak >= plan.peak);
  const cause = isBrightest ? "No firefly is brighter" : "No firefly attracts it";
  return `${past} ${cause}, so next it ${isRandom ? "takes a random step" : "stays where it is"}.`;
}
