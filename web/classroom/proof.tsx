import type { Curriculum } from "#api";
import { counted, formatNumber } from "#shared";
import { useLatest } from "../engine/use-answer.ts";
import { Pending, PlanStack, Score, Transport, usePlayback } from "./stage.tsx";
import { goTo, place, recorder } from "./state/lesson.ts";
import { type Setup, stacked } from "./state/recording.ts";
import "./proof.css";

/** The best peak of a curriculum with its proof, and the checker's figures for that plan. */
export function useProof(curriculum: Curriculum) {
  const latest = useLatest(async () => {
    const proof = await recorder.call("provePeak", curriculum);
    if (!proof) throw new Error("No valid plan was found. The Planner view says why.");
    return { ...proof, curriculum, verdict: await recorder.call("check", curriculum, proof.plan) };
  }, [curriculum]);
  return latest.value && latest.value.curriculum !== curriculum ? {} : latest;
}

const STEP_MILLISECONDS = 4000;

/** The bound rises, an argument at a time, until it meets the best plan. */
export function ProofView({ setup: { curriculum, outline } }: { setup: Setup }) {
  const { value: proof, problem } = useProof(curriculum);
  const last = proof?.steps.length ?? 0;
  const at = Math.min(place.value.step, last);
  const playback = usePlayback(at, last, STEP_MILLISECONDS, (step) => goTo({ step }));
  if (!proof) return <Pending problem={problem} />;

  const { peak, proved } = proof;
  const opening = `The heaviest term of this plan holds ${counted(peak, "credit")}. Could another plan do better? There are too many to try, so we argue instead. Each argument lifts a line that no plan can get under.`;
  const steps = [{ bound: 0, text: opening }, ...proof.steps];
  const bound = steps[at]?.bound ?? 0;
  const ending = proved
    ? `The line has reached the plan. That proves that ${counted(peak, "credit")} is the best possible.`
    : `A gap is left. The best possible lies between ${formatNumber(bound)} and ${counted(peak, "credit")}, and this plan is not proved to be the best.`;
  return (
    <div class="proof-view">
      <section class="panel stack proof-steps" aria-labelledby="proof-title">
        <h2 id="proof-title">Why is this the best?</h2>
        <ol aria-live="polite">
          {steps.slice(0, at + 1).map((step, index) => (
            <li key={index} aria-current={index === at ? "step" : undefined}>
              <b>{index > 0 && `≥ ${formatNumber(step.bound)}`}</b> <span>{step.text}</span>
            </li>
          ))}
          {at === last && <li class="conclusion">{ending}</li>}
        </ol>
      </section>
      <section class="panel proof-plan" aria-label="The best plan and the bound">
        <dl>
          <Score name="This plan's heaviest term">{formatNumber(peak)}</Score>
          <Score name="No plan is below">{formatNumber(bound)}</Score>
        </dl>
        <PlanStack
          outline={outline}
          {...stacked(curriculum, outline, proof.plan, proof.verdict)}
          bound={bound}
          scale={peak}
        />
      </section>
      <Transport
        playback={playback}
        noun="argument"
        caption={at === 0 ? "The question" : `Argument ${at} of ${last}`}
      />
    </div>
  );
}
