import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Curriculum, Planner } from "../../../wasm/api/index.ts";
import { thinned } from "./options.ts";

const DATA = new URL("../../../../shared/data/", import.meta.url);

export interface Instance {
  name: string;
  curriculum: Curriculum;
  /** Its row of the folder's expected.tsv, by column name. */
  expected: Record<string, string | undefined>;
}

export class MissingData extends Error {}

export const hasPublicData = existsSync(DATA);

export function locate(path: string): URL {
  if (!hasPublicData) throw new MissingData("there is no ../shared/data");
  return new URL(path, DATA);
}

export const publicText = (path: string): string => readFileSync(locate(path), "utf8");

export function expectedRows(folder: string): Instance["expected"][] {
  const [columns = [], ...rows] = publicText(`${folder}/expected.tsv`)
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((row) =>
    Object.fromEntries(columns.map((column, index) => [column, row[index]])),
  );
}

async function readPublic(planner: Planner, folder: string, name: string): Promise<Curriculum> {
  const content = readFileSync(locate(`${folder}/${name}`));
  const { curriculum, messages } = await planner.read([{ name, content }]);
  if (!curriculum) throw new Error(`${name}: ${messages[0]?.text}`);
  return curriculum;
}

/** The files that a folder's expected.tsv lists, but for those that it marks as faulty. */
export async function publicInstances(planner: Planner, ...folders: string[]): Promise<Instance[]> {
  const instances: Instance[] = [];
  for (const folder of folders) {
    for (const expected of thinned(expectedRows(folder))) {
      const name = expected.file;
      if (!name || expected.fault) continue;
      instances.push({ name, curriculum: await readPublic(planner, folder, name), expected });
    }
  }
  return instances;
}

/** The real degrees that have a plan of their own, and then every `nth` of the university's. */
export async function degreesWithPlans(planner: Planner, nth = 1): Promise<Instance[]> {
  const degrees = await publicInstances(planner, "degree-plans");
  const names = readdirSync(locate("university")).filter((name) => name.endsWith(".csv"));
  for (const name of thinned(names.sort().filter((_, index) => index % nth === 0))) {
    degrees.push({ name, curriculum: await readPublic(planner, "university", name), expected: {} });
  }
  return degrees.filter(({ curriculum }) => curriculum.courses.some((c) => c.currentTerm));
}

/** The documents that open as one program without electives. */
export async function documentDegrees(planner: Planner): Promise<Instance[]> {
  const degrees: Instance[] = [];
  for (const folder of ["documents", "more-documents"]) {
    for (const { file: name = "" } of thinned(expectedRows(folder))) {
      const content = readFileSync(locate(`${folder}/${name}`));
      const { curriculum } = await planner.read([{ name, content }], { fixes: "all" });
      if (curriculum && !curriculum.programs && !curriculum.electives) {
        degrees.push({ name, curriculum, expected: {} });
      }
    }
  }
  return degrees;
}

/** The 31 instances of CSPLib and MiniZinc. */
export function standardInstances(planner: Planner): Promise<Instance[]> {
  return publicInstances(planner, "csplib", "minizinc-bacp");
}

export const isWholeUdine = ({ name }: Instance): boolean => name.startsWith("UD");
export const shortName = ({ name }: Instance): string => name.replace("-gbac.dzn", "");

/** The seven faculties of the University of Udine, without their reduced forms. */
export async function udineInstances(planner: Planner): Promise<Instance[]> {
  return (await publicInstances(planner, "gbacp")).filter(isWholeUdine);
}
