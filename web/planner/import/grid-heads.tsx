import type { ReviewedGrid, Role, RowKind } from "#api";
import { columnLetters, lineOf } from "#shared";
import { correct } from "../state/review.ts";
import { describeUse, ROW_LABELS } from "./labels.ts";

export function RoleRow({
  grid,
  index,
  columns,
  roles,
}: {
  grid: ReviewedGrid;
  index: number;
  columns: number[];
  roles: Role[];
}) {
  const assign = (column: number, role: Role) =>
    correct(({ roles: given = [], ...options }) => ({
      ...options,
      roles: [
        ...given.filter((other) => other.grid !== index || other.column !== column),
        { grid: index, column, role },
      ],
    }));
  return (
    <thead>
      <tr>
        <th scope="col">Row</th>
        {columns.map((column) => {
          const role = grid.roles[column] ?? "ignore";
          return (
            <th key={column} scope="col">
              <select
                aria-label={`Column ${columnLetters(column)} holds`}
                data-tone={describeUse(role)[1]}
                value={role}
                onChange={({ currentTarget }) => assign(column, currentTarget.value as Role)}
              >
                {roles.map((value) => (
                  <option key={value} value={value}>
                    {describeUse(value)[0]}
                  </option>
                ))}
              </select>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

export function RowHead({
  grid,
  index,
  row,
  isStop,
}: {
  grid: ReviewedGrid;
  index: number;
  row: number;
  isStop: boolean;
}) {
  const assign = (kind: RowKind) =>
    correct(({ rows = [], ...options }) => ({
      ...options,
      rows: [
        ...rows.filter((other) => other.grid !== index || other.row !== row),
        { grid: index, row, kind },
      ],
    }));
  return (
    <th scope="row">
      <span class="line">{lineOf(grid, row)}</span>
      <select
        aria-label={`Row ${lineOf(grid, row)} is`}
        tabIndex={isStop ? 0 : -1}
        value={grid.rowKinds[row] ?? "note"}
        onChange={({ currentTarget }) => assign(currentTarget.value as RowKind)}
      >
        {Object.entries(ROW_LABELS).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </th>
  );
}
