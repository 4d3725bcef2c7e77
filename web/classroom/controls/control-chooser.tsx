import { useState } from "preact/hooks";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { CheckField } from "../../ui/fields.tsx";
import { hidden, isShown, place, TABS } from "../state/lesson.ts";
import { allBut, SETTINGS } from "./control-names.ts";
import "./control-chooser.css";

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
