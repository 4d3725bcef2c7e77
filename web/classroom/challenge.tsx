import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Curriculum, Outline, Plan, Verdict } from "#api";
import { counted, currentPlan, formatNumber } from "#shared";
import { copyLink } from "../browser/hand-over.ts";
import { engine } from "../engine/client.ts";
import { useAnswer, useLatest } from "../engine/use-answer.ts";
import { termOf, withTerm } from "../lookups.ts";
import { announce, Button, Scroller, SelectField } from "../ui/index.ts";
import { useProof } from "./proof.tsx";
import { Pending, Score } from "./stage.tsx";
import { handPlan, isShown } from "./state/lesson.ts";
import { toChallenge } from "./state/link.ts";
import { type Recording, stacked } from "./state/recording.ts";
import "./challenge.css";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

interface HandBoardProps {
  curriculum: Curriculum;
  outline: Outline;
  plan: Plan;
  verdict: Verdict;
  program: number;
  onChange(plan: Plan): void;
}

/** Stacks of courses, each as tall as its credits, to move by hand. The checker judges. */
function HandBoard({ curriculum, outline, plan, verdict, program, onChange }: HandBoardProps) {
  const [picked, pick] = useState<string | null>(null);
  const board = useRef<HTMLOListElement>(null);
  const lastMoved = useRef<string | null>(null);
  const insight = useAnswer(
    () =>
      picked && termOf(plan, picked) ? engine.call("inspect", curriculum, plan, picked) : undefined,
    [curriculum, plan, picked],
  );
  const {
    rows,
    plan: { terms, loads, peak },
  } = stacked(curriculum, outline, plan, verdict, program);
  const broken = new Set(verdict.violations.map(({ courses }) => courses[0]));

  const move = (id: string | null, term: number) => {
    pick(null);
    if (id === null || term < 1 || term > loads.length) return;
    lastMoved.current = id;
    onChange(withTerm(plan, id, term));
    announce(`It is now in ${outline.termNames[term - 1]}.`);
  };
  // A course that moves is a new element, so it takes the focus along.
  useLayoutEffect(() => {
    const courses = board.current?.querySelectorAll<HTMLElement>("[data-course]") ?? [];
    [...courses].find(({ dataset }) => dataset.course === lastMoved.current)?.focus();
    lastMoved.current = null;
  }, [plan]);

  const block = ({ id, label, title, credits }: (typeof rows)[number]) => (
    <button
      key={id}
      type="button"
      draggable
      data-course={id}
      class={[broken.has(id) && "broken", insight?.needs.includes(id) && "needed"]
        .filter(Boolean)
        .join(" ")}
      style={{ "--credits": credits }}
      title={`${title}, ${counted(credits, "credit")}`}
      aria-pressed={id === picked}
      onClick={() => pick(id === picked ? null : id)}
      onDragStart={({ dataTransfer }) => {
        // Firefox starts no drag without data.
        dataTransfer?.setData("application/x-course", id);
        pick(id);
      }}
      onKeyDown={(event) => {
        const step = STEPS[event.key];
        if (!step) return;
        event.preventDefault();
        move(id, (termOf(plan, id) ?? 0) + step);
      }}
    >
      <span>{label}</span> <small>{formatNumber(credits)}</small>
    </button>
  );

  return (
    <Scroller label="Your plan">
      {/* In a toolbar, screen readers leave the arrow keys to the page. */}
      <div class="hand-keys" role="toolbar" aria-label="Courses">
        <ol ref={board} class="hand-board" style={{ "--peak": peak || 1, "--terms": loads.length }}>
          {loads.map((load, index) => (
            <li
              key={index}
              class={load === peak ? "peak" : undefined}
              onDragOver={(event) => picked !== null && event.preventDefault()}
              onDrop={() => move(picked, index + 1)}
            >
              <button
                type="button"
                class={`button ${insight?.placements[index]?.allowed ? "allowed" : ""}`}
                disabled={picked === null}
                title={insight?.placements[index]?.reasons.join(" ")}
                onClick={() => move(picked, index + 1)}
              >
                {picked !== null && <span class="visually-hidden">Move it to </span>}
                {outline.termNames[index]}
              </button>
              {rows.filter((_, row) => terms[row] === index + 1).map(block)}
              <b>
                {formatNumber(load)}
                <small> {load === 1 ? "credit" : "credits"}</small>
              </b>
            </li>
          ))}
        </ol>
      </div>
    </Scroller>
  );
}

const MOST_FAULTS_SHOWN = 3;

