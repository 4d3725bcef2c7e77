import type { Course, Curriculum, FewestTerms, Outline, Plan, Settings, Verdict } from "#api";
import { counted, fewestTermsVerdict, withSuggested } from "#shared";
import { copyLink } from "../../browser/hand-over.ts";
import type { EngineWorker } from "../../engine/client.ts";
import { coursesOf, termOf, termsOf } from "../../lookups.ts";
import { Button, CheckField, SelectField, TextButton } from "../../ui/index.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import {
  choices,
  chooseForStudents,
  NOTHING_DONE,
  studentOptions,
  TermList,
  useAnalysis,
  Waiting,
} from "./analysis.tsx";

const BALANCED: Settings = { objective: "balanced" };
const BALANCING_SECONDS = 2;
/** These suggested rules spare the department, and do not bind a student who is off the plan. */
const KEEP_TODAYS_SHAPE = ["near-today", "first-year", "every-term"];

interface Way {
  curriculum: Curriculum;
  plan: Plan;
  verdict: Verdict;
  outline: Outline;
}

async function balanceWithin({ terms, curriculum }: FewestTerms, worker: EngineWorker) {
  if (!terms) return null;
  const settings = { ...BALANCED, timeLimit: BALANCING_SECONDS };
  const { plan } = await worker.call("solve", curriculum, settings);
  if (!plan) return null;
  const verdict = await worker.call("check", curriculum, plan);
  return { curriculum, plan, verdict, outline: await worker.call("outline", curriculum) };
}

/** The adviser's tool: from what one student has done to the rest of their way. */
export function FewestTermsPanel({ scenario }: { scenario: Scenario }) {
  const { curriculum, suggested, suggestions, plan } = scenario;
  const options = studentOptions.value;
  const { transcript } = choices.value;
  const analysis = useAnalysis(
    async (analyse, worker) => {
      // A course may have been removed since it was marked.
      const passed = curriculum.courses
        .map(({ id }) => id)
        .filter((id) => transcript.passed.includes(id));
      const dropped = suggestions.flatMap(({ id, kind, dropped }) =>
        dropped || KEEP_TODAYS_SHAPE.includes(kind) ? id : [],
      );
      const { curriculum: solved } = await worker.call(
        "assume",
        curriculum,
        withSuggested({}, suggested && { dropped }),
      );
      const fewest = await analyse("restOfTheWay", solved, plan, {
        ...options,
        ...transcript,
        passed,
      });
      return { fewest, way: await balanceWithin(fewest, worker) };
    },
    [curriculum, suggestions, plan, options, transcript],
  );
  const { fewest, way } = analysis.value ?? {};
  return (
    <section class="panel stack" aria-labelledby="fewest-title">
      <h2 id="fewest-title">The fewest terms</h2>
      <p class="soft">Mark what a student has done, and get the rest of their way.</p>
      <TranscriptForm scenario={scenario} />
      <Waiting analysis={analysis} doing="Finding the earliest finish" />
      <div role="status">{fewest && <Reason fewest={fewest} />}</div>
      {way && <RestOfTheWay {...way} />}
    </section>
  );
}

function Reason({ fewest }: { fewest: FewestTerms }) {
  const { terms, reason } = fewest;
  return (
    <>
      <p class="finding">{fewestTermsVerdict(fewest)}</p>
      {reason && (
        <>
          <p>
            {terms && `Why not ${terms - 1}? `}
            {reason.summary}
          </p>
          <ul class="soft reasons">
            {reason.conflict.map(({ text }) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

function RestOfTheWay({ curriculum, plan, verdict, outline }: Way) {
  const entries = Object.entries(plan);
  const terms = termsOf(curriculum).map((term) => ({
    term,
    note: counted(verdict.programs[0]?.terms[term - 1]?.credits ?? 0, "credit"),
    courses: entries.filter(([, start]) => start === term).map(([id]) => ({ id })),
  }));
  return (
    <>
      <TermList outline={outline} terms={terms} />
      <div>
        <Button icon="link" onClick={() => copyLink({ curriculum, settings: BALANCED, plan })}>
          Copy a link for the student
        </Button>
      </div>
    </>
  );
}

/** A student may be this many terms past the end of the plan. */
const LATE_TERMS = 4;

/** Marks courses as done, a term at a time or one by one. */
function TranscriptForm({ scenario: { curriculum, plan, outline } }: { scenario: Scenario }) {
  const { termsDone, passed } = choices.value.transcript;
  const open = coursesOf(curriculum, program.value).filter(({ completed }) => !completed);
  const endOf = ({ id, span = 1 }: Course) => (termOf(plan, id) ?? -Infinity) + span - 1;
  const groups = [...termsOf(curriculum), -Infinity]
    .map((term) => ({ term, ids: open.filter((it) => endOf(it) === term).map(({ id }) => id) }))
    .filter(({ ids }) => ids.length > 0);

  const mark = (ids: string[], done: boolean, over = termsDone) => {
    const others = passed.filter((id) => !ids.includes(id));
    chooseForStudents({
      transcript: { termsDone: over, passed: done ? [...others, ...ids] : others },
    });
  };
  const markTerm = (term: number, ids: string[], done: boolean) =>
    mark(ids, done, done ? Math.max(termsDone, term) : termsDone - Number(termsDone === term));
  const late = Array.from({ length: LATE_TERMS }, (_, at) => `Extra term ${at + 1}`);

  return (
    <>
      <div class="transcript">
        {groups.map(({ term, ids }) => (
          <fieldset key={term}>
            <legend>
              {term > 0 ? (
                <CheckField
                  label={`${outline.termNames[term - 1]} done`}
                  value={ids.every((id) => passed.includes(id))}
                  onChange={(done) => markTerm(term, ids, done)}
                />
              ) : (
                "Not in the plan"
              )}
            </legend>
            {ids.map((id) => (
              <CheckField
                key={id}
                label={outline.labels[id] ?? id}
                value={passed.includes(id)}
                onChange={(done) => mark([id], done)}
              />
            ))}
          </fieldset>
        ))}
      </div>
      <div class="row next-term">
        <SelectField
          label="The student's next term"
          value={termsDone}
          options={[...outline.termNames, ...late].map((name, over) => [over, name])}
          onChange={(over) => mark([], false, over)}
        />
        {(termsDone > 0 || passed.length > 0) && (
          <TextButton onClick={() => chooseForStudents({ transcript: NOTHING_DONE })}>
            Clear the marks
          </TextButton>
        )}
      </div>
    </>
  );
}
