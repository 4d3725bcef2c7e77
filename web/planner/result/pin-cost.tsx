import type { Result, Settings } from "#api";
import { counted, formatLoad, formatNumber, yardstick } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Remark } from "../../ui/remark.tsx";
import { editAndBalance, withoutPins } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";

/** What the pins cost against the best plan without them. `known` is the best with them. */
export function PinCost({
  scenario: { curriculum, solved, settings },
  known,
}: {
  scenario: Scenario;
  known: Result;
}) {
  const pins = curriculum.courses.filter(({ pinnedTerm, completed }) => pinnedTerm && !completed);
  const free = useSlowAnswer(
    pins.length > 0 && ((worker) => worker.call("solve", withoutPins(solved), yardstick(settings))),
    [solved, settings],
  );
  const words = free && compare(known, free, settings);
  if (!words) return null;
  const unpin = () =>
    editAndBalance("unpinning", (scenario) => ({ curriculum: withoutPins(scenario.curriculum) }));
  return (
    <Remark icon="pin">
      {counted(pins.length, "pin")}: {words.text}{" "}
      {words.costly && (
        <button type="button" class="link" onClick={unpin}>
          Unpin all
        </button>
      )}
    </Remark>
  );
}

function compare(pinned: Result, free: Result, settings: Settings) {
  const faculty = free.objective === "faculty";
  const [withPins, without] = [pinned, free].map((it) => (faculty ? it.cost : it.peakLoad));
  if (without == null) return undefined;
  const measure = faculty ? "the cost" : "the peak";
  const unpinned = `Unpinned, ${measure} can be ${formatNumber(without)}.`;
  if (pinned.status === "infeasible") return { text: `no plan fits. ${unpinned}`, costly: true };
  if (withPins == null) return undefined;
  const extra = withPins - without;
  if (extra > 0) {
    const amount = faculty ? formatNumber(extra) : formatLoad(extra, settings);
    const certain = pinned.proved.cost && free.proved.cost ? "" : ", in the best plans found";
    return { text: `${amount} added to ${measure}${certain}. ${unpinned}`, costly: true };
  }
  const sure = free.proved.cost || (pinned.cost ?? Infinity) <= free.lowerBound;
  return { text: `nothing added to ${measure}${sure ? "" : ", as far as is known"}.` };
}
