import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { packagedWasm } from "#packaged-wasm";
import { Engine } from "../../../wasm/api/engine/engine.ts";
import { withFields } from "./schema.ts";
import { typesOf } from "./types.ts";

const SCHEMA = "docs/curriculum.schema.json";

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
  const flags = ["format", `--stdin-file-path=${path}`];
  return execFileSync("node_modules/.bin/biome", flags, { input, encoding: "utf8" });
}

/** By path, the files that follow from the engine's fields and shapes. Run it from the root. */
export async function generatedFiles(): Promise<[path: string, text: string][]> {
  const { bindings } = await Engine.load(packagedWasm());
  const [fields, waivable] = [bindings.courseFields(), bindings.waivableRules()];
  const schema = withFields(JSON.parse(readFileSync(SCHEMA, "utf8")), fields, waivable);
  const notice = (source: string) => `// scripts/generate writes this file from ${source}.\n\n`;
  const table = fields.map((field) => JSON.stringify(field));
  const texts = {
    [SCHEMA]: JSON.stringify(schema, null, 2).replace(/\{\s+([^{}[\]]*?)\s+\}/g, "{ $1 }"),
    "wasm/api/curriculum-types.ts": notice(SCHEMA) + typesOf(schema),
    "wasm/api/engine-types.ts": notice("wasm/bindings") + ENGINE_TYPES_HEAD + bindings.declareAll(),
    "wasm/api/fields-table.ts": `${notice("core/model/field_table.cpp")}
      import type { CourseField } from "./engine-types.ts";

      // biome-ignore format: one field a line
      export const courseFields: readonly CourseField[] = [\n  ${table.join(",\n  ")},\n];`,
  };
  return Object.entries(texts).map(([path, text]) => [
    path,
    withCommentsWrapped(formatted(path, text)),
  ]);
}
