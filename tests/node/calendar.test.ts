import assert from "node:assert/strict";
import { test } from "node:test";
import { valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const today = { A: 1, B: 2, C: 3, D: 4 };
const degree = planner.validate({
  terms: 4,
  termNames: ["Year 1 Fall", "Abroad", "Year 2 Fall", "Year 2 Spring"],
  termLimits: [{ term: 2, maxCredits: 9 }],
  courses: [
    { id: "A", credits: 3, currentTerm: 1, span: 2, allowedSeasons: [1] },
    { id: "B", credits: 3, currentTerm: 2, allowedTerms: [2, 4] },
    { id: "C", credits: 3, currentTerm: 3, pinnedTerm: 3, allowedTerms: [3, 4] },
    { id: "D", credits: 3, currentTerm: 4, allowedSeasons: [2] },
  ],
}).curriculum;

test("another first season moves today's plan as a whole, and can be taken back", () => {
  const { curriculum, plan } = planner.withCalendar(degree, today, { firstSeason: 2 });
  assert.deepEqual([curriculum.terms, plan], [4, { A: 2, B: 3, C: 4, D: 5 }]);
  assert.deepEqual(valuesOf(curriculum, "currentTerm"), [2, 3, 4, 5]);
  assert.deepEqual(
    [curriculum.courses[1].allowedTerms, curriculum.courses[2].pinnedTerm],
    [[1, 3], 4],
  );
  assert.deepEqual(curriculum.termNames, ["Year 1 Spring", "Year 1 Fall", "Abroad", "Year 2 Fall"]);
  assert.deepEqual(planner.withCalendar(curriculum, plan, { firstSeason: 1 }), {
    curriculum: degree,
    plan: today,
  });
});

test("a third term a year is an empty winter, and can be taken back", () => {
  const { curriculum, plan } = planner.withCalendar(degree, today, { termsPerYear: 3 });
  assert.deepEqual([curriculum.terms, plan], [6, { A: 1, B: 3, C: 4, D: 6 }]);
  const [a, b, c, d] = curriculum.courses;
  assert.deepEqual(
    [a.span, b.allowedTerms, c.allowedTerms, d.allowedSeasons],
    [3, [3, 6], [4, 5, 6], [3]],
  );
  assert.deepEqual(curriculum.termLimits, [{ term: 3, maxCredits: 9 }]);
  assert.equal(planner.check(curriculum, plan).valid, true);
  assert.deepEqual(planner.withCalendar(curriculum, plan, { termsPerYear: 2 }), {
    curriculum: degree,
    plan: today,
  });
});

test("a season that a course depends on is not dropped", () => {
  const courses = [{ id: "SKI", credits: 3, allowedSeasons: [2] }];
  assert.throws(
    () => planner.withCalendar({ terms: 3, termsPerYear: 3, courses }, {}, { termsPerYear: 2 }),
    /no Winter, but SKI/,
  );
});

test("terms that tell of no season are only counted in other years, unless seasons are kept", () => {
  const plain = { terms: 6, courses: [{ id: "A", credits: 3, currentTerm: 6 }] };
  const after = (settings) => {
    const { curriculum } = planner.withCalendar(plain, {}, { termsPerYear: 3 }, settings);
    return [curriculum.terms, curriculum.courses[0].currentTerm];
  };
  assert.deepEqual(
    [after({}), after({ keepSeasons: true })],
    [
      [6, 6],
      [9, 9],
    ],
  );
  const longest = { ...plain, terms: 200 };
  assert.throws(
    () => planner.withCalendar(longest, {}, { termsPerYear: 3 }, { keepSeasons: true }),
    /last term must be from 1 to 200/,
  );
});

const withSummers = {
  terms: 6,
  termsPerYear: 3,
  lightTerms: [3, 6],
  termLimits: [
    { term: 3, minCredits: 0, maxCredits: 0 },
    { term: 6, maxCredits: 6 },
  ],
  courses: [{ id: "A", credits: 3, currentTerm: 2, allowedSeasons: [2] }],
};

test("summers stay light when the plan starts in spring", () => {
  const { curriculum } = planner.withCalendar(withSummers, {}, { firstSeason: 2 });
  assert.deepEqual([curriculum.lightTerms, curriculum.courses[0].currentTerm], [[2, 5], 1]);
});

test("a summer that is no longer light stays a summer, and keeps only a maximum with room", () => {
  let curriculum = withSummers;
  for (const term of [3, 6]) {
    ({ curriculum } = planner.withCalendar(curriculum, {}, { term, light: false }));
  }
  assert.deepEqual(curriculum.termLimits, [{ term: 6, maxCredits: 6 }]);
  assert.deepEqual(planner.outline(curriculum).seasons, ["Fall", "Spring", "Summer"]);
});

test("the calendar can be set before there are courses", () => {
  const { curriculum } = planner.withCalendar({ courses: [] }, {}, { firstSeason: 2 });
  assert.deepEqual([curriculum.firstSeason, curriculum.courses], [2, []]);
});
