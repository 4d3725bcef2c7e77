import type { Move, Outline } from "../../../wasm/api/analysis-types.ts";
import { termIn } from "../../../wasm/api/wording.ts";
import { useFirst } from "../../ui/use-first.tsx";
import { CourseChip } from "../course-chips.tsx";

export function MoveList({
  outline,
  moves,
}: {
  outline: Outline;
  moves: (Move & { effect?: string })[];
}) {
  const [shown, more] = useFirst(moves, 12);
  return (
    <ul class="moves">
      {shown.map(({ course, from, to, effect }) => (
        <li key={course}>
          <CourseChip id={course} full />
          <span>
            <span class="soft">{termIn(outline, from)} → </span>
            {termIn(outline, to)}
          </span>
          {effect && <small>{effect}</small>}
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
