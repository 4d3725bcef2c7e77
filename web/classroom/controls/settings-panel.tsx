import { useId, useMemo, useRef, useState } from "preact/hooks";
import { encode } from "uqr";
import { MOST_EVALUATIONS, parametersOf } from "#shared";
import { copyLink, linkTo } from "../../browser/hand-over.ts";
import {
  Button,
  CheckField,
  Dialog,
  NumberField,
  reportError,
  SelectField,
} from "../../ui/index.ts";
import {
  addFile,
  adjust,
  choose,
  goTo,
  hidden,
  isShown,
  type LessonSource,
  place,
  settings,
  sources,
  TABS,
  watched,
} from "../state/lesson.ts";
import { toShared } from "../state/link.ts";
import type { Setup } from "../state/recording.ts";
import {
  allBut,
  PARAMETERS,
  type Parameter,
  PRESETS,
  type Preset,
  SETTINGS,
  settingsOf,
} from "./parameters.ts";
import "./settings-panel.css";

const LARGEST_SEED = 2 ** 32 - 1;

/** The panel is left out when the teacher has hidden all of its settings. */
export function SettingsPanel({ setup }: { setup: Setup | undefined }) {
  const { tab, evaluations } = place.value;
  const { seed = 1, method } = settings.value;
  const shown = settingsOf(tab).filter(isShown);
  if (shown.length === 0) return null;
  // Where methods are compared, a number of evaluations can take the place of the iterations.
  const compares = ["Race", "Experiment"].includes(tab) && shown.includes("iterations");
  const swarmControls = shown.filter((name) => !(compares && evaluations && name === "iterations"));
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
      {shown.includes("Curriculum") && <AddFiles onAdded={choose} />}
      {shown.includes("Seed") && (
        <NumberField
          label={["Race", "Map", "Experiment"].includes(tab) ? "First seed" : "Seed"}
          hint="The same seed always gives the same run."
          whole
          required
          max={LARGEST_SEED}
          value={seed}
          onChange={(seed) => adjust({ seed })}
        />
      )}
      {compares && (
        <NumberField
          label="Evaluations for each run"
          hint="Give a number, such as 3000, and every method may try just that many plans or moves."
          placeholder="No limit"
          whole
          min={1}
          max={MOST_EVALUATIONS}
          value={evaluations}
          onChange={(evaluations) => goTo({ evaluations })}
        />
      )}
      {shown.includes("Local search") && (
        <CheckField
          label="Local search"
          value={method !== "paper-no-lsm"}
          onChange={(on) => adjust({ method: on ? "paper" : "paper-no-lsm" })}
        />
      )}
      {setup && <Parameters setup={setup} shown={swarmControls} />}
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
          <small>{PRESETS.find(isActive)?.lesson ?? "These are your own settings."}</small>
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

interface SliderProps {
  parameter: Parameter;
  value: number;
  onChange(value: number): void;
}

function Slider({ parameter: { label, hint, stops }, value, onChange }: SliderProps) {
  const id = useId();
  const gaps = stops.map((stop) => Math.abs(stop - value));
  const shown = String(Number(value.toPrecision(3)));
  return (
    <div class="field slider">
      <label for={id}>{label}</label>
      <b aria-hidden="true">{shown}</b>
      <input
        id={id}
        type="range"
        max={stops.length - 1}
        value={gaps.indexOf(Math.min(...gaps))}
        aria-valuetext={shown}
        aria-describedby={`${id}-hint`}
        onInput={(event) => onChange(stops[event.currentTarget.valueAsNumber] ?? value)}
      />
      <small id={`${id}-hint`}>{hint}</small>
    </div>
  );
}

/** A file that cannot be read is reported, and the others are still added. */
export function AddFiles({ onAdded }: { onAdded(sources: LessonSource[]): void }) {
  const picker = useRef<HTMLInputElement>(null);
  const add = async (input: HTMLInputElement) => {
    const files = [...(input.files ?? [])];
    input.value = "";
    const added: LessonSource[] = [];
    for (const file of files) await addFile(file).then((source) => added.push(source), reportError);
    if (added.length > 0) onAdded(added);
  };
  return (
    <>
      <Button icon="upload" onClick={() => picker.current?.click()}>
        Add files
      </Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => add(event.currentTarget)}
      />
    </>
  );
}

function hide(names: string[]) {
  hidden.value = names;
}

/** The teacher's choice of what the page shows, and with it every link that is copied from it. */
export function ControlChooser() {
  const [open, setOpen] = useState(false);
  const { tab } = place.value;
  const tabs = TABS.filter((name) => name !== tab).map((name): [string, string] => [name, name]);
  return (
    <>
      <Button icon="sliders" onClick={() => setOpen(true)}>
        Choose controls
      </Button>
      {open && (
        <Dialog title="What a link shows" onClose={() => setOpen(false)}>
          <p class="soft">
            This page changes as you choose, and a link or QR code made from it shows the same. A
            hidden setting keeps its value.
          </p>
          <Choices legend={`Tabs beside ${tab}`} controls={tabs} />
          <Choices legend="Settings" controls={SETTINGS} />
          <div class="row">
            <Button onClick={() => hide([])}>Show all</Button>
            <Button onClick={() => hide(allBut(tab))}>Hide all</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

function Choices({ legend, controls }: { legend: string; controls: [string, string][] }) {
  return (
    <fieldset class="control-choices">
      <legend>{legend}</legend>
      {controls.map(([name, label]) => (
        <CheckField
          key={name}
          label={label}
          value={isShown(name)}
          onChange={(on) =>
            hide(on ? hidden.value.filter((it) => it !== name) : [...hidden.value, name])
          }
        />
      ))}
    </fieldset>
  );
}

/** The bytes that the largest QR code holds. */
const QR_CAPACITY = 2953;

const fits = (link: string) => link.length <= QR_CAPACITY;

export function Share({ setup }: { setup: Setup }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [link, setLink] = useState<string>();
  const showCode = () => {
    setLink(linkTo(toShared(setup)));
    dialog.current?.showModal();
  };
  return (
    <>
      <Button icon="link" onClick={() => copyLink(toShared(setup))}>
        Copy link
      </Button>
      <Button onClick={showCode}>QR code</Button>
      <dialog ref={dialog} class="qr-dialog" aria-label="QR code">
        {link && fits(link) && <QrCode link={link} />}
        <div class="stack">
          <p>{link && adviceOn(link)}</p>
          <Button onClick={() => dialog.current?.close()}>Close</Button>
        </div>
      </dialog>
    </>
  );
}

function adviceOn(link: string): string {
  if (!fits(link))
    return "This curriculum makes the link too long for a QR code. Use Copy link, or a smaller curriculum.";
  return /^(|localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname)
    ? "This page is on your computer only, so phones cannot open it. Publish the page first."
    : "Scan the code to open this same run.";
}

function QrCode({ link }: { link: string }) {
  const { size, data } = useMemo(() => encode(link, { border: 4 }), [link]);
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link to this run">
      <path d={squares.join("")} />
    </svg>
  );
}
