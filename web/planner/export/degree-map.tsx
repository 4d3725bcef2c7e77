import { signal } from "@preact/signals";
import { useId, useState } from "preact/hooks";
import { engine } from "../../engine/client.ts";
import { useLatest } from "../../engine/use-answer.ts";
import type { Program } from "../state/document.ts";
import { isFaculty, program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { changeProgram, inTurn, shown } from "../state/store.ts";
import { PrintableDialog } from "./printable-dialog.tsx";

const isOpen = signal(false);

export function showDegreeMap(): void {
  isOpen.value = true;
}

function close(): void {
  isOpen.value = false;
}

/** The plan on the board as a catalogue prints it. */
export function DegreeMapDialog({ scenario }: { scenario: Scenario }) {
  return isOpen.value ? <DegreeMap scenario={scenario} /> : null;
}

function DegreeMap({ scenario }: { scenario: Scenario }) {
  const { curriculum, plan, settings } = scenario;
  const { document, board = 0 } = shown.value ?? {};
  const [words, setWords] = useState(document?.programs[board]?.map ?? {});
  const id = useId();
  // The preview follows each key, and the document takes the words once a field is left.
  const keep = (map: Program["map"]) =>
    inTurn(() => changeProgram("the words of the map", (old) => ({ program: { ...old, map } })));
  const options = { ...words, settings, program: isFaculty.value ? program.value : undefined };
  const { value, problem } = useLatest(
    () => engine.call("degreeMap", curriculum, plan, options),
    [curriculum, plan, settings, options.program, words],
  );
  return (
    <PrintableDialog title="Degree map to publish" printable={value} onClose={close}>
      <div class="map-words">
        <div class="field">
          <label for={`${id}-year`}>Catalogue year</label>
          <input
            id={`${id}-year`}
            value={words.catalogueYear ?? ""}
            onInput={(event) => setWords({ ...words, catalogueYear: event.currentTarget.value })}
            onChange={() => keep(words)}
          />
        </div>
        <div class="field">
          <label for={id}>Notes for the end, one on each line</label>
          <textarea
            id={id}
            rows={2}
            value={words.notes ?? ""}
            onInput={(event) => setWords({ ...words, notes: event.currentTarget.value })}
            onChange={() => keep(words)}
          />
        </div>
      </div>
      {problem && <p role="alert">{problem}</p>}
    </PrintableDialog>
  );
}
