// What the page and the command line share, imported as `#shared`. None of it loads the engine or a
// reader, so the page can call it while it draws.

export * from "../api/fields.ts";
export { ROW_KINDS, TABLE_SHAPES } from "../api/file-types.ts";
export * from "../api/files/corrections.ts";
export { ENCODINGS } from "../api/files/decode.ts";
export { MAX_FILE_BYTES } from "../api/files/limits.ts";
export {
  describePages,
  describeProgress,
  isPdf,
  pageRanges,
  pagesNamed,
} from "../api/files/page-ranges.ts";
export { around } from "../api/files/pdf/geometry.ts";
export * from "../api/files/places.ts";
export * from "../api/link.ts";
export * from "../api/planner-error.ts";
export * from "../api/plans.ts";
export { PRINTABLE_STYLE, printableSheet } from "../api/printable/html.ts";
export { runsOf, withRoomFilled } from "../api/printable/layout.ts";
export * from "./charts/chart.ts";
export * from "./charts/draw.ts";
export * from "./charts/findings.ts";
export * from "./course-fields.ts";
export * from "./courses.ts";
export * from "./experiment.ts";
export * from "./findings.ts";
export * from "./readings.ts";
export * from "./results.ts";
export * from "./search.ts";
export * from "./students.ts";
export * from "./suggestions.ts";
export * from "./university.ts";
export * from "./wording.ts";
