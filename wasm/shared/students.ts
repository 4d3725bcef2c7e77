import type { Curriculum, Plan } from "../api/curriculum.ts";
import type {
  Cohort,
  CourseOutcome,
  FewestTerms,
  Improvement,
  Outline,
  Recovery,
  Risk,
} from "../api/engine-types.ts";
import type { OnTime } from "../api/students/types.ts";
import type { LineChart } from "./charts/chart.ts";
import { counted, formatNumber, groupsOf, labelIn, listed } from "./wording.ts";

export const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

/** The verdict, then the chain or the limit that prevents an earlier finish. */
export function describeFewestTerms(fewest: FewestTerms): string[] {
  const { reason } = fewest;
  const why = reason ? [reason.summary, ...reason.conflict.map(({ text }) => `- ${text}`)] : [];
  return [fewestTermsVerdict(fewest), ...why];
}

export function fewestTermsVerdict({ terms, proved, curriculum }: FewestTerms) {
  if (terms === null) {
    return proved
      ? "No number of terms meets all of these rules."
      : "No plan was found for any number of terms, though one may exist.";
  }
  if (terms === 0) return "Nothing is left to take.";
  const limit = curriculum.limits?.maxCredits;
  const pace = limit === undefined ? "" : ` That is with up to ${counted(limit, "credit")} a term.`;
  return proved
    ? `It takes ${counted(terms, "term")}, and no plan needs fewer.${pace}`
    : `It can be done in ${counted(terms, "term")}. Fewer terms may be possible.${pace}`;
}

/** "a term", "a year", "3 terms". */
export function formatDelay(delay: number, termsPerYear = 2): string {
  if (delay === 1) return "a term";
  if (delay === termsPerYear) return "a year";
  return delay % termsPerYear === 0
    ? counted(delay / termsPerYear, "year")
    : counted(delay, "term");
}

/** Completes "Failing it …". */
export function describeRisk({ delay, proved }: Risk, termsPerYear?: number): string {
  if (delay === null) return proved ? "leaves no way to finish" : "leaves no known way to finish";
  if (delay === 0) return "costs no time";
  return `costs ${proved ? "" : "at most "}${formatDelay(delay, termsPerYear)}`;
}

/** "9 of 41 courses cost a term if failed; 3 cost a year." */
export function summariseRisks(risks: Risk[], termsPerYear?: number): string {
  const all = counted(risks.length, "course");
  const delays = risks.map(({ delay }) => delay ?? Infinity).filter((delay) => delay > 0);
  const parts = [...new Set(delays)]
    .sort((a, b) => a - b)
    .map((delay, index) => {
      const count = delays.filter((other) => other === delay).length;
      const ending = count === 1 ? "s" : "";
      const effect = Number.isFinite(delay)
        ? `cost${ending} ${formatDelay(delay, termsPerYear)}`
        : `leave${ending} no way to finish`;
      return index === 0 ? `${count} of ${all} ${effect} if failed` : `${count} ${effect}`;
    });
  const unproved = risks.filter(({ proved }) => !proved).length;
  const caveat =
    unproved > 0 ? ` For ${counted(unproved, "course")}, a shorter delay may be possible.` : "";
  return `${parts.join("; ") || `None of the ${all} costs time if failed`}.${caveat}`;
}

export function describeSaving({ termsSaved, courses }: Improvement, { labels }: Outline) {
  const named =
    courses.length <= 3
      ? listed(courses.map(labelIn({ labels })), "or")
      : `one of ${counted(courses.length, "course")}`;
  const terms = counted(termsSaved, "term");
  return courses.length === 1
    ? `A student who fails ${named} then finishes ${terms} sooner.`
    : `A student who fails ${named} then finishes sooner. The savings add up to ${terms}.`;
}

/** Empty unless the plan leaves out courses that are neither completed nor optional. */
export function describeLeftOut({ courses, electives = [] }: Curriculum, plan: Plan): string {
  const optional = new Set(electives.flatMap((group) => group.courses));
  const { length } = courses.filter(
    ({ id, completed }) => !completed && !optional.has(id) && !Object.hasOwn(plan, id),
  );
  if (length === 0) return "";
  const [have, count] = length === 1 ? ["has", "counts"] : ["have", "count"];
  return `${counted(length, "course")} ${have} no term in this plan, and ${count} as passed.`;
}

export function describeCohort({ graduatedByTerm: shares, lastTerm }: Cohort): string {
  const onTime = percent(shares[lastTerm - 1] ?? 0);
  return `${onTime} of students graduate by term ${lastTerm}, and ${percent(shares.at(-1) ?? 0)} by term ${shares.length}.`;
}

/** What stands behind the shares of `planner.onTime`. */
export function describeOnTime({ lastTerm, maxCredits }: OnTime): string {
  return `On time is the share of simulated students who graduate by term ${lastTerm}, taking up to ${counted(maxCredits, "credit")} a term.`;
}

export const wholePercent = (share: number) => `${Math.round(100 * share)}%`;

export type CreditLimits = Pick<Cohort, "maxCredits" | "termLimits">;

/** "18 credits a term", or "18 credits a term (21 in term 5)". */
export function describeCreditLimits({ maxCredits, termLimits }: CreditLimits): string {
  const others = groupsOf(termLimits, (it) => String(it.maxCredits)).map((same) => {
    const terms = listed(same.map(({ term }) => String(term)));
    return `${formatNumber(same[0].maxCredits)} in ${same.length > 1 ? "terms" : "term"} ${terms}`;
  });
  return `${counted(maxCredits, "credit")} a term${others.length > 0 ? ` (${others.join("; ")})` : ""}`;
}

