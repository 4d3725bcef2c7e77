import type { NamedFindings, TableName } from "#api";
import {
  ALL_CURRICULA,
  type Chart,
  chartsOf,
  comparisonCharts,
  type Design,
  describeFindings,
  FIGURES_NOTE,
  figuresOf,
  TABLE_NAMES,
} from "#shared";
import { download } from "../../browser/download.ts";
import { ChartView } from "../../charts/chart-view.tsx";
import { FigureTable } from "../../charts/figure-table.tsx";
import { engine } from "../../engine/client.ts";
import { Button } from "../../ui/button.tsx";
import { reportError } from "../../ui/toasts.tsx";
import { PARAMETERS } from "../controls/parameters.ts";

export function Results({ design, experiment }: { design: Design; experiment: NamedFindings[] }) {
  const comparison = comparisonCharts(experiment);
  const save = (table: TableName) =>
    engine
      .call("experimentCsv", experiment, table)
      .then((bytes) => download(`experiment-${table}.csv`, bytes, "text/csv"), reportError);
  return (
    <>
      {experiment.map((findings) => (
        <div key={findings.name} class="panel stack findings">
          <h2>{findings.name}</h2>
          <p>{describeFindings(findings).join(" ")}</p>
          {findings.optimum && (
            <>
              <FigureTable label={`Figures for ${findings.name}`} rows={figuresOf(findings)} />
              <small>
                {FIGURES_NOTE} {describeDesign(design)}
              </small>
              <Charts charts={chartsOf(findings)} subject={findings.name} />
            </>
          )}
        </div>
      ))}
      {comparison.length > 0 && (
        <div class="panel stack">
          <h2>{ALL_CURRICULA}</h2>
          <Charts charts={comparison} subject={ALL_CURRICULA} />
        </div>
      )}
      {experiment.some(({ optimum }) => optimum) && (
        <div class="panel row">
          <b>Tables as CSV</b>
          {TABLE_NAMES.map((table) => (
            <Button key={table} icon="download" onClick={() => save(table)}>
              {table}.csv
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

function Charts({ charts, subject }: { charts: Chart[]; subject: string }) {
  return (
    <div class="chart-pair">
      {charts.map((chart) => (
        <ChartView key={chart.title} chart={chart} subject={subject} />
      ))}
    </div>
  );
}

/** The sliders may have moved since, so the results say what they were made with. */
function describeDesign({ settings }: Design): string {
  const changed = PARAMETERS.flatMap(({ key, label }) =>
    settings[key] === undefined ? [] : `${label} ${Number(settings[key].toPrecision(3))}`,
  );
  return `Seeds from ${settings.seed ?? 1}; ${changed.join(", ") || "standard settings"}.`;
}
