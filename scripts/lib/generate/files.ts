import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { packagedWasm } from "#packaged-wasm";
import { type Answer, unwrap } from "../../../wasm/api/engine/answer.ts";
import { Engine } from "../../../wasm/api/engine/engine.ts";
import type { CourseField } from "../../../wasm/api/fields.ts";
import { withFields } from "./schema.ts";
import { typesOf } from "./types.ts";

const SCHEMA = "docs/curriculum.schema.json";

interface Bindings {
  describeFields(): Answer<{ fields: CourseField[]; waivable: string[] }>;
}

function formatted(path: string, input: string): string {
  const flags = ["format", `--stdin-file-path=${path}`];
  return execFileSync("node_modules/.bin/biome", flags, { input, encoding: "utf8" });
}

/** By path, the files that follow from the engine's table of fields. Run it from the root. */
export async function generatedFiles(): Promise<[path: string, text: string][]> {
  const engine = await Engine.load(packagedWasm());
  const { fields, waivable } = unwrap(engine.bindings<Bindings>().describeFields());
  const schema = withFields(JSON.parse(readFileSync(SCHEMA, "utf8")), fields, waivable);
  const notice = (source: string) => `// scripts/generate writes this file from ${source}.\n\n`;
  const table = fields.map(({ key, heading, ...rest }) =>
    JSON.stringify({ key, heading, ...rest }),
  );
  const texts = {
    [SCHEMA]: JSON.stringify(schema, null, 2).replace(/\{\s+([^{}[\]]*?)\s+\}/g, "{ $1 }"),
    "wasm/api/curriculum-types.ts": notice(SCHEMA) + typesOf(schema),
    "wasm/api/fields-table.ts": `${notice("core/model/field_table.cpp")}
      import type { CourseField } from "./fields.ts";

      // biome-ignore format: one field a line
      export const courseFields: readonly CourseField[] = [\n  ${table.join(",\n  ")},\n];`,
  };
  return Object.entries(texts).map(([path, text]) => [path, formatted(path, text)]);
}
