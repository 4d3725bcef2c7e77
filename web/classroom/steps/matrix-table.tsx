import { formatNumber } from "#shared";
import type { Row } from "../state/recording.ts";
import type { ShownMatrix } from "./step.ts";
import { decimal } from "./traced-iteration.ts";
import "./matrix-table.css";

/** The sigmoid of 1, so that a cell keeps about its shade when the sigmoid is applied. */
const SIGMOID_OF_ONE = 0.73;

function shadeOf(value: number, kind: ShownMatrix["kind"]): number {
  const strength = kind === "sigmoid" ? (value - 0.5) / (SIGMOID_OF_ONE - 0.5) : value;
  return Math.max(0, Math.min(strength, 1)) ** 2;
}

export function MatrixTable({ matrix, rows }: { matrix: ShownMatrix; rows: Row[] }) {
  const { caption, cells, kind, loads, chosen, refused } = matrix;
  const terms = Array.from({ length: cells.length / rows.length }, (_, index) => index + 1);
  const peak = Math.max(...(loads ?? []));

  const cell = (row: number, term: number) => {
    const value = cells[row * terms.length + term - 1] ?? 0;
    const text = kind === "plan" ? value : decimal(value);
    const isRefused = refused?.some((fallback) => fallback.row === row && fallback.term === term);
    return (
      <td key={term} style={{ "--shade": shadeOf(value, kind) }}>
        {isRefused ? <del>{text}</del> : chosen?.[row] === term ? <mark>{text}</mark> : text}
      </td>
    );
  };
  return (
    <table class="matrix">
      <caption>{caption}</caption>
      <thead>
        <tr>
          <th scope="col">Term</th>
          {terms.map((term) => (
            <th key={term} scope="col">
              {term}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, title }, row) => (
          <tr key={row} class={matrix.rows?.includes(row) ? "spoken-of" : undefined}>
            <th scope="row" title={title}>
              {label}
            </th>
            {terms.map((term) => cell(row, term))}
          </tr>
        ))}
      </tbody>
      {loads && (
        <tfoot>
          <tr>
            <th scope="row">Load</th>
            {loads.map((load, index) => (
              <td key={index}>
                {load === peak ? <mark>{formatNumber(load)}</mark> : formatNumber(load)}
              </td>
            ))}
          </tr>
        </tfoot>
      )}
    </table>
  );
}
