import { effect, signal } from "@preact/signals";
import { keptInTab } from "../../browser/preferences.ts";
import { warmUpPool } from "../../engine/pool.ts";
import { view } from "../../shell/view.ts";
import { listWork, savedWork, unsaved } from "../storage/library.ts";
import { moveOldWork } from "../storage/migration.ts";
import { openLink, showSaved, whileOpening } from "./load.ts";
import { pausedReviews, underReview } from "./review.ts";
import { changing, inTurn, shown, work } from "./store.ts";

/** What the first run needs is made ready only once the first view has been painted. */
const FIRST_PAINT_MILLISECONDS = 200;

/** While the first work of the visit opens, so that the start page does not flash by. */
export const resuming = signal(true);

const place = keptInTab<{ id?: string; board?: number | undefined }>("place", {});
/** The link in the address bar has been opened here, so a reload goes on from where this tab is. */
const followed = keptInTab("link", "");

/** The link stays in the address bar, to pass on or bookmark, until the work changes. */
async function followAddress(): Promise<boolean> {
  const { hash } = location;
  if (hash === "" || !(await openLink(hash))) return false;
  history.replaceState(null, "", hash);
  followed.value = hash;
  return true;
}

/** Opens the address's link, or this tab's own work, or else the work of the last visit. */
export async function startSession(): Promise<void> {
  await inTurn(() => moveOldWork().finally(listWork));
  if (location.hash === followed.peek() || !(await followAddress())) {
    const { id, board } = place.peek();
    const own = savedWork.peek().find((head) => head.id === id);
    const head = own ?? savedWork.peek()[0];
    if (head) await whileOpening("your work", () => showSaved(head.id, own && board, () => {}));
  }
  let last = work.peek();
  effect(() => {
    if (shown.value) place.value = { id: shown.value.document.id, board: shown.value.board };
    if (work.value === last || view.peek() !== "Planner") return;
    last = work.value;
    followed.value = "";
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  });
  addEventListener("hashchange", followAddress);
  addEventListener("beforeunload", (event) => {
    const isCorrecting = underReview.peek()?.earlier || pausedReviews.peek().length > 0;
    if (changing.peek() || unsaved.peek().length > 0 || isCorrecting) event.preventDefault();
  });
  resuming.value = false;
  setTimeout(warmUpPool, FIRST_PAINT_MILLISECONDS);
}
