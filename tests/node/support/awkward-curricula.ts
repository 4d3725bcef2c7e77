import { chance } from "./files.ts";
import { planner } from "./planner.ts";

/** Text that some format would run, split, trim or take for something else. */
export const AWKWARD = [
  ...[
    "=1+1",
    "+A1",
    "-2",
    "@SUM(A1)",
    "'=x",
    "'",
    '="7"',
    "<b>&amp;</b>",
    'say "hi"',
    "a,b",
    "a;=b",
  ],
  ...[
    "__proto__",
    "constructor",
    "A and B",
    "or",
    "E",
    "(x",
    "None",
    "-",
    "0",
    "017",
    "17",
    "1.0",
    "1E+5",
  ],
  ...[
    "Total",
    "TODAS",
    "Courses",
    "Semester 1",
    "ID",
    "C++",
    "C#",
    "微积分",
    "Ünï çødé 🎓",
    "two\nlines",
  ],
  ...[
    "a  b",
    "tab\there",
    "_x0041_",
    "bell\u0007",
    "back\\slash",
    "plan",
    "one of",
    "2 of",
    "concurrent",
  ],
];

/** The keys since version 2, for a course that may name the `earlier` ones. */
function newKeys(course, earlier, { below, pick, some, maybe }) {
  const options = some(earlier, 2).map((id) => (below(3) ? id : { course: id, concurrent: true }));
  const someOf = options.length > 1 ? [{ anyOf: options, atLeast: 1 + below(2) }] : [];
  return {
    prerequisites: [...course.prerequisites, ...someOf],
    allowedSeasons: maybe([1]),
    span: maybe(2 + below(2)),
    creditsBefore: maybe(pick([7.5, 60])),
    rightAfter: maybe(earlier.at(-1)),
    apartFrom: maybe(some(earlier)),
    excludes: maybe(some(earlier)),
    workload: maybe(pick([0, 112.5])),
    passRate: maybe(pick([0, 0.8333, 1])),
    flexible: maybe(true),
    chosen: maybe(below(2) === 0),
    waivers: maybe([{ rule: "pinned" }, { rule: "prerequisite", courses: some(earlier) }]),
    replaces: maybe([pick(AWKWARD), "OLD 101"]),
  };
}

/** A valid curriculum that uses every rule of a version, with a plan that need not be valid. */
export function awkwardCurriculum(seed: number, version = 1) {
  const random = chance(seed);
  const { below, pick, some, maybe } = random;
  const terms = 1 + below(9);
  const allTerms = Array.from({ length: terms }, (_, at) => at + 1);
  const numbered = seed % 3 === 0;
  const ids = [
    ...new Set(
      Array.from({ length: 1 + below(12) }, () => (numbered ? `${1 + below(40)}` : pick(AWKWARD))),
    ),
  ];
  const clauses = (earlier) => [
    ...some(earlier, 4),
    ...[some(earlier, 2)].filter((anyOf) => anyOf.length > 1).map((anyOf) => ({ anyOf })),
  ];
  const courses = ids.map((id, at) => ({
    id,
    name: maybe(`${pick(AWKWARD)}!`),
    code: maybe(pick(["MA 101", "X1", "A B C", "=2"])),
    credits: pick([0, 1, 3, 4.5, 15.75, 0.125]),
    difficulty: maybe(pick([0, 0.5, 2])),
    prerequisites: clauses(ids.slice(0, at)),
    corequisites: maybe(clauses(ids.slice(0, at))),
    strictCorequisites: at === 1 ? undefined : maybe(at === 0 ? ids.slice(1, 2) : []),
    allowedTerms: maybe(some(allTerms, 2)),
    undesiredTerms: maybe(some(allTerms)),
    pinnedTerm: maybe(pick(allTerms)),
    currentTerm: maybe(pick(allTerms)),
    completed: below(8) === 0,
    extra: maybe([[pick(["Room", "Hours", "Semestre"]), pick(AWKWARD)]]),
  }));
  if (courses[1]) courses[1].prerequisites = [];
  if (version === 2) {
    for (const [at, course] of courses.entries()) {
      Object.assign(course, newKeys(course, at > 1 ? ids.slice(0, at) : [], random));
    }
  }
  const group = (name) => ({
    name,
    courses: some(ids, 2),
    ...pick([{ count: 1 }, { credits: 4.5 }]),
  });
  const { curriculum, messages } = planner.validate({
    name: maybe(pick(AWKWARD)),
    terms,
    termsPerYear: 1 + below(4),
    termNames: maybe(allTerms.map(() => pick(AWKWARD))),
    limits: maybe({ minCredits: 1.5, maxCourses: 7 }),
    termLimits: maybe([{ term: terms, maxCredits: 6 }]),
    weights: maybe({ balance: 3, undesired: 0 }),
    programs: maybe(
      [...new Set([pick(AWKWARD), pick(AWKWARD)])].map((name) => ({
        name,
        courses: some(ids, 2),
        limits: maybe({ minCourses: 1 }),
      })),
    ),
    courses,
    ...(version === 2 && {
      ...maybe({ termsPerYear: 3, firstSeason: 2 }),
      lightTerms: maybe([terms]),
      electives: [...new Set([pick(AWKWARD), pick(AWKWARD)])].slice(below(3)).map(group),
    }),
  });
  if (!curriculum) throw new Error(JSON.stringify(messages));
  const leftOut = curriculum.electives?.flatMap((it) => some(it.courses)) ?? [];
  const planned = curriculum.courses.filter(
    ({ id, completed }) => !completed && !leftOut.includes(id),
  );
  const plan =
    seed % 4 === 0 || planned.length === 0
      ? null
      : Object.fromEntries(planned.map(({ id }) => [id, pick(allTerms)]));
  return { curriculum, plan };
}
