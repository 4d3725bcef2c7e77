import type { Curriculum } from "../api/curriculum.ts";
import type { Message, Settings, SharedMode, Sharing } from "../api/engine-types.ts";
import { currentPlan } from "../api/plans.ts";
import type { ListedProgram, ProgramResult, SeparateMode } from "../api/university/types.ts";
import { claimOf, describeScope, provedLevels } from "./results.ts";
import { shareOut } from "./search.ts";
import { counted, creditsOf, formatNumber, groupsOf } from "./wording.ts";

export const SHARED_RULES: Record<SharedMode, string> = {
  term: "A shared course has one term for all programs.",
  season: "A shared course stays in the seasons in which any program takes it today.",
  free: "Each program places its courses without regard to the others.",
};

/** Why the files' own plans fit the mode that they do. */
export function describeFit({ fits, courses, inSeveralTerms }: Sharing): string {
  if (courses === 0) return "The programs have no course in common.";
  if (inSeveralTerms > 0) {
    const which = courses === 1 ? "it" : `${inSeveralTerms} of them`;
    return `The programs share ${counted(courses, "course")}, and today they take ${which} in different terms.`;
  }
  return fits === "term"
    ? "Today every shared course has the same term in all programs."
    : "Today the programs differ in their number of terms or their seasons.";
}

/** What the new plans achieve over all the programs, what they lack, and what is proved of them. */
export function describeUniversity(
  results: ProgramResult[],
  settings: Settings,
): { headline: string; detail: string; proof: string } {
  const count = (test: (result: ProgramResult) => unknown) => results.filter(test).length;
  const planned = results.filter(({ plan }) => plan);
  const programs = counted(results.length, "program");
  const proved = count(({ status }) => status === "optimal");
  const scope = describeScope(settings, {
    suggestedRules: count(({ suggestedRules }) => suggestedRules),
    sharedSeasons: count(({ sharedSeasons }) => sharedSeasons),
  });
  const claim = claimOf(
    results.some(({ objective }) => objective === "recommended") ? "Trade-off" : "Peak",
  );
  const whose = proved === results.length ? "every program" : `${proved} of ${programs}`;
  const tied = count(
    (it) => it.status === "optimal" && provedLevels(it).some(({ proved }) => !proved),
  );
  const ties =
    tied > 0 &&
    `For ${counted(tied, "program")}, a plan that ties with this one may be more even or closer to today’s.`;
  const proof = [`For ${whose}, it is proved that ${claim}.`, ties, scope]
    .filter(Boolean)
    .join(" ");
  const failed = results.length - planned.length;
  const short = count(({ withoutElectives }) => withoutElectives);
  const detail = [
    failed > 0 && `There is no plan for ${counted(failed, "program")}.`,
    short > 0 && `The plan is without electives for ${counted(short, "program")}.`,
  ]
    .filter(Boolean)
    .join(" ");
  if (!planned.some(({ today }) => today)) {
    return { headline: `${planned.length} of ${programs} planned.`, detail, proof };
  }
  const lower = count(({ today, peakLoad }) => today && (peakLoad ?? Infinity) < today.peakLoad);
  const moves = planned.reduce((sum, { moves }) => sum + moves.length, 0);
  const courses = planned.reduce((sum, { plan }) => sum + Object.keys(plan ?? {}).length, 0);
  return {
    headline: `The heaviest term gets lighter in ${lower} of ${programs}, by moving ${moves} of ${counted(courses, "course")}.`,
    detail,
    proof,
  };
}

/** One message for each kind: its first, with a count of the others. */
export function sumUp(messages: Message[]): Message[] {
  const kinds = groupsOf(messages, ({ severity, code }) => `${severity} ${code}`);
  return kinds.map(([first, ...others]) => {
    if (others.length === 0) return first;
    const files = counted(new Set(others.map(({ file }) => file)).size, "file");
    return {
      ...first,
      text: `${first.text} (And ${others.length} more of this kind, in ${files}.)`,
    };
  });
}

/** A program goes by its own name, or else by its file's. */
export function programName(name: string | undefined, file: string): string {
  return name || file.replace(/^.*[/\\]/, "").replace(/\.\w+$/, "");
}

/** Programs that have one name are told apart by their files. */
export function distinctNames(programs: { file: string; curriculum?: Curriculum }[]): string[] {
  const names = programs.map(({ file, curriculum }) => programName(curriculum?.name, file));
  return programs.map(({ file }, at) => {
    const [name = "", stem] = [names[at], programName("", file)];
    const isRepeated = names.indexOf(name) !== names.lastIndexOf(name);
    return isRepeated && stem !== name ? `${name} – ${stem}` : name;
  });
}

export const figureCell = (value: number | null | undefined) =>
  value == null ? "" : formatNumber(value);

/** What a reader of the overview should know about a program's figures, if anything. */
export function remarkOn({ result, brokenRules = 0 }: Omit<ListedProgram, "curriculum">): string {
  if (!result) return "Not planned yet";
  if (result.status === "infeasible") return "No plan can meet its rules";
  if (!result.plan) return "No plan was found";
  if (brokenRules > 0) return "The new plan breaks a rule";
  if (result.status !== "optimal") return "The plan is not proved best";
  if (result.withoutElectives) return "Planned without electives";
  const yielded = result.messages.filter(({ code }) => code === "shared-season-yields").length;
  if (yielded > 0) return `${counted(yielded, "shared course")} had to change season`;
  return result.today?.valid === false ? "Today’s plan breaks a rule" : "";
}

/** Those of its new plan, or else of today's. */
export function totalCredits({ curriculum, result }: ListedProgram): number {
  return creditsOf(curriculum, result?.plan ?? currentPlan(curriculum));
}

export function overviewRows(programs: ListedProgram[]): string[][] {
  return [
    [
      "Program",
      "Terms",
      "Heaviest today",
      "Heaviest planned",
      "Courses moved",
      "Complexity",
      "Credits",
      "Remark",
    ],
    ...programs.map((program) => {
      const { name = "", terms } = program.result ?? program.curriculum;
      const { today, peakLoad, plan, moves = [], complexity } = program.result ?? {};
      const figures = [terms, today?.peakLoad, peakLoad, plan && today && moves.length, complexity];
      return [name, ...[...figures, totalCredits(program)].map(figureCell), remarkOn(program)];
    }),
  ];
}

/** Where a university's programs are planned. */
export interface UniversityHost {
  shareCourses(programs: Curriculum[], shared: SeparateMode): Curriculum[] | Promise<Curriculum[]>;
  /** Plans and keeps the program at this index. `among` is for the engine's `ProgramOptions`. */
  plan(program: Curriculum, at: number, among: number): Promise<unknown>;
  /** Notes a program that could not be planned, or throws to end the whole run. */
  onRefusal(error: unknown, at: number): void;
  /** How many programs may be under way at once. */
  atOnce: number;
}

/** Plans each program under what it shares with the others. A refusal holds up no other program. */
export async function runUniversity(
  programs: Curriculum[],
  shared: SeparateMode,
  host: UniversityHost,
): Promise<void> {
  const curricula = await host.shareCourses(programs, shared);
  await shareOut(
    Array(host.atOnce).fill(host),
    [...curricula.entries()],
    async (_, [at, program]) => {
      await host.plan(program, at, programs.length).catch((error) => host.onRefusal(error, at));
    },
  );
}
