import { readdirSync } from "node:fs";
import Papa from "papaparse";
import type { Curriculum } from "../../../wasm/api/index.ts";
import computing from "../../../web/examples/computing.json";
import environment from "../../../web/examples/environment.json";
import { sum } from "../support/figures.ts";
import { expectedRows, hasPublicData, locate, publicText } from "../support/public-data.ts";

export interface DegreeCourse {
  id: string;
  code: string;
  title: string;
  credits: number;
  term: number;
  prerequisites: string[];
}

export interface Degree {
  name: string;
  courses: DegreeCourse[];
}

const EXAMPLES = [computing, environment] as Curriculum[];
const MOST_TERMS = 12;
const NTH_OF_UNIVERSITY = 8;

let loaded: Degree[] | undefined;

/** The real degrees, or the page's examples where there is no public data. */
export function degrees(): Degree[] {
  loaded ??= (hasPublicData ? publicDegrees() : EXAMPLES.map(fromExample)).filter(hasUsualTerms);
  return loaded;
}

function hasUsualTerms({ courses }: Degree): boolean {
  const terms = new Set(courses.map(({ term }) => term));
  const loaded = new Set(courses.flatMap(({ term, credits }) => (credits > 0 ? term : [])));
  return loaded.size === Math.max(...terms) && terms.size <= MOST_TERMS && !terms.has(0);
}

function fromExample({ name = "", courses }: Curriculum): Degree {
  return {
    name,
    courses: courses.flatMap(
      ({ id, name = "", credits, currentTerm: term, prerequisites = [] }) => {
        const plain = prerequisites.filter((item) => typeof item === "string");
        return term ? { id, code: id, title: name, credits, term, prerequisites: plain } : [];
      },
    ),
  };
}

function publicDegrees(): Degree[] {
  const sound = expectedRows("degree-plans").filter(({ fault }) => !fault);
  const university = readdirSync(locate("university"))
    .filter((name) => name.endsWith(".csv"))
    .sort()
    .filter((_, index) => index % NTH_OF_UNIVERSITY === 0);
  return [
    ...sound.map(({ file, terms }) => readDegree(`degree-plans/${file}`, Number(terms))),
    ...university.map((file) => readDegree(`university/${file}`, 8)),
  ];
}

/** Read here and not by the product, so that the truth owes nothing to the reader that it judges. */
function readDegree(path: string, terms: number): Degree {
  const rows = Papa.parse<string[]>(publicText(path), { delimiter: "," }).data.map((row) =>
    row.map((cell) => cell.trim()),
  );
  const termColumn = rows.find(([first]) => first === "Course ID")?.indexOf("Term") ?? -1;
  const courses = rows
    .filter(([id = ""]) => /^\d+$/.test(id))
    .map((row) => {
      const [id = "", title = "", prefix, number, needs = "", , , credits] = row;
      return {
        id,
        code: prefix ? `${prefix} ${number}` : title,
        title,
        credits: Number(credits),
        term: Number(row[termColumn] ?? 0),
        prerequisites: needs.match(/\d+/g) ?? [],
      };
    });
  if (termColumn < 0) fillTerms(courses, terms);
  return { name: path, courses };
}

/** Gives a degree without a plan one, by filling each term with what is open by then. */
function fillTerms(courses: DegreeCourse[], terms: number): void {
  for (let term = 1; term <= MOST_TERMS; term++) {
    const left = courses.filter((course) => course.term === 0);
    const waiting = new Set(left.map(({ id }) => id));
    const needed = new Set(left.flatMap(({ prerequisites }) => prerequisites));
    const open = left
      .filter(({ prerequisites }) => !prerequisites.some((id) => waiting.has(id)))
      .sort((a, b) => Number(needed.has(b.id)) - Number(needed.has(a.id)));
    let room = sum(left.map(({ credits }) => credits)) / Math.max(1, terms - term + 1);
    for (const course of open) {
      if (room < course.credits / 2) continue;
      course.term = term;
      room -= course.credits;
    }
  }
}
