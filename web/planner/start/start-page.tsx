import { useState } from "preact/hooks";
import { exampleFiles } from "../../shell/example-files.ts";
import { Button, Dialog, Icon, IconButton, TextButton, useFirst } from "../../ui/index.ts";
import { downloadDocument, downloadTemplate } from "../export/hand-over.tsx";
import { chooseFiles } from "../import/file-intake.tsx";
import { describe } from "../state/document.ts";
import { startPageOpen } from "../state/focus.ts";
import { deleteSaved, openBlank, openSaved } from "../state/load.ts";
import { openExample, openPasted } from "../state/open.ts";
import { work } from "../state/store.ts";
import { type Head, savedWork, unsaved } from "../storage/library.ts";
import "./start-page.css";

export function StartPage() {
  const back = () => {
    startPageOpen.value = false;
  };
  return (
    <div class="stack start">
      {work.value && <TextButton onClick={back}>← Back to {describe(work.value).name}</TextButton>}
      <div class="hero">
        <div>
          <h1>Give every term a fair share of the work.</h1>
          <p class="lede">
            Firefly Planner spreads a degree’s courses evenly over its terms, keeps every
            prerequisite, and tells you when no plan can do better.
          </p>
          <DropZone />
        </div>
        <Illustration />
      </div>
      <SavedWork />
      <Examples />
    </div>
  );
}

