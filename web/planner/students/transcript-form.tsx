import type { Course } from "#api";
import { CheckField, SelectField } from "../../ui/fields.tsx";
import { coursesOf, termOf } from "../../ui/plan-lookup.ts";
import { termsOf } from "../../ui/words.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { choices, choose, NOTHING_DONE } from "./study.ts";

/** A student may be this many terms past the end of the plan. */
const LATE_TERMS = 4;

/** Marks courses as done, a term at a time or one by one. */
export function TranscriptForm({
  scenario: { curriculum, plan, outline },
}: {
  scenario: Scenario;
}) {
  const { termsDone, passed } = choices.value.transcript;
  const open = coursesOf(curriculum, program.value).filter(({ completed }) => !completed);
  const endOf = ({ id, span = 1 }: Course) => (termOf(plan, id) ?? -Infinity) + span - 1;
  const groups = [...termsOf(curriculum), -Infinity]
    .map((term) => ({ term, ids: open.filter((it) => endOf(it) === term).map(({ id }) => id) }))
    .filter(({ ids }) => ids.length > 0);

  const mark = (ids: string[], done: boolean, over = termsDone) => {
    const others = passed.filter((id) => !ids.includes(id));
    choose({ transcript: { termsDone: over, passed: done ? [...others, ...ids] : others } });
  };
  const markTerm = (term: number, ids: string[], done: boolean) =>
    mark(ids, done, done ? Math.max(termsDone, term) : termsDone - Number(termsDone === term));
  const late = Array.from({ length: LATE_TERMS }, (_, at) => `Extra term ${at + 1}`);

  return (
    <>
      <div class="transcript">
        {groups.map(({ term, ids }) => (
          <fieldset key={term}>
            <legend>
              {term > 0 ? (
                <CheckField
                  label={`${outline.termNames[term - 1]} done`}
                  value={ids.every((id) => passed.includes(id))}
                  onChange={(done) => markTerm(term, ids, done)}
                />
              ) : (
                "Not in the plan"
              )}
            </legend>
            {ids.map((id) => (
              <CheckField
                key={id}
                label={outline.labels[id] ?? id}
                value={passed.includes(id)}
                onChange={(done) => mark([id], done)}
              />
            ))}
          </fieldset>
        ))}
      </div>
      <div class="row next-term">
        <SelectField
          label="The student's next term"
          value={termsDone}
          options={[...outline.termNames, ...late].map((name, over) => [over, name])}
          onChange={(over) => mark([], false, over)}
        />
        {(termsDone > 0 || passed.length > 0) && (
          <button type="button" class="link" onClick={() => choose({ transcript: NOTHING_DONE })}>
            Clear the marks
          </button>
        )}
      </div>
    </>
  );
}
