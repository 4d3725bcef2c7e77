import { Scroller } from "../ui/scroller.tsx";
import "./figure-table.css";

/** Figures with a heading for each row and each column. It scrolls where it does not fit. */
export function FigureTable({
  label,
  rows: [headings = [], ...rows],
}: {
  label: string;
  rows: string[][];
}) {
  return (
    <Scroller label={label}>
      <table class="table figure-table">
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={heading} scope="col" class={column > 0 ? "number" : undefined}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells]) => (
            <tr key={heading}>
              <th scope="row">{heading}</th>
              {cells.map((cell, column) => (
                <td key={headings[column + 1]} class="number">
                  {cell.split(/(?= \()/).map((part) => (
                    <span key={part}>{part}</span>
                  ))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
