import type { Schema } from "./schema.ts";

/** A file may leave these out, but the engine always fills them in. */
const FILLED_IN: Record<string, string> = { Program: "name", ElectiveGroup: "name" };

const comment = ({ description }: Schema) => (description ? `/** ${description} */\n` : "");

/** TypeScript for the schema's root, and for each of its definitions that has a title. */
export function typesOf(root: Schema): string {
  const membersOf = ({ title = "", properties = {}, required = [] }: Schema) => {
    const members = Object.entries(properties).flatMap(([key, value]) => {
      const mark = required.includes(key) || FILLED_IN[title] === key ? "" : "?";
      return value.readOnly ? [] : `${comment(value)}${key}${mark}: ${typeOf(value)};`;
    });
    return `{${title ? "\n" : ""}${members.join("\n")}}`;
  };

  const typeOf = (schema: Schema): string => {
    const target = schema.$ref && root.definitions?.[schema.$ref.split("/").at(-1) ?? ""];
    if (target) return target.title ?? typeOf(target);
    if (schema.anyOf) return schema.anyOf.map(typeOf).join(" | ");
    const bases = schema.allOf?.map(typeOf) ?? [];
    if (schema.properties) return [...bases, membersOf(schema)].join(" & ");
    if (schema.items) {
      const item = typeOf(schema.items);
      return schema.minItems === 2 && schema.maxItems === 2 ? `[${item}, ${item}]` : `(${item})[]`;
    }
    if (schema.type) return schema.type === "integer" ? "number" : schema.type;
    return schema.enum?.join(" | ") ?? bases.join(" & ");
  };

  const declare = (schema: Schema) =>
    schema.properties
      ? `${comment(schema)}export interface ${schema.title} ${membersOf(schema)}`
      : `${comment(schema)}export type ${schema.title} = ${typeOf(schema)};`;

  const named = Object.values(root.definitions ?? {}).filter(({ title }) => title);
  const whole = { ...root, title: "Curriculum", description: "Terms count from 1." };
  return [...named, whole].map(declare).join("\n\n");
}
