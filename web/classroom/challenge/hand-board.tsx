import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Curriculum, Outline, Plan, Verdict } from "#api";
import { counted, formatNumber } from "#shared";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { termOf } from "../../ui/plan-lookup.ts";
import { Scroller } from "../../ui/scroller.tsx";
import { stacked } from "../state/stacked.ts";
import "./hand-board.css";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

interface HandBoardProps {
  curriculum: Curriculum;
  outline: Outline;
  plan: Plan;
  verdict: Verdict;
  onChange(plan: Plan): void;
}

/** Stacks of courses, each as tall as its credits, to move by hand. The checker judges. */
export function HandBoard({ curriculum, outline, plan, verdict, onChange }: HandBoardProps) {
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
  } = stacked(curriculum, outline, plan, verdict);
  const broken = new Set(verdict.violations.map(({ courses }) => courses[0]));

  const move = (id: string | null, term: number) => {
    pick(null);
    if (id === null || term < 1 || term > loads.length) return;
    lastMoved.current = id;
    onChange(Object.fromEntries([...Object.entries(plan), [id, term]]));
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
      <ol ref={board} class="hand-board" style={{ "--peak": peak || 1 }}>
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
              <span class="visually-hidden"> credits</span>
            </b>
          </li>
        ))}
      </ol>
    </Scroller>
  );
}
