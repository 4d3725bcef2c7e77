import type { ProgramMeasures } from "#api";
import { formatNumber, termIn } from "#shared";
import { useProgramSearch } from "../../ui/program-search.tsx";
import { Scroller } from "../../ui/scroller.tsx";
import { useFirst } from "../../ui/use-first.tsx";
import { termsOf } from "../../ui/words.ts";
import { chooseProgram, tab } from "../state/focus.ts";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";

/** A term this share above or below its program's mean gets the strongest colour. */
const FULL_HEAT = 0.4;

/** Programs by terms. Each cell shows its load, and is tinted by its distance from the mean. */
export function HeatMap({
  scenario: { curriculum, outline, verdict, plan },
}: {
  scenario: Scenario;
}) {
  const [rows, search] = useProgramSearch(verdict.programs.map((it, index) => ({ ...it, index })));
  const [shown, more] = useFirst(rows, 40);
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Load of each program</h2>
        {search}
      </div>
      <Scroller label="Heat map">
        <table class="heat-map">
          <thead>
            <tr>
              <th>Program</th>
              {termsOf(curriculum).map((term) => (
                <th key={term}>{termIn(outline, term)}</th>
              ))}
              <th>Mean</th>
              <th>Cost</th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ index, ...measures }) => (
              <ProgramRow key={index} index={index} measures={measures} planned={!isEmpty(plan)} />
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
      <small class="heat-key">
        Below the mean <span /> above the mean. Choose a program to open its board.
      </small>
    </section>
  );
}

function ProgramRow(props: { index: number; measures: ProgramMeasures; planned: boolean }) {
  const { name, terms, meanLoad, balanceCost } = props.measures;
  const openBoard = () => {
    chooseProgram(props.index);
    tab.value = "Board";
  };
  const figure = (value: number) => (props.planned ? formatNumber(value) : "–");
  return (
    <tr>
      <th scope="row">
        <button type="button" class="course-link" onClick={openBoard}>
          {name}
        </button>
      </th>
      {terms.map(({ load }, term) => (
        <td
          key={term}
          class="heat"
          style={{ background: props.planned ? tint(load, meanLoad) : "" }}
        >
          {figure(load)}
        </td>
      ))}
      <td class="soft">{figure(Math.round(meanLoad * 10) / 10)}</td>
      <td>{figure(balanceCost)}</td>
    </tr>
  );
}

function tint(load: number, mean: number): string {
  const heat = Math.min(1, Math.abs(load - mean) / (mean * FULL_HEAT || 1));
  const hue = load > mean ? "--heat-high" : "--heat-low";
  return `color-mix(in srgb, var(${hue}) ${Math.round(100 * Math.sqrt(heat))}%, var(--sunken))`;
}
