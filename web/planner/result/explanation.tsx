import { useState } from "preact/hooks";
import type { Explanation as Reasons, Remedy, Result, Settings } from "#api";
import { counted, formatLoad, formatNumber, withSuggested, yardstick } from "#shared";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import { Busy, Button, Dialog, Remark, TextButton } from "../../ui/index.ts";
import { editAndBalance, withoutPins } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";

interface ExplanationProps {
  scenario: Scenario;
  result: Result;
}

/** Explains the user's own rules, which a remedy replaces. Suggested rules list their own cost. */
function useReasons({ scenario, result }: ExplanationProps, wanted: boolean) {
  const { curriculum, settings, suggested } = scenario;
  return useSlowAnswer(
    wanted &&
      ((worker) => worker.call("explain", curriculum, withSuggested(settings, suggested), result)),
    [curriculum, settings, suggested, result],
  );
}

/** Why no plan exists, with changes that are known to help. */
export function WhyImpossible(props: ExplanationProps) {
  const reasons = useReasons(props, true);
  if (reasons === undefined) return <Busy>Working out why…</Busy>;
  return reasons && <Reasoning reasons={reasons} />;
}

/** A link to why the best plan is above the mean, where a short reason was found. */
export function WhyNoLower(props: ExplanationProps) {
  const reasons = useReasons(props, props.result.status === "optimal");
  const [shown, show] = useState<Reasons>();
  if (!reasons) return null;
  const question = "Why can the peak go no lower?";
  return (
    <>
      <TextButton aria-label={question} onClick={() => show(reasons)}>
        Why?
      </TextButton>
      {shown === reasons && (
        <Dialog title={question} onClose={() => show(undefined)}>
          <Reasoning reasons={reasons} />
        </Dialog>
      )}
    </>
  );
}

function Reasoning({ reasons: { summary, conflict, minimal, remedies } }: { reasons: Reasons }) {
  const apply = ({ curriculum, settings: { suggested, ...settings } }: Remedy) =>
    editAndBalance("the remedy", () => ({ curriculum, settings }));
  return (
    <div class="side-by-side explanation">
      <div class="stack">
        <h3>{summary}</h3>
        <ul class="conflict" aria-label="Rules in conflict">
          {conflict.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        {minimal && conflict.length > 1 && (
          <small>Without any one of these rules, the others could all hold.</small>
        )}
      </div>
      {remedies.length > 0 && (
        <div class="stack">
          <h3>Any one of these changes works</h3>
          <ul class="remedies">
            {remedies.map((remedy) => (
              <li key={remedy.text}>
                <Button icon="arrow" onClick={() => apply(remedy)}>
                  {remedy.text}
                </Button>
                <small>gives a peak of {formatLoad(remedy.peakLoad, remedy.settings)}</small>
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}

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
  const words = free && describePinCost(known, free, settings);
  if (!words) return null;
  const unpin = () =>
    editAndBalance("unpinning", (scenario) => ({ curriculum: withoutPins(scenario.curriculum) }));
  return (
    <Remark icon="pin">
      {counted(pins.length, "pin")}: {words.text}{" "}
      {words.costly && <TextButton onClick={unpin}>Unpin all</TextButton>}
    </Remark>
  );
}

function describePinCost(pinned: Result, free: Result, settings: Settings) {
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
