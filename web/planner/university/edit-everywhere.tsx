import { signal } from "@preact/signals";
import type { CourseEdit, EditEffect } from "#api";
import { counted, currentPlan, formatNumber } from "#shared";
import { engine } from "../../engine/client.ts";
import { labelOf } from "../../lookups.ts";
import { Dialog, notify, Table } from "../../ui/index.ts";
import {
  type Document,
  membersOf,
  openOf,
  type Program,
  withAlternative,
} from "../state/document.ts";
import type { Scenario } from "../state/scenario.ts";
import { commit, inTurn, shown } from "../state/store.ts";

interface Offer {
  documentId: string;
  /** The program in which the course was edited. */
  board: number;
  label: string;
  edit: CourseEdit;
  effects: (EditEffect & { name: string })[];
}

const offer = signal<Offer | null>(null);

/** A program is judged on today's plan, unless it has none or was planned by hand. */
async function effectsOf(document: Document, { edit, board }: Pick<Offer, "edit" | "board">) {
  const members = membersOf(document);
  const programs = members.map((program) => openOf(program).curriculum);
  const plans = members.map((program) => {
    const { curriculum, plan } = openOf(program);
    return program.edited ? plan : (currentPlan(curriculum) ?? plan);
  });
  const effects = await engine.call("editEverywhere", programs, edit, plans);
  return effects
    .filter(({ index }) => index !== board)
    .map((effect) => ({ ...effect, name: programs[effect.index]?.name ?? "" }));
}

/** Call it once the board's course `id` has been saved as `newId`. */
export function offerEditEverywhere(before: Scenario, id: string, newId: string): void {
  void inTurn(() => findOffer(before, id, newId));
}

async function findOffer(before: Scenario, id: string, newId: string): Promise<void> {
  const { document, board = 0, scenario } = shown.peek() ?? {};
  if (!document || !scenario || board >= membersOf(document).length) return;
  const edit = { original: before.curriculum, revision: scenario.curriculum, id, newId };
  const effects = await effectsOf(document, { edit, board });
  if (effects.length === 0) return;
  offer.value = { documentId: document.id, board, label: labelOf(before, id), edit, effects };
}

/** The effects are worked out again, since another tab may have changed a program meanwhile. */
async function accept(accepted: Offer): Promise<void> {
  let count = 0;
  const done = await commit(`the change to ${accepted.label} everywhere`, async (now) => {
    if (now?.document.id !== accepted.documentId) return undefined;
    const programs = [...now.document.programs];
    count = 0;
    for (const { index, curriculum } of await effectsOf(now.document, accepted)) {
      if (!curriculum) continue;
      const program = programs[index] as Program;
      programs[index] = { ...withAlternative(program, { curriculum }), result: undefined };
      count++;
    }
    return { ...now, document: { ...now.document, programs } };
  });
  if (done)
    notify(
      `${accepted.label} is changed in ${counted(count, "other program")}. Undo takes it back.`,
    );
}

/** Offers to repeat an edit in the other programs, and shows first what it would do to each. */
export function EditEverywhereDialog() {
  const offered = offer.value;
  if (!offered) return null;
  const { label, effects } = offered;
  const close = () => {
    offer.value = null;
  };
  const broken = effects.filter(({ breaks }) => breaks.length > 0);
  const heavier = effects.filter(({ heavier }) => heavier.length > 0);
  const peaks = effects.filter(({ peakBefore, peakAfter }) => peakAfter > peakBefore);
  const worstFirst = [...new Set([...broken, ...peaks, ...heavier, ...effects])];
  const findings = [
    broken.length > 0
      ? `It breaks the plan of ${counted(broken.length, "program")}.`
      : "No plan breaks.",
    heavier.length > 0
      ? `A term gets heavier in ${counted(heavier.length, "program")}, and the heaviest term does in ${peaks.length || "none"} of them.`
      : "No term gets heavier.",
  ];
  return (
    <Dialog
      title={`Change ${label} in ${counted(effects.length, "other program")} too?`}
      action="Change it everywhere"
      dismissal="Only in this program"
      onSubmit={() => inTurn(() => accept(offered)).then(close)}
      onClose={close}
    >
      <p>
        <b>{findings.join(" ")}</b>
      </p>
      <Table label="Effects" class="table" headings={["Program", "What happens to its plan"]}>
        {worstFirst.map((effect) => (
          <tr key={effect.index}>
            <th scope="row">{effect.name}</th>
            <td>
              {effect.breaks.map((text) => (
                <p key={text} class="university-break">
                  {text}
                </p>
              ))}
              {describeLoads(effect)}
            </td>
          </tr>
        ))}
      </Table>
    </Dialog>
  );
}

function describeLoads({ curriculum, breaks, heavier, peakBefore, peakAfter }: EditEffect): string {
  if (!curriculum) return "The change cannot be made here, so this program stays as it is.";
  const sentences = heavier.map(
    ({ term, from, to }) =>
      `Term ${term} goes from ${formatNumber(from)} to ${counted(to, "credit")}.`,
  );
  if (peakAfter > peakBefore)
    sentences.push(
      `The heaviest term rises from ${formatNumber(peakBefore)} to ${counted(peakAfter, "credit")}.`,
    );
  return sentences.join(" ") || (breaks.length > 0 ? "" : "It still works, and gets no heavier.");
}
