/** Curricula that mix every rule of version 1. The released record depends on each draw. */
export function seededCurricula() {
  let state = 1;
  const below = (count: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
  const oneIn = (count: number) => below(count) === 0;

  return Array.from({ length: 24 }, (_, number) => {
    const terms = 4 + below(4);
    const size = 12 + below(14);
    const termOf = (index: number) => 1 + Math.floor((index * terms) / size);
    const courses = Array.from({ length: size }, (_, index) => {
      const term = termOf(index);
      const before = Math.ceil(((term - 1) * size) / terms);
      const earlier = () => `C${below(before)}`;
      const requisite = () => (oneIn(2) ? earlier() : { anyOf: [earlier(), earlier()] });
      return {
        id: `C${index}`,
        credits: 1 + below(5) + (oneIn(9) ? 0.5 : 0),
        difficulty: oneIn(3) ? 1.25 : 1,
        currentTerm: term,
        prerequisites: before > 0 && oneIn(2) ? [requisite()] : [],
        corequisites: before > 0 && oneIn(5) ? [requisite()] : [],
        strictCorequisites: index > before && oneIn(9) ? [`C${index - 1}`] : [],
        ...(oneIn(8) && { allowedTerms: [...new Set([term, 1 + below(terms)])].sort() }),
        ...(oneIn(8) && { undesiredTerms: [1 + below(terms)] }),
        ...(oneIn(15) && { pinnedTerm: term }),
        ...(index === 0 && oneIn(3) && { completed: true }),
      };
    });
    const ids = courses.map(({ id }) => id);
    const programs = [0, 1].map((side) => ({
      name: `P${side}`,
      courses: ids.filter((_, index) => index % 3 !== side),
    }));
    const limits = [{}, { maxCredits: 24, maxCourses: 7 }, { minCredits: 2, minCourses: 1 }];
    return { terms, courses, limits: limits[number % 3], ...(number % 4 === 3 && { programs }) };
  });
}
