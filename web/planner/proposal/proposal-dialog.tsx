import { signal } from "@preact/signals";
import { download } from "../../browser/download.ts";
import { mount } from "../../charts/chart-view.tsx";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Busy } from "../../ui/busy.tsx";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Scroller } from "../../ui/scroller.tsx";
import { printSheet } from "../export/print-sheet.tsx";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import "./proposal.css";

const shown = signal(false);

export function showProposal(): void {
  shown.value = true;
}

function close(): void {
  shown.value = false;
}

/** The change from the current plan on one page, to print or save. */
export function ProposalDialog({ scenario }: { scenario: Scenario }) {
  const { original, curriculum, plan, settings, suggested, run } = scenario;
  const options = { settings, original, suggested, known: run?.result, program: program.value };
  const proposal = useSlowAnswer(
    shown.value && ((worker) => worker.call("propose", curriculum, plan, options)),
    [scenario, options.program],
  );
  if (!shown.value) return null;
  const save = () => {
    if (proposal) download(proposal.file.name, proposal.file.bytes, proposal.file.mediaType);
  };
  const print = () => {
    if (!proposal) return;
    close();
    printSheet(mount(proposal.sheet));
  };
  return (
    <Dialog
      title="Proposal for a committee"
      action="Print"
      onSubmit={print}
      onClose={close}
      aside={
        <Button icon="download" disabled={!proposal} onClick={save}>
          Save
        </Button>
      }
    >
      {proposal === undefined && <Busy>Working out what each move achieves…</Busy>}
      {proposal && <Scroller label="The proposal">{mount(proposal.sheet)}</Scroller>}
    </Dialog>
  );
}
