import type { CalendarChange, Curriculum, Limits } from "#api";
import { engine } from "../../engine/client.ts";
import { Button } from "../../ui/button.tsx";
import { NumberField, SelectField, TextField } from "../../ui/fields.tsx";
import { Scroller } from "../../ui/scroller.tsx";
import { termsOf } from "../../ui/words.ts";
import { edit, editRules, rename } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";
import { ElectiveGroups } from "./elective-groups.tsx";
import { LimitCells, LimitHeadings } from "./limit-cells.tsx";
import { ProgramTable } from "./program-table.tsx";

/** The names of things, and the limits that hold for one term or one program only. */
export function TermsAndLimits({ scenario }: { scenario: Scenario }) {
  const { curriculum, outline } = scenario;
  return (
    <div class="side-by-side">
      <TermTable scenario={scenario} />
      <div class="stack">
        <section class="panel stack">
          <h2>Curriculum</h2>
          <div class="form-row">
            <div class="wide">
              <TextField
                label="Curriculum name"
                value={curriculum.name ?? ""}
                onChange={(name) => rename("the new name", () => ({ name }))}
              />
            </div>
            <NumberField
              label="Terms a year"
              min={1}
              whole
              value={curriculum.termsPerYear ?? 2}
              onChange={(termsPerYear) =>
                changeCalendar("the terms a year", { termsPerYear: termsPerYear ?? 2 })
              }
            />
            <SelectField
              label="Starts in"
              value={curriculum.firstSeason ?? 1}
              options={outline.seasons.map((name, index) => [index + 1, name] as const)}
              onChange={(firstSeason) => changeCalendar("the first season", { firstSeason })}
            />
          </div>
        </section>
        <ElectiveGroups scenario={scenario} />
        <ProgramTable curriculum={curriculum} />
      </div>
    </div>
  );
}

function nameTerm(term: number, name: string) {
  return rename("the term’s name", (curriculum) => ({
    termNames: termsOf(curriculum).map((other) =>
      other === term ? name : (curriculum.termNames?.[other - 1] ?? ""),
    ),
  }));
}

function withLimits({ termLimits = [] }: Curriculum, term: number, patch: Limits) {
  const own = { ...termLimits.find((limits) => limits.term === term), ...patch };
  const others = termLimits.filter((limits) => limits.term !== term);
  const set = Object.entries(own).some(([key, value]) => key !== "term" && value !== undefined);
  return { termLimits: set ? [...others, { ...own, term }] : others };
}

function limitTerm(term: number, patch: Limits) {
  return editRules("the term’s limit", (curriculum) => withLimits(curriculum, term, patch));
}

function changeCalendar(label: string, change: CalendarChange) {
  return edit(label, ({ curriculum, plan, settings }) =>
    engine.call("withCalendar", curriculum, plan, change, settings),
  );
}

function TermTable({ scenario: { curriculum, outline } }: { scenario: Scenario }) {
  const nameByYear = () =>
    rename("the terms’ names", () => ({ termNames: outline.yearlyTermNames }));
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Terms</h2>
        <Button onClick={nameByYear}>Name by year and season</Button>
      </div>
      <p class="soft">
        A limit here replaces the general one. A light term, such as a summer or a work term, counts
        neither against evenness nor in the mean.
      </p>
      <Scroller label="Names and limits of terms">
        <table class="table editable">
          <thead>
            <tr>
              <th>Name</th>
              <LimitHeadings />
              <th>Light</th>
            </tr>
          </thead>
          <tbody>
            {termsOf(curriculum).map((term) => (
              <tr key={term}>
                <td>
                  <TextField
                    label={`Name of term ${term}`}
                    hideLabel
                    placeholder={`Term ${term}`}
                    value={curriculum.termNames?.[term - 1] ?? ""}
                    onChange={(name) => nameTerm(term, name)}
                  />
                </td>
                <LimitCells
                  owner={outline.termNames[term - 1] ?? ""}
                  own={curriculum.termLimits?.find((limits) => limits.term === term)}
                  general={curriculum.limits}
                  onChange={(patch) => limitTerm(term, patch)}
                />
                <td>
                  <input
                    type="checkbox"
                    aria-label={`${outline.termNames[term - 1]} is light`}
                    checked={curriculum.lightTerms?.includes(term) ?? false}
                    onChange={(event) =>
                      changeCalendar("the light term", { term, light: event.currentTarget.checked })
                    }
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}
