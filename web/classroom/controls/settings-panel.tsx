import { Button } from "../../ui/button.tsx";
import { CheckField, NumberField, SelectField } from "../../ui/fields.tsx";
import { adjust, choose, place, settings, watched } from "../state/lesson.ts";
import { parametersOf, type Setup } from "../state/setup.ts";
import { sources } from "../state/sources.ts";
import { AddFiles } from "./add-files.tsx";
import { PARAMETERS, PRESETS, type Preset } from "./parameters.ts";
import { Slider } from "./slider.tsx";
import "./settings-panel.css";

const LARGEST_SEED = 2 ** 32 - 1;

export function SettingsPanel({ setup }: { setup: Setup | undefined }) {
  const { tab } = place.value;
  const { seed = 1, method } = settings.value;
  return (
    <section class="panel stack lesson-settings" aria-label="Settings">
      {tab !== "Experiment" && (
        <SelectField
          label="Curriculum"
          value={watched.value.title}
          options={sources.value.map(({ title }) => [title, title])}
          onChange={(title) => choose(sources.value.filter((source) => source.title === title))}
        />
      )}
      <div class="seed-row">
        <NumberField
          label={tab === "Experiment" ? "First seed" : "Seed"}
          whole
          required
          max={LARGEST_SEED}
          value={seed}
          onChange={(seed) => adjust({ seed })}
        />
        {tab !== "Experiment" && <AddFiles onAdded={choose} />}
      </div>
      {(tab === "Swarm" || tab === "Steps") && (
        <CheckField
          label="Local search"
          value={method !== "paper-no-lsm"}
          onChange={(on) => adjust({ method: on ? "paper" : "paper-no-lsm" })}
        />
      )}
      {setup && <Parameters setup={setup} />}
    </section>
  );
}

function Parameters({ setup }: { setup: Setup }) {
  const parameters = parametersOf(setup, settings.value);
  const isActive = ({ values }: Preset) => {
    const preset = parametersOf(setup, values);
    return (["alpha", "beta0", "gamma"] as const).every((key) => preset[key] === parameters[key]);
  };
  const apply = ({ values: { alpha, beta0, gamma } }: Preset) => adjust({ alpha, beta0, gamma });
  return (
    <>
      <fieldset class="presets">
        <legend>Presets</legend>
        {PRESETS.map((preset) => (
          <Button key={preset.name} aria-pressed={isActive(preset)} onClick={() => apply(preset)}>
            {preset.name}
          </Button>
        ))}
        <small>{PRESETS.find(isActive)?.lesson ?? "Your own settings."}</small>
      </fieldset>
      {PARAMETERS.map((parameter) => (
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
