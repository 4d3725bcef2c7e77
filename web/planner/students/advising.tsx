import { useMemo } from "preact/hooks";
import type { Course, Curriculum, FewestTerms, Outline, Plan, Settings, Verdict } from "#api";
import { counted, currentPlan, fewestTermsVerdict, labelIn, withSuggested } from "#shared";
import { copyLink } from "../../browser/hand-over.ts";
import type { EngineWorker } from "../../engine/client.ts";
import { coursesOf, fitPlan, termOf, termsOf } from "../../lookups.ts";
import { Button, CheckField, SelectField, TextButton } from "../../ui/index.ts";
import { droppedCourses } from "../revision/marks.tsx";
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
  /** Its first terms that are over, which stay only for a long course that is under way. */
  over: number;
}

async function balanceWithin({ terms, curriculum }: FewestTerms, worker: EngineWorker) {
  if (!terms) return null;
  const settings = { ...BALANCED, timeLimit: BALANCING_SECONDS };
  const { plan } = await worker.call("solve", curriculum, settings);
  if (!plan) return null;
  const verdict = await worker.call("check", curriculum, plan);
  const outline = await worker.call("outline", curriculum);
  return { curriculum, plan, verdict, outline, over: (curriculum.terms ?? terms) - terms };
}

/** A student who is under way has followed today's plan, whatever is on the board now. */
function followedPlan({ curriculum, original, pathway }: Scenario): Plan | null {
  const today = currentPlan(pathway ? curriculum : original);
  return today && fitPlan(curriculum, today);
}

/** The dropped courses that count for new ones. Each has for its id the code that `replaces` uses. */
function replacedCourses(scenario: Scenario): Course[] {
  const codes = scenario.curriculum.courses.flatMap(({ replaces = [] }) => replaces);
  return droppedCourses(scenario)
    .map((course) => ({ ...course, id: labelIn(scenario.originalOutline)(course.id) }))
    .filter(({ id }) => codes.includes(id));
}

/** The adviser's tool: from what one student has done to the rest of their way. */
export function AdvisingPanel({ scenario }: { scenario: Scenario }) {
  const { curriculum, suggested, suggestions } = scenario;
  const followed = useMemo(() => followedPlan(scenario), [curriculum, scenario.original]);
  const plan = followed ?? scenario.plan;
  const replaced = replacedCourses(scenario);
  const options = studentOptions.value;
  const { transcript } = choices.value;
  const analysis = useAnalysis(
    async (analyse, worker) => {
      // A course may have been removed since it was marked.
      const passed = [...curriculum.courses, ...replaced]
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
    <section class="panel stack" aria-labelledby="advising-title">
      <h2 id="advising-title">Advise one student</h2>
      <div class="advising">
        <div class="stack">
          <p class="soft">
            Mark what the student has passed, and get the fastest way to finish.
            {followed && " The courses stand in the terms of today’s plan."}
          </p>
          <TranscriptForm {...{ scenario, plan, replaced }} />
        </div>
        <div class="stack">
          <Waiting analysis={analysis} doing="Finding the earliest finish" />
          <div role="status">
            {fewest && <Reason fewest={fewest} termsDone={transcript.termsDone} />}
          </div>
          {way && <RestOfTheWay {...way} termsDone={transcript.termsDone} />}
        </div>
      </div>
    </section>
  );
}

function Reason({ fewest, termsDone }: { fewest: FewestTerms; termsDone: number }) {
  const { terms, reason } = fewest;
  return (
    <>
      <p class="finish">{fewestTermsVerdict(fewest)}</p>
      {reason && (
        <>
          <p>
            {terms && `Why not finish in term ${termsDone + terms - 1}? `}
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

function RestOfTheWay(props: Way & { termsDone: number }) {
  const { curriculum, plan, verdict, outline, over, termsDone } = props;
  const listed = (term: number) => {
    const credits = counted(verdict.programs[0]?.terms[term - 1]?.credits ?? 0, "credit");
    // The reason above gives terms by number, so one with a name of its own shows its number too.
    const number = termsDone - over + term;
    const isNumbered = outline.termNames[term - 1] === `Term ${number}`;
    const courses = curriculum.courses.filter(({ id, span = 1 }) => {
      const start = termOf(plan, id) ?? Infinity;
      return start <= term && term < start + span;
    });
    return { term, courses, note: isNumbered ? credits : `term ${number}, ${credits}` };
  };
  return (
    <>
      <TermList outline={outline} terms={termsOf(curriculum).slice(over).map(listed)} />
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
function TranscriptForm(props: { scenario: Scenario; plan: Plan; replaced: Course[] }) {
  const { scenario, plan, replaced } = props;
  const { curriculum, outline } = scenario;
  const { termsDone, passed } = choices.value.transcript;
  const own = coursesOf(curriculum, program.value).filter(({ completed }) => !completed);
  const open = [...own, ...replaced];
  const endOf = (course: Course) => {
    const start = replaced.includes(course) ? course.currentTerm : termOf(plan, course.id);
    return (start ?? -Infinity) + (course.span ?? 1) - 1;
  };
  const groups = [...termsOf(curriculum), -Infinity]
    .map((term) => ({ term, ids: open.filter((it) => endOf(it) === term).map(({ id }) => id) }))
    .filter(({ ids }) => ids.length > 0);

  const lastMarked = (marks: string[]) =>
    Math.max(0, ...open.filter(({ id }) => marks.includes(id)).map(endOf));
  /** A term that has a passed course is over. Taking marks back keeps a term that was set by hand. */
  const mark = (ids: string[], done: boolean) => {
    const others = passed.filter((id) => !ids.includes(id));
    const isByMarks = termsDone === lastMarked(passed);
    const transcript = done
      ? { passed: [...others, ...ids], termsDone: Math.max(termsDone, lastMarked(ids)) }
      : { passed: others, termsDone: isByMarks ? lastMarked(others) : termsDone };
    chooseForStudents({ transcript });
  };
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
                  onChange={(done) => mark(ids, done)}
                />
              ) : (
                "Not in the plan"
              )}
            </legend>
            {ids.map((id) => (
              <CheckField
                key={id}
                label={labelIn(outline)(id)}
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
          onChange={(over) => chooseForStudents({ transcript: { passed, termsDone: over } })}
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
