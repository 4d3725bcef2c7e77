import { counted, formatNumber, loadChart, termIn } from "#shared";
import { ChartDrawing } from "../../charts/chart-view.tsx";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { useCurrentVerdict } from "./use-current-verdict.ts";

/** Each term's load today and under the new plan. */
export function LoadComparison({ scenario }: { scenario: Scenario }) {
  const { outline, settings, verdict } = scenario;
  const today = useCurrentVerdict(scenario);
  if (!today) return null;
  const chart = loadChart([today, verdict], program.value, settings);
  const [before, after] = chart.bars.map(({ values }) => formatNumber(Math.max(...values)));
  return (
    <section class="panel stack loads">
      <h2>
        Peak load: {before} today, {after} in this plan
      </h2>
      <ChartDrawing chart={chart} />
      <div class="visually-hidden">
        <table>
          <thead>
            <tr>
              <th>Term</th>
              {chart.bars.map(({ label }) => (
                <th key={label}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {chart.categories.map((term, at) => (
              <tr key={term}>
                <th scope="row">{termIn(outline, at + 1)}</th>
                {chart.bars.map(({ label, values }) => (
                  <td key={label}>{formatNumber(values[at] ?? 0)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {!today.valid && (
        <small>The current plan breaks {counted(today.violations.length, "rule")}.</small>
      )}
      {!verdict.valid && <p class="violations">This plan is not valid.</p>}
    </section>
  );
}
