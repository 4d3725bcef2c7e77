import type { SharedMode } from "#api";
import { SelectField } from "../../ui/fields.tsx";
import type { University } from "../state/document.ts";
import { replan } from "./planning.ts";
import { shareTerms } from "./sharing.ts";

const MODES: [SharedMode, string][] = [
  ["term", "Same term"],
  ["season", "Same season"],
  ["free", "Any term"],
];

export function SharingField({ university: { shared, sharing } }: { university: University }) {
  return (
    <SelectField
      label="Shared courses"
      value={shared}
      options={MODES.map(([mode, label]) => [
        mode,
        mode === sharing.fits ? `${label} (as today)` : label,
      ])}
      onChange={(mode) => (mode === "term" ? shareTerms() : replan({ shared: mode }))}
    />
  );
}
