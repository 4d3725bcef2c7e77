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
  peak: [
    "Heaviest term",
    "The term with the most credits. A plan is lighter than another when its heaviest term is. Files and the classroom call this figure the peak.",
  ],
  load: [
    "Weighted credits",
    "When you weigh credits by difficulty, a course counts its workload, or else its credits times its difficulty.",
  ],
  evenness: [
    "Unevenness",
    "A score that is lowest when all terms have the same credits. It adds up the square of each term’s credits, leaving out summers and work terms.",
  ],
  disruption: [
    "Amount of change",
    "A score for how far a plan is from the current one. Moving a course by one term counts 3 points, by two terms 6, and by three terms 11. Moving a placeholder counts 1 point, and swapping an elective counts 3.",
  ],
  recommended: [
    "Recommended",
    "The plan that strikes the best balance between lightening the heaviest term and moving courses. With 15 credits a term, taking 1 credit off the heaviest term is worth moving about three courses by one term.",
  ],
  proved: [
    "Proved",
    "A proof means that the planner has ruled out every better plan under the rules in force. It has not just failed to find one.",
  ],
  bound: [
    "Lower bound",
    "A figure that no plan can beat. When the best plan meets it, that plan is proved best.",
  ],
  faculty: [
    "Penalty",
    "A score for several programs that share courses, where lower is better. Points are added for each term that is far from its program’s mean, and for each course in an undesired term. Files call it the faculty cost.",
  ],
  teachOut: [
    "Teach-out",
    "How the students who began under the old degree can finish, once it is revised.",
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
  pin: ["Pin", "A pin holds a course in its term, so that Balance works around it."],
  waiver: [
    "Waiver",
    "A waiver lifts one rule for one course, as an adviser would. Exports name it.",
  ],
  blocking: ["Blocking", "How many courses need this one, directly or through others."],
  delay: [
    "Delay factor",
    "How many courses are in the longest chain of prerequisites through this one.",
  ],
  centrality: [
    "Centrality",
    "A score for how much a course links earlier courses to later ones. It adds up the lengths of the chains that pass through it.",
  ],
  complexity: [
    "Complexity",
    "A score for how tightly prerequisites bind a course: its blocking plus its delay factor, or two thirds of that in a quarter system. A degree’s complexity is the sum over its courses.",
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
    "Choose, drop or paste the document that you have: a PDF, a spreadsheet, a catalogue page or a Word table. If anything is in doubt, a review shows each term’s credits beside the document’s own totals, and how each cell was understood. There you can pick between readings, correct a cell, or mark the cells to read.",
  ],
  [
    "Balance",
    "The planner makes the heaviest term lighter. If the file has a current plan, it moves courses only where that is worth it. The result says what changed, and its badge says what is proved.",
  ],
  [
    "Adjust",
    "Click a course to see what it needs and unlocks. Drag it, pin it, edit it or waive a rule, then balance again. Undo takes back any step.",
  ],
  [
    "Revise",
    "Add, drop or change courses. The Compare tab then shows what changed, and how today’s students can still finish. It also keeps your alternatives.",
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
