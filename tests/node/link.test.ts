import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { decodeLink, encodeLink } from "../../wasm/api/link.ts";
import { PlannerError } from "../../wasm/api/planner-error.ts";
import { awkwardCurriculum } from "./support/awkward-curricula.ts";
import { chance, fixtureText } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicFiles } from "./support/public-data.ts";

const frozen = readFileSync(new URL("../fixtures/links/v1.txt", import.meta.url), "utf8").trim();
const seal = (text) => `#v1.${deflateSync(text).toString("base64url")}`;

function refusal(link: string) {
  try {
    decodeLink(link);
  } catch (error) {
    assert.ok(error instanceof PlannerError, String(error));
    return error.messages[0].code;
  }
}

test("a link of version 1 still opens, whole", () => {
  assert.deepEqual(decodeLink(frozen), {
    curriculum: JSON.parse(fixtureText("version-1.json")),
    settings: { method: "paper", objective: "peak", seed: 7, alpha: 0.5, useDifficulty: true },
    plan: { CS101: 1, MA101: 1, MA105: 2, MA201: 2, CS201L: 3, CS201: 3 },
  });
});

test("a link of version 2 opens whole", () => {
  const link = readFileSync(new URL("../fixtures/links/v2.txt", import.meta.url), "utf8");
  const { plan, ...curriculum } = JSON.parse(fixtureText("version-2.json"));
  assert.deepEqual(decodeLink(link), {
    curriculum,
    settings: { objective: "gentle", maxShift: 2, keepSeasons: true },
    plan,
    suggested: { dropped: ["late:TH400", "since-version-3"] },
  });
});

test("a link of version 3 opens whole", () => {
  const link = readFileSync(new URL("../fixtures/links/v3.txt", import.meta.url), "utf8");
  const { plan, ...curriculum } = JSON.parse(fixtureText("version-3.json"));
  assert.deepEqual(decodeLink(link), {
    curriculum,
    settings: { maxMoves: 4 },
    plan,
    suggested: { dropped: ["near-today"] },
  });
});

test("an older link that names no goal keeps the goal that it meant, without suggested rules", () => {
  const curriculum = { courses: [{ id: "A", credits: 1, currentTerm: 1 }] };
  const faculty = { ...curriculum, programs: ["P", "Q"].map((name) => ({ name, courses: ["A"] })) };
  const opened = (version, shared) => {
    const link = encodeLink({ settings: {}, plan: null, ...shared });
    const { settings, suggested } = decodeLink(link.replace("#v3", version));
    return [settings, suggested];
  };
  assert.deepEqual(opened("#v1", { curriculum }), [{ objective: "balanced" }, undefined]);
  assert.deepEqual(opened("#v2", { curriculum: faculty }), [{ objective: "faculty" }, undefined]);
  assert.deepEqual(opened("#v3", { curriculum }), [{}, { dropped: [] }]);
  const without = { suggested: false };
  assert.deepEqual(opened("#v3", { curriculum, settings: without }), [without, undefined]);
});

test("a link gives back random curricula with awkward text", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const shared = {
      ...awkwardCurriculum(seed, 1 + (seed % 2)),
      settings: { seed },
      suggested: { dropped: [] },
    };
    const link = encodeLink(shared);
    assert.match(link, /^#v3\.[\w-]+$/);
    assert.deepEqual(decodeLink(`https://example.org/a/?b${link}`), shared);
  }
});

test("each CSPLib and MiniZinc instance fits in 2,000 characters", needsPublicData, async () => {
  for (const path of [...publicFiles("csplib"), ...publicFiles("minizinc-bacp")]) {
    const { curriculum } = await planner.read([inputFile(path)]);
    const { plan } = planner.solve(curriculum, { objective: "peak" });
    assert.ok(encodeLink({ curriculum, plan, settings: {} }).length < 1900, path);
  }
});

test("a link that a mail program wrapped still opens", () => {
  assert.deepEqual(decodeLink(`${frozen.replace(/.{70}/g, "$&\r\n")}.`), decodeLink(frozen));
});

test("a link that is cut off anywhere, newer or foreign is refused", () => {
  for (let length = 0; length < frozen.length; length++) {
    assert.equal(refusal(frozen.slice(0, length)), "bad-link", `cut at ${length}`);
  }
  assert.equal(refusal(frozen.replace("v1", "v4")), "newer-link");
  assert.equal(refusal("https://example.org/#about"), "bad-link");
});

test("a changed character never gives other work", () => {
  for (let at = 4; at < frozen.length; at++) {
    const changed = frozen.slice(0, at) + (frozen[at] === "A" ? "_" : "A") + frozen.slice(at + 1);
    if (!refusal(changed)) assert.deepEqual(decodeLink(changed), decodeLink(frozen));
  }
});

test("damage under a good checksum is refused, or left for the engine to judge", () => {
  const json = inflateSync(Buffer.from(frozen.slice(4), "base64url")).toString();
  const values = [...json.matchAll(/"[^"]*"|-?[\d.]+|null|true|\[[^[\]]*\]/g)];
  const { pick } = chance(Number(process.env.FUZZ_SEED ?? 1));
  const outcomes = new Set();
  for (let run = 0; run < Number(process.env.FUZZ_RUNS ?? 2000); run++) {
    const { index, 0: value } = pick(values);
    const other = pick(["null", "-1", "1e99", "0.5", "[]", "[[1]]", "{}", '"__proto__"', '""', ""]);
    const link = seal(json.slice(0, index) + other + json.slice(index + value.length));
    outcomes.add(
      refusal(link) ?? planner.validate(decodeLink(link).curriculum).curriculum !== null,
    );
  }
  assert.deepEqual(outcomes, new Set(["bad-link", true, false]));
});

test("a link that unpacks to too much is refused", () => {
  assert.equal(refusal(seal(Buffer.alloc(100 * 2 ** 20, " "))), "too-large");
  assert.equal(refusal(`#v1.${"A".repeat(2_000_001)}`), "too-large");
});

test("a link keeps the original of an edited curriculum, with or without suggested rules", () => {
  const original = { courses: ["A", "B"].map((id) => ({ id, credits: 3, currentTerm: 1 })) };
  const curriculum = { courses: [{ ...original.courses[0], pinnedTerm: 2 }] };
  const shared = { curriculum, original, settings: { objective: "gentle" }, plan: { A: 2 } };
  for (const given of [shared, { ...shared, suggested: { dropped: ["near-today"] } }]) {
    assert.deepEqual(decodeLink(encodeLink(given)), given);
  }
});
