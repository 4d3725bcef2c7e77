import { createAnalysisApi } from "./analysis.ts";
import { createChoicesApi } from "./choices.ts";
import { createClassroomApi } from "./classroom/classroom.ts";
import { createComparisonApi } from "./comparison.ts";
import { createDegreeMapApi } from "./degree-map.ts";
import { Engine, type WasmSource } from "./engine/engine.ts";
import { createFileApi } from "./files/files.ts";
import { formatCsv } from "./files/format-csv.ts";
import type { Planner } from "./planner.ts";
import { createRevisionApi } from "./revision.ts";
import { createSolveApi } from "./solve.ts";
import { createStudentsApi } from "./students/students.ts";
import { createSuggestionsApi } from "./suggestions.ts";
import { createUniversityApi } from "./university.ts";

/** For a caller that has the wasm already, and should not bundle a second copy. */
export async function createPlanner(wasm: WasmSource): Promise<Planner> {
  const engine = await Engine.load(wasm);
  return {
    ...createFileApi(engine),
    ...createSolveApi(engine),
    ...createAnalysisApi(engine),
    ...createComparisonApi(engine),
    ...createRevisionApi(engine),
    ...createSuggestionsApi(engine),
    ...createChoicesApi(engine),
    ...createUniversityApi(engine),
    ...createDegreeMapApi(engine),
    ...createClassroomApi(engine),
    ...createStudentsApi(engine),
    writeCsv: (rows) => formatCsv(rows),
    memoryBytes: () => engine.memoryBytes(),
  };
}
