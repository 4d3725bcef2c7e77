import type { Outline } from "#api";
import "./term-list.css";

export interface ListedTerm {
  term: number;
  /** Beside the term's name. */
  note?: string;
  courses: { id: string; changed?: boolean }[];
}

/** A plan as a line for each term. */
export function TermList({ outline, terms }: { outline: Outline; terms: ListedTerm[] }) {
  return (
    <dl class="term-list">
      {terms.map(({ term, note, courses }) => (
        <div key={term}>
          <dt>
            {outline.termNames[term - 1]} {note && <small>{note}</small>}
          </dt>
          <dd>
            {courses.map(({ id, changed }) => (
              <span key={id} class={changed ? "chip changed" : "chip"}>
                {outline.labels[id]}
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
