import type { Curriculum } from "#api";
import { counted } from "#shared";
import { narrow } from "../../browser/preferences.ts";
import { Button, Segmented, SelectField } from "../../ui/index.ts";
import { BOARD_VIEWS, canShow } from "../board/layout/layout.ts";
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
  type Tab,
} from "../state/focus.ts";
import "./view-tools.css";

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
