import type { BarChart } from "../../shared/charts/chart.ts";
import { describeEdits } from "../../shared/course-fields.ts";
import { describeOnTime, wholePercent } from "../../shared/students.ts";
import { counted, formatLoad, formatNumber, termIn } from "../../shared/wording.ts";
import type { Course, Curriculum } from "../curriculum.ts";
import type { Engine } from "../engine/engine.ts";
import type { Difference, RevisionOptions } from "../engine-types.ts";
import { courseFields } from "../fields.ts";
import { PlannerError } from "../planner-error.ts";
import { currentPlan } from "../plans.ts";
import type { Printable, PrintedBlock, PrintedText } from "../printable/types.ts";
import { createStudentsApi } from "../students/students.ts";
import type { OnTime } from "../students/types.ts";
import { changeTable } from "./change-table.ts";
import { joined, looking, paragraph, section, type Version, versionsOf } from "./versions.ts";

export interface RedlineOptions extends RevisionOptions {
  /** What the two versions are called. */
  names?: [string, string] | undefined;
  /** One of them is a pathway, so its other calendar is shown and not listed course by course. */
  pathway?: boolean | undefined;
  /** Leaves out the simulation of students, which takes longer than the rest. */
  quick?: boolean | undefined;
  /** What each move achieves, from `explainMoves`. */
  effects?: { course: string; effect: string }[] | undefined;
}

/** What a revision changes, as data and in words. */
export interface Redline {
  difference: Difference;
  /** Null unless both versions have a whole plan for one program of up to 400 courses. */
  onTime: OnTime | null;
  summary: string;
  chart: BarChart;
  /** The parts of `printable`: the courses that differ, the totals, and both plans by term. */
  sections: Record<"changes" | "figures" | "terms", PrintedBlock[]>;
  printable: Printable;
}

const TERMS_IN_A_TABLE = 12;
/** The simulation of a larger program would take many seconds. */
const MOST_COURSES_SIMULATED = 400;

export function redline(
  engine: Engine,
  original: Curriculum,
  revision: Curriculum,
  given: RedlineOptions = {},
): Redline {
  const { names = ["Original", "Revision"], pathway, quick, effects = [], ...options } = given;
  const difference = engine.bindings.difference(original, revision, options);
  const versions = versionsOf(engine, original, revision, options.program);
  const onTime = quick || pathway ? null : simulated(engine, versions, options);
  const said = pathway ? withoutCalendar(difference) : difference;
  const { from, to } = difference.loads;
  const terms = Array.from({ length: Math.max(from.length, to.length) }, (_, at) => at);
  const chart: BarChart = {
    title: "Credits in each term",
    xLabel: "Term",
    yLabel: options.useDifficulty ? "Weighted credits" : "Credits",
    categories: terms.map((at) => String(at + 1)),
    bars: [
      { label: names[0], look: 1, values: terms.map((at) => from[at] ?? 0) },
      { label: names[1], look: 0, values: terms.map((at) => to[at] ?? 0) },
    ],
  };
  const hasPlan = Boolean(currentPlan(original) ?? currentPlan(revision));
  const sections = {
    changes: changeTable(said, versions, new Map(effects.map((it) => [it.course, it.effect]))),
    figures: [
      ...figureTable(difference, names, onTime, options),
      ...(hasPlan ? loadTables(chart) : []),
    ],
    terms: hasPlan ? [termTable(difference, versions, names, { ...options, pathway })] : [],
  };
  const summary = summarise(said, options);
  const blocks = [
    paragraph(looking("strong", summary)),
    ...section("What changes", sections.changes),
    ...section("Before and after", sections.figures),
    ...section("Term by term", sections.terms),
  ];
  const printable = { label: "Redline", title: versions[1].subject, blocks };
  return { difference, onTime, summary, chart, sections, printable };
}

function simulated(engine: Engine, [old, now]: [Version, Version], given: RevisionOptions) {
  const { program, maxCredits } = given;
  const [before, after] = [currentPlan(old.curriculum), currentPlan(now.curriculum)];
  const [own, others] = [old.curriculum.programs ?? [], now.curriculum.programs ?? []];
  const isOneProgram =
    Math.max(own.length, others.length) < 2 ||
    (program !== undefined && own[program]?.name === others[program]?.name);
  const isOneCalendar = old.outline.seasons.length === now.outline.seasons.length;
  const isSmall = Math.max(old.courses.length, now.courses.length) <= MOST_COURSES_SIMULATED;
  if (!before || !after || !isOneProgram || !isOneCalendar || !isSmall) return null;
  try {
    const options = { program, maxCredits };
    const found = createStudentsApi(engine).onTime(
      now.curriculum,
      [before, after],
      options,
      old.curriculum,
    );
    return found.shares.includes(null) ? null : found;
  } catch (error) {
    // A limit that no student can keep is the checker's news, and must not hide the redline.
    if (error instanceof PlannerError && error.messages[0]?.code === "over-credit-cap") return null;
    throw error;
  }
}

const CALENDAR_KEYS: string[] = [
  ...["terms", "firstSeason", "termNames", "lightTerms", "termLimits"],
  ...courseFields.flatMap(({ key, type }) => (type === "term" || type === "season" ? key : [])),
];

