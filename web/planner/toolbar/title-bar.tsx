import { useEffect } from "preact/hooks";
import { counted } from "#shared";
import { isTyping, undoKey } from "../../browser/keyboard.ts";
import { curriculumName, termOf } from "../../lookups.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { electiveGroupOf } from "../board/course-card.tsx";
import { HandOver } from "../export/hand-over.tsx";
import { undoOrRedo } from "../state/edits.ts";
import { isFaculty, startPageOpen } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { redoLabel, undoLabel } from "../state/store.ts";
import "./toolbar.css";

export function TitleBar({ scenario }: { scenario: Scenario }) {
  const { courses, programs = [] } = scenario.curriculum;
  const completed = courses.filter((course) => course.completed).length;
  const planned = courses.filter(
    ({ id, completed }) =>
      !completed && (termOf(scenario.plan, id) || !electiveGroupOf(scenario.curriculum, id)),
  );
  const credits = planned.reduce((sum, course) => sum + course.credits, 0);
  return (
    <div class="title-bar">
      <div class="title">
        <h1 title={curriculumName(scenario.curriculum)}>{curriculumName(scenario.curriculum)}</h1>
        <span class="soft">
          {counted(planned.length, "course")} ·{" "}
          {isFaculty.value ? counted(programs.length, "program") : counted(credits, "credit")}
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

function undoByKeys(event: KeyboardEvent): void {
  const direction = undoKey(event);
  if (!direction || isTyping(event)) return;
  event.preventDefault();
  void undoOrRedo(direction);
}
