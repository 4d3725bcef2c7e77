import assert from "node:assert/strict";
import { test } from "node:test";
import { replaceCourse } from "../../web/planner/edit/reshape.ts";
import { readCivil, revisedCivil } from "./support/civil-revision.ts";
import { chance } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData } from "./support/public-data.ts";

const sum = (courses) => courses.reduce((total, { credits }) => total + credits, 0);

/** An old degree of up to three years, and a revision with courses dropped, added and changed. */
function randomRevision(seed: number) {
  const { below, pick, some, maybe } = chance(seed);
  const terms = pick([4, 4, 5, 6]);
  const courses = [];
  for (let at = 0; at < 6; at++) {
    const currentTerm = at === 5 ? terms : 1 + below(terms);
    const earlier = courses.filter((it) => it.currentTerm < currentTerm).map(({ id }) => id);
    courses.push({
      id: `O${at}`,
      credits: 1 + below(3),
      currentTerm,
      prerequisites: some(earlier),
    });
  }
  const old = { terms, courses };
  let revised = some(courses, 4).reduce((now, { id }) => replaceCourse(now, id, null), old);
  const added = ["N0", "N1", "N2"].slice(below(3)).map((id) => ({
    id,
    credits: 1 + below(3),
    currentTerm: below(4) ? 1 + below(terms) : undefined,
    replaces: some(courses, 4).map(({ id }) => id),
  }));
  const all = [...added, ...revised.courses];
  const changed = all.map((course, at) => {
    const before = all
      .slice(0, at)
      .map(({ id }) => id)
      .filter((id) => id.startsWith("N"));
    const anyOf = some(before, 2);
    const more = anyOf.length > 1 && below(2) ? [{ anyOf }] : anyOf;
    return {
      ...course,
      credits: maybe(1 + below(3)) ?? course.credits,
      prerequisites: [...(course.prerequisites ?? []), ...more],
      corequisites: some(before, 6),
      allowedSeasons: maybe([1 + below(2)]),
    };
  });
  revised = { terms, limits: { maxCredits: 3 + below(4) }, courses: changed };
  return { old, revised };
}

/** Whether `course` may start in `term`, given the terms of those before it. Passed ones have 0. */
function fits(revised, termOf, course, term: number): boolean {
  const beside = revised.courses.filter(({ id }) => termOf[id] === term && id !== course.id);
  return (
    sum([course, ...beside]) <= revised.limits.maxCredits &&
    (course.allowedSeasons?.includes(2 - (term % 2)) ?? true) &&
    course.prerequisites.every((it) => (it.anyOf ?? [it]).some((id) => termOf[id] < term)) &&
    course.corequisites.every((id) => termOf[id] <= term)
  );
}

/** Tries every term for every course, in an order in which requisites come first. */
function canFinish(revised, termOf, [course, ...rest], first: number, last: number): boolean {
  if (!course) return true;
  for (let term = first; term <= last; term++) {
    if (!fits(revised, termOf, course, term)) continue;
    if (canFinish(revised, { ...termOf, [course.id]: term }, rest, first, last)) return true;
  }
  return false;
}

test("every cohort's delay, plan and lost credits agree with brute force", () => {
  const seen = { delays: new Set(), replaced: 0, taught: 0 };
  for (let seed = 1; seed <= 250; seed++) {
    const { old, revised } = randomRevision(seed);
    const { cohorts, dropped } = planner.teachOut(old, revised);
    const where = `seed ${seed}`;
    assert.deepEqual(
      cohorts.map((it) => it.termsDone),
      old.terms > 4 ? [2, 4] : [2],
      where,
    );
    const staying = [];
    for (const { termsDone, delay, proved, plan, creditsLost, betterOnOldPlan } of cohorts) {
      const passed = old.courses.filter(({ currentTerm }) => currentTerm <= termsDone);
      const has = (id: string) => passed.some((course) => course.id === id);
      const replaced = revised.courses.filter(
        (it) => it.replaces?.length && it.replaces.every(has),
      );
      const done = revised.courses.filter((it) => has(it.id) || replaced.includes(it));
      const left = revised.courses.filter((it) => !done.includes(it));
      const termOf = Object.fromEntries(done.map(({ id }) => [id, 0]));
      const ordered = left.toSorted(
        (a, b) => (a.id[0] === "O" ? a.currentTerm : 0) - (b.id[0] === "O" ? b.currentTerm : 0),
      );
      let least = 0;
      while (!canFinish(revised, termOf, ordered, termsDone + 1, old.terms + least)) least++;
      assert.deepEqual([delay, proved], [least, true], where);

      assert.deepEqual(Object.keys(plan).sort(), left.map(({ id }) => id).sort(), where);
      for (const course of left) {
        const term = plan[course.id];
        assert.ok(term > termsDone && term <= old.terms + delay, where);
        assert.ok(fits(revised, { ...termOf, ...plan }, course, term), where);
      }
      const counts = ({ id }) => id in termOf || replaced.some((it) => it.replaces.includes(id));
      assert.equal(creditsLost, sum(passed.filter((course) => !counts(course))), where);
      assert.equal(betterOnOldPlan, delay > 0 || sum(left) > sum(old.courses) - sum(passed), where);
      if (betterOnOldPlan) staying.push(termsDone);
      seen.delays.add(delay);
      seen.replaced += replaced.length;
    }
    const gone = old.courses.filter(({ id }) => !revised.courses.some((it) => it.id === id));
    const lastTerms = gone.map(({ id, currentTerm }) => {
      const ahead = currentTerm - Math.min(...staying);
      return [id, ahead > 0 ? ahead : null];
    });
    assert.deepEqual(
      dropped.map(({ id, lastTerm }) => [id, lastTerm]),
      lastTerms,
      where,
    );
    seen.taught += dropped.filter(({ lastTerm }) => lastTerm).length;
  }
  assert.ok(seen.delays.size >= 4 && seen.replaced > 20 && seen.taught > 20);
});

