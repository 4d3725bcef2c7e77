import { computed } from "@preact/signals";
import type { Curriculum, NamedVersion, PathwayOptions } from "#api";
import { currentPlan, withCurrentPlan } from "#shared";
import { engine } from "../../engine/client.ts";
import { fitPlan } from "../../lookups.ts";
import { announce } from "../../ui/index.ts";
import { type Alternative, editedBy, openOf, type Program, withAlternative } from "./document.ts";
import { keepBest } from "./run.ts";
import type { Scenario } from "./scenario.ts";
import { changeProgram, inTurn, shown } from "./store.ts";

/** The program on the board, with all its alternatives. */
export const shownProgram = computed(() => shown.value?.document.programs[shown.value.board ?? -1]);

/** The first alternative of a program has no name until it is given one. */
export const nameOf = ({ name }: Alternative) => name || "Revision";

/** An alternative as a curriculum whose current terms are its plan. */
export const plannedOf = ({ curriculum, plan }: Alternative) =>
  withCurrentPlan(curriculum, fitPlan(curriculum, plan));

export const versionOf = (alternative: Alternative): NamedVersion => ({
  name: nameOf(alternative),
  curriculum: plannedOf(alternative),
  pathway: Boolean(alternative.pathway),
});

/** What the board's alternative revises. A pathway's own `original` is only where it started. */
export const originalOf = (scenario: Scenario): Curriculum =>
  (scenario.pathway && shownProgram.value?.original) || scenario.original;

type Change = (program: Program, scenario: Scenario) => Program | Promise<Program>;

function change(label: string, next: Change) {
  return inTurn(async () => {
    await keepBest();
    return changeProgram(label, async (program, now) => ({ program: await next(program, now) }));
  });
}

const opened = (program: Program, open: number) => editedBy({ ...program, open }, {});

function withAdded(program: Program, added: Alternative): Program {
  const taken = program.alternatives.map(nameOf);
  const stem = nameOf(added).replace(/ \(\d+\)$/, "");
  let name = stem;
  for (let copy = 2; taken.includes(name); copy++) name = `${stem} (${copy})`;
  announce(`${name} is on the board.`);
  const alternatives = [...program.alternatives, { ...added, name }];
  return opened({ ...program, alternatives }, alternatives.length - 1);
}

export const openAlternative = (at: number) =>
  change("the choice of alternative", (program) =>
    program.alternatives[at] ? opened(program, at) : program,
  );

export const copyAlternative = () =>
  change("the copy", (program) => withAdded(program, openOf(program)));

export const startFromOriginal = () =>
  change("the new alternative", (program) => {
    const { original: curriculum } = program;
    const { settings, suggested } = openOf(program);
    const plan = currentPlan(curriculum) ?? {};
    return withAdded(program, { name: "", curriculum, plan, settings, suggested });
  });

export const renameAlternative = (name: string) =>
  change("the new name", (program) => {
    const [own, next] = [openOf(program), nameOf({ ...openOf(program), name })];
    if (program.alternatives.some((other) => other !== own && nameOf(other) === next)) {
      throw new Error(`Another alternative is called “${next}”. Choose a different name.`);
    }
    const alternatives = program.alternatives.map((it) =>
      it.pathway?.of === nameOf(own) ? { ...it, pathway: { ...it.pathway, of: next } } : it,
    );
    return withAlternative({ ...program, alternatives }, { name });
  });

export const deleteAlternative = () =>
  change("the deletion of the alternative", (program) => {
    const alternatives = program.alternatives.toSpliced(program.open, 1);
    if (alternatives.length === 0) return program;
    return opened({ ...program, alternatives }, Math.max(0, program.open - 1));
  });

export const setRationale = (rationale: string) =>
  change("the rationale", (program) => withAlternative(program, { rationale }));

/** One pathway after another is made from the same alternative, and not each from the last. */
export function sourceOfPathway(program: Program, scenario: Scenario): Alternative {
  const { pathway } = scenario;
  return (pathway && program.alternatives.find((it) => nameOf(it) === pathway.of)) || scenario;
}

export const addPathway = (options: PathwayOptions) =>
  change("the new alternative", async (program, scenario) => {
    const source = sourceOfPathway(program, scenario);
    const { suggested } = source;
    const { name, curriculum, notes } = await engine.call("pathway", plannedOf(source), {
      ...options,
      suggested: suggested ?? false,
    });
    const plan = currentPlan(curriculum) ?? {};
    const pathway = { of: nameOf(source), notes };
    return withAdded(program, { name, curriculum, plan, settings: {}, suggested, pathway });
  });

/** The board's alternative becomes the original, so the others count their moves from it too. */
export const adopt = () =>
  change("making this the current plan", (program, { plan }) => {
    const original = plannedOf({ ...openOf(program), plan });
    const terms = new Map(original.courses.map(({ id, currentTerm }) => [id, currentTerm]));
    const alternatives = program.alternatives.map((it, at) => {
      if (at === program.open) return { ...it, curriculum: original, pathway: undefined };
      if (it.pathway) return it;
      const courses = it.curriculum.courses.map((course) =>
        terms.has(course.id) ? { ...course, currentTerm: terms.get(course.id) } : course,
      );
      return { ...it, curriculum: { ...it.curriculum, courses } };
    });
    return editedBy({ ...program, original, alternatives }, {});
  });
