import type { ComponentChild, ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { counted } from "#shared";
import { matcher } from "../lookups.ts";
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
      <button type="button" class="link" onClick={() => setLimit(limit + batch)}>
        Show {batch} more{batch < hidden && ` of ${hidden}`}
      </button>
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
