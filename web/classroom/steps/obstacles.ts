import type { Obstacle } from "#api";

/** Each completes "it would …". */
export const OBSTACLES: Record<Obstacle, string> = {
  none: "break no rule",
  requisite: "put a course too early for one that it needs",
  dependent: "put a course too late for one that needs it",
  closed: "leave no room for a chain of requisites, or use a term that is not on offer",
  "max-credits": "take a term over its credit limit",
  "max-courses": "give a term too many courses",
  minimum: "leave a term short of its minimum",
  "max-moves": "move more courses than allowed",
};
