import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { packagedWasm } from "#packaged-wasm";
import { Engine } from "../../../wasm/api/engine/engine.ts";
import { withFields } from "./schema.ts";
import { typesOf } from "./types.ts";

export const SCHEMA = "docs/curriculum.schema.json";

const ENGINE_TYPES_HEAD = `import type { Curriculum, Plan } from "./curriculum.ts";

/** The number of some work that the engine does in steps. */
export type Job<Progress, Answer> = number & { readonly gives?: [Progress, Answer] };
`;

/** The formatter leaves a long comment on one line. */
function withCommentsWrapped(text: string): string {
  return text.replace(/^(?=.{101})( *)\/\*\* (.*) \*\/$/gm, (_, indent: string, words: string) => {
    const lines = words.match(new RegExp(`\\S.{0,${96 - indent.length}}(?= |$)`, "g")) ?? [];
    return ["/**", ...lines.map((line) => ` * ${line}`), " */"]
      .map((line) => indent + line)
      .join("\n");
  });
}

function formatted(path: string, input: string): string {
  const flags = ["format", "--vcs-enabled=false", `--stdin-file-path=${path}`];
  return execFileSync("node_modules/.bin/biome", flags, { input, encoding: "utf8" });
}

const { bindings } = await Engine.load(packagedWasm());

function currentSchema() {
  const stored = JSON.parse(readFileSync(SCHEMA, "utf8"));
  return withFields(stored, bindings.courseFields(), bindings.waivableRules());
}

/** What the schema's file should hold, given the engine's fields. */
export function schemaText(): string {
  const text = JSON.stringify(currentSchema(), null, 2);
  return formatted("schema.json", text.replace(/\{\s+([^{}[\]]*?)\s+\}/g, "{ $1 }"));
}

/**
 * Writes the module `#course-fields`, and the types that follow from the engine. The compiler sees
 * build/types as a part of wasm, through `rootDirs`.
 */
export function writeEngineModules() {
  const fields = JSON.stringify(bindings.courseFields());
  writeFileSync("build/course-fields.mjs", `export default ${fields};\n`);
  mkdirSync("build/types/api", { recursive: true });
  for (const [name, text] of Object.entries({
    "curriculum-types.d.ts": typesOf(currentSchema()),
    "engine-types.d.ts": ENGINE_TYPES_HEAD + bindings.declareAll(),
  })) {
    writeFileSync(`build/types/api/${name}`, withCommentsWrapped(formatted(name, text)));
  }
}
