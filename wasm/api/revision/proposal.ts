import { describeEdits } from "../../shared/course-fields.ts";
import { describeResult, moveLimits } from "../../shared/results.ts";
import { applies, countRules, nameSuggestions } from "../../shared/suggestions.ts";
import { counted, listed, termIn, titleIn } from "../../shared/wording.ts";
import type { Curriculum, Plan } from "../curriculum.ts";
import type { Engine } from "../engine/engine.ts";
import type { Outline, Result, RevisionOptions, Settings, SuggestedRule } from "../engine-types.ts";
import type { ExportedFile } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import { currentPlan, withCurrentPlan } from "../plans.ts";
import { withRoomFilled } from "../printable/layout.ts";
import type { Printable, PrintedBlock } from "../printable/types.ts";
import { htmlFile } from "../printable/write.ts";
import { createSolveApi } from "../solve.ts";
import { describeLimits } from "./change-table.ts";
import { FIGURE_COLUMNS, figuresOf, redline, withoutCalendar } from "./redline.ts";
import { reportTeachOut } from "./teach-out.ts";
import { heading, looking, paragraph, section } from "./versions.ts";

/** A version of the degree under a name. */
export interface NamedVersion {
  name: string;
  /** It holds its plan as its current terms. */
  curriculum: Curriculum;
  /** It is a pathway: the same degree over another calendar. */
  pathway?: boolean | undefined;
}

export interface ProposalOptions {
  settings?: Settings;
  /** The curriculum before it was edited, whose plan and rules are today's. */
  original?: Curriculum | undefined;
  /** Applies the suggested rules, but for these, whatever the settings say. */
  suggested?: { dropped: string[] } | undefined;
  /** A result under the same rules, for what it proves. Without one, a short search is run. */
  known?: Result | undefined;
  /** Of a faculty, the program whose loads and moves are shown. */
  program?: number | undefined;
  /** What the proposed version is called. */
  name?: string | undefined;
  /** Without one, the proposal has ruled lines for it. */
  rationale?: string | undefined;
  /** The other versions that were considered. */
  alternatives?: NamedVersion[] | undefined;
  /** The notes of a pathway, if that is what is proposed. It has no teach-out. */
  pathway?: string[] | undefined;
  /** Adds a chart, both plans and each cohort's way term by term, and every suggested rule. */
  full?: boolean | undefined;
  /** The original is another file, and not what the curriculum was edited from. */
  separate?: boolean | undefined;
  /** The most that a student takes in a term. */
  maxCredits?: number | undefined;
}

/** What a committee reads. `writePrintable` makes a Word file of it, and `file` is the web page. */
export interface Proposal {
  printable: Printable;
  file: ExportedFile;
}

const SEARCH_SECONDS = 1;
const RATIONALE_LINES = 3;

/** What a committee is told about replacing the original and its plan by `curriculum` and `plan`. */
export function propose(
  engine: Engine,
  curriculum: Curriculum,
  plan: Plan,
  options: ProposalOptions = {},
): Proposal {
  const { settings = {}, original = curriculum, program = 0, pathway, maxCredits } = options;
  if (!currentPlan(original)) {
    throw PlannerError.of(
      "no-current-plan",
      "A proposal needs a current plan: give the courses their terms of today.",
    );
  }
  const { solved, rules, verdict, standing } = judged(engine, curriculum, plan, options);
  const revision = withCurrentPlan(curriculum, plan);
  const { useDifficulty } = settings;
  const common = { edited: !options.separate, program, maxCredits, useDifficulty };
  const { summary, chart, sections, printable } = redline(engine, original, revision, {
    ...common,
    names: ["Today", options.name || "Proposed"],
    pathway: Boolean(pathway),
    effects: pathway ? [] : engine.bindings.explainMoves(solved, plan, settings, original),
  });
  const full = options.full ?? Boolean(pathway);
  const part = curriculum.programs?.[program];
  const concernsIt = ({ courses }: SuggestedRule) =>
    !part || courses.length === 0 || courses.some((id) => part.courses.includes(id));
  const assumed = [
    ...ownRules(curriculum, engine.bindings.outline(curriculum), program, settings),
    ...(pathway ?? []),
    ...verdict.waived.map(({ text }) => `Waived: ${text}`),
    ...suggestedRules(rules.filter(concernsIt), full),
  ];
  const faults = verdict.violations.map(({ text }) => looking("warning", text));
  const blocks: PrintedBlock[] = [
    paragraph([looking("strong", summary), ` ${standing}`]),
    ...(faults.length > 0 ? [{ kind: "list" as const, items: faults }] : []),
    heading("Rationale"),
    { kind: "room", lines: RATIONALE_LINES },
    ...section("What changes", sections.changes),
    ...section("Before and after", sections.figures),
    ...(full
      ? [{ kind: "chart" as const, chart }, ...section("Term by term", sections.terms)]
      : []),
    ...section(
      "Students who are under way",
      pathway ? [] : teachOutOf(engine, original, revision, common, full),
    ),
    ...section(
      "Other alternatives",
      otherVersions(engine, original, options.alternatives ?? [], common),
    ),
    ...(full
      ? section("The rules assumed", [{ kind: "list", items: assumed }])
      : [paragraph([looking("strong", "The rules assumed. "), assumed.join(" ")])]),
  ];
  const whole = withRoomFilled(
    { ...printable, label: "Proposal", compact: !full, blocks },
    options.rationale,
  );
  return { printable: whole, file: htmlFile(whole) };
}

