import type { Course } from "../curriculum.ts";
import { courseFields, isSet } from "../fields.ts";
import type { Shared } from "../file-types.ts";
import { isPlain } from "./packing.ts";
import { fitTypes, SETTINGS_OF_VERSION_1, sharedSettings } from "./settings.ts";

export const NEWEST_VERSION = 2;

function fitsVersion1(course: Course): boolean {
  const requisites = [...(course.prerequisites ?? []), ...(course.corequisites ?? [])];
  const isNew = courseFields.some((field) => field.version > 1 && isSet(field, course));
  return !isNew && requisites.every(isPlain);
}

/** Version 1 wherever it loses nothing, since an older copy of the page refuses any other. */
export function versionNeeded({ curriculum, settings, suggested }: Shared): number {
  const { version = 1, firstSeason = 1, lightTerms = [], electives = [], courses } = curriculum;
  const oldFrame = version === 1 && firstSeason === 1 && lightTerms.length + electives.length === 0;
  const oldGoal = !suggested && fitTypes(sharedSettings(settings), SETTINGS_OF_VERSION_1);
  return oldFrame && oldGoal && courses.every(fitsVersion1) ? 1 : NEWEST_VERSION;
}