const course = (id: string, currentTerm: number, more = {}) => ({
  id,
  credits: 3,
  currentTerm,
  ...more,
});
const fourTerms = (courses, more = {}) => ({ terms: 4, courses, ...more });

test("a dropped placeholder counts for one like it, and a spare elective no longer counts", () => {
  const slot = (number: number, term: number) =>
    course(`${number}`, term, { name: `Free elective ${number}` });
  const options = [course("X", 1), course("Y", 2)];
  const group = (count: number) => ({ electives: [{ name: "Pick", courses: ["X", "Y"], count }] });
  const old = fourTerms([slot(1, 1), slot(2, 4), course("A", 4), ...options], group(2));
  const revised = fourTerms([slot(2, 4), course("A", 4), ...options], group(1));
  const [{ plan, lost }] = planner.teachOut(old, revised).cohorts;
  assert.deepEqual([plan, lost], [{ A: 4 }, ["X"]]);
});

test("a long course that is under way goes on", () => {
  const old = fourTerms([course("LONG", 2, { span: 2 }), course("END", 4)]);
  const revised = fourTerms([
    course("LONG", 1, { span: 2 }),
    course("END", 4, { prerequisites: ["LONG"] }),
  ]);
  const [{ plan, delay }] = planner.teachOut(old, revised).cohorts;
  assert.deepEqual([plan, delay], [{ LONG: 2, END: 4 }, 0]);
});

test("a change from quarters to semesters counts in years", () => {
  const old = {
    terms: 6,
    termsPerYear: 3,
    courses: [course("Q1", 1), course("Q2", 3), course("Q3", 6)],
  };
  const revised = fourTerms([
    course("S1", 1, { replaces: ["q 1", "Q2"] }),
    course("S2", 4, { replaces: ["Q9"] }),
  ]);
  const { cohorts, unknownCodes } = planner.teachOut(old, revised);
  const [{ termsDone, nextTerm, plan, delay }] = cohorts;
  assert.deepEqual([cohorts.length, termsDone, nextTerm, plan, delay], [1, 3, 3, { S2: 4 }, 0]);
  assert.deepEqual(unknownCodes, ["Q9"]);
});

test("a cohort with no way to finish stays on the old plan, and an old degree needs a plan", () => {
  const old = fourTerms([course("A", 1), course("B", 4)]);
  const revised = fourTerms([{ id: "A", credits: 3 }, course("C", 3, { excludes: ["A"] })], {
    electives: [{ courses: ["A"], count: 0 }],
  });
  const { cohorts, dropped } = planner.teachOut(old, revised);
  const [{ delay, proved, plan, betterOnOldPlan }] = cohorts;
  assert.deepEqual([delay, proved, plan, betterOnOldPlan], [null, true, null, true]);
  assert.deepEqual(dropped, [{ id: "B", lastTerm: 2, termsDone: 2 }]);
  const unplanned = { courses: [{ id: "A", credits: 3 }] };
  assert.throws(() => planner.teachOut(unplanned, old), /old degree's plan, and it has none/);
});

test("in a faculty, a course that leaves the program no longer counts there", () => {
  const courses = [course("A", 1), course("B", 2), course("C", 4)];
  const faculty = (...own: string[][]) =>
    fourTerms(courses, { programs: own.map(([name, ...courses]) => ({ name, courses })) });
  const old = faculty(["Arts", "A", "B", "C"], ["Law", "A", "C"]);
  const revised = faculty(["Law", "A", "B", "C"], ["Arts", "B", "C"]);
  const wayIn = (program: number) => planner.teachOut(old, revised, { program }).cohorts[0];
  assert.deepEqual([wayIn(0).plan, wayIn(0).lost], [{ B: 3, C: 4 }, []]);
  assert.deepEqual([wayIn(1).plan, wayIn(1).lost], [{ C: 4 }, ["A"]]);
});

test("one student who passed all the old courses has passed the new one", () => {
  const degree = fourTerms([
    course("NEW", 1, { replaces: ["OLD 101", "OLD 102"] }),
    course("NEXT", 2, { prerequisites: ["NEW"] }),
  ]);
  const termsAfter = (...passed: string[]) =>
    planner.restOfTheWay(degree, { NEW: 1, NEXT: 2 }, { termsDone: 2, passed }).terms;
  assert.deepEqual([termsAfter("OLD 101"), termsAfter("OLD 101", "old102")], [2, 1]);
  assert.throws(() => termsAfter("OLD 103"), /There is no course OLD 103/);
});

test("a real degree's cohorts all finish on time", needsPublicData, async () => {
  const civil = await readCivil();
  const summary = (replaces?: string[]) =>
    planner
      .teachOut(civil, revisedCivil(civil, replaces))
      .cohorts.map((it) => [
        it.termsDone,
        it.delay,
        it.proved,
        it.creditsLost,
        it.plan["CIVE 210"],
      ]);
  assert.deepEqual(summary(), [
    [2, 0, true, 0, 3],
    [4, 0, true, 6, 5],
    [6, 0, true, 6, 7],
  ]);
  assert.deepEqual(summary(["CIVE 202"]), [
    [2, 0, true, 0, 3],
    [4, 0, true, 3, undefined],
    [6, 0, true, 3, undefined],
  ]);
});
