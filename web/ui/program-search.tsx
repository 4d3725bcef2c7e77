import type { ComponentChild } from "preact";
import { useState } from "preact/hooks";
import { counted } from "#shared";
import { matcher } from "./words.ts";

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
