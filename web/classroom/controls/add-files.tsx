import { useRef } from "preact/hooks";
import { Button } from "../../ui/button.tsx";
import { reportError } from "../../ui/toasts.tsx";
import { addFile, type Source } from "../state/sources.ts";

/** A file that cannot be read is reported, and the others are still added. */
export function AddFiles({ onAdded }: { onAdded(sources: Source[]): void }) {
  const picker = useRef<HTMLInputElement>(null);
  const add = async (input: HTMLInputElement) => {
    const files = [...(input.files ?? [])];
    input.value = "";
    const added: Source[] = [];
    for (const file of files) await addFile(file).then((source) => added.push(source), reportError);
    if (added.length > 0) onAdded(added);
  };
  return (
    <>
      <Button icon="upload" onClick={() => picker.current?.click()}>
        Add files
      </Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => add(event.currentTarget)}
      />
    </>
  );
}
