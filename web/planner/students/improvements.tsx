import type { Improvement } from "#api";
import { describeSaving } from "#shared";
import { Button } from "../../ui/button.tsx";
import { notify } from "../../ui/toasts.tsx";
import { edit } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";
import { studentOptions } from "./study.ts";
import { useAnalysis } from "./use-analysis.ts";
import { Waiting } from "./waiting.tsx";

async function apply({ text, curriculum }: Improvement) {
  if (await edit("the change for students", () => ({ curriculum }))) {
    notify(`Applied: ${text}. Undo takes it back.`);
  }
}

export function Improvements({ scenario: { curriculum, plan, outline } }: { scenario: Scenario }) {
  const options = studentOptions.value;
  const analysis = useAnalysis(
    (analyse) => analyse("improvements", curriculum, plan, options),
    [curriculum, plan, options],
  );
  return (
    <section class="panel stack" aria-labelledby="improvements-title">
      <h2 id="improvements-title">What would help</h2>
      <Waiting analysis={analysis} doing="Trying each change" />
      {analysis.value?.length === 0 && <p>No single change was found that removes any delay.</p>}
      <ul class="improvements">
        {analysis.value?.map((improvement) => (
          <li key={improvement.text}>
            <p>
              <b>{improvement.text}.</b>{" "}
              <span class="soft">{describeSaving(improvement, outline)}</span>
            </p>
            <Button onClick={() => apply(improvement)}>
              Apply<span class="visually-hidden">: {improvement.text}</span>
            </Button>
          </li>
        ))}
      </ul>
      <small>
        Each change is tried alone: a course in every season, a prerequisite alongside, or three
        more credits in one term.
      </small>
    </section>
  );
}