/** A long course has a row for each of its terms, and the earliest is its start. */
function planOfFirstFirefly({ rows, frames }: Recording): Plan {
  const terms = frames[0]?.fireflies[0]?.plan.terms ?? [];
  const entries = rows.flatMap(({ ids }, row) =>
    ids.map((id): [string, number] => [id, terms[row] ?? 1]),
  );
  return Object.fromEntries(entries.sort(([, a], [, b]) => b - a));
}

/** The plan made by hand. It starts as today's plan if that is valid, or else as a random one. */
async function checkedPlan(recording: Recording, moved: Plan | null) {
  const { curriculum, outline } = recording;
  const check = async (plan: Plan) => ({
    curriculum,
    outline,
    plan,
    verdict: await engine.call("check", curriculum, plan),
  });
  const start = planOfFirstFirefly(recording);
  // A link's plan may lack a course, or hold one where the board could not show it.
  const isPlaced = ([id, term]: [string, number]) =>
    Object.hasOwn(start, id) && term >= 1 && term <= (curriculum.terms ?? 0);
  if (moved)
    return check({ ...start, ...Object.fromEntries(Object.entries(moved).filter(isPlaced)) });
  const current = await check(currentPlan(curriculum) ?? start);
  return current.verdict.valid ? current : check(start);
}

/** Students balance the curriculum by hand, against the swarm and the optimum. */
export function ChallengeView({ recording }: { recording: Recording }) {
  const moved = handPlan.value;
  const { value: own, problem } = useLatest(
    () => checkedPlan(recording, moved),
    [recording, moved],
  );
  const { value: proof } = useProof(recording.curriculum);
  const [chosenProgram, chooseProgram] = useState<number>();
  if (!own) return <Pending problem={problem} />;

  const { verdict } = own;
  // A term's load belongs to one program, so a faculty's board shows one program at a time.
  const peaks = verdict.programs.map(({ terms }) => Math.max(...terms.map(({ load }) => load)));
  const isChosen = chosenProgram !== undefined && chosenProgram < peaks.length;
  const program = isChosen ? chosenProgram : peaks.indexOf(Math.max(...peaks));
  const move = (plan: Plan) => {
    chooseProgram(program);
    handPlan.value = plan;
  };
  const peak = formatNumber(verdict.peakLoad);
  const swarm = recording.frames.at(-1)?.best ?? 0;
  const startAgain = () => {
    handPlan.value = null;
  };
  const setup = { ...recording, defaults: recording.parameters };
  return (
    <section class="panel challenge-view" aria-labelledby="challenge-title">
      <div class="row">
        <h2 id="challenge-title">Can you beat the fireflies?</h2>
        {peaks.length > 1 && (
          <SelectField<number>
            label="Program on the board"
            hideLabel
            value={program}
            options={peaks.map((peak, at) => [
              at,
              `${own.curriculum.programs?.[at]?.name}: ${counted(peak, "credit")}`,
            ])}
            onChange={chooseProgram}
          />
        )}
        <Button icon="undo" disabled={!moved} onClick={startAgain}>
          Start again
        </Button>
        {isShown("Curriculum") && (
          <Button icon="link" onClick={() => copyLink(toChallenge(setup))}>
            Copy challenge link
          </Button>
        )}
      </div>
      <div class="row scores">
        <dl>
          <Score name="Your heaviest term">{verdict.valid ? peak : <s>{peak}</s>}</Score>
          <Score name="The swarm's best">{formatNumber(swarm)}</Score>
          <Score name={proof?.proved === false ? "The best found" : "The best possible"}>
            {proof ? formatNumber(proof.peak) : "…"}
          </Score>
        </dl>
        <p role="status" class={verdict.valid ? undefined : "broken"}>
          {judge(verdict, swarm, proof)}
        </p>
      </div>
      <HandBoard {...own} program={program} onChange={move} />
      <small>
        Drag a course, or pick it and then pick a term. The left and right arrow keys move it too.
        To hand in your plan, press Copy link.
        {peaks.length > 1 &&
          " The heaviest term of any program counts, and a shared course moves in all of them."}
      </small>
    </section>
  );
}

function judge(
  { valid, violations, peakLoad }: Verdict,
  swarm: number,
  best?: { peak: number; proved: boolean },
): string {
  if (!valid) {
    const faults = violations.slice(0, MOST_FAULTS_SHOWN).map(({ text }) => text);
    return `This plan breaks ${counted(violations.length, "rule")}, so it does not count. ${faults.join(" ")}`;
  }
  if (best?.proved && peakLoad <= best.peak) {
    return `You found the best possible plan${peakLoad < swarm ? ", and the swarm did not" : ""}.`;
  }
  if (peakLoad < swarm) return "You beat the swarm.";
  if (peakLoad === swarm) return "You are level with the swarm.";
  return `Make the heaviest term lighter: the swarm is ${counted(peakLoad - swarm, "credit")} ahead.`;
}
