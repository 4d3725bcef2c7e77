import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { counted } from "#shared";
import { isInField, undoKey } from "../../browser/keyboard.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Icon } from "../../ui/icon.tsx";
import { MessageList, Remark } from "../../ui/messages.tsx";
import { whileOpening } from "../state/load.ts";
import { type Reading, sourceOf } from "../state/reading.ts";
import {
  discardReview,
  finishReview,
  pausedReviews,
  resumeReview,
  reviewNext,
  reviewShown,
  showReview,
  underReview,
} from "../state/review.ts";
import { inTurn, shown, work } from "../state/store.ts";
import { correctCell } from "./cell-grid.tsx";
import { cursor } from "./cursor.ts";
import { DocumentView } from "./document-view.tsx";
import { takePasted } from "./file-intake.tsx";
import { Findings, ReadingSummary } from "./findings.tsx";
import { Sources } from "./sources.tsx";
import "./import-review.css";

const close = () => showReview(null);

/** Shows itself when files need a look before they open, or when the user asks for it. */
export function ImportReview() {
  const reading = underReview.value;
  const { review, curriculum } = reading?.result ?? {};
  const Review =
    review || curriculum || reading?.earlier || reading?.later ? ReviewDialog : Refusal;
  return (
    <>
      {pausedReviews.value.map((paused, at) => (
        <Paused key={at} reading={paused} />
      ))}
      {reading && <Review reading={reading} />}
    </>
  );
}

function Paused({ reading }: { reading: Reading }) {
  return (
    <div class="notice" role="status">
      <Icon name="edit" />
      <p>
        Your corrections to <b>{sourceOf(reading)}</b> are not in use yet.
      </p>
      <Button onClick={() => inTurn(() => resumeReview(reading))}>Back to the review</Button>
      <Button kind="quiet" onClick={() => discardReview(reading)}>
        Discard
      </Button>
    </div>
  );
}

/** For a file that has no cells to point at. */
function Refusal({ reading }: { reading: Reading }) {
  const errors = reading.result.messages.filter(({ severity }) => severity === "error");
  const [first] = errors;
  return (
    <section class="panel stack refusal" aria-label="Import review">
      <div class="review-head">
        <Icon name="warning" />
        <p role="alert">
          <b>{`${reading.target ? "The programs could not be joined" : `${sourceOf(reading)} could not be opened`}: ${counted(errors.length, "problem")}.`}</b>
          {work.value && " Your current work is untouched."}
          <span class="visually-hidden">{` ${first?.line ? `Line ${first.line}: ` : ""}${first?.text}`}</span>
        </p>
        <IconButton icon="close" label="Close the import review" onClick={close} />
      </div>
      <Findings reading={reading} />
    </section>
  );
}

function travel(direction: -1 | 1) {
  return reviewNext((now) =>
    direction > 0 ? now.later : now.earlier && { ...now.earlier, later: now },
  );
}

function undoByKeys(event: KeyboardEvent): void {
  const direction = undoKey(event);
  if (!direction || isInField(event)) return;
  event.preventDefault();
  void travel(direction);
}

/** One cell's worth of text goes into the selected cell. Anything else is one more document. */
function paste(event: ClipboardEvent): void {
  if (isInField(event)) return;
  const text = event.clipboardData?.getData("text/plain").trim() ?? "";
  if (cursor.value && /^[^\t\n]+$/.test(text)) void correctCell(cursor.value, text);
  else takePasted(event);
}

function ReviewDialog({ reading }: { reading: Reading }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector("h2")?.focus();
    return () => element?.close();
  }, []);
  const { result, earlier } = reading;
  return (
    <dialog
      ref={dialog}
      class={`review ${result.review ? "with-cells" : ""}`}
      aria-label="Import review"
      onCancel={close}
      onKeyDown={undoByKeys}
      onPaste={paste}
    >
      <header class="review-head">
        <h2 tabIndex={-1}>Check the reading of {sourceOf(reading)}</h2>
        <IconButton
          icon="undo"
          label="Undo the last correction"
          aria-disabled={!earlier}
          onClick={() => travel(-1)}
        />
        <IconButton icon="close" label="Close the import review" onClick={close} />
      </header>
      <div class="review-body">
        <div class="stack review-side">
          <ReadingSummary result={result} />
          <Findings reading={reading} />
          <Sources reading={reading} />
        </div>
        {result.review && <DocumentView reading={reading} review={result.review} />}
      </div>
      <footer class="review-foot">
        <p role="status">
          {standing(reading)}
          {result.curriculum && reading.target?.read && " Your edits and your plan are kept."}
        </p>
        <Button kind="primary" disabled={!result.curriculum} onClick={finishReview}>
          {result.curriculum
            ? `Open ${counted(result.curriculum.courses.length, "course")}`
            : "Open"}
        </Button>
      </footer>
    </dialog>
  );
}

function standing({ result: { curriculum, messages, warnings } }: Reading): string {
  if (curriculum)
    return warnings.length > 0
      ? `Ready, with ${counted(warnings.length, "warning")}.`
      : "Ready to open.";
  const kinds = new Set(
    messages.flatMap(({ severity, code }) => (severity === "error" ? [code] : [])),
  );
  return `${counted(kinds.size, "thing")} to settle first.`;
}

/** One line above the board on how its files were read, and the way back to the review. */
export function ReadingRemark() {
  const [listed, list] = useState(false);
  const source = shown.value?.document.sources[shown.value.board ?? -1];
  if (!source) return null;
  const { name, files, warnings, remark } = source;
  const hasWarnings = warnings.length > 0;
  if (!hasWarnings && !remark) return null;
  // Work that an earlier version saved has its warnings, but not its files.
  const review = () => (files.length > 0 ? whileOpening(name, reviewShown) : list(true));
  return (
    <>
      <Remark icon={hasWarnings ? "warning" : "check"} tone={hasWarnings ? "warning" : "good"}>
        {hasWarnings ? `${counted(warnings.length, "warning")} from reading ${name}.` : remark}{" "}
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
