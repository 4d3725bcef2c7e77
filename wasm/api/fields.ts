import type { Course } from "./curriculum.ts";

export { courseFields } from "./fields-table.ts";

/** One key of a course, as `core/model/fields.hpp` describes it. */
export interface CourseField {
  key: keyof Course;
  heading: string;
  hint: string;
  type:
    | "text"
    | "flag"
    | "whole"
    | "decimal"
    | "rate"
    | "term"
    | "season"
    | "course"
    | "requisites"
    | "waivers"
    | "cells";
  /** Of the JSON that brought it in. */
  version: number;
  /** It holds several terms, seasons or courses. */
  list?: boolean;
  required?: boolean;
  range?: [least: number, most: number];
  default?: number | boolean;
}

/** Whether the course has something else there than a new course has. */
export function isSet(field: CourseField, course: Course): boolean {
  const value = course[field.key];
  if (Array.isArray(value)) return value.length > 0;
  return value !== undefined && value !== field.default;
}
