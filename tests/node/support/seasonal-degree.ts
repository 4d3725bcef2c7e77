/**
 * A, B and C are a chain, and A is taught only in the first season. Failing A costs a year: it
 * comes again in term 3, and C then ends in term 5. Failing B or C costs a term. X and Y can wait
 * for a term with room, but Y is failed in the last one.
 */
export const seasonalDegree = {
  version: 2,
  name: "Seasonal degree",
  terms: 3,
  limits: { maxCredits: 9 },
  courses: [
    { id: "A", credits: 3, allowedSeasons: [1], currentTerm: 1, passRate: 0.5 },
    { id: "B", credits: 3, prerequisites: ["A"], currentTerm: 2 },
    { id: "C", credits: 3, prerequisites: ["B"], currentTerm: 3 },
    { id: "X", credits: 3, currentTerm: 1 },
    { id: "Y", credits: 3, currentTerm: 3 },
  ],
};
