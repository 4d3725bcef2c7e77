// The manual's commands and programs run, print what it shows, and its links lead somewhere.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { cliPath, scratch } from "./support/command-line.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pages = readdirSync(join(root, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`)
  .concat("README.md", "CHANGELOG.md");
const textOf = (page) => readFileSync(join(root, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    ([, block]) => block,
  );

cpSync(join(root, "docs/examples"), scratch, { recursive: true });

function run(command) {
  const own = command.replace("firefly-planner", `"${process.execPath}" "${cliPath}"`);
  return spawnSync("sh", ["-c", own], { cwd: scratch, encoding: "utf8" });
}

/** What the manual's fragments of JavaScript take as given. */
const GIVEN = `
import { readFile, writeFile } from "node:fs/promises";
import { createPlanner, decodeLink, describeResult, encodeLink } from "${join(root, "dist/node/index.js")}";
const planner = await createPlanner();
const fileOf = async (name) => [{ name, content: await readFile(name) }];
const open = async (name) => (await planner.read(await fileOf(name))).curriculum;
const [curriculum, revised] = [await open("geology.csv"), await open("geology-revised.csv")];
const [old, original, curricula] = [curriculum, curriculum, [curriculum, await open("geography.csv")]];
const revision = structuredClone(curriculum);
revision.courses.find(({ id }) => id === "STAT 200").credits = 5;
const [files, result] = [await fileOf("geology.pdf"), planner.solve(curriculum)];
const [{ plan }, { signal }, rationale] = [result, new AbortController(), "Fewer credits."];
`;

for (const page of pages) {
  // A block that changes the folder works on the public data, and takes minutes.
  const commands = blocksOf(page, "sh")
    .filter((block) => !block.startsWith("cd "))
    .flatMap((block) => block.match(/^firefly-planner .*/gm) ?? []);
  for (const command of commands) {
    test(`${page}: ${command}`, () => {
      const { status, stderr } = run(command);
      assert.equal(status, 0, stderr);
    });
  }

  for (const [prompt, ...shown] of blocksOf(page, "console").map((block) => block.split("\n"))) {
    test(`${page}: ${prompt}`, () => {
      const { stdout, stderr } = run(prompt.slice(2));
      const printed = (stdout + stderr).split("\n").map((line) => line.trimEnd());
      const missing = shown.filter((line) => line !== "…" && !printed.includes(line));
      assert.deepEqual(missing, [], stdout + stderr);
    });
  }

  const programs = blocksOf(page, "js").map((block) => `{${block.replace(/^import .*/gm, "")}}`);
  if (programs.length > 0) {
    test(`${page}: its JavaScript runs`, () => {
      const options = { cwd: scratch, input: GIVEN + programs.join("\n"), encoding: "utf8" };
      const { status, stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
      assert.equal(status, 0, stderr);
    });
  }
}

test("every link in the manual leads to a file, and to a heading in it", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .trim()
      .replaceAll(" ", "-");
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        if (!existsSync(join(root, target))) return true;
        return (
          anchor &&
          !textOf(target)
            .match(/^#+ .*/gm)
            .map(anchorOf)
            .includes(anchor)
        );
      })
      .map(([link]) => `${page} ${link}`),
  );
  assert.deepEqual(broken, []);
});
