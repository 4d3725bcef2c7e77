import type { ComponentChild, ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { counted, matcher } from "#shared";
import { TextButton } from "./button.tsx";
import "./lists.css";

const LONGEST_BATCH = 200;

/** The first `count` items of a list that may be very long, and a button that shows more. */
export function useFirst<T>(items: T[], count: number): [shown: T[], more: ComponentChild] {
  const [limit, setLimit] = useState(count);
  const hidden = items.length - limit;
  const batch = Math.min(hidden, LONGEST_BATCH);
  return [
    items.slice(0, limit),
    hidden > 0 && (
      <TextButton onClick={() => setLimit(limit + batch)}>
        Show {batch} more{batch < hidden && ` of ${hidden}`}
      </TextButton>
    ),
  ];
}

/** The programs whose names hold what is typed, and the field to type it in. */
export function useProgramSearch<T extends { name: string }>(
  programs: T[],
): [found: T[], field: ComponentChild] {
  const [query, setQuery] = useState("");
  const matches = matcher(query);
  const found = programs.filter(({ name }) => matches(name));
  return [
    found,
    <div class="row" key="search">
      <input
        type="search"
        aria-label="Find a program"
        placeholder="Find a program"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <small role="status">{query && `${counted(found.length, "program")} found`}</small>
    </div>,
  ];
}

/** Lets a wide table scroll sideways, by keyboard too, so that the page does not. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must reach
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

/** Figures with a heading for each row and each column. It scrolls where it does not fit. */
export function FigureTable({
  label,
  rows: [headings = [], ...rows],
}: {
  label: string;
  rows: string[][];
}) {
  return (
    <Table label={label} class="table figure-table" headings={headings}>
      {rows.map(([heading, ...cells]) => (
        <tr key={heading}>
          <th scope="row">{heading}</th>
          {cells.map((cell, column) => (
            <td key={headings[column + 1]}>
              {cell.split(/(?= \()/).map((part) => (
                <span key={part}>{part}</span>
              ))}
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

interface TableProps {
  /** A table with a label scrolls where it does not fit. */
  label?: string;
  class?: string;
  /** Text, or a `th` for a heading that needs more. */
  headings: ComponentChild[];
  children: ComponentChildren;
}

export function Table({ label, class: look, headings, children }: TableProps) {
  const table = (
    <table class={look}>
      <thead>
        <tr>
          {headings.map((it, column) =>
            typeof it === "string" ? (
              <th key={column} scope="col">
                {it}
              </th>
            ) : (
              it
            ),
          )}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
  return label ? <Scroller label={label}>{table}</Scroller> : table;
}
