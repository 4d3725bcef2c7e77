import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { rm } from "node:fs/promises";
import { build } from "esbuild";

const NOTICE = "/*! The licences of this file and of the libraries in it are in ../NOTICES.txt. */";
const asModules = { bundle: true, splitting: true, format: "esm" } as const;

/** The API for Node and for web apps, and the command line. */
export async function bundlePackage() {
  for (const folder of ["node", "browser", "types"]) {
    await rm(`dist/${folder}`, { recursive: true, force: true });
  }
  await build({
    ...asModules,
    entryPoints: {
      cli: "wasm/cli/main.ts",
      index: "wasm/api/index.ts",
      "engine-thread": "wasm/cli/engine-thread.ts",
    },
    outdir: "dist/node",
    platform: "node",
    target: "node20",
    // Some of the bundled libraries are CommonJS, and ask for Node's own modules.
    banner: {
      js: `${NOTICE}\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);`,
    },
  });
  await build({
    ...asModules,
    entryPoints: ["wasm/api/index.ts"],
    outdir: "dist/browser",
    target: "es2022",
    banner: { js: NOTICE },
    loader: { ".wasm": "binary" },
  });
}

export function writeTypes() {
  execFileSync("node_modules/.bin/tsc", ["-p", "wasm/tsconfig.types.json"], { stdio: "inherit" });
  cpSync("build/types", "dist/types", { recursive: true });
}
