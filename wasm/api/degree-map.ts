import { counted, formatNumber } from "../shared/wording.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, MapCourse, MapTable, WriteOptions } from "./engine-types.ts";
import type { ExportedFile } from "./file-types.ts";
import { attachDegree } from "./files/attached-degree.ts";
import { currentPlan } from "./plans.ts";
import type {
  Printable,
  PrintedBlock,
  PrintedColumn,
  PrintedTable,
  PrintFormat,
} from "./printable/types.ts";
import { writePrintable } from "./printable/write.ts";

export interface MapOptions extends WriteOptions {
  /** Such as "2027–28". */
  catalogueYear?: string | undefined;
  /** They are listed at the end, a line each. */
  notes?: string | undefined;
}

export interface DegreeMapApi {
  /** One program's plan as a catalogue prints it. Without a plan, it shows the one in use today. */
  degreeMap(curriculum: Curriculum, plan?: Plan | null, options?: MapOptions): Printable;
  /** The same as a file, which `read` opens again as the same degree. */
  writeMap(
    curriculum: Curriculum,
    plan: Plan | null,
    format: PrintFormat,
    options?: MapOptions,
  ): Promise<ExportedFile>;
}

type MapContent = ReturnType<Bindings["mapContent"]>;
type MapColumn = PrintedColumn & { cell(course: MapCourse): string };
type Total = [label: string, credits: number];

export function createDegreeMapApi({ bindings }: Engine): DegreeMapApi {
  const degreeMap: DegreeMapApi["degreeMap"] = (curriculum, plan, options = {}) => {
    const { catalogueYear = "", notes = "", ...written } = options;
    const map = bindings.mapContent(curriculum, plan ?? currentPlan(curriculum) ?? {}, written);
    const blocks = [summaryOf(map, catalogueYear), ...planBlocks(map), ...noteBlocks(map, notes)];
    const printable = {
      label: "Degree map",
      title: map.curriculum.name || "Curriculum",
      compact: true,
      blocks,
    };
    return attachDegree(printable, map.curriculum);
  };
  return {
    degreeMap,
    async writeMap(curriculum, plan, format, options) {
      const printable = degreeMap(curriculum, plan, options);
      const file = await writePrintable(printable, format);
      const isBroken = printable.blocks.includes(BROKEN);
      return {
        ...file,
        ...(isBroken && { notices: ["This plan breaks a rule, and the map says so."] }),
      };
    },
  };
}

const BROKEN: PrintedBlock = {
  kind: "paragraph",
  text: { text: "This plan does not keep all of the degree’s rules:", look: "warning" },
};

function summaryOf({ years, credits }: MapContent, catalogueYear: string): PrintedBlock {
  const terms = years.flatMap((year) => year.terms).length;
  const parts = [
    catalogueYear.trim() && `Catalogue year ${catalogueYear.trim()}`,
    `${counted(credits, "credit")} in ${counted(terms, "term")}`,
  ];
  return { kind: "paragraph", text: { text: parts.filter(Boolean).join(" · "), look: "strong" } };
}

function planBlocks(map: MapContent): PrintedBlock[] {
  const { years, termless, electives } = map;
  const counting = [...years.flatMap(({ terms }) => terms), ...termless];
  const columns = columnsFor([...counting, ...electives].flatMap(({ courses }) => courses));
  const tableOf = (table: MapTable, ...totals: Total[]) =>
    printedTable(table, columns, [
      ...totals,
      ...(table === counting.at(-1) ? [["Degree total", map.credits] as Total] : []),
    ]);
  const section = (text: string, tables: PrintedTable[]): PrintedBlock[] =>
    tables.length > 0 ? [{ kind: "heading", text }, ...tables] : [];
  const yearBlocks = ({ number, terms, credits }: MapContent["years"][number]) =>
    section(
      `Year ${number}`,
      terms.map((term) => {
        const ofYear: Total[] = term === terms.at(-1) ? [[`Year ${number} total`, credits]] : [];
        return tableOf(term, ["Term total", term.credits], ...ofYear);
      }),
    );
  return [
    ...years.flatMap(yearBlocks),
    ...section(
      "Other courses",
      termless.map((table) => tableOf(table, ["Total", table.credits])),
    ),
    ...section(
      "Electives",
      electives.map((table) => tableOf(table)),
    ),
  ];
}

/** Every table has the same columns, so that they line up. One that no course uses is left out. */
function columnsFor(courses: MapCourse[]): MapColumn[] {
  const names: MapColumn[] = courses.some(({ code, title }) => code && title)
    ? [
        { heading: "Code", width: 14, cell: ({ code }) => code },
        { heading: "Title", width: 36, cell: ({ title }) => title },
      ]
    : [{ heading: "Course", width: 40, cell: ({ code, title }) => code || title }];
  const details: MapColumn[] = [
    { heading: "Prerequisites", width: 36, cell: ({ requisites }) => requisites.join("\n") },
    { heading: "Offered", width: 14, cell: ({ offered }) => offered },
    { heading: "Notes", width: 20, cell: ({ notes }) => notes.join("; ") },
  ];
  return [
    ...names,
    ...details.filter(({ cell }) => courses.some(cell)),
    { heading: "Credits", width: 11, numeric: true, cell: ({ credits }) => formatNumber(credits) },
  ];
}

function printedTable(table: MapTable, columns: MapColumn[], totals: Total[]): PrintedTable {
  const wide = columns[0]?.heading === "Code" ? 1 : 0;
  const totalRow = ([label, credits]: Total) =>
    columns.map(({ numeric }, at) => (numeric ? formatNumber(credits) : at === wide ? label : ""));
  return {
    kind: "table",
    title: table.name,
    columns: columns.map(({ cell, ...column }) => column),
    rows: table.courses.map((course) => columns.map(({ cell }) => cell(course))),
    totals: totals.map(totalRow),
  };
}

function noteBlocks({ brokenRules }: MapContent, notes: string): PrintedBlock[] {
  const items = notes.split("\n").flatMap((line) => line.trim() || []);
  const blocks: PrintedBlock[] = [];
  if (items.length > 0) blocks.push({ kind: "list", items });
  if (brokenRules.length > 0) blocks.push(BROKEN, { kind: "list", items: brokenRules });
  return blocks.length > 0 ? [{ kind: "heading", text: "Notes" }, ...blocks] : [];
}
