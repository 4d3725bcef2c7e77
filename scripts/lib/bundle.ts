import { writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { bundlePackage, writeTypes } from "./bundle-package.ts";
import { bundlePage } from "./bundle-page.ts";
import { characterMaps } from "./character-maps.ts";
import { writeEngineModules } from "./generate/files.ts";
import { licenceNotices } from "./notices.ts";

const { values } = parseArgs({
  options: {
    "no-page": { type: "boolean" },
    "no-types": { type: "boolean" },
    examples: { type: "string" },
  },
});

writeEngineModules();
const notices = await licenceNotices();
await writeFile("dist/NOTICES.txt", notices);
await writeFile("build/character-maps.mjs", characterMaps());
await bundlePackage();
if (!values["no-types"]) writeTypes();
if (!values["no-page"]) {
  await bundlePage({
    wasmFile: "dist/engine.wasm",
    notices,
    outFile: "dist/index.html",
    examplesFolder: values.examples,
  });
}
