import type {
  Course,
  Curriculum,
  Move,
  Plan,
  Settings,
  TradeOffLimit,
  TradeOffStep,
  Verdict,
} from "#api";
import { counted, formatNumber, type Label, sizeOf } from "#shared";
import { bullets, paragraphs, table, wrap } from "../terminal.ts";

const COURSES_WIDTH = 76;

/** "BSc Computing: 46 courses, 133 credits, 8 terms". Electives count if `plan` takes them. */
export function titleLine(curriculum: Curriculum, file: string, plan?: Plan | null): string {
  const { courses, extent, completed } = sizeOf(curriculum, plan);
  const done = completed > 0 ? ` (and ${completed} completed)` : "";
  const facts = [courses + done, extent, counted(curriculum.terms ?? 0, "term")];
  return `${curriculum.name || file}: ${facts.join(", ")}`;
}

/** Each term with its totals and courses; for a faculty, also each program's loads. */
export function planLines(
  curriculum: Curriculum,
  plan: Plan,
  verdict: Verdict,
  settings: Settings,
  label: Label,
): string[] {
  const [first, second] = verdict.programs;
  const isFaculty = second !== undefined;
  const figures = isFaculty ? [] : ["Credits", ...(settings.useDifficulty ? ["Weighted"] : [])];
  const rows = (first?.terms ?? []).flatMap(({ credits, load }, at) => {
    const courses = coursesIn(curriculum, plan, at + 1);
    const names = courses.map(({ id, credits, span = 1 }) => {
      const part = span > 1 ? `, part ${at + 2 - (plan[id] ?? 0)} of ${span}` : "";
      return `${label(id)} (${formatNumber(credits / span)}${part})`;
    });
    const lead = [
      curriculum.termNames?.[at] || String(at + 1),
      ...[credits, load].slice(0, figures.length).map(formatNumber),
      String(courses.length),
    ];
    return wrap(names, COURSES_WIDTH, ", ").map((line, index) => [
      ...lead.map((cell) => (index === 0 ? cell : "")),
      line || "none",
    ]);
  });
  const terms = table([["Term", ...figures, "Count", "Courses (credits)"], ...rows]);
  return paragraphs([
    terms,
    isFaculty ? programLines(verdict) : null,
    electiveLines(curriculum, plan, label),
    verdict.waived.length > 0 ? ["Waived:", ...bullets(verdict.waived)] : null,
  ]);
}

function electiveLines(curriculum: Curriculum, plan: Plan, label: Label): string[] {
  const completed = new Set(
    curriculum.courses.flatMap(({ id, completed }) => (completed ? id : [])),
  );
  return (curriculum.electives ?? []).flatMap(({ name, courses }) => {
    const isTaken = (id: string) => Object.hasOwn(plan, id) || completed.has(id);
    const list = (heading: string, ids: string[]) =>
      ids.length === 0
        ? []
        : wrap(ids.map(label), COURSES_WIDTH, ", ").map(
            (line, at) => `  ${(at === 0 ? heading : "").padEnd(11)}${line}`,
          );
    return [
      `${name || "Electives"}:`,
      ...list("Taken:", courses.filter(isTaken)),
      ...list(
        "Not taken:",
        courses.filter((id) => !isTaken(id)),
      ),
    ];
  });
}

function coursesIn({ courses }: Curriculum, plan: Plan, term: number): Course[] {
  return courses.filter(({ id, span = 1 }) => {
    const first = (Object.hasOwn(plan, id) && plan[id]) || Infinity;
    return first <= term && term < first + span;
  });
}

function programLines(verdict: Verdict): string[] {
  const terms = verdict.programs[0]?.terms.map((_, at) => `Term ${at + 1}`) ?? [];
  const rows = verdict.programs.map((program) => [
    program.name,
    ...program.terms.map(({ load }) => formatNumber(load)),
    formatNumber(program.balanceCost),
  ]);
  const uneven = formatNumber(verdict.facultyCost - verdict.undesiredCost);
  const undesired = counted(verdict.undesiredCourses.length, "course");
  return [
    ...table([["Program", ...terms, "Penalty points"], ...rows]),
    "",
    `The penalty is ${counted(verdict.facultyCost, "point")}: ${uneven} for uneven terms, and ` +
      `${formatNumber(verdict.undesiredCost)} for ${undesired} in an undesired term.`,
  ];
}

const MOVES_WIDTH = 76;

/** "CS201 5 -> 3" for each move. */
function describeMoves(label: Label, moves: Move[]): string[] {
  return moves.map(
    ({ course, from, to }) => `${label(course)} ${from} -> ${to || "swapped for another elective"}`,
  );
}

export function movesLines(label: Label, moves: Move[]): string[] {
  if (moves.length === 0) return [];
  return wrap(describeMoves(label, moves), MOVES_WIDTH, ", ").map((line) => `  ${line}`);
}

/** One row for each step of the limit that does better than the step before. */
export function tradeOffLines(
  label: Label,
  points: TradeOffStep[],
  limit: TradeOffLimit,
): string[] {
  if (points.length === 0)
    return ["A trade-off needs a current plan, and some valid plan to move to."];
  const rows = points.flatMap((point, at) => {
    if (at > 0 && point.peakLoad === points[at - 1]?.peakLoad) return [];
    const peak = point.peakLoad === null ? "-" : formatNumber(point.peakLoad);
    const lead = [String(point[limit]), peak, point.proved ? "yes" : "no"];
    const nothing = point.plan ? "the current plan" : "no valid plan";
    return wrap(describeMoves(label, point.moves), MOVES_WIDTH, ", ").map((line, index) => [
      ...lead.map((cell) => (index === 0 ? cell : "")),
      line || nothing,
    ]);
  });
  const heading = limit === "maxMoves" ? "Courses moved" : "Longest move, in terms";
  return table([
    [heading, "Heaviest term, in credits", "Proved", "Which (from term -> to term)"],
    ...rows,
  ]);
}
