import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Block, Review } from "#api";
import {
  counted,
  describePages,
  doubtsIn,
  ENCODINGS,
  isError,
  isUndecided,
  lineOf,
  pagesOf,
  titleOf,
} from "#shared";
import { isInField, onUndoKey } from "../../browser/keyboard.ts";
import {
  Button,
  Dialog,
  Icon,
  IconButton,
  MessageList,
  Remark,
  SelectField,
  TextButton,
  useFirst,
  useModal,
} from "../../ui/index.ts";
import { whileOpening } from "../state/load.ts";
import {
  correct,
  discardReview,
  finishReview,
  isRefusal,
  pausedReviews,
  type Reading,
  readInstead,
  resumeReview,
  reviewNext,
  reviewShown,
  showReview,
  sourceOf,
  underReview,
} from "../state/review.ts";
import { inTurn, shown, work } from "../state/store.ts";
import { correctCell } from "./cell-grid.tsx";
import { cursor } from "./cursor.ts";
import { DocumentView } from "./document-view.tsx";
import { DoubtCard } from "./doubts.tsx";
import { chooseFiles, takePasted } from "./file-intake.tsx";
import { Findings, ReadingSummary } from "./findings.tsx";
import { SHAPES } from "./labels.ts";
import { PagesFields, PagesProgress } from "./pdf-controls.tsx";
import { PdfView } from "./pdf-view.tsx";
import "./import-review.css";

const close = () => showReview(null);

/** Shows itself when files need a look before they open, or when the user asks for it. */
export function ImportReview() {
  const reading = underReview.value;
  const Review = reading && isRefusal(reading) ? Refusal : ReviewDialog;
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
    <div class="row notice" role="status">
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

/** Lists the faults of a file that has no cells to correct. */
function Refusal({ reading }: { reading: Reading }) {
  const errors = reading.result.messages.filter(isError);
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
      <PagesFields reading={reading} />
    </section>
  );
}

function travel(direction: -1 | 1) {
  return reviewNext((now) =>
    direction > 0 ? now.later : now.earlier && { ...now.earlier, later: now },
  );
}

/** One cell's worth of text goes into the selected cell. Anything else is one more document. */
function paste(event: ClipboardEvent): void {
  if (isInField(event)) return;
  const text = event.clipboardData?.getData("text/plain").trim() ?? "";
  if (cursor.value && /^[^\t\n]+$/.test(text)) void correctCell(cursor.value, text);
  else takePasted(event);
}

function ReviewDialog({ reading }: { reading: Reading }) {
  const dialog = useModal();
  useLayoutEffect(() => dialog.current?.querySelector("h2")?.focus(), []);
  useEffect(
    () => () => {
      cursor.value = null;
    },
    [reading.files, reading.options.pages],
  );
  const { result, earlier, files } = reading;
  const doubts = doubtsIn(result);
  const cards = doubts.map((doubt) => (
    <DoubtCard key={doubt.question.id} doubt={doubt} namesFile={files.length > 1} />
  ));
  // Rivals need the whole width to stand side by side.
  const hasRivals = doubts.some(({ readings }) => readings.length > 1);
  const View = result.pdfs?.some(({ pages }) => pages.length > 0) ? PdfView : DocumentView;
  return (
    <dialog
      ref={dialog}
      class={`review ${result.review ? "with-cells" : ""}`}
      aria-label="Import review"
      onCancel={close}
      onKeyDown={(event) => isInField(event) || onUndoKey(event, travel)}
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
        {hasRivals && <div class="review-rivals">{cards}</div>}
        <div class="stack review-side">
          {!hasRivals && cards}
          {doubts.some(isUndecided) ? (
            <p class="soft">
              If no reading is right, mark the cells that hold the plan, or say what a column or a
              row holds.
            </p>
          ) : (
            <ReadingSummary result={result} />
          )}
          <PagesFields reading={reading} />
          <Findings reading={reading} />
          <Sources reading={reading} />
        </div>
        {result.review && <View reading={reading} review={result.review} />}
      </div>
      <footer class="review-foot">
        <PagesProgress />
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

function standing({ result }: Reading): string {
  const { curriculum, messages, warnings } = result;
  if (doubtsIn(result).some(isUndecided)) return "Pick a reading first.";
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
        <TextButton aria-label="Review the reading" onClick={review}>
          Review
        </TextButton>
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

/** What is read: which sheets, tables or plans, of which files, in which encoding. */
function Sources({ reading: { files, options, result } }: { reading: Reading }) {
  const { review, messages } = result;
  const [shownFiles, moreFiles] = useFirst(files.length > 1 ? files : [], 4);
  if (!review) return null;
  return (
    <>
      {review.blocks.some(({ read }, at) => at > 0 || !read) && <BlockPicker review={review} />}
      {(options.encoding || messages.some(({ code }) => code === "encoding")) && (
        <SelectField
          label="Encoding, if letters look wrong"
          value={options.encoding ?? ""}
          options={[["", "As detected"], ...Object.entries(ENCODINGS)]}
          onChange={(encoding) => correct((given) => ({ ...given, encoding }))}
        />
      )}
      <div class="review-files">
        {shownFiles.map((file, at) => (
          <p key={at}>
            <span>{file.name}</span>
            <IconButton
              icon="trash"
              label={`Leave out ${file.name}`}
              onClick={() =>
                reviewNext((now) =>
                  now.files.length > 1
                    ? readInstead(
                        now,
                        now.files.filter((other) => other !== file),
                      )
                    : undefined,
                )
              }
            />
          </p>
        ))}
        {moreFiles}
        {review.counts.links === 0 && !doubtsIn(result).some(isUndecided) && (
          <>
            <Button icon="plus" onClick={chooseFiles}>
              Add the requisites
            </Button>
            <small>Choose, drop or paste a page of descriptions or a list of links.</small>
          </>
        )}
      </div>
    </>
  );
}

function BlockPicker({ review: { blocks, grids } }: { review: Review }) {
  const read = blocks.flatMap((block, at) => (block.read ? [at] : []));
  const pick = (chosen: number[]) =>
    correct((options) => ({ ...options, grids: [], blocks: chosen }));
  const nameOf = (block: Block) => {
    const grid = grids[block.grid];
    return (
      titleOf(block) || (grid && (titleOf(grid) || `From row ${lineOf(grid, block.firstRow)}`))
    );
  };
  return (
    <fieldset class="blocks">
      <legend>
        Parts to read ({read.length} of {blocks.length})
      </legend>
      <ul>
        {blocks.map((block, at) => (
          <li key={at}>
            <label class="check">
              <input
                type="checkbox"
                checked={block.read}
                disabled={block.read && read.length === 1}
                onChange={() =>
                  pick(block.read ? read.filter((other) => other !== at) : [...read, at])
                }
              />
              <span>
                {nameOf(block)}
                <small>
                  {SHAPES[block.shape]}
                  {block.shape !== "links" && ` · ${counted(block.courses, "course")}`}
                  {grids[block.grid]?.pages && ` · ${describePages(pagesOf(grids, block))}`}
                </small>
              </span>
            </label>
            <TextButton aria-label={`Only ${nameOf(block)}`} onClick={() => pick([at])}>
              Only
            </TextButton>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