export function withoutCalendar(difference: Difference): Difference {
  const changed = difference.changed.filter(({ field }) => !CALENDAR_KEYS.includes(field));
  return { ...difference, moved: [], changed };
}

const peakOf = (loads: number[]) => Math.max(0, ...loads);
const lengthOf = (loads: number[]) => loads.findLastIndex((load) => load > 0) + 1;

function summarise(difference: Difference, settings: RevisionOptions): string {
  const { credits, loads } = difference;
  const [before, after] = [peakOf(loads.from), peakOf(loads.to)];
  const [was, is] = [lengthOf(loads.from), lengthOf(loads.to)];
  const sentences = [
    describeEdits(difference) || "The courses stay as they are.",
    credits.from !== credits.to &&
      `The degree goes from ${formatNumber(credits.from)} to ${counted(credits.to, "credit")}.`,
    was * is > 0 && was !== is && `It takes ${counted(is, "term")} instead of ${was}.`,
    was * is > 0 &&
      (before === after
        ? `The heaviest term stays at ${formatLoad(after, settings)}.`
        : `The heaviest term goes from ${formatNumber(before)} to ${formatLoad(after, settings)}.`),
  ];
  return sentences.filter(Boolean).join(" ");
}

export const FIGURE_COLUMNS = Object.entries({
  Credits: 1,
  Terms: 0.9,
  "Heaviest term": 1.75,
  Complexity: 1.6,
}).map(([heading, width]) => ({ heading, width, numeric: true }));

/** The cells under `FIGURE_COLUMNS`, for one of the two versions. */
export function figuresOf(difference: Difference, side: "from" | "to", settings: RevisionOptions) {
  const loads = difference.loads[side];
  const plan = lengthOf(loads) > 0 && [
    String(lengthOf(loads)),
    formatLoad(peakOf(loads), settings),
  ];
  return [
    formatNumber(difference.credits[side]),
    ...(plan || ["–", "–"]),
    counted(difference.complexity[side], "point"),
  ];
}

function figureTable(
  difference: Difference,
  names: string[],
  onTime: OnTime | null,
  settings: RevisionOptions,
): PrintedBlock[] {
  const columns = [
    { heading: "Version", width: 2 },
    ...FIGURE_COLUMNS,
    ...(onTime ? [{ heading: "On time", width: 1.1, numeric: true }] : []),
  ];
  const rows = (["from", "to"] as const).map((side, at) => [
    names[at] ?? "",
    ...figuresOf(difference, side, settings),
    ...(onTime ? [wholePercent(onTime.shares[at] ?? 0)] : []),
  ]);
  const table: PrintedBlock = { kind: "table", columns, rows };
  const complexity = "Complexity grows with the chains of prerequisites.";
  const note = onTime ? `${complexity} ${describeOnTime(onTime)}` : complexity;
  return [table, paragraph(looking("soft", note))];
}

function loadTables({ categories, bars, yLabel }: BarChart): PrintedBlock[] {
  const count = Math.ceil(categories.length / TERMS_IN_A_TABLE);
  const size = Math.ceil(categories.length / count);
  return Array.from({ length: count }, (_, table) => {
    const part = <Item>(items: Item[]) => items.slice(table * size, (table + 1) * size);
    return {
      kind: "table",
      columns: [
        { heading: `${yLabel} in term`, width: 3 },
        ...part(categories).map((heading) => ({ heading, numeric: true })),
      ],
      rows: bars.map(({ label, values }) => [label, ...part(values).map(formatNumber)]),
    };
  });
}

/** Both plans side by side. A course is struck in the term that it leaves, and inserted in its new one. */
function termTable(
  difference: Difference,
  [old, now]: [Version, Version],
  names: string[],
  options: RedlineOptions,
): PrintedBlock {
  const { added, removed, moved, changed, formerIds, loads } = options.pathway
    ? withoutCalendar(difference)
    : difference;
  const former = new Map(Object.entries(formerIds));
  const shifted = [...moved, ...changed.filter(({ field }) => field === "currentTerm")].map(
    ({ id }) => id,
  );
  const leaving = new Set([...removed, ...shifted.map((id) => former.get(id) ?? id)]);
  const arriving = new Set([...added, ...shifted]);
  const cell = (version: Version, term: number): PrintedText => {
    const [side, marked, look] =
      version === old
        ? (["from", leaving, "struck"] as const)
        : (["to", arriving, "inserted"] as const);
    const load = loads[side][term - 1];
    if (load === undefined) return "";
    const named = ({ id }: Course) =>
      marked.has(id) ? looking(look, version.label(id)) : version.label(id);
    const courses = version.courses.filter((it) => it.currentTerm === term && !it.completed);
    const head = `${termIn(version.outline, term)}: ${formatLoad(load, options)}`;
    return [looking("strong", head), "\n", ...joined(courses.map(named), ", ")];
  };
  const length = Math.max(lengthOf(loads.from), lengthOf(loads.to));
  return {
    kind: "table",
    columns: names.map((heading) => ({ heading })),
    rows: Array.from({ length }, (_, at) => [cell(old, at + 1), cell(now, at + 1)]),
  };
}