export function describeAssumptions(cohort: Cohort) {
  const { courses, students, attempts, seed } = cohort;
  const assumed = courses.filter((course) => course.assumed);
  const rate = `${formatNumber(100 * (assumed[0]?.passRate ?? 0))}%`;
  const whose =
    assumed.length === courses.length ? "every course" : `${assumed.length} of the courses`;
  const rates = assumed.length
    ? `The pass rate of ${rate} in ${whose} is an assumption.`
    : "The pass rates are the file's own.";
  const limits = `${counted(attempts, "attempt")} at a course and ${describeCreditLimits(cohort)}`;
  return `The model follows ${counted(students, "student")} (seed ${seed}), each with ${limits}. ${rates}`;
}

export const MODEL_NOTE =
  "This is a model, not a forecast. Every student has the same chance in a course at every attempt, and takes all that they can. It leaves out differences between students, full classes, timetable clashes, part-time study, transfers and changes of major. The intervals cover only the luck of the draw.";

/** Where students pile up, worst first. */
export function bottlenecks({ courses }: Cohort, most = 5): CourseOutcome[] {
  return courses
    .filter(({ termsHeld, dropouts }) => termsHeld + dropouts > 0)
    .sort((a, b) => b.termsHeld - a.termsHeld || b.dropouts - a.dropouts)
    .slice(0, most);
}

/** One plan's cohort, under the plan's name. */
export type NamedCohort = [name: string, cohort: Cohort];

/** The last term by which nobody has graduated. Charts and tables start there. */
function lastEmptyTerm(cohorts: NamedCohort[]): number {
  const firsts = cohorts.map(([, { graduatedByTerm, lastTerm }]) => {
    const first = graduatedByTerm.findIndex((share) => share > 0);
    return first < 0 ? lastTerm - 1 : first;
  });
  return Math.max(1, Math.min(...firsts));
}

export function cohortChart(cohorts: NamedCohort[]): LineChart {
  const first = lastEmptyTerm(cohorts);
  const last = Math.max(...cohorts.map(([, { graduatedByTerm }]) => graduatedByTerm.length));
  return {
    title: "Share graduated, in a simulation",
    xLabel: "Term",
    yLabel: "% graduated, with 95% intervals",
    xRange: [first, last],
    yRange: [0, 100],
    lines: cohorts.map(([label, { graduatedByTerm, low, high }], index) => {
      const terms = graduatedByTerm.map((_, at) => at + 1).slice(first - 1);
      const at = (shares: number[], term: number) => 100 * (shares[term - 1] ?? 0);
      return {
        label,
        look: cohorts.length - 1 - index,
        dotted: true,
        points: terms.map((term) => [term, at(graduatedByTerm, term)]),
        band: terms.map((term) => [term, at(low, term), at(high, term)]),
      };
    }),
  };
}

/** A table for people, under a row of headings. */
export function graduationRows(cohorts: NamedCohort[]): string[][] {
  const terms = cohorts[0]?.[1].graduatedByTerm.map((_, at) => at) ?? [];
  const points = (share = 0) => (100 * share).toFixed(1);
  return [
    ["By term", ...cohorts.map(([name]) => name)],
    ...terms
      .slice(lastEmptyTerm(cohorts) - 1)
      .map((at) => [
        String(at + 1),
        ...cohorts.map(
          ([, { graduatedByTerm, low, high }]) =>
            `${percent(graduatedByTerm[at] ?? 0)} (${points(low[at])}–${points(high[at])})`,
        ),
      ]),
  ];
}

/** Counts for each 100 students, under a row of headings. */
export function bottleneckRows(cohort: Cohort, { labels }: Outline): string[][] {
  const perHundred = (count: number) => ((100 * count) / cohort.students).toFixed(1);
  return [
    ["For each 100 students", "Pass rate", "Terms spent waiting", "Failures", "Out of attempts"],
    ...bottlenecks(cohort).map(({ id, passRate, assumed, termsHeld, failures, dropouts }) => [
      labels[id] ?? id,
      `${formatNumber(100 * passRate)}%${assumed ? " (assumed)" : ""}`,
      ...[termsHeld, failures, dropouts].map(perHundred),
    ]),
  ];
}

export function cohortRows(cohorts: NamedCohort[]): string[][] {
  const rows = cohorts.flatMap(([name, { graduatedByTerm, low, high }]) =>
    graduatedByTerm.map((share, at) => [
      name,
      String(at + 1),
      ...[share, low[at], high[at]].map((value = 0) => value.toFixed(4)),
    ]),
  );
  return [["plan", "term", "graduated", "low", "high"], ...rows];
}

/** The curriculum, with enough terms to hold the recovery's plan. */
export function reaching(curriculum: Curriculum, { plan }: Recovery): Curriculum {
  return { ...curriculum, terms: Math.max(curriculum.terms ?? 1, ...Object.values(plan ?? {})) };
}

/** The courses that start in each term after the failure. `changed` ones were not planned there. */
export function recoveryTerms(planned: Plan, { plan, failedIn }: Recovery) {
  const before = new Map(Object.entries(planned));
  const entries = Object.entries(plan ?? {});
  const last = entries.reduce((most, [, term]) => Math.max(most, term), failedIn);
  return Array.from({ length: last - failedIn }, (_, index) => failedIn + 1 + index).map(
    (term) => ({
      term,
      courses: entries
        .filter(([, start]) => start === term)
        .map(([id]) => ({ id, changed: before.get(id) !== term })),
    }),
  );
}
