import { effect, signal } from "@preact/signals";
import { warmUpPool } from "../../engine/pool.ts";
import { view } from "../../shell/view.ts";
import { save, savedScenarios } from "./library.ts";
import { openLink, openSaved } from "./load.ts";
import { scenario } from "./scenario.ts";

/** What the first run needs is made ready only once the first view has been painted. */
const FIRST_PAINT_MILLISECONDS = 200;

/** While the first work of the visit opens, so that the start page does not flash by. */
export const resuming = signal(true);

/** The link stays in the address bar, to pass on or bookmark, until the work changes. */
async function followAddress(): Promise<boolean> {
  const { hash } = location;
  const opened = hash !== "" && (await openLink(hash)) === true;
  if (opened) history.replaceState(null, "", hash);
  return opened;
}

/** Opens the address's link, or else the work of the last visit, and saves every change. */
export async function startSession(): Promise<void> {
  effect(() => {
    if (!scenario.value) return;
    save(scenario.value);
    // A link left in the address bar would bring an older plan back on reload.
    if (location.hash && view.peek() === "Planner") {
      history.replaceState(null, "", location.pathname + location.search);
    }
  });
  addEventListener("hashchange", followAddress);

  const [latest] = savedScenarios();
  if (!(await followAddress()) && latest) await openSaved(latest);
  resuming.value = false;
  setTimeout(warmUpPool, FIRST_PAINT_MILLISECONDS);
}
