import { computed, effect, untracked } from "@preact/signals";
import type { Course, Curriculum } from "../../../wasm/api/curriculum.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import { engine } from "../../engine/client.ts";
import { openScenario, whileOpening } from "../state/load.ts";
import { type Scenario, scenario } from "../state/scenario.ts";
import { inTurn } from "../state/turns.ts";
import { sharedCurricula } from "./planning.ts";
import { goTo, place, university, update } from "./state.ts";
import type { Program, University } from "./storage.ts";

const boardId = ({ id }: University, program: number) => `${id}-${program}`;
const seasonsOf = ({ allowedSeasons }: Course) => String(allowedSeasons ?? "");

/** The scenario is one of the university's programs. */
export const isProgramBoard = computed(() => {
  const board = place.value?.board;
  return Boolean(
    board && university.value && scenario.value?.id === boardId(university.value, board.program),
  );
});

export function openProgram(index: number) {
  const whole = university.value;
  const program = whole?.programs[index];
  if (!whole || !program) return;
  const { result, dropped = [], settings = whole.settings } = program;
  void whileOpening(program.curriculum.name ?? "", async () => {
    const curriculum = (await sharedCurricula(engine, whole))[index] ?? program.curriculum;
    goTo({ board: undefined });
    await openScenario({
      id: boardId(whole, index),
      curriculum,
      settings,
      plan: result?.plan ?? currentPlan(curriculum) ?? {},
      suggested: whole.suggested || program.dropped ? { dropped } : undefined,
    });
    const seasons = curriculum.courses.map((course): [string, string] => [
      course.id,
      seasonsOf(course),
    ]);
    goTo({ overview: false, board: { program: index, seasons } });
  });
}

/** The board's curriculum without the seasons that sharing gave it, which another mode lifts. */
function ownCurriculum(
  edited: Curriculum,
  own: Curriculum,
  given: Map<string, string>,
): Curriculum {
  const ownSeasons = new Map(own.courses.map(({ id, allowedSeasons }) => [id, allowedSeasons]));
  const courses = edited.courses.map((course) =>
    given.get(course.id) === seasonsOf(course)
      ? { ...course, allowedSeasons: ownSeasons.get(course.id) }
      : course,
  );
  return { ...edited, courses };
}

/** What is done on a program's board shows in the overview and in the workbook. */
async function takeOver({
  curriculum,
  plan,
  settings,
  suggested,
  suggestions,
  solved,
  verdict,
  run,
}: Scenario) {
  const board = place.value?.board;
  const before = board && university.value?.programs[board.program];
  if (!board || !before || !isProgramBoard.value || curriculum.courses.length === 0) return;
  const options = { suggested, among: university.value?.programs.length };
  const known = run?.result ?? (await engine.call("solveProgram", curriculum, settings, options));
  const figures = await engine.call("programFigures", curriculum, plan, settings);
  const standing = verdict.valid
    ? await engine.call("assess", solved, plan, settings, known)
    : { ...known, plan, peakLoad: verdict.peakLoad, status: "unknown" as const };
  const program: Program = {
    file: before.file,
    curriculum: ownCurriculum(curriculum, before.curriculum, new Map(board.seasons)),
    dropped: suggested?.dropped,
    settings,
    result: {
      ...standing,
      ...figures,
      suggestedRules: suggestions.filter(({ dropped }) => !dropped).length,
    },
    brokenRules: verdict.violations.length,
  };
  update({ programs: university.value?.programs.with(board.program, program) ?? [] });
}

effect(() => {
  const changed = scenario.value;
  if (changed && untracked(() => isProgramBoard.value)) {
    void inTurn(() => (changed === scenario.value ? takeOver(changed) : undefined));
  }
});
