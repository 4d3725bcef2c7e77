import type { Outline } from "#api";
import { labelIn, termIn } from "#shared";
import { useFirst } from "../../ui/use-first.tsx";
import { CourseChip } from "../course-chips.tsx";
import { coursesById } from "../state/focus.ts";

interface MoveListProps {
  outline: Outline;
  /** Names the terms that are left, and the courses that were removed. */
  today?: Outline;
  /** A course that is placed has no `from`, and one that is dropped no `to`. */
  moves: { course: string; from?: number; to?: number; effect?: string | undefined }[];
}

export function MoveList({ outline, today = outline, moves }: MoveListProps) {
  const [shown, more] = useFirst(moves, 12);
  return (
    <ul class="moves">
      {shown.map(({ course, from, to, effect }) => (
        <li key={`${course} ${to}`}>
          {coursesById.value.has(course) ? (
            <CourseChip id={course} full />
          ) : (
            <s>{labelIn(today)(course)}</s>
          )}
          <span>
            <span class="soft">{from ? termIn(today, from) : "Not planned"} → </span>
            {to ? termIn(outline, to) : "Dropped"}
          </span>
          {effect && <small>{effect}</small>}
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
