import { counted, formatNumber, groupsOf, listed, termIn } from "../../shared/wording.ts";
import type { Curriculum } from "../curriculum.ts";
import type { Engine } from "../engine/engine.ts";
import type { CohortWay, RevisionOptions, TeachOut } from "../engine-types.ts";
import type { Printable, PrintedBlock, PrintedText } from "../printable/types.ts";
import { joined, looking, paragraph, section, type Version, versionsOf } from "./versions.ts";

/** A teach-out, as data and in words. */
export interface TeachOutReport {
  teachOut: TeachOut;
  /**
   * The parts of `printable`: a line for each cohort, and each one's terms. `ownWays` holds the
   * terms of those alone whose line cannot say how they differ from the revised plan.
   */
  sections: Record<"cohorts" | "ways" | "ownWays", PrintedBlock[]>;
  printable: Printable;
}

const MOST_EXCEPTIONS = 6;

export function reportTeachOut(
  engine: Engine,
  original: Curriculum,
  revision: Curriculum,
  options: RevisionOptions = {},
): TeachOutReport {
  const teachOut = engine.bindings.teachOut(original, revision, options);
  const [old, now] = versionsOf(engine, original, revision, options.program ?? 0);
  const words = new CohortWords(old, now);
  const planned = teachOut.cohorts.filter(({ plan }) => plan);
  const own = planned.filter(
    (it) => !it.betterOnOldPlan && words.exceptions(it).length > MOST_EXCEPTIONS,
  );
  const sections = {
    cohorts: teachOut.cohorts.length > 0 ? [words.table(teachOut), ...notesOn(teachOut, old)] : [],
    ways: planned.map((cohort) => words.terms(cohort)),
    ownWays: own.map((cohort) => words.terms(cohort)),
  };
  const none = paragraph("No cohort is under way, since the old plan has no second year.");
  const blocks = [
    ...(sections.cohorts.length > 0 ? sections.cohorts : [none]),
    ...section("Each cohort’s way through the revised degree", sections.ways),
  ];
  return { teachOut, sections, printable: { label: "Teach-out", title: now.subject, blocks } };
}

function describeDelay({ delay, proved }: CohortWay): PrintedText {
  if (delay === 0) return "None";
  if (delay === null) return looking("warning", proved ? "Cannot finish" : "No way found");
  return looking("warning", `${proved ? "" : "At most "}${counted(delay, "term")}`);
}

class CohortWords {
  readonly #old: Version;
  readonly #now: Version;

  constructor(old: Version, now: Version) {
    this.#old = old;
    this.#now = now;
  }

