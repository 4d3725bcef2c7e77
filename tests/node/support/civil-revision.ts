import type { Curriculum } from "../../../wasm/api/curriculum.ts";
import { replaceCourse } from "../../../web/planner/edit/reshape.ts";
import { planner } from "./planner.ts";
import { inputFile, publicPath } from "./public-data.ts";

export const CIVIL = publicPath("university", "civil-engineering.csv");

export const readCivil = async () => (await planner.read([inputFile(CIVIL)])).curriculum;

/** From 130 credits to 120: four courses go, one loses a credit, and one is new. */
export function revisedCivil(civil: Curriculum, replaces?: string[]): Curriculum {
  const idOf = (name: string) => civil.courses.find((course) => course.name === name).id;
  const dropped = ["CIVE 202", "MECH 237", "AUCC 3B", "CIVE TECHNICAL ELECTIVE 5"].map(idOf);
  const left = dropped.reduce((now, id) => replaceCourse(now, id, null), civil);
  const added = { id: "CIVE 210", credits: 3, currentTerm: 3, prerequisites: [idOf("CIVE 103")] };
  const kept = left.courses.map((it) => (it.name === "PH 141" ? { ...it, credits: 4 } : it));
  return { ...left, courses: [...kept, { ...added, replaces }] };
}
