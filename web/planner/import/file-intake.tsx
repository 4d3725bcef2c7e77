import { createRef } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isTyping } from "../../browser/keyboard.ts";
import { openFiles, openPasted } from "../state/open.ts";

const input = createRef<HTMLInputElement>();

export const chooseFiles = () => input.current?.click();

/** The page's one file input. Files can also be dropped, and text pasted, anywhere. */
export function FileIntake() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => listen(setHovering), []);
  return (
    <>
      <input
        ref={input}
        type="file"
        multiple
        class="visually-hidden"
        tabIndex={-1}
        aria-label="Curriculum files"
        onChange={({ currentTarget }) => {
          take(currentTarget.files);
          // Choosing the same file again, once it is corrected, must count as a change.
          currentTarget.value = "";
        }}
      />
      {hovering && <div class="drop-veil">Drop to open</div>}
    </>
  );
}

function take(files: FileList | null | undefined): void {
  if (files?.length) void openFiles([...files]);
}

export function takePasted({ clipboardData }: ClipboardEvent): void {
  // Spreadsheets put a picture of the cells beside their text.
  const text = clipboardData?.getData("text/plain");
  if (text?.trim()) void openPasted(text, clipboardData?.getData("text/html"));
  else take(clipboardData?.files);
}

function listen(setHovering: (hovering: boolean) => void) {
  const listeners = new AbortController();
  const { signal } = listeners;
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const left = event.type === "dragleave" && !event.relatedTarget;
    setHovering(!left && event.type !== "drop");
    if (event.type === "drop") take(event.dataTransfer.files);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { signal });
  }
  addEventListener("paste", (event) => isTyping(event) || takePasted(event), { signal });
  return () => listeners.abort();
}
