import { useState } from "preact/hooks";
import { Dialog } from "../../ui/dialog.tsx";
import { openPasted } from "../state/open.ts";

export function PasteDialog({ onClose }: { onClose(): void }) {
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
          Cells from a spreadsheet, part of a web page, the text of a PDF or of a file, or a shared
          link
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