function DropZone() {
  const [pasting, setPasting] = useState(false);
  return (
    <>
      <div class="drop-zone stack">
        <div class="row">
          <Button kind="primary" icon="upload" onClick={chooseFiles}>
            Choose a file
          </Button>
          <Button icon="paste" onClick={() => setPasting(true)}>
            Paste
          </Button>
          <span class="soft">or drop files anywhere</span>
        </div>
        <small>
          PDF, Excel, CSV, Word, a catalogue’s web page, JSON or a benchmark file. Several degrees
          can be opened at once. Nothing leaves your computer.
        </small>
      </div>
      <p class="soft no-file">
        No file yet? <TextButton onClick={openBlank}>Start from nothing</TextButton>, or fill in the{" "}
        <TextButton onClick={() => downloadTemplate("xlsx")}>Excel template</TextButton> or{" "}
        <TextButton onClick={() => downloadTemplate("csv")}>CSV template</TextButton>.
      </p>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}

function Examples() {
  const published = exampleFiles.filter(({ blurb }) => !blurb);
  return (
    <section class="stack" aria-labelledby="examples">
      <div class="row heading">
        <h2 id="examples">Try an example</h2>
        <span class="soft">These degrees are made up.</span>
      </div>
      <ul class="tiles">
        {exampleFiles.map(
          ({ title, blurb, file }) =>
            blurb && (
              <li key={title} class="tile">
                <button type="button" onClick={() => openExample(file())}>
                  {title}
                </button>
                <Icon name="arrow" />
                <small>{blurb}</small>
              </li>
            ),
        )}
      </ul>
      {published.length > 0 && <h3>Added by this page’s publisher</h3>}
      <div class="row">
        {published.map(({ title, file }) => (
          <Button key={title} onClick={() => openExample(file())}>
            {title}
          </Button>
        ))}
      </div>
    </section>
  );
}

function PasteDialog({ onClose }: { onClose(): void }) {
  const [text, setText] = useState("");
  const [clip, setClip] = useState({ text: "", html: "" });
  const submit = () => {
    onClose();
    // The markup stands for the text only while that is just what was pasted.
    const bare = (content: string) => content.replace(/\s/g, "");
    void openPasted(text, bare(text) === bare(clip.text) ? clip.html : "");
  };
  return (
    <Dialog title="Paste a curriculum" action="Open" onSubmit={submit} onClose={onClose}>
      <div class="field">
        <label for="pasted">
          Cells from a spreadsheet, part of a web page, the text of a file, or a shared link
        </label>
        <textarea
          id="pasted"
          class="pasted"
          rows={10}
          required
          spellcheck={false}
          placeholder={"Code\tCredits\tPrerequisites\nCS101\t4\nCS102\t4\tCS101"}
          value={text}
          onPaste={({ clipboardData: data }) =>
            setClip({
              text: data?.getData("text/plain") ?? "",
              html: data?.getData("text/html") ?? "",
            })
          }
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </div>
    </Dialog>
  );
}

/** Each term's courses by credits, once balanced. A negative one came from another term. */
const TERMS = [
  [5, 4, 4, 3],
  [4, 5, 3, -4],
  [3, 4, 5, 4],
  [5, 3, -4, -4],
  [4, 4, 3, 5],
  [6, 4, 3, -3],
];
/** Where the moved courses stood before, above the terms that were too heavy. */
const FORMER = [[4], [], [4, 4], [], [3], []];
const FIREFLIES = [
  [128, 92, 3],
  [150, 52, 2],
  [243, 70, 3.5],
  [272, 108, 2],
  [372, 84, 3],
  [338, 40, 1.6],
  [30, 44, 1.6],
] as const;

const UNIT = 10;
const FLOOR = 300;

function Stack({ term, credits, base }: { term: number; credits: number[]; base: number }) {
  let top = FLOOR - base * UNIT;
  return credits.map((amount, index) => {
    const height = Math.abs(amount) * UNIT;
    top -= height;
    const kind = base > 0 ? "former" : amount < 0 ? "moved" : "stayed";
    return (
      <rect
        key={index}
        class={kind}
        x={34 + term * 60}
        y={top}
        width={52}
        height={height - 4}
        rx={6}
      />
    );
  });
}

/** Six terms at one level, with the outlines of the courses that used to tower above it. */
function Illustration() {
  return (
    <svg class="illustration" viewBox="0 0 420 330" aria-hidden="true">
      {TERMS.map((credits, term) => (
        <g key={term}>
          <Stack term={term} credits={credits} base={0} />
          <Stack term={term} credits={FORMER[term] ?? []} base={17} />
        </g>
      ))}
      <path class="level" d="M20 133h380" />
      {FIREFLIES.map(([cx, cy, r], index) => (
        <circle key={cx} {...{ cx, cy, r }} style={{ animationDelay: `${-0.7 * index}s` }} />
      ))}
    </svg>
  );
}

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" };

function SavedWork() {
  const [shown, more] = useFirst(savedWork.value, 6);
  if (shown.length === 0) return null;
  return (
    <section class="stack" aria-labelledby="saved">
      <div class="row heading">
        <h2 id="saved">Your work</h2>
        <span class="soft">
          Kept in this browser, which may clear its storage. Save what matters to a file.
        </span>
      </div>
      <ul class="tiles">
        {shown.map((head) => (
          <SavedTile key={head.id} {...head} />
        ))}
      </ul>
      {more}
    </section>
  );
}

/** One piece of saved work. Deleting it asks for confirmation. */
function SavedTile({ id, name, size, savedAt }: Head) {
  const [asking, ask] = useState(false);
  const isSaved = !unsaved.value.some(({ document }) => document.id === id);
  return (
    <li class="tile saved">
      <button type="button" onClick={() => openSaved(id)}>
        {name}
      </button>
      <IconButton
        icon="download"
        label={`Save ${name} to a file`}
        onClick={() => downloadDocument(id)}
      />
      <IconButton icon="trash" label={`Delete ${name}`} onClick={() => ask(true)} />
      <small>
        {size}
        <br />
        {isSaved ? new Date(savedAt).toLocaleString(undefined, WHEN) : "Not saved"}
      </small>
      {asking && (
        <Dialog
          title="Delete this work?"
          action="Delete"
          onClose={() => ask(false)}
          onSubmit={() => deleteSaved(id)}
        >
          <p>{name} will be removed from this browser for good.</p>
        </Dialog>
      )}
    </li>
  );
}

/** A warning for each piece of work that storage refused, for as long as it is not saved. */
export function UnsavedWork() {
  return unsaved.value.map(({ document, fault }) => (
    <div key={document.id} class="row notice bad" role="alert">
      <Icon name="warning" />
      <p>
        Browser storage is {fault}, so <b>{describe(document).name}</b> is not saved, and will not
        survive a reload.
      </p>
      <Button icon="download" onClick={() => downloadDocument(document.id)}>
        Save to a file
      </Button>
    </div>
  ));
}
