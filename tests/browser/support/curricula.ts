import type { Curriculum } from "../../../wasm/api/curriculum.ts";

/**
 * 24 credits in 3 terms, so 8 a term at best. The current plan has 13, 7 and 4. Moving MATH to
 * term 3 gives 9, 7, 8. CS3 lists CS1, which CS2 already implies.
 */
export const degree: Curriculum = {
  name: "Tiny degree",
  terms: 3,
  courses: [
    { id: "CS1", name: "Programming", credits: 4, currentTerm: 1 },
    { id: "CS2", name: "Algorithms", credits: 4, prerequisites: ["CS1"], currentTerm: 2 },
    { id: "CS3", name: "Compilers", credits: 4, prerequisites: ["CS2", "CS1"], currentTerm: 3 },
    { id: "MATH", name: "Álgebra", credits: 4, currentTerm: 1 },
    { id: "ART", name: "Drawing", credits: 3, currentTerm: 1 },
    { id: "LAW", name: "Contracts", credits: 3, currentTerm: 2 },
    { id: "GYM", name: "Swimming", credits: 1, currentTerm: 1 },
    { id: "LAB", name: "Safety", credits: 1, currentTerm: 1 },
  ],
};

export const OPTIMAL = "The heaviest term falls from 13 credits to 8";

/** Programs of 24 courses that overlap their neighbours', with short chains of prerequisites. */
export function largeFaculty(courseCount: number, programCount: number): Curriculum {
  const id = (index: number) => `C${index % courseCount}`;
  const courses = Array.from({ length: courseCount }, (_, index) => ({
    id: id(index),
    credits: 2 + ((index * index + (index >> 3)) % 9),
    prerequisites: index % 3 === 0 ? [] : [id(index - 1)],
    undesiredTerms: index % 4 === 0 ? [1, 3, 5] : [],
  }));
  const programs = Array.from({ length: programCount }, (_, index) => {
    const first = Math.floor((index * courseCount) / programCount);
    return {
      name: `Program ${index + 1}`,
      courses: Array.from({ length: 24 }, (_, place) => id(first + place)),
    };
  });
  return { name: "Large faculty", terms: 6, limits: { maxCourses: 7 }, courses, programs };
}

/**
 * Of the three options one is taken. ROBOT needs CORE, so it never
 * fits term 1. The thesis puts 4 credits in each of terms 3 and 4; term 2 is a summer.
 */
export const electiveDegree: Curriculum = {
  version: 2,
  name: "Degree with options",
  terms: 4,
  termsPerYear: 2,
  lightTerms: [2],
  termLimits: [{ term: 2, maxCredits: 2 }],
  courses: [
    { id: "CORE", name: "Foundations", credits: 4, allowedSeasons: [1], currentTerm: 1 },
    { id: "FIELD", name: "Field camp", credits: 2, currentTerm: 2 },
    { id: "THESIS", credits: 8, span: 2, prerequisites: ["CORE"], currentTerm: 3 },
    { id: "STATS", name: "Statistics", credits: 3, currentTerm: 3 },
    { id: "FREE", name: "Free elective", credits: 3, flexible: true, currentTerm: 4 },
    { id: "MAPS", name: "Cartography", credits: 3, currentTerm: 1 },
    { id: "SOIL", name: "Soils", credits: 3 },
    { id: "ROBOT", name: "Robotics", credits: 3, prerequisites: ["CORE"] },
  ],
  electives: [{ name: "Technical elective", courses: ["MAPS", "SOIL", "ROBOT"], count: 1 }],
};

/**
 * The terms hold 9, 7 and 2, and BIG keeps the peak at 8 or more. One short move gets there, with
 * 8, 8 and 2. The most even plan, 8, 5 and 5, takes two.
 */
export const unevenDegree: Curriculum = {
  name: "Uneven degree",
  terms: 3,
  courses: [
    { id: "BIG", credits: 8, currentTerm: 1 },
    { id: "SMALL", credits: 1, currentTerm: 1 },
    { id: "P", credits: 3, currentTerm: 2 },
    { id: "Q", credits: 2, currentTerm: 2 },
    { id: "R", credits: 2, currentTerm: 2 },
    { id: "S", credits: 2, currentTerm: 3 },
  ],
};