  table({ cohorts }: TeachOut): PrintedBlock {
    const columns = [
      { heading: "Students", width: 1.55 },
      { heading: "Delay", width: 1 },
      { heading: "Still to take", width: 2.6 },
      { heading: "No longer counts", width: 2.3 },
      { heading: "How they finish", width: 4 },
    ];
    const rows = cohorts.map((cohort) => {
      const { plan, creditsLeft, creditsLeftOnOldPlan: before, creditsLost, lost } = cohort;
      const change = creditsLeft === before ? "" : ` instead of ${formatNumber(before)}`;
      const left = counted(creditsLeft, "credit") + change;
      const loss = `${counted(creditsLost, "credit")}: ${lost.map(this.#old.label).join(", ")}`;
      const figures = [
        describeDelay(cohort),
        plan ? left : "–",
        lost.length > 0 ? loss : "Nothing",
      ];
      return [this.#name(cohort), ...figures, this.#advice(cohort)];
    });
    return { kind: "table", columns, rows };
  }

  /** The courses that the cohort takes in another term than the revised plan does. */
  exceptions({ plan }: CohortWay): [id: string, term: number][] {
    return Object.entries(plan ?? {})
      .filter(([id, term]) => this.#now.course(id).currentTerm !== term)
      .sort((one, other) => one[1] - other[1]);
  }

  terms(cohort: CohortWay): PrintedBlock {
    const now = this.#now;
    const plan = Object.entries(cohort.plan ?? {});
    const endOf = (id: string, term: number) => term + (now.course(id).span ?? 1) - 1;
    const last = Math.max(0, ...plan.map(([id, term]) => endOf(id, term)));
    const rows = Array.from({ length: last - cohort.nextTerm + 1 }, (_, at) => {
      const term = cohort.nextTerm + at;
      const taken = plan.filter(([id, first]) => first <= term && term <= endOf(id, first));
      const credits = taken.map(([id]) => now.course(id).credits / (now.course(id).span ?? 1));
      const names = taken.map(([id, first]) =>
        now.course(id).currentTerm === first ? now.label(id) : looking("strong", now.label(id)),
      );
      const total = credits.reduce((sum, part) => sum + part, 0);
      return [this.#term(term), formatNumber(total), joined(names, ", ")];
    });
    const columns = [
      { heading: "Term", width: 1.5 },
      { heading: "Credits", numeric: true },
      { heading: "Courses", width: 8 },
    ];
    const title = this.#name(cohort) + (cohort.betterOnOldPlan ? ", if they do change over" : "");
    return { kind: "table", title, columns, rows: rows.length > 0 ? rows : [["Nothing is left."]] };
  }

  #name({ termsDone }: CohortWay): string {
    return `After year ${termsDone / this.#old.outline.seasons.length}`;
  }

  /** The revision's names of terms are wrong for a cohort that began in another season. */
  #term(term: number): string {
    const { outline } = this.#now;
    const isInStep = outline.termSeasons[0] === this.#old.outline.termSeasons[0];
    return isInStep ? termIn(outline, term) : `Term ${term}`;
  }

  #advice(cohort: CohortWay): PrintedText {
    if (cohort.betterOnOldPlan) return looking("strong", "They are better off on the old plan.");
    const now = this.#now;
    const exceptions = this.exceptions(cohort);
    if (exceptions.length > MOST_EXCEPTIONS) return "They follow a plan of their own, given below.";
    const takes = groupsOf(exceptions, ([, term]) => String(term)).map(
      (alike) => `${alike.map(([id]) => now.label(id)).join(", ")} in ${this.#term(alike[0][1])}`,
    );
    const spared = now.courses
      .filter(
        ({ id, currentTerm = 0 }) =>
          currentTerm >= cohort.nextTerm && !Object.hasOwn(cohort.plan ?? {}, id),
      )
      .filter(({ completed }) => !completed)
      .map(({ id }) => now.label(id));
    const parts = [
      "They follow the revised plan",
      takes.length > 0 && `with ${listed(takes)}`,
      spared.length > 0 && `without ${listed(spared)}`,
    ];
    return `${parts.filter(Boolean).join(", ")}.`;
  }
}

function notesOn({ cohorts, dropped, maxCredits, unknownCodes }: TeachOut, old: Version) {
  const limit = `with up to ${counted(maxCredits, "credit")} a term`;
  const proof = cohorts.every(({ proved }) => proved)
    ? `Each delay is proved to be the least possible ${limit}.`
    : `The delays are for students ${limit}. Those marked “at most” or “no way found” are not proved.`;
  const teaching = groupsOf(dropped, ({ lastTerm }) => String(lastTerm)).map((alike) => {
    const [names, [{ lastTerm }]] = [listed(alike.map(({ id }) => old.label(id))), alike];
    if (lastTerm === null) return `${names} need not be taught again for these students.`;
    const term = old.outline.yearlyTermNames[lastTerm - 1] ?? `Term ${lastTerm}`;
    return looking(
      "strong",
      `${names} must still be taught, for the last time in ${term} of the revision.`,
    );
  });
  const unknown = `The old degree has no ${listed(unknownCodes, "or")}, which a new course says it replaces. Check the code.`;
  return [
    paragraph(joined([...teaching, looking("soft", proof)], " ")),
    ...(unknownCodes.length > 0 ? [paragraph(looking("warning", unknown))] : []),
  ];
}
