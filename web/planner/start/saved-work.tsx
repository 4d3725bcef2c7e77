import { useState } from "preact/hooks";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Icon } from "../../ui/icon.tsx";
import { useFirst } from "../../ui/lists.tsx";
import { downloadDocument } from "../export/files.ts";
import { describe } from "../state/document.ts";
import { deleteSaved, openSaved } from "../state/load.ts";
import { type Head, savedWork, unsaved } from "../storage/library.ts";

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" };

export function SavedWork() {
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

/** It is deleted only after a question. */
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
    <div key={document.id} class="notice bad" role="alert">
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
