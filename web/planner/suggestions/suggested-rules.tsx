import { useState } from "preact/hooks";
import { applies, counted, currentPlan } from "#shared";
import { Remark } from "../../ui/remark.tsx";
import type { Scenario } from "../state/scenario.ts";
import { RulesDialog } from "./rules-dialog.tsx";

/** The one line that says which rules were added to the file's own, and opens their list. */
export function SuggestedRules({ scenario }: { scenario: Scenario }) {
  const [open, setOpen] = useState(false);
  const { curriculum, suggestions, settings } = scenario;
  if (suggestions.length === 0 && !currentPlan(curriculum)) return null;
  const applied = suggestions.filter(applies).length;
  const yielding = suggestions.filter(({ yields }) => yields).length;
  const rules =
    applied > 0
      ? `${counted(applied, "suggested rule")} ${applied === 1 ? "applies" : "apply"}`
      : "No suggested rules apply";
  return (
    <>
      <Remark icon="spark">
        <button type="button" class="link" aria-haspopup="dialog" onClick={() => setOpen(true)}>
          {rules}
          {yielding > 0 && `, ${yielding} cannot be kept`}
          {settings.keepSeasons && ", and seasons are kept"}
        </button>
      </Remark>
      {open && <RulesDialog scenario={scenario} onClose={() => setOpen(false)} />}
    </>
  );
}
