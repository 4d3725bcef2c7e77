import type { CourseField } from "../../../wasm/api/engine-types.ts";

export interface Schema {
  title?: string;
  description?: string;
  $ref?: string;
  type?: string;
  enum?: unknown[];
  anyOf?: Schema[];
  allOf?: Schema[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  required?: string[];
  readOnly?: boolean;
  properties?: Record<string, Schema>;
  definitions?: Record<string, Schema>;
}

const defined = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const listOf = (items: Schema): Schema => ({ type: "array", items });

function schemaOf({ key, type, range }: CourseField): Schema {
  const limits = range && { minimum: range[0], maximum: range[1] };
  switch (type) {
    case "text":
      return key === "id" ? defined("id") : { type: "string" };
    case "flag":
      return { type: "boolean" };
    case "course":
      return defined("id");
    case "requisites":
      return listOf(defined("requisite"));
    case "waivers":
      return listOf(defined("waiver"));
    case "codes":
      return listOf({ type: "string" });
    case "cells":
      return listOf({ ...listOf({ type: "string" }), minItems: 2, maxItems: 2 });
    default:
      return { type: type === "decimal" || type === "rate" ? "number" : "integer", ...limits };
  }
}

function propertyOf(field: CourseField): Schema {
  const value = field.list ? listOf(schemaOf(field)) : schemaOf(field);
  // Draft 7 ignores what stands beside a reference.
  const own = value.$ref ? { allOf: [value] } : value;
  return { description: field.hint || undefined, ...own, default: field.default } as Schema;
}

/** The schema with the keys of a course, and the rules that can be waived, as the engine has them. */
export function withFields(schema: Schema, fields: CourseField[], waivable: string[]): Schema {
  const { course, waiver } = schema.definitions ?? {};
  const definitions = {
    ...schema.definitions,
    waiver: {
      ...waiver,
      properties: { ...waiver?.properties, rule: { type: "string", enum: waivable } },
    },
    course: {
      ...course,
      required: fields.filter(({ required }) => required).map(({ key }) => key),
      properties: Object.fromEntries(fields.map((field) => [field.key, propertyOf(field)])),
    },
  };
  return { ...schema, definitions };
}
