import { useEffect } from "preact/hooks";
import { sizeOf } from "#shared";
import { isTyping, onUndoKey } from "../../browser/keyboard.ts";
import { curriculumName } from "../../lookups.ts";
import { Button, IconButton } from "../../ui/index.ts";
import { HandOver } from "../export/hand-over.tsx";
import { undoOrRedo } from "../state/edits.ts";
import { startPageOpen } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { redoLabel, undoLabel } from "../state/store.ts";
import "./toolbar.css";

export function TitleBar({ scenario }: { scenario: Scenario }) {
  const { courses, extent, completed } = sizeOf(scenario.curriculum, scenario.plan);
  return (
    <div class="title-bar">
      <div class="title">
        <h1 title={curriculumName(scenario.curriculum)}>{curriculumName(scenario.curriculum)}</h1>
        <span class="soft">
          {courses} · {extent}
          {completed > 0 && ` · ${completed} completed`}
        </span>
      </div>
      <History />
      <HandOver scenario={scenario} />
    </div>
  );
}

/** The way to other work, and back and forth through the steps of this one. */
export function History() {
  useEffect(() => {
    addEventListener("keydown", undoByKeys);
    return () => removeEventListener("keydown", undoByKeys);
  }, []);
  return (
    <div class="row history">
      <Button
        kind="quiet"
        icon="folder"
        onClick={() => {
          startPageOpen.value = true;
        }}
      >
        Open
      </Button>
      <HistoryButton verb="Undo" step={undoLabel.value} />
      <HistoryButton verb="Redo" step={redoLabel.value} />
    </div>
  );
}

function HistoryButton({ verb, step }: { verb: "Undo" | "Redo"; step: string | undefined }) {
  return (
    <IconButton
      icon={verb === "Undo" ? "undo" : "redo"}
      label={verb}
      title={step && `${verb} ${step}`}
      disabled={!step}
      onClick={() => undoOrRedo(verb === "Undo" ? -1 : 1)}
    />
  );
}

const undoByKeys = (event: KeyboardEvent) => isTyping(event) || onUndoKey(event, undoOrRedo);
