import type { Move } from "../../../wasm/api/analysis-types.ts";
import type { Curriculum } from "../../../wasm/api/curriculum.ts";
import { termName } from "../../../wasm/api/wording.ts";
import { useFirst } from "../../ui/use-first.tsx";
import { CourseChip } from "../course-chips.tsx";

export function MoveList({
  curriculum,
  moves,
}: {
  curriculum: Curriculum;
  moves: (Move & { effect?: string })[];
}) {
  const [shown, more] = useFirst(moves, 12);
  return (
    <ul class="moves">
      {shown.map(({ course, from, to, effect }) => (
        <li key={course}>
          <CourseChip id={course} full />
          <span>
            <span class="soft">{termName(curriculum, from)} → </span>
            {termName(curriculum, to)}
          </span>
          {effect && <small>{effect}</small>}
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
