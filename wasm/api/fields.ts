import type { Course } from "./curriculum.ts";
import type { CourseField } from "./engine-types.ts";

export { default as courseFields } from "#course-fields";

/** Whether the course has something else there than a new course has. */
export function isSet(field: CourseField, course: Course): boolean {
  const value = course[field.key];
  if (Array.isArray(value)) return value.length > 0;
  return value !== undefined && value !== field.default;
}
