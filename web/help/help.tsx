import { useState } from "preact/hooks";
import notices from "#notices";
import { version } from "../../package.json";
import { Dialog, IconButton } from "../ui/index.ts";
import { DEFINITIONS } from "./defined.tsx";
import "./help.css";

const GUIDE = [
  [
    "Open",
    "Choose, drop or paste the document that you have: a spreadsheet, a catalogue page, a Word table, or text copied from a PDF. If anything is in doubt, a review shows what was made of each cell.",
  ],
  [
    "Balance",
    "The heaviest term comes down as far as the rules allow. If the file has a current plan, as little as possible moves. The result says what is proved.",
  ],
  [
    "Adjust",
    "Click a course to see what it needs and unlocks. Drag it, pin it, edit it or waive a rule, then balance again. Undo takes back any step.",
  ],
  [
    "Hand over",
    "Download the plan, print a proposal for a committee, or copy a link. The browser keeps your work but may clear it, so save what matters to a file.",
  ],
] as const;

const KEYS = [
  ["Enter", "Inspect the course"],
  ["Space, arrows, Space", "Pick it up, move it, put it down"],
  ["P", "Pin it"],
  ["Ctrl-Z, Ctrl-Y", "Undo, redo"],
] as const;

export function Help() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="info" label="Help" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Help" aside={`Version ${version}`} onClose={() => setOpen(false)}>
          <ol class="help-guide">
            {GUIDE.map(([step, text]) => (
              <li key={step}>
                <b>{step}.</b> {text}
              </li>
            ))}
          </ol>
          <p>
            The <b>Students</b> tab shows what a plan does to those who follow it, and the{" "}
            <b>Classroom</b> shows the firefly algorithm at work. Everything runs in this browser,
            also offline, and nothing is sent anywhere.
          </p>
          <Glossary title="What the words mean" entries={Object.values(DEFINITIONS)} />
          <Glossary title="Keys on the board" entries={KEYS} />
          <details class="help-section">
            <summary>Licences</summary>
            <pre>{notices}</pre>
          </details>
        </Dialog>
      )}
    </>
  );
}

interface GlossaryProps {
  title: string;
  entries: readonly (readonly [string, string])[];
}

function Glossary({ title, entries }: GlossaryProps) {
  return (
    <details class="help-section">
      <summary>{title}</summary>
      <dl>
        {entries.map(([name, meaning]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
