import { useEffect } from "preact/hooks";
import type { Curriculum } from "#api";
import { counted, sizeOf } from "#shared";
import { isTyping, onUndoKey } from "../../browser/keyboard.ts";
import { narrow } from "../../browser/preferences.ts";
import { curriculumName } from "../../lookups.ts";
import { Button, IconButton, Segmented, SelectField } from "../../ui/index.ts";
import { BOARD_VIEWS, canShow } from "../board/layout/layout.ts";
import { HandOver } from "../export/hand-over.tsx";
import { AlternativeChoice } from "../revision/alternatives.tsx";
import { undoOrRedo } from "../state/edits.ts";
import {
  boardView,
  chooseProgram,
  found,
  isFaculty,
  openEditor,
  program,
  query,
  revealCourse,
  selectedId,
  showingChain,
  startPageOpen,
  type Tab,
} from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { redoLabel, undoLabel } from "../state/store.ts";
import "./toolbar.css";

export function TitleBar({ scenario }: { scenario: Scenario }) {
  const { courses, extent, completed } = sizeOf(scenario.curriculum, scenario.plan);
  return (
    <div class="row title-bar">
      <div class="title">
        <h1 title={curriculumName(scenario.curriculum)}>{curriculumName(scenario.curriculum)}</h1>
        <span class="soft">
          {courses} · {extent}
          {completed > 0 && ` · ${completed} completed`}
        </span>
      </div>
      <AlternativeChoice />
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

/** The controls beside the tabs. Each tab has those that act on it. */
export function ViewTools({ curriculum, tab }: { curriculum: Curriculum; tab: Tab }) {
  const listsCourses = tab === "Board" || tab === "Courses";
  const size = curriculum.programs?.[program.value]?.courses.length ?? curriculum.courses.length;
  return (
    <div class="row view-tools">
      {isFaculty.value && ["Board", "Compare", "Students"].includes(tab) && (
        <SelectField
          label="Program"
          hideLabel
          value={program.value}
          options={curriculum.programs?.map(({ name }, index) => [index, name] as const) ?? []}
          onChange={chooseProgram}
        />
      )}
      {tab === "Board" && (
        <Segmented
          label="View of the board"
          options={BOARD_VIEWS.filter((view) => canShow(view, size)).map((view) => [view, view])}
          value={canShow(boardView.value, size) ? boardView.value : "Cards"}
          onChange={(view) => {
            boardView.value = view;
          }}
        />
      )}
      {listsCourses && <Search />}
      {tab === "Board" && (!narrow.value || showingChain.value) && (
        <Button
          kind="quiet"
          aria-pressed={showingChain.value}
          onClick={() => {
            selectedId.value = null;
            showingChain.value = !showingChain.value;
          }}
        >
          Longest chain
        </Button>
      )}
      {listsCourses && (
        <Button icon="plus" onClick={() => openEditor(null)}>
          <span class={narrow.value ? "visually-hidden" : undefined}>Add course</span>
        </Button>
      )}
    </div>
  );
}

/** Enter goes to the next course found. */
function Search() {
  const ids = [...(found.value ?? [])];
  const next = ids[(ids.indexOf(selectedId.value ?? "") + 1) % ids.length];
  return (
    <>
      <small role="status">{found.value && `${counted(ids.length, "course")} found`}</small>
      <input
        type="search"
        aria-label="Find a course"
        placeholder={narrow.value ? "Find" : "Find a course"}
        value={query.value}
        onInput={(event) => {
          selectedId.value = null;
          query.value = event.currentTarget.value;
        }}
        onKeyDown={({ key }) => key === "Enter" && next !== undefined && revealCourse(next)}
      />
    </>
  );
}
