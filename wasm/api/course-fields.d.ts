import type { CourseField } from "./engine-types.ts";

/** The table of core/model/field_table.cpp. The build writes it. */
declare const fields: readonly CourseField[];
export default fields;
