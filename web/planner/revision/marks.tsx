import { useMemo } from "preact/hooks";
import type { Course } from "#api";
import { counted, courseChanges, describeEdits, formatNumber, headingOf } from "#shared";
import { coursesOf, labelOf, termName } from "../../lookups.ts";
import { Remark, TextButton } from "../../ui/index.ts";
import { Board } from "../board/board.tsx";
import type { CardMark } from "../board/course-card.tsx";
import { isFaculty, openEditor, program, tab } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import "./revision.css";

/** The board, on which the courses that differ from the original are marked. */
export function RedlinedBoard({ scenario }: { scenario: Scenario }) {
  const { edits } = scenario;
  const marks = useMemo(() => {
    const all = new Map<string, CardMark>();
    for (const id of edits?.added ?? [])
      all.set(id, { level: "added", label: "new", spoken: "new" });
    for (const { id, field } of edits ? courseChanges(edits) : []) {
      const opening = all.has(id) ? `${all.get(id)?.spoken},` : "changed:";
      const spoken = `${opening} ${headingOf(field).toLowerCase()}`;
      all.set(id, { level: "changed", label: "", spoken });
    }
    return all;
  }, [edits]);
  return (
    <Board scenario={scenario} marks={marks}>
      <Dropped scenario={scenario} />
    </Board>
  );
}

/** The courses of the original that the board's alternative no longer has. */
export function droppedCourses({ original, edits }: Scenario): Course[] {
  const removed = new Set(edits?.removed);
  return original.courses.filter(({ id }) => removed.has(id));
}

function Dropped({ scenario }: { scenario: Scenario }) {
  const own = new Set(coursesOf(scenario.original, program.value));
  const dropped = droppedCourses(scenario).filter((course) => own.has(course));
  if (dropped.length === 0) return null;
  return (
    <section class="row dropped" aria-label="Dropped courses">
      <h3>Dropped</h3>
      {dropped.map(({ id, name, credits, currentTerm }) => (
        <span key={id} class="chip" title={name}>
          <del>{labelOf({ outline: scenario.originalOutline }, id)}</del>
          <span class="soft">
            {counted(credits, "credit")}
            {currentTerm && `, ${termName({ outline: scenario.originalOutline }, currentTerm)}`}
          </span>
        </span>
      ))}
    </section>
  );
}

/** Says above the board what was edited, and offers to let a dropped course count for a new one. */
export function EditsRemark({ scenario }: { scenario: Scenario }) {
  const { edits, curriculum } = scenario;
  const said = edits && describeEdits({ ...edits, changed: courseChanges(edits) });
  if (!edits || !said) return null;
  const { from, to } = edits.credits;
  const added = curriculum.courses.filter(({ id }) => edits.added.includes(id));
  const newest = edits.removed.length > 0 && !added.some((it) => it.replaces) && added.at(-1);
  const compare = () => {
    tab.value = "Compare";
  };
  return (
    <Remark icon="edit">
      {said}
      {from !== to &&
        !isFaculty.value &&
        ` The degree goes from ${formatNumber(from)} to ${counted(to, "credit")}.`}{" "}
      <TextButton onClick={compare}>See the changes</TextButton>{" "}
      {newest && (
        <TextButton onClick={() => openEditor(newest.id)}>
          Does a dropped course count for {labelOf(scenario, newest.id)}?
        </TextButton>
      )}
    </Remark>
  );
}
