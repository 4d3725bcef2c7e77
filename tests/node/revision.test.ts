import assert from "node:assert/strict";
import { test } from "node:test";
import type { Curriculum } from "../../wasm/api/curriculum.ts";
import { courseFields } from "../../wasm/api/fields.ts";
import { replaceCourse } from "../../web/planner/edit/reshape.ts";
import { awkwardCurriculum } from "./support/awkward-curricula.ts";
import { readCivil } from "./support/civil-revision.ts";
import { chance } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData } from "./support/public-data.ts";

const EDITED = { edited: true };
const valid = (curriculum: Curriculum) => planner.validate(curriculum).curriculum;
const changing = (curriculum: Curriculum, id: string, patch: object): Curriculum => ({
  ...curriculum,
  courses: curriculum.courses.map((it) => (it.id === id ? { ...it, ...patch } : it)),
});

/** A few edits such as the page makes. New ids begin with `mark`. */
function randomlyEdited(start: Curriculum, seed: number, mark: string): Curriculum {
  const { below, pick } = chance(seed);
  const donors = awkwardCurriculum(seed, 2).curriculum.courses;
  let edited = start;
  for (let step = 0; step < 6 && edited.courses.length > 0; step++) {
    const course = pick(edited.courses);
    const { key } = pick(courseFields.filter(({ key }) => !["id", "code", "name"].includes(key)));
    const edits = [
      () => changing(edited, course.id, { [key]: pick(donors)[key] }),
      () => changing(edited, course.id, { credits: 1 + below(9), currentTerm: 1 + below(4) }),
      () => changing(edited, course.id, { prerequisites: [pick(edited.courses).id] }),
      () => replaceCourse(edited, course.id, null),
      () => ({ ...edited, courses: [...edited.courses, { id: mark + step, credits: 2 }] }),
      () => ({ ...edited, limits: { ...edited.limits, maxCredits: 20 + below(9) } }),
      () => ({ ...edited, name: mark }),
    ];
    edited = valid(pick(edits)()) ?? edited;
  }
  return edited;
}

/** The order of a list is no change. */
const inOneOrder = (curriculum: Curriculum) =>
  JSON.stringify(curriculum, (_, value) =>
    Array.isArray(value)
      ? value.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)))
      : value,
  );

test("the difference of random edits, applied to the original, gives the revision", () => {
  const fieldsSeen = new Set();
  for (let seed = 1; seed <= 300; seed++) {
    const original = awkwardCurriculum(seed, 2).curriculum;
    const revision = randomlyEdited(original, seed, "mine");
    const { added, removed, moved, changed } = planner.difference(original, revision, EDITED);
    let applied: Curriculum = {
      ...original,
      courses: [
        ...original.courses.filter(({ id }) => !removed.includes(id)),
        ...revision.courses.filter(({ id }) => added.includes(id)),
      ],
    };
    for (const { id, to } of moved) applied = changing(applied, id, { currentTerm: to });
    for (const { id, field, from, to } of changed) {
      const before = id ? original.courses.find((it) => it.id === id) : original;
      assert.deepEqual(from, before[field] ?? null, `seed ${seed}`);
      const patch = { [field]: to ?? undefined };
      applied = id ? changing(applied, id, patch) : { ...applied, ...patch };
      fieldsSeen.add(field);
    }
    assert.deepEqual(inOneOrder(valid(applied)), inOneOrder(revision), `seed ${seed}`);

    // Every change shows in the document, whatever the courses are called.
    const { sections } = planner.redline(original, revision, { ...EDITED, quick: true });
    const shown = changed.filter(({ field }) => !["sharedSeasons", "waivers"].includes(field));
    const ids = new Set([...moved, ...shown].map(({ id }) => id));
    const rows = sections.changes[0]?.rows.length ?? 0;
    assert.ok(rows >= added.length + removed.length + ids.size, `seed ${seed}`);

    const onItself = planner.carryOver(original, { curriculum: revision }, original);
    assert.deepEqual([onItself.curriculum, onItself.questions], [revision, []], `seed ${seed}`);
    const unedited = planner.carryOver(original, { curriculum: original }, revision);
    assert.deepEqual([unedited.curriculum, unedited.questions], [revision, []], `seed ${seed}`);
  }
  assert.ok(fieldsSeen.size >= 15, [...fieldsSeen].join());
});

test("random edits survive a random new reading, whose other changes arrive too", () => {
  const counts = { carried: 0, asked: 0 };
  for (let seed = 1; seed <= 300; seed++) {
    const original = awkwardCurriculum(seed, 2).curriculum;
    const edited = randomlyEdited(original, seed, "mine");
    const reading = randomlyEdited(original, seed + 1000, "read");
    const { curriculum, questions, messages } = planner.carryOver(
      original,
      { curriculum: edited },
      reading,
    );
    if (!curriculum) {
      assert.match(messages[0].text, /^Your edits do not fit this reading/);
      continue;
    }
    counts.carried++;
    counts.asked += questions.length;
    const [mine, read] = [edited, reading].map((it) => planner.difference(original, it, EDITED));
    const course = (id: string) => curriculum.courses.find((it) => it.id === id);
    assert.ok([...mine.added, ...read.added].every(course), `seed ${seed}`);
    assert.ok(!mine.removed.some(course), `seed ${seed}`);
    const credits = ({ changed }) => changed.filter(({ field }) => field === "credits");
    for (const { id, to } of credits(mine)) assert.equal(course(id).credits, to, `seed ${seed}`);
    for (const { id, to } of mine.moved) assert.equal(course(id).currentTerm, to, `seed ${seed}`);
    for (const { id, to } of credits(read)) {
      if (!course(id) || course(id).credits === to) continue;
      assert.ok(
        questions.some((it) => it.id === `edit:/courses/${id}/credits`),
        `seed ${seed}`,
      );
    }
  }
  assert.ok(counts.carried > 270 && counts.asked > 50, JSON.stringify(counts));
});

