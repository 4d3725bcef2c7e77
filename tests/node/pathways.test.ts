import assert from "node:assert/strict";
import { test } from "node:test";
import { currentPlan } from "../../wasm/api/plans.ts";
import { readCivil } from "./support/civil-revision.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicFiles } from "./support/public-data.ts";

/** The pathway, whose plan must keep the rules that are then suggested for it. */
function laidOut(degree, options) {
  const { curriculum, name, notes } = planner.pathway(degree, options);
  const plan = currentPlan(curriculum);
  const { violations, programs } = planner.check(planner.assume(curriculum).curriculum, plan);
  assert.deepEqual(violations, [], `${degree.name}: ${name}`);
  return { curriculum, name, notes, plan, loads: programs[0].terms.map(({ load }) => load) };
}

const course = (id: string, currentTerm: number, more = {}) => ({
  id,
  credits: 3,
  currentTerm,
  ...more,
});

const small = {
  terms: 4,
  courses: [
    course("A", 1, { name: "Calculus I" }),
    course("B", 1, { allowedSeasons: [1] }),
    course("C", 2, { name: "Calculus II" }),
    course("D", 2),
    course("E", 3, { pinnedTerm: 3 }),
    course("F", 3),
    course("G", 4),
    course("H", 4, { name: "Thesis" }),
  ],
};

test("a spring start keeps each course in the season that is stated for it", () => {
  const { curriculum, name, plan } = laidOut(small, { kind: "spring-start" });
  assert.deepEqual([name, curriculum.terms], ["Spring start", 4]);
  assert.deepEqual(curriculum.termNames.slice(0, 2), ["Year 1 Spring", "Year 1 Fall"]);
  assert.deepEqual([plan.B, plan.E, plan.A < plan.C, plan.H], [2, 4, true, 4]);
  assert.throws(
    () =>
      planner.pathway(
        { terms: 1, termsPerYear: 1, courses: [course("A", 1)] },
        { kind: "spring-start" },
      ),
    /no other season to start in/,
  );
});

test("part-time gives a course that is over the load a term of its own, and says so", () => {
  const courses = small.courses.map((it) => (it.id === "H" ? { ...it, credits: 9 } : it));
  const { loads, notes, plan } = laidOut(
    { ...small, courses },
    { kind: "part-time", maxCredits: 3 },
  );
  // G and H share today's last term, so either order of the two is as near to today's plan.
  assert.deepEqual(loads, [3, 3, 3, 3, 3, 3, ...(plan.H === 8 ? [3, 9] : [9, 3])]);
  assert.match(notes.join(" "), new RegExp(`Term ${plan.H} has 9 credits`));
  assert.throws(() => laidOut(small, { kind: "part-time", maxCredits: 0 }), /Allow more credits/);
});

test("a summer keeps its course and its season, and the term away is empty", () => {
  const courses = [1, 2, 4, 5].map((term) => course(`C${term}`, term, { credits: 6 }));
  const degree = {
    terms: 5,
    termsPerYear: 3,
    lightTerms: [3],
    courses: [...courses, course("CAMP", 3)],
  };
  assert.deepEqual(laidOut(degree, { kind: "term-away", term: 4 }).loads, [6, 6, 3, 0, 6, 0, 6]);
  assert.deepEqual(laidOut(degree, { kind: "spring-start" }).loads, [6, 0, 6, 6, 3, 6]);
  assert.throws(() => laidOut(degree, { kind: "term-away", term: 9 }), /from 1 to 5, but is 9/);
});

test("a pathway needs one degree whose courses all have a term", () => {
  const unplanned = { ...small, courses: [...small.courses, { id: "NEW", credits: 3 }] };
  assert.throws(() => laidOut(unplanned, { kind: "part-time" }), /NEW has no term.*Balance first/);
  const programs = ["A", "B"].map((name) => ({ name, courses: [name] }));
  assert.throws(() => laidOut({ ...small, programs }, { kind: "part-time" }), /for one degree/);
});

test("civil engineering keeps its order and its final project", needsPublicData, async () => {
  const civil = await readCivil();
  const termOf = ({ plan }, name: string) => plan[civil.courses.find((it) => it.name === name).id];
  const partTime = laidOut(civil, { kind: "part-time", maxCredits: 9 });
  assert.ok(partTime.loads.length === 15 && partTime.loads.every((it) => it >= 6 && it <= 9));
  assert.ok(termOf(partTime, "CIVE 403") >= 14);
  assert.equal(termOf(partTime, "CIVE 402"), termOf(partTime, "CIVE 403") - 1);

  const away = laidOut(civil, { kind: "term-away", term: 6 });
  assert.deepEqual(away.loads, [15, 15, 16, 18, 17, 0, 16, 18, 15]);

  const spring = laidOut(civil, { kind: "spring-start", keepSeasons: true });
  assert.ok(spring.loads.length === 9 && Math.min(...spring.loads) >= 8);
  for (const { id, currentTerm, flexible } of civil.courses) {
    assert.ok(flexible || (spring.plan[id] - currentTerm) % 2 !== 0, id);
  }
});

test(
  "every public degree plan has all three, under the suggested rules",
  needsPublicData,
  async () => {
    let tried = 0;
    for (const path of publicFiles("degree-plans")) {
      const { curriculum } = await planner.read([inputFile(path)]);
      if (!curriculum || !currentPlan(curriculum)) continue;
      for (const kind of ["spring-start", "part-time", "term-away"]) {
        assert.doesNotMatch(laidOut(curriculum, { kind }).notes.join(), /No plan|is empty/, path);
      }
      tried++;
    }
    assert.ok(tried >= 10);
  },
);
