import { type ReadonlySignal, signal } from "@preact/signals";

/** Whether a media query holds. */
export function mediaSignal(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const holds = signal(list.matches);
  list.addEventListener("change", ({ matches }) => {
    holds.value = matches;
  });
  return holds;
}

/** A phone's width, as in the style sheets. */
export const narrow = mediaSignal("screen and (max-width: 700px)");
export const reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");
