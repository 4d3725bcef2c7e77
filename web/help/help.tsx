import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { version } from "../../package.json";
import { unpacked } from "../browser/base64.ts";
import { embeddedInTail } from "../browser/embedded.ts";
import { useAnswer } from "../engine/use-answer.ts";
import { Dialog, IconButton } from "../ui/index.ts";
import "./help.css";

/** The page's own words, each as [heading, meaning]. */
export const DEFINITIONS = {
  load: [
    "Load",
    "The credits in one term. When you balance by difficulty, it is each course's workload, or else its credits times its difficulty.",
  ],
  peak: ["Peak", "The load of the heaviest term."],
  evenness: [
    "Evenness",
    "How level the terms are, measured by the sum of their squared loads. Lower is more even. Summers and work terms are left out.",
  ],
  disruption: [
    "Disruption",
    "How far a plan is from the current one. A moved course counts 2 plus the square of the terms that it moves, a moved placeholder counts 1, and an elective that is swapped for another counts 3.",
  ],
  recommended: [
    "Recommended",
    "The plan with the best trade between its peak and its moves. In a degree of 15 credits a term, one credit off the peak is worth about three short moves.",
  ],
  proved: [
    "Proved",
    "The planner has ruled out every better plan under the rules in force, and has not just failed to find one.",
  ],
  bound: [
    "Lower bound",
    "A figure that no plan can beat. When the best plan meets it, that plan is proved.",
  ],
  faculty: [
    "Faculty cost",
    "For several programs: how far each term's load is from its program's mean, squared and summed, plus the courses in an undesired term.",
  ],
  flexible: ["Placeholder", "A row such as “Free elective”, which nobody minds moving."],
  suggested: [
    "Suggested rule",
    "A rule that the file leaves unsaid, such as a thesis staying late. The planner infers it from names and the current plan, and you can drop it.",
  ],
  corequisite: [
    "Corequisite",
    "A course to take in the same term or earlier. A strict corequisite must be in the same term.",
  ],
  pin: ["Pin", "Holds a course in its term, so that Balance works around it."],
  waiver: ["Waiver", "Lifts one rule for one course, as an adviser would. Exports name it."],
  blocking: ["Blocking", "How many courses a course leads to, however indirectly."],
  delay: ["Delay factor", "How many courses lie on the longest chain through a course."],
  centrality: [
    "Centrality",
    "The courses on all whole chains that have this one strictly inside, added up.",
  ],
  complexity: [
    "Complexity",
    "Blocking plus delay factor, and two thirds of that in a quarter system. A degree's is the sum over its courses.",
  ],
} as const;

export type DefinedTerm = keyof typeof DEFINITIONS;

const MARGIN = 8;

/** A word that shows its meaning when it is clicked, tapped or entered. */
export function Defined({ term, children }: { term: DefinedTerm; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const word = useRef<HTMLButtonElement>(null);
  const note = useRef<HTMLSpanElement>(null);
  const id = useId();
  const close = () => setOpen(false);

  useLayoutEffect(() => {
    if (!word.current || !note.current) return;
    const { left, top, bottom } = word.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = note.current;
    const fitsBelow = bottom + offsetHeight + MARGIN < innerHeight;
    style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - offsetWidth - MARGIN))}px`;
    style.top = `${fitsBelow ? bottom + 4 : top - offsetHeight - 4}px`;
    addEventListener("scroll", close, true);
    return () => removeEventListener("scroll", close, true);
  }, [open]);

  const [heading, meaning] = DEFINITIONS[term];
  return (
    <>
      <button
        ref={word}
        type="button"
        class="defined"
        aria-expanded={open}
        aria-describedby={open ? id : undefined}
        onClick={({ currentTarget }) => {
          // Safari does not focus a clicked button, which would then never blur.
          currentTarget.focus();
          setOpen(!open);
        }}
        onBlur={close}
        onKeyDown={(event) => {
          if (event.key !== "Escape" || !open) return;
          event.preventDefault();
          event.stopPropagation();
          close();
        }}
      >
        {children}
      </button>
      {open && (
        <span ref={note} id={id} class="definition" role="tooltip">
          <b>{heading}.</b> {meaning}
        </span>
      )}
    </>
  );
}

const GUIDE = [
  [
    "Open",
    "Choose, drop or paste the document that you have: a PDF, a spreadsheet, a catalogue page or a Word table. If anything is in doubt, a review shows each term’s credits beside the document’s own totals, and what was made of each cell. There you can pick between readings, correct a cell, or mark the cells to read.",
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
    "Revise",
    "Add, drop or change courses. Compare then shows the redline, keeps your alternatives, and finds a way for the students who are under way.",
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
          <Licences />
        </Dialog>
      )}
    </>
  );
}

function Licences() {
  const notices = useAnswer(
    () =>
      embeddedInTail("notices")
        .then(unpacked)
        .then(
          (bytes) => new TextDecoder().decode(bytes),
          () => "The page did not load to its end. Reload it to see the licences.",
        ),
    [],
  );
  return (
    <details class="help-section">
      <summary>Licences</summary>
      {notices ? <pre>{notices}</pre> : <p>Loading…</p>}
    </details>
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
