import type { Curriculum, Plan } from "../curriculum.ts";
import type { Bindings, ExportFormat, WriteOptions } from "../engine-types.ts";
import type { ExportedFile } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import { currentPlan } from "../plans.ts";
import { formatCsv } from "./format-csv.ts";
import { writeWorkbook } from "./write-workbook.ts";

type Export = ReturnType<Bindings["exportContent"]>;

const FORMATS: Record<ExportFormat, { ending: string; mediaType: string }> = {
  json: { ending: ".json", mediaType: "application/json" },
  csv: { ending: ".csv", mediaType: "text/csv" },
  "degree-plan": { ending: "-curricular-analytics.csv", mediaType: "text/csv" },
  xlsx: {
    ending: ".xlsx",
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
};

export async function writeFile(
  bindings: Bindings,
  curriculum: Curriculum,
  plan: Plan | null,
  format: ExportFormat,
  options?: WriteOptions,
): Promise<ExportedFile> {
  checkFormat(format, Object.keys(FORMATS));
  const content = bindings.exportContent(curriculum, plan, format, options);
  const state = !plan ? "" : content.brokenRules.length > 0 ? "-invalid-plan" : "-plan";
  const file = fileOf(
    slug(content.name) + state,
    format,
    await encode(content, format, plan !== null),
  );
  return { ...file, ...(content.notices.length > 0 && { notices: content.notices }) };
}

export function checkFormat(format: string, known: string[]): void {
  if (known.includes(format)) return;
  throw PlannerError.of(
    "bad-setting",
    `The format must be one of ${known.join(", ")}, not "${format}".`,
  );
}

export function fileOf(stem: string, format: ExportFormat, bytes: Uint8Array): ExportedFile {
  const { ending, mediaType } = FORMATS[format];
  return { name: stem + ending, mediaType, bytes };
}

async function encode(
  content: Export,
  format: ExportFormat,
  hasPlan: boolean,
): Promise<Uint8Array> {
  const { curriculum, rows, grids, brokenRules, waivedRules } = content;
  if (format === "xlsx")
    return writeWorkbook(
      rows,
      grids,
      brokenRules,
      waivedRules.map((text) => `Waived: ${text}`),
    );
  // Curricular Analytics would take a byte-order mark for a part of its first keyword.
  if (!curriculum) return formatCsv(rows, { byteOrderMark: format !== "degree-plan" });
  const document = {
    ...curriculum,
    plan: hasPlan ? (currentPlan(curriculum) ?? {}) : undefined,
    brokenRules: brokenRules.length > 0 ? brokenRules : undefined,
    waivedRules: waivedRules.length > 0 ? waivedRules : undefined,
  };
  return new TextEncoder().encode(`${layOut(document)}\n`);
}

/** One line for each key, course and program: short enough to read, and to edit by hand. */
function layOut(document: object): string {
  const members = Object.entries(document).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const listsObjects = Array.isArray(value) && typeof value[0] === "object";
    const json = listsObjects
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
    return [`  "${key}": ${json}`];
  });
  return `{\n${members.join(",\n")}\n}`;
}

export function slug(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["curriculum"];
  return [...words.join("-")].slice(0, 60).join("");
}
