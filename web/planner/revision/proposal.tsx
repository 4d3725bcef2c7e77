import { signal } from "@preact/signals";
import { useRef, useState } from "preact/hooks";
import { withRoomFilled } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Busy, CheckField } from "../../ui/index.ts";
import { PrintableDialog } from "../export/printable-dialog.tsx";
import { originalOf, setRationale, shownProgram, versionOf } from "../state/alternatives.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";

const shown = signal(false);

export function showProposal(): void {
  shown.value = true;
}

/** The board's alternative as a proposal for a committee, to print or save. */
export function ProposalDialog({ scenario }: { scenario: Scenario }) {
  return shown.value && <Proposal scenario={scenario} />;
}

function Proposal({ scenario }: { scenario: Scenario }) {
  const { name, curriculum, plan, settings, suggested, run, pathway, basis } = scenario;
  const [rationale, setText] = useState(scenario.rationale ?? "");
  const [full, setFull] = useState(Boolean(pathway));
  const { alternatives = [], open } = shownProgram.value ?? {};
  const original = originalOf(scenario);
  const proposal = useSlowAnswer(
    (worker) =>
      worker.call("propose", curriculum, plan, {
        ...{ name, settings, suggested, original, full },
        known: run?.result,
        program: program.peek(),
        pathway: pathway?.notes,
        alternatives: alternatives
          .filter((it, at) => at !== open && it.curriculum.courses.length > 0)
          .map(versionOf),
      }),
    // Saving the rationale changes none of these, so the preview stays while Print is pressed.
    [curriculum, basis.alternative.plan, settings, suggested, original, full],
  );
  const saved = useRef(rationale);
  const save = () => {
    if (rationale !== saved.current) void setRationale(rationale);
    saved.current = rationale;
  };
  const close = () => {
    save();
    shown.value = false;
  };
  return (
    <PrintableDialog
      title="Proposal for a committee"
      printable={proposal && withRoomFilled(proposal.printable, rationale)}
      onClose={close}
    >
      <div class="field">
        <label for="rationale">Rationale</label>
        <textarea
          id="rationale"
          class="rationale"
          rows={3}
          placeholder="Why the degree should change. Left blank, the proposal has lines to write on."
          value={rationale}
          onInput={(event) => setText(event.currentTarget.value)}
          onChange={save}
        />
      </div>
      <CheckField
        label="Include both plans term by term, how each cohort finishes, and every rule"
        value={full}
        onChange={setFull}
      />
      {proposal === undefined && <Busy>Working out the changes and the teach-out…</Busy>}
    </PrintableDialog>
  );
}
