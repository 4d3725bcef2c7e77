import { useRef } from "preact/hooks";
import type { Objective } from "#api";
import { currentPlan } from "#shared";
import { Button, CheckField, NumberField, SelectField, TextButton } from "../../ui/index.ts";
import { edit, editRules, editSettings, setTerms } from "../state/edits.ts";
import { isFaculty, optionsOpen } from "../state/focus.ts";
import { balance, running, stop } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";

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
    <div class="row run-controls">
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

const OBJECTIVES = [
  ["recommended", "Recommended: lighter, where it is worth the moves"],
  ["gentle", "Lightest, with the least change"],
  ["balanced", "Lightest, with the most even terms"],
  ["peak", "Lightest, whatever else changes"],
  ["faculty", "Even terms in every program"],
] as const;

const METHODS = [
  ["tuned", "Tuned firefly, with proof"],
  ["paper", "The paper’s firefly"],
  ["paper-no-lsm", "The paper’s, no local search"],
  ["local-search", "Local search alone"],
] as const;

const SEARCH_NUMBERS = [
  { key: "timeLimit", label: "Time limit, in seconds", min: 0.01 },
  { key: "iterations", label: "Iterations", min: 1, whole: true },
  { key: "seed", label: "Seed", max: 2 ** 32 - 1, whole: true },
] as const;

const SWARM_NUMBERS = [
  { key: "swarmSize", label: "Swarm size", min: 1, whole: true },
  { key: "alpha", label: "Alpha" },
  { key: "beta0", label: "Beta0" },
  { key: "gamma", label: "Gamma" },
] as const;

/** How many options differ from the page's defaults, not counting the goal, which the result shows. */
function changedOptions({ settings }: Scenario): number {
  return Object.keys(settings).filter((key) => key !== "objective" && key !== "suggested").length;
}

export function Options({ scenario }: { scenario: Scenario }) {
  const { curriculum, settings } = scenario;
  const { method = "tuned" } = settings;
  const weighsMoves = currentPlan(curriculum) !== null && !method.startsWith("paper");
  const usualObjective = isFaculty.value ? "faculty" : weighsMoves ? "recommended" : "balanced";
  const applies: Partial<Record<Objective, boolean>> = {
    recommended: weighsMoves,
    gentle: currentPlan(curriculum) !== null,
    faculty: isFaculty.value,
  };
  const objectives = OBJECTIVES.filter(
    ([goal]) => (applies[goal] ?? true) || goal === settings.objective,
  );
  const numbers = [...SEARCH_NUMBERS, ...(method.startsWith("paper") ? SWARM_NUMBERS : [])];
  return (
    <div class="options">
      <div class="option-row">
        <SelectField
          label="Goal"
          value={settings.objective ?? usualObjective}
          options={objectives}
          onChange={(goal) =>
            editSettings({ objective: goal === usualObjective ? undefined : goal })
          }
        />
        {currentPlan(curriculum) && (
          <>
            <NumberField
              label="Most courses to move"
              placeholder="any"
              whole
              value={settings.maxMoves}
              onChange={(maxMoves) => editSettings({ maxMoves })}
            />
            <NumberField
              label="Longest move, in terms"
              placeholder="any"
              whole
              value={settings.maxShift}
              onChange={(maxShift) => editSettings({ maxShift })}
            />
            <CheckField
              label="Keep every course in its season"
              value={settings.keepSeasons ?? false}
              onChange={(on) => editSettings({ keepSeasons: on || undefined })}
            />
          </>
        )}
        <CheckField
          label="Weigh credits by difficulty"
          value={settings.useDifficulty ?? false}
          onChange={(on) => editSettings({ useDifficulty: on || undefined })}
        />
      </div>
      <div class="option-row">
        <SelectField
          label="Method"
          value={method}
          options={METHODS}
          onChange={(chosen) => editSettings({ method: chosen === "tuned" ? undefined : chosen })}
        />
        {numbers.map(({ key, ...field }) => (
          <NumberField
            key={key}
            {...field}
            placeholder="auto"
            value={settings[key]}
            onChange={(value) => editSettings({ [key]: value })}
          />
        ))}
        {(changedOptions(scenario) > 0 || settings.objective !== undefined) && (
          <TextButton onClick={() => edit("the reset of options", () => ({ settings: {} }))}>
            Reset options
          </TextButton>
        )}
      </div>
    </div>
  );
}
