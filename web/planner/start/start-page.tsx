import { useState } from "preact/hooks";
import { exampleFiles } from "../../shell/example-files.ts";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { downloadTemplate } from "../export/files.ts";
import { chooseFiles } from "../import/file-intake.tsx";
import { describe } from "../state/document.ts";
import { startPageOpen } from "../state/focus.ts";
import { openBlank } from "../state/load.ts";
import { openExample } from "../state/open.ts";
import { work } from "../state/store.ts";
import { Illustration } from "./illustration.tsx";
import { PasteDialog } from "./paste-dialog.tsx";
import { SavedWork } from "./saved-work.tsx";
import "./start-page.css";

export function StartPage() {
  const back = () => {
    startPageOpen.value = false;
  };
  return (
    <div class="start">
      {work.value && (
        <button type="button" class="link" onClick={back}>
          ← Back to {describe(work.value).name}
        </button>
      )}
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
          Excel, CSV, Word, a catalogue’s web page, JSON or a benchmark file; from a PDF, copy the
          text and paste it. Several degrees can be opened at once. Nothing leaves your computer.
        </small>
      </div>
      <p class="soft no-file">
        No file yet?{" "}
        <button type="button" class="link" onClick={openBlank}>
          Start from nothing
        </button>
        , or fill in the{" "}
        <button type="button" class="link" onClick={() => downloadTemplate("xlsx")}>
          Excel template
        </button>{" "}
        or{" "}
        <button type="button" class="link" onClick={() => downloadTemplate("csv")}>
          CSV template
        </button>
        .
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
