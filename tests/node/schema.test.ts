import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Ajv } from "ajv";
import schema from "../../docs/curriculum.schema.json" with { type: "json" };
import { SCHEMA, schemaText } from "../../scripts/lib/generate/files.ts";
import { examples } from "../../web/examples/index.ts";
import { awkwardCurriculum } from "./support/awkward-curricula.ts";
import { fixtureText, textOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const fitsSchema = new Ajv().compile(schema);

test("the examples, the frozen file and every JSON export fit the schema", async () => {
  const documents = [
    JSON.parse(fixtureText("version-1.json")),
    JSON.parse(fixtureText("version-2.json")),
    ...examples.map((it) => it.curriculum),
  ];
  for (let seed = 1; seed <= 50; seed++) {
    const { curriculum, plan } = awkwardCurriculum(seed, 1 + (seed % 2));
    documents.push(JSON.parse(textOf(await planner.write(curriculum, plan, "json"))));
  }
  for (const document of documents) {
    assert.ok(fitsSchema(document), JSON.stringify(fitsSchema.errors));
    const known = (object, { properties }) => Object.keys(object).every((key) => key in properties);
    assert.ok(known(document, schema));
    assert.ok(document.courses.every((course) => known(course, schema.definitions.course)));
  }
});

test("the schema is what the table of fields gives", () => {
  assert.equal(readFileSync(SCHEMA, "utf8"), schemaText(), "It is stale: run scripts/generate.");
});

const withCourse = (keys) => ({ courses: [{ id: "A", credits: 1, ...keys }] });

for (const [make, highest] of [
  [(credits) => withCourse({ credits }), 10_000],
  [(difficulty) => withCourse({ difficulty }), 100],
  [(pinnedTerm) => withCourse({ pinnedTerm }), 200],
  [(span) => withCourse({ span }), 12],
  [(passRate) => withCourse({ passRate }), 1],
  [(creditsBefore) => withCourse({ creditsBefore }), 1_000_000],
  [(count) => ({ ...withCourse({}), electives: [{ courses: ["A"], count }] }), 1000],
  [(terms) => ({ ...withCourse({}), terms }), 200],
  [(termsPerYear) => ({ ...withCourse({}), termsPerYear }), 12],
  [(balance) => ({ ...withCourse({}), weights: { balance } }), 1000],
  [(maxCourses) => ({ ...withCourse({}), limits: { maxCourses } }), 1_000_000],
]) {
  test(`the schema and the reader draw the same line in ${JSON.stringify(make(highest))}`, () => {
    for (const value of [-1, highest, highest + 1]) {
      const accepted = planner.validate(make(value)).curriculum !== null;
      assert.deepEqual([fitsSchema(make(value)), accepted], [value === highest, value === highest]);
    }
  });
}
