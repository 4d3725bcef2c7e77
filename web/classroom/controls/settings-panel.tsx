import { parametersOf } from "#shared";
import { Button } from "../../ui/button.tsx";
import { CheckField, NumberField, SelectField } from "../../ui/fields.tsx";
import { adjust, choose, isShown, place, settings, watched } from "../state/lesson.ts";
import type { Setup } from "../state/setup.ts";
import { sources } from "../state/sources.ts";
import { AddFiles } from "./add-files.tsx";
import { settingsOf } from "./control-names.ts";
import { PARAMETERS, PRESETS, type Preset } from "./parameters.ts";
import { Slider } from "./slider.tsx";
import "./settings-panel.css";

const LARGEST_SEED = 2 ** 32 - 1;

/** Null where the teacher has put away all that would be in it. */
export function SettingsPanel({ setup }: { setup: Setup | undefined }) {
  const { tab } = place.value;
  const { seed = 1, method } = settings.value;
  const shown = settingsOf(tab).filter(isShown);
  if (shown.length === 0) return null;
  return (
    <section class="panel stack lesson-settings" aria-label="Settings">
      {shown.includes("Curriculum") && (
        <SelectField
          label="Curriculum"
          hint={
            setup?.settled
              ? "The fireflies cannot choose electives, so those of a good plan are fixed."
              : undefined
          }
          value={watched.value.title}
          options={sources.value.map(({ title }) => [title, title])}
          onChange={(title) => choose(sources.value.filter((source) => source.title === title))}
        />
      )}
      <div class="seed-row">
        {shown.includes("Seed") && (
          <NumberField
            label={["Race", "Map", "Experiment"].includes(tab) ? "First seed" : "Seed"}
            whole
            required
            max={LARGEST_SEED}
            value={seed}
            onChange={(seed) => adjust({ seed })}
          />
        )}
        {shown.includes("Curriculum") && <AddFiles onAdded={choose} />}
      </div>
      {shown.includes("Local search") && (
        <CheckField
          label="Local search"
          value={method !== "paper-no-lsm"}
          onChange={(on) => adjust({ method: on ? "paper" : "paper-no-lsm" })}
        />
      )}
      {setup && <Parameters setup={setup} shown={shown} />}
    </section>
  );
}

function Parameters({ setup, shown }: { setup: Setup; shown: string[] }) {
  const parameters = parametersOf(setup.defaults, settings.value);
  const isActive = ({ values }: Preset) => {
    const preset = parametersOf(setup.defaults, values);
    return (["alpha", "beta0", "gamma"] as const).every((key) => preset[key] === parameters[key]);
  };
  const apply = ({ values: { alpha, beta0, gamma } }: Preset) => adjust({ alpha, beta0, gamma });
  return (
    <>
      {shown.includes("Presets") && (
        <fieldset class="presets">
          <legend>Presets</legend>
          {PRESETS.map((preset) => (
            <Button key={preset.name} aria-pressed={isActive(preset)} onClick={() => apply(preset)}>
              {preset.name}
            </Button>
          ))}
          <small>{PRESETS.find(isActive)?.lesson ?? "Your own settings."}</small>
        </fieldset>
      )}
      {PARAMETERS.filter(({ key }) => shown.includes(key)).map((parameter) => (
        <Slider
          key={parameter.key}
          parameter={parameter}
          value={parameters[parameter.key]}
          onChange={(value) => adjust({ [parameter.key]: value })}
        />
      ))}
    </>
  );
}
