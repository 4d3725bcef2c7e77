import type { ComponentType } from "preact";
import { Board } from "./board/board.tsx";
import { Compare } from "./compare/compare.tsx";
import { CourseTable } from "./edit/course-table.tsx";
import { TermsAndLimits } from "./edit/terms-and-limits.tsx";
import { Overview } from "./faculty/overview.tsx";
import type { Tab } from "./state/focus.ts";
import type { Scenario } from "./state/scenario.ts";
import { StructureView } from "./structure/structure-view.tsx";
import { StudentsView } from "./students/students-view.tsx";

/** The views of a scenario, in the order of their tabs. */
export const PANELS: Record<Tab, ComponentType<{ scenario: Scenario }>> = {
  Programs: Overview,
  Board,
  Compare,
  Students: StudentsView,
  Structure: StructureView,
  Courses: CourseTable,
  Terms: TermsAndLimits,
};
