// Prints the record of a release: node --import tsx tests/compatibility/freeze.ts ITS_DIST_FOLDER

import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { apiOf, flagsOf, paperRuns } from "./observe.ts";
import { seededCurricula } from "./seeded-curricula.ts";

const dist = resolve(process.argv[2]);
const library = await import(join(dist, "node/index.js"));
const planner = await library.createPlanner();

const exportedTypes = [
  ...readFileSync(join(dist, "types/index.d.ts"), "utf8").matchAll(/type \* from "(.*)\.ts"/g),
].flatMap(([, file]) =>
  [
    ...readFileSync(join(dist, "types", `${file}.d.ts`), "utf8").matchAll(
      /^export (?:interface|type) (\w+)/gm,
    ),
  ].map(([, name]) => name),
);

const publicRuns = {};
for (const name of readdirSync("../shared/data/csplib").filter((file) => file.endsWith(".dat"))) {
  const content = readFileSync(join("../shared/data/csplib", name));
  publicRuns[name] = paperRuns(planner, (await planner.read([{ name, content }])).curriculum);
}

const record = {
  flags: flagsOf(join(dist, "node/cli.js")),
  api: await apiOf(library),
  exportedTypes,
  paperRuns: seededCurricula().map((curriculum) => paperRuns(planner, curriculum)),
  publicRuns,
};
console.log(JSON.stringify(record, null, 1));
