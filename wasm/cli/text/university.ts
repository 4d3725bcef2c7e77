import type { PlannedProgram, Planner, SeparateMode, Settings } from "#api";
import { counted, describeUniversity, labelIn, overviewRows, SHARED_RULES, sumUp } from "#shared";
import { bullets, paragraphs, table } from "../terminal.ts";
import type { Entry } from "../university.ts";
import { movesLines } from "./moves.ts";
import { warningLines } from "./outcome.ts";

/** Each program's moves, then the overview, so that the summary ends up on the screen. */
export function universityLines(
  planner: Planner,
  entries: Entry[],
  programs: PlannedProgram[],
  shared: SeparateMode,
  settings: Settings,
): string[] {
  const { headline, detail } = describeUniversity(
    programs.map(({ result }) => result),
    settings,
  );
  const setAside = entries.filter(({ result }) => !result).map(({ file }) => ({ text: file }));
  return paragraphs([
    [`${counted(programs.length, "program")}. ${SHARED_RULES[shared]}`],
    programs.flatMap(({ curriculum, result: { name, moves } }) =>
      moves.length > 0
        ? [`${name}:`, ...movesLines(labelIn(planner.outline(curriculum)), moves)]
        : [],
    ),
    table(overviewRows(programs)),
    [headline, detail, "For the plans in full, add --output plans.xlsx or --format json."],
    setAside.length > 0 ? ["Set aside for a fault:", ...bullets(setAside)] : null,
    warningLines(
      sumUp(
        entries.flatMap(({ file, warnings = [] }) =>
          warnings.map((warning) => ({ ...warning, file, text: `${file}: ${warning.text}` })),
        ),
      ),
    ),
  ]);
}
