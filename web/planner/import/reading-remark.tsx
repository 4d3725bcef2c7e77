import { useState } from "preact/hooks";
import { counted } from "#shared";
import { Dialog } from "../../ui/dialog.tsx";
import { MessageList } from "../../ui/message-list.tsx";
import { Remark } from "../../ui/remark.tsx";
import { whileOpening } from "../state/load.ts";
import { reviewShown } from "../state/review.ts";
import { shown } from "../state/store.ts";

/** One line above the board on how its files were read, and the way back to the review. */
export function ReadingRemark() {
  const [listed, list] = useState(false);
  const source = shown.value?.document.sources[shown.value.board ?? -1];
  if (!source) return null;
  const { name, files, warnings, remark } = source;
  const isDoubtful = warnings.length > 0;
  if (!isDoubtful && !remark) return null;
  // Work that an earlier version saved has its warnings, but not its files.
  const review = () => (files.length > 0 ? whileOpening(name, reviewShown) : list(true));
  return (
    <>
      <Remark icon={isDoubtful ? "warning" : "check"} tone={isDoubtful ? "warning" : "good"}>
        {isDoubtful ? `${counted(warnings.length, "warning")} from reading ${name}.` : remark}{" "}
        <button type="button" class="link" aria-label="Review the reading" onClick={review}>
          Review
        </button>
      </Remark>
      {listed && (
        <Dialog title={`Warnings from reading ${name}`} onClose={() => list(false)}>
          <MessageList messages={warnings} />
          <small>Open the document again to see its cells and correct the reading.</small>
        </Dialog>
      )}
    </>
  );
}