const list: Curriculum = {
  terms: 3,
  courses: [
    { id: "1", code: "MA 1", name: "Calculus", credits: 3, currentTerm: 1 },
    { id: "2", code: "MA 2", name: "Algebra", credits: 3, currentTerm: 1 },
    { id: "3", name: "Optics", credits: 3, currentTerm: 2, prerequisites: ["1"] },
  ],
};

test("courses are matched by code and then by name, though their ids are others", () => {
  const next: Curriculum = {
    terms: 3,
    courses: [
      { id: "1", code: "AR 1", name: "Drawing", credits: 3 },
      { id: "2", code: "MA 1", name: "Calculus I", credits: 3, currentTerm: 1 },
      { id: "4", name: "Optics", credits: 3, currentTerm: 3, prerequisites: ["2"] },
    ],
  };
  assert.deepEqual(planner.difference(list, next), {
    added: ["1"],
    removed: ["2"],
    moved: [{ id: "4", from: 2, to: 3 }],
    changed: [{ id: "2", field: "name", from: "Calculus", to: "Calculus I" }],
    formerIds: { 2: "1", 4: "3" },
    lostRequisites: [],
    loads: { from: [6, 3, 0], to: [3, 0, 3] },
    credits: { from: 9, to: 9 },
    complexity: { from: 6, to: 6 },
  });
  const edited = { curriculum: changing(list, "1", { credits: 5 }), plan: { 1: 2, 2: 1, 3: 2 } };
  const { curriculum, plan } = planner.carryOver(list, edited, next);
  assert.deepEqual(curriculum, valid(changing(next, "2", { credits: 5 })));
  assert.deepEqual(plan, { 2: 2, 4: 3 });
});

test("a row number is the same course only where the revision was made by editing", () => {
  const next = changing(list, "1", { code: "AR 1", name: "Drawing" });
  const { added, removed, changed, lostRequisites } = planner.difference(list, next);
  assert.deepEqual([added, removed, lostRequisites], [["1"], ["1"], [{ id: "1", courses: ["3"] }]]);
  assert.deepEqual(changed, [{ id: "3", field: "prerequisites", from: ["1"], to: ["1"] }]);
  const fields = planner.difference(list, next, EDITED).changed.map(({ field }) => field);
  assert.deepEqual(fields, ["name", "code"]);
});

test(
  "a real degree in another order, with other row numbers, is no change",
  needsPublicData,
  async () => {
    const civil = await readCivil();
    const renumbered = civil.courses.reduce((now, { id }) => {
      const course = now.courses.find((it) => it.id === id);
      return replaceCourse(now, id, { ...course, id: `${1000 - Number(id)}` });
    }, civil);
    const courses = renumbered.courses
      .map((it) => ({ ...it, prerequisites: it.prerequisites?.toReversed() }))
      .toReversed();
    const { added, removed, moved, changed } = planner.difference(civil, {
      ...renumbered,
      courses,
    });
    assert.deepEqual([added, removed, moved, changed], [[], [], [], []]);
  },
);

test("requisites from both sides add up, and a value that both changed is a question", () => {
  const edited = { curriculum: changing(list, "3", { credits: 5, prerequisites: ["1", "2"] }) };
  const reading = changing(list, "3", { credits: 4, prerequisites: [] });
  const { curriculum, questions } = planner.carryOver(list, edited, reading);
  assert.deepEqual(curriculum.courses[2].prerequisites, ["2"]);
  assert.equal(curriculum.courses[2].credits, 5);
  assert.deepEqual(
    questions.map(({ text }) => text),
    [
      "You changed the credits of Optics to 5, and the new reading gives 4. Yours stays unless you say otherwise.",
    ],
  );
  const answered = planner.carryOver(list, edited, reading, { [questions[0].id]: "read" });
  assert.equal(answered.curriculum.courses[2].credits, 4);
});

test("an edit that closes a cycle with the new reading is refused, and says so", () => {
  const edited = { curriculum: changing(list, "2", { prerequisites: ["3"] }) };
  const reading = changing(list, "1", { prerequisites: ["2"] });
  const { curriculum, messages } = planner.carryOver(list, edited, reading);
  assert.equal(curriculum, null);
  assert.match(messages[0].text, /^Your edits do not fit this reading\..*Undo the correction/);
});

test("today's plan is judged by the original's rules, and a proposal names every change", () => {
  const edited = replaceCourse(changing(list, "3", { pinnedTerm: 3 }), "2", null);
  edited.courses.push({ id: "NEW", credits: 2, currentTerm: 1 });
  const plan = { 1: 1, 3: 3, NEW: 2 };
  const { file } = planner.propose(edited, plan, { original: list });
  const html = new TextDecoder().decode(file.bytes);
  assert.match(html, /1 course added, 1 dropped and 1 moved\. .* from 6 to 3 credits/);
  assert.match(html, /Chosen by hand: it is pinned to term 3\./);

  const stricter = changing(list, "2", { prerequisites: ["1"] });
  const effect = (original: Curriculum) =>
    planner.explainMoves(stricter, { 1: 1, 2: 3, 3: 2 }, {}, original)[0].effect;
  assert.match(effect(list), /^Meets a new rule/);
  assert.match(effect(stricter), /^Mends a broken rule/);
});
