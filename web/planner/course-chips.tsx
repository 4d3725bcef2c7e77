import { labelOf, titleOf } from "../lookups.ts";
import { useFirst } from "../ui/index.ts";
import { coursesById, revealCourse } from "./state/focus.ts";
import { scenario as open } from "./state/store.ts";

/** A course's name as a button that shows it on the board. */
export function CourseChip({ id, full }: { id: string; full?: boolean }) {
  const course = coursesById.value.get(id) ?? { id, credits: 0 };
  const scenario = open.value;
  if (!scenario) return null;
  return (
    <button
      type="button"
      class={full ? "course-link" : "chip"}
      title={full ? undefined : course.name}
      onClick={() => revealCourse(id)}
    >
      {full ? titleOf(scenario, course) : labelOf(scenario, id)}
    </button>
  );
}

export function CourseChips({ ids }: { ids: string[] }) {
  const [shown, more] = useFirst(ids, 12);
  return (
    <div class="chips">
      {shown.map((id) => (
        <CourseChip key={id} id={id} />
      ))}
      {more}
    </div>
  );
}
