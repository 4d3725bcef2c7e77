import type {
  CohortOptions,
  Curriculum,
  InputFile,
  MapOptions,
  Message,
  Plan,
  ProgramResult,
  ReadOptions,
  Settings,
  SharedMode,
  Sharing,
  Transcript,
} from "#api";
import { counted, currentPlan } from "#shared";
import { curriculumName } from "../../lookups.ts";

/** All of one piece of work. It is never changed in place, so only new parts need saving. */
export interface Document {
  id: string;
  /** A degree or a faculty is one program. */
  programs: Program[];
  /** The files of each program. A program from a link, or one started blank, has none. */
  sources: (Source | null)[];
  university: University | null;
}

export interface Program {
  /** Its plan and its rules are today's. Only a new reading or a new current plan changes it. */
  original: Curriculum;
  alternatives: Alternative[];
  /** The index of the alternative that its board shows. */
  open: number;
  students?: StudentChoices | undefined;
  /** What its degree map says beside the plan. */
  map?: Pick<MapOptions, "catalogueYear" | "notes"> | undefined;
  /** It was changed on its board, so a university's overview leaves its plan alone. */
  edited?: boolean | undefined;
  /** What the overview found when it planned the program. */
  result?: ProgramResult | undefined;
}

export interface Alternative {
  name: string;
  curriculum: Curriculum;
  settings: Settings;
  /** It may leave courses out, break rules, or remember terms that were taken away. */
  plan: Plan;
  /** The suggested rules apply, but for these. Without it, none does. */
  suggested?: { dropped: string[] } | undefined;
  /** Why it is proposed, in the user's words. */
  rationale?: string | undefined;
  /**
   * It lays out the alternative named `of` over another calendar. Its current terms are then where
   * it started, and say nothing about today's plan.
   */
  pathway?: { of: string; notes: string[] } | undefined;
}

export interface Source {
  name: string;
  files: InputFile[];
  /** The user's corrections. */
  options: ReadOptions;
  /** What the files gave. The user's edits are the difference from this. */
  read: Curriculum;
  warnings: Message[];
  /** What the page says of a reading without warnings. */
  remark?: string | undefined;
  /** For a joint faculty, this is the JSON of the members' curricula when they were joined. */
  joined?: string | undefined;
}

export interface University {
  /** How many of the document's programs are members. A further one is their joint faculty. */
  members: number;
  shared: SharedMode;
  settings: Settings;
  suggested: boolean;
  sharing: Sharing;
  setAside: { file: string; messages: Message[]; input?: InputFile | undefined }[];
  notices: Message[];
  warnings: Message[];
}

export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 10);

/** A program with the page's defaults, but for what is `given`. */
export function newProgram(curriculum: Curriculum, given: Partial<Alternative> = {}): Program {
  const plan = currentPlan(curriculum) ?? {};
  const first = { name: "", curriculum, settings: {}, plan, suggested: { dropped: [] }, ...given };
  return { original: curriculum, alternatives: [first], open: 0 };
}

export function newDocument(program: Program, source: Source | null = null): Document {
  return { id: newId(), programs: [program], sources: [source], university: null };
}

export const openOf = ({ alternatives, open }: Program) => alternatives[open] as Alternative;

export const membersOf = ({ programs, university }: Document) =>
  programs.slice(0, university?.members ?? 0);

/** The curricula of a university's own programs, as text that tells whether they have changed. */
export const curriculaOf = (document: Document) =>
  JSON.stringify(membersOf(document).map((program) => openOf(program).curriculum));

export function withAlternative(program: Program, patch: Partial<Alternative>): Program {
  const alternatives = program.alternatives.with(program.open, { ...openOf(program), ...patch });
  return { ...program, alternatives };
}

export function withProgram(document: Document, at: number, program: Program): Document {
  return { ...document, programs: document.programs.toSpliced(at, 1, program) };
}

/** The program after a change on its board, which the overview's result no longer describes. */
export function editedBy(program: Program, patch: Partial<Alternative>): Program {
  return { ...withAlternative(program, patch), edited: true, result: undefined };
}

/** How a list of work names the document, and what it says of its size. */
export function describe({ programs, university }: Document): { name: string; size: string } {
  const { curriculum } = openOf(programs[0] as Program);
  const name = curriculumName(curriculum);
  return university
    ? { name: `Plans of ${counted(university.members, "program")}`, size: `${name} and more` }
    : { name, size: counted(curriculum.courses.length, "course") };
}

export interface StudentChoices {
  maxCredits?: number | undefined;
  cohort: CohortOptions;
  transcript: Required<Transcript>;
}