/** The plan under the suggested rules, and what is proved of it. */
function judged(engine: Engine, curriculum: Curriculum, plan: Plan, options: ProposalOptions) {
  const { settings = {}, original, suggested = settings.suggested, known } = options;
  const { check, solve, assess } = createSolveApi(engine);
  const { curriculum: solved, rules } = engine.bindings.assume(curriculum, {
    ...settings,
    suggested,
  });
  const verdict = nameSuggestions(check(solved, plan, settings), rules);
  if (!verdict.valid) return { solved, rules, verdict, standing: "This plan is not valid." };
  const best = known ?? solve(solved, { ...settings, timeLimit: SEARCH_SECONDS });
  const result = { ...assess(solved, plan, settings, best), ...countRules(rules) };
  const { headline, detail } = describeResult(result, settings, { curriculum, original });
  return { solved, rules, verdict, standing: `${headline} ${detail}`.trim() };
}

function teachOutOf(
  engine: Engine,
  original: Curriculum,
  revision: Curriculum,
  options: RevisionOptions,
  full: boolean,
): PrintedBlock[] {
  try {
    const { cohorts, ways, ownWays } = reportTeachOut(engine, original, revision, options).sections;
    return [...cohorts, ...(full ? ways : ownWays)];
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    return [paragraph(looking("warning", `There is no teach-out. ${error.message}`))];
  }
}

function otherVersions(
  engine: Engine,
  original: Curriculum,
  versions: NamedVersion[],
  options: RevisionOptions,
): PrintedBlock[] {
  const rows = versions.map(({ name, curriculum, pathway }) => {
    const program = curriculum.programs?.[options.program ?? 0] ? options.program : undefined;
    const found = engine.bindings.difference(original, curriculum, { ...options, program });
    const edits = describeEdits(pathway ? withoutCalendar(found) : found);
    return [name, ...figuresOf(found, "to", options), edits || "The same courses."];
  });
  const columns = [
    { heading: "Alternative", width: 2.8 },
    ...FIGURE_COLUMNS,
    { heading: "Against today", width: 3 },
  ];
  return rows.length > 0 ? [{ kind: "table", columns, rows }] : [];
}

/** One that had to yield is always named. The others are counted, unless there is room for them. */
function suggestedRules(rules: SuggestedRule[], full: boolean): string[] {
  const kept = rules.filter(applies);
  const count =
    kept.length > 0 ? [`The planner adds ${counted(kept.length, "suggested rule")}.`] : [];
  return [
    ...(full ? kept.map(({ text }) => `Suggested: ${text}`) : count),
    ...rules.flatMap((it) => (it.yields && !it.dropped ? `Not kept: ${it.text} ${it.yields}` : [])),
  ];
}

function ownRules(
  curriculum: Curriculum,
  outline: Outline,
  program: number,
  settings: Settings,
): string[] {
  const { courses, terms = 0, termLimits = [], electives = [] } = curriculum;
  const limits = { ...curriculum.limits, ...curriculum.programs?.[program]?.limits };
  const range = listed(describeLimits(limits)).toLowerCase();
  const pinned = courses.filter(({ pinnedTerm }) => pinnedTerm !== undefined);
  const seasonal = courses.filter((course) => course.allowedSeasons ?? course.allowedTerms);
  return [
    `The degree has ${counted(terms, "term")}, and every listed requisite applies.`,
    range ? `A term has ${range}.` : [],
    termLimits.length > 0
      ? `Separate limits apply in ${termLimits.map(({ term }) => termIn(outline, term)).join(", ")}.`
      : [],
    seasonal.length > 0
      ? `${counted(seasonal.length, "course")} can be taught only in certain terms.`
      : [],
    pinned.map(
      (course) =>
        `${titleIn(outline, course)} is pinned to ${termIn(outline, course.pinnedTerm ?? 0)}.`,
    ),
    electives.map(
      ({ name }) => `The courses taken from ${name || "the electives"} are one possible choice.`,
    ),
    settings.useDifficulty ? "Loads are weighted by difficulty." : [],
    moveLimits(settings).map((words) => `The plan was made with ${words}.`),
  ].flat();
}
