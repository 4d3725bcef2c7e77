import type { Curriculum } from "../../../wasm/api/curriculum.ts";
import { labelsOf, termName } from "../../../wasm/api/wording.ts";
import "./term-list.css";

export interface ListedTerm {
  term: number;
  /** Beside the term's name. */
  note?: string;
  courses: { id: string; changed?: boolean }[];
}

/** A plan as a line for each term. */
export function TermList({ curriculum, terms }: { curriculum: Curriculum; terms: ListedTerm[] }) {
  const label = labelsOf(curriculum);
  return (
    <dl class="term-list">
      {terms.map(({ term, note, courses }) => (
        <div key={term}>
          <dt>
            {termName(curriculum, term)} {note && <small>{note}</small>}
          </dt>
          <dd>
            {courses.map(({ id, changed }) => (
              <span key={id} class={changed ? "chip changed" : "chip"}>
                {label(id)}
                {changed && <span class="visually-hidden"> (not as planned)</span>}
              </span>
            ))}
            {courses.length === 0 && <span class="soft">Nothing starts</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
