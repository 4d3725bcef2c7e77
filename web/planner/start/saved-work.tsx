import { useMemo, useState } from "preact/hooks";
import { counted } from "../../../wasm/api/wording.ts";
import { IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { useFirst } from "../../ui/use-first.tsx";
import { curriculumName } from "../../ui/words.ts";
import { forget, libraryVersion, type Saved, savedScenarios } from "../state/library.ts";
import { openSaved } from "../state/load.ts";

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" };

export function SavedWork() {
  const [shown, more] = useFirst(useMemo(savedScenarios, [libraryVersion.value]), 5);
  const [doomed, setDoomed] = useState<Saved>();
  if (shown.length === 0) return null;
  return (
    <section class="stack" aria-labelledby="saved">
      <div class="row heading">
        <h2 id="saved">Your work</h2>
        <span class="soft">Kept in this browser.</span>
      </div>
      <ul class="tiles">
        {shown.map((saved) => (
          <li key={saved.id} class="tile">
            <button type="button" onClick={() => openSaved(saved)}>
              {curriculumName(saved.curriculum)}
            </button>
            <IconButton
              icon="trash"
              label={`Delete ${curriculumName(saved.curriculum)}`}
              onClick={() => setDoomed(saved)}
            />
            <small>
              {counted(saved.curriculum.courses.length, "course")}
              <br />
              {new Date(saved.savedAt).toLocaleString(undefined, WHEN)}
            </small>
          </li>
        ))}
      </ul>
      {more}
      {doomed && (
        <Dialog
          title="Delete this work?"
          action="Delete"
          onClose={() => setDoomed(undefined)}
          onSubmit={() => {
            forget(doomed.id);
            setDoomed(undefined);
          }}
        >
          <p>{curriculumName(doomed.curriculum)} will be removed from this browser for good.</p>
        </Dialog>
      )}
    </section>
  );
}
