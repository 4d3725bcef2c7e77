import { useRef } from "preact/hooks";
import { Button } from "../../ui/button.tsx";
import { NumberField } from "../../ui/fields.tsx";
import { editRules, setTerms } from "../state/edits.ts";
import { optionsOpen } from "../state/focus.ts";
import { balance, running, stop } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { changedOptions } from "./options.tsx";

const MOST_TERMS = 200;
const RANGES = [
  { legend: "Credits a term", unit: "credits", keys: ["minCredits", "maxCredits"] },
  { legend: "Courses a term", unit: "courses", keys: ["minCourses", "maxCourses"] },
] as const;

/** The number of terms, the limits, and the two buttons that start and end a run. */
export function RunControls({ scenario }: { scenario: Scenario }) {
  const { terms, limits, courses } = scenario.curriculum;
  const actions = useRef<HTMLDivElement>(null);
  const changed = changedOptions(scenario);
  return (
    <div class="run-controls">
      <NumberField
        label="Terms"
        value={terms}
        min={1}
        max={MOST_TERMS}
        whole
        required
        onChange={(count = 1) => setTerms(count)}
      />
      {RANGES.map(({ legend, unit, keys }) => (
        <fieldset key={unit} class="range">
          <legend>{legend}</legend>
          {keys.map((key, end) => (
            <NumberField
              key={key}
              label={`${end ? "Maximum" : "Minimum"} ${unit}`}
              hideLabel
              placeholder={end ? "max" : "min"}
              whole={unit === "courses"}
              value={limits?.[key]}
              onChange={(value) =>
                editRules("the limit", (old) => ({ limits: { ...old.limits, [key]: value } }))
              }
            />
          ))}
        </fieldset>
      ))}
      <div ref={actions} class="run-buttons">
        <Button
          kind="quiet"
          icon="sliders"
          aria-expanded={optionsOpen.value}
          onClick={() => {
            optionsOpen.value = !optionsOpen.value;
          }}
        >
          Options
          {changed > 0 && (
            <span class="badge">
              {changed}
              <span class="visually-hidden"> set</span>
            </span>
          )}
        </Button>
        <Button kind="primary" icon="spark" disabled={courses.length === 0} onClick={balance}>
          Balance
        </Button>
        <Button
          icon="stop"
          disabled={!running.value}
          onClick={() => {
            // This button is about to be disabled, which would drop the keyboard's place.
            actions.current?.querySelector<HTMLElement>(".primary")?.focus();
            void stop();
          }}
        >
          Stop
        </Button>
      </div>
    </div>
  );
}
