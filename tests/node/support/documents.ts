import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { read } from "./files.ts";

const fixtures = new URL("../../fixtures/", import.meta.url);

/** A file of `tests/fixtures`, as `planner.read` takes it. */
export const fixture = (path: string) => ({
  name: path.replace(/.*\//, ""),
  content: readFileSync(new URL(path, fixtures)),
});

export const fixturesIn = (folder: string) =>
  readdirSync(new URL(folder, fixtures)).map((name) => fixture(`${folder}/${name}`));

/** The grids that `content` opens as, whatever is then made of them. */
export async function gridsOf(content) {
  const { review, messages } = await read(content);
  assert.ok(review, JSON.stringify(messages));
  return review.grids;
}

/** The rows that have cells, each as "a|b|c". */
export const rowsOf = ({ rows }) =>
  rows.map((cells) => cells.join("|").replace(/\|+$/, "")).filter(Boolean);

/** Each course as "id credits @term < prerequisites". */
export const outline = ({ courses }) =>
  courses.map(({ id, credits, currentTerm, prerequisites = [] }) => {
    const needs = prerequisites.map((item) => item.anyOf?.join(" or ") ?? item).join(", ");
    return [id, credits, currentTerm && `@${currentTerm}`, needs && `< ${needs}`]
      .filter(Boolean)
      .join(" ");
  });

/** The main part of a Word file. */
export const wordXml = (body: string) =>
  `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`;
