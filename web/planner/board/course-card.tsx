import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Course } from "#api";
import { counted, formatNumber } from "#shared";
import { electiveGroupOf, labelOf, termOf } from "../../lookups.ts";
import { Icon } from "../../ui/index.ts";
import type { Scenario } from "../state/scenario.ts";

interface CardText {
  /** What people call the course, or the group of an elective that is not settled. */
  lead: string;
  /** Blank where it would say the same. */
  rest: string;
  /** Any option that fits could take its place. */
  slot: boolean;
}

/** The characters that fit on a card's first line. */
const LINE_LENGTH = 13;

export function cardText(scenario: Scenario, course: Course): CardText {
  const { curriculum, plan } = scenario;
  const lead = labelOf(scenario, course.id);
  const rest = course.name === lead ? "" : (course.name ?? "");
  const group = electiveGroupOf(curriculum, course.id);
  // A group that asks for nothing holds what other courses bring with them, such as their labs.
  if (!(group?.count || group?.credits) || course.chosen || !termOf(plan, course.id)) {
    return { lead, rest, slot: false };
  }
  return {
    lead: `${group.name || "Elective"}:`,
    rest: `for example ${lead} ${rest}`.trim(),
    slot: true,
  };
}

/** How many lines the fullest card needs: a code, a name, or both. */
export function linesNeeded(scenario: Scenario, courses: Course[]): number {
  return courses.reduce((most, course) => {
    const { lead, rest } = cardText(scenario, course);
    return Math.max(most, rest ? 3 : Math.min(3, Math.ceil(lead.length / LINE_LENGTH)));
  }, 1);
}

/** A term's season, where a rule names one and the term's own name does not. */
export function seasonOf({ curriculum, settings, outline }: Scenario, term: number): string {
  const { termNames, firstSeason = 1, courses } = curriculum;
  const seasonal =
    settings.keepSeasons || firstSeason > 1 || courses.some((it) => it.allowedSeasons?.length);
  return (seasonal && !termNames?.[term - 1] && outline.termSeasons[term - 1]) || "";
}

/** How a card stands out from the rest, or falls back. */
export type Emphasis = "selected" | "needed" | "unlocked" | "lit" | "dim";

/** A card's colour, from 0 for none to 3 for the strongest or that of a redline, and what it stands for. */
export interface CardMark {
  level: 0 | 1 | 2 | 3 | "added" | "changed";
  /** A few characters on the card, since colour alone does not reach everyone. */
  label: string;
  spoken: string;
}

interface CardProps extends CardText {
  course: Course;
  term: number | undefined;
  emphasis: Emphasis | undefined;
  mark: CardMark | undefined;
  /** The rule that it breaks where it is. */
  fault: string | undefined;
  /** How many programs take it. */
  programs: number;
  tabbable: boolean;
  lifted: boolean;
}

const SPOKEN: Partial<Record<Emphasis, string>> = {
  needed: "needed by the selected course",
  unlocked: "unlocked by the selected course",
  lit: "highlighted",
};

/** Most changes to a board leave most of its cards alone, so those are not drawn again. */
export function CourseCard(props: CardProps) {
  return useMemo(() => drawCard(props), Object.values(props));
}

function notesOn({ course, term, emphasis, mark, fault, programs }: CardProps): string[] {
  const { currentTerm, pinnedTerm, span = 1, chosen, waivers = [] } = course;
  return [
    span > 1 && `runs through ${span} terms`,
    course.flexible && "placeholder",
    chosen !== undefined && (chosen ? "chosen" : "ruled out"),
    term && currentTerm && currentTerm !== term && `moved from term ${currentTerm}`,
    pinnedTerm && `pinned to term ${pinnedTerm}`,
    waivers.length > 0 && `${counted(waivers.length, "rule")} waived`,
    programs > 1 && `shared by ${programs} programs`,
    mark?.spoken,
    emphasis && SPOKEN[emphasis],
    fault,
  ].flatMap((note) => note || []);
}

function drawCard(props: CardProps) {
  const { course, term, emphasis, mark, fault } = props;
  const moved = term && course.currentTerm !== term && course.currentTerm;
  const notes = [counted(course.credits, "credit"), ...notesOn(props)];
  const look = [
    emphasis,
    fault && "broken",
    props.lifted && "lifted",
    moved && (moved > term ? "moved earlier" : "moved later"),
    props.slot && "slot",
    course.flexible && "flexible",
    course.chosen === false && "ruled-out",
  ];
  return (
    <button
      type="button"
      class={`card ${look.filter(Boolean).join(" ")}`}
      data-course={course.id}
      data-level={mark?.level}
      title={[`${props.lead} ${props.rest}`, ...notes].join("\n")}
      aria-description={notes.join(", ")}
      aria-pressed={emphasis === "selected"}
      tabIndex={props.tabbable ? 0 : -1}
    >
      <CardFace {...props}>
        {mark?.label && <b>{mark.label}</b>}
        {mark?.level === "changed" && <Icon name="edit" />}
        {fault && <Icon name="warning" />}
        {course.chosen && <Icon name="check" />}
        {course.waivers?.length ? <Icon name="info" /> : null}
        {course.pinnedTerm && <Icon name="pin" />}
        {props.programs > 1 && <Icon name="link" />}
      </CardFace>
    </button>
  );
}

/** What a card says. `children` are small marks beside its credits. */
export function CardFace(props: CardText & { course: Course; children?: ComponentChildren }) {
  return (
    <span class={props.rest ? "card-face" : "card-face alone"}>
      <span class="card-marks" aria-hidden="true">
        {props.children}
        {formatNumber(props.course.credits)}
      </span>
      <span class="card-lead">{props.lead}</span>
      {props.rest && <span class="card-rest">{props.rest}</span>}
    </span>
  );
}
