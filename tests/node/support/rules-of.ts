const SPELT_OUT = [
  "id",
  "name",
  "code",
  "credits",
  "currentTerm",
  "prerequisites",
  "corequisites",
  "extra",
];

const option = (item) => (typeof item === "string" ? item : `${item.course}*`);
const requisite = (item) =>
  typeof item === "string"
    ? item
    : (item.atLeast ? `${item.atLeast} of ` : "") + item.anyOf.map(option).join("/");

/** "B 3 @2 <A,C/D* <=E span=2": its credits, term, prerequisites, corequisites and other rules. */
export const rulesOfCourse = (course) =>
  [
    course.id,
    String(course.credits),
    course.currentTerm && `@${course.currentTerm}`,
    course.prerequisites && `<${course.prerequisites.map(requisite)}`,
    course.corequisites && `<=${course.corequisites.map(requisite)}`,
    ...Object.keys(course)
      .filter((key) => !SPELT_OUT.includes(key))
      .sort()
      .map((key) => (course[key] === true ? key : `${key}=${course[key]}`)),
  ]
    .filter(Boolean)
    .join(" ");

export const rulesOf = (curriculum) => curriculum.courses.map(rulesOfCourse).join(" | ");
