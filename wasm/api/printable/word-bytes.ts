// The page keeps this module and its library at its end, and runs them in a worker of their own.

import {
  Document,
  Footer,
  type IRunOptions,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
} from "docx";
import {
  ATTACHMENT,
  COLORS,
  cellsOf,
  columnShares,
  legible,
  runsOf,
  SHORT_TABLE,
} from "./layout.ts";
import type { Printable, PrintedBlock, PrintedTable, PrintedText, TextLook } from "./types.ts";

// Word measures lengths in twentieths of a point, and type in halves of one.

/** The sheet is Letter, and its margins leave a width that fits on A4 too. */
const PAGE = {
  size: { width: 12_240, height: 15_840 },
  margin: { top: 850, bottom: 950, left: 1000, right: 1000, footer: 500 },
};
const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;
const RULE = { style: "single", size: 4, color: COLORS.line } as const;

const headingStyle = (size: number, before: number) => ({
  run: { font: "Georgia", bold: true, color: COLORS.accent, size },
  paragraph: { keepNext: true, spacing: { before, after: 80 } },
});

const stylesFor = (size: number): IStylesOptions => ({
  default: {
    document: { run: { font: "Calibri", size, color: COLORS.ink } },
    title: headingStyle(36, 0),
    heading1: headingStyle(24, 180),
    heading2: headingStyle(20, 140),
  },
  paragraphStyles: [
    { id: "BodyText", name: "Body Text", paragraph: { spacing: { before: 40, after: 60 } } },
    // Word joins two tables that have no paragraph between them.
    { id: "Gap", name: "Gap", paragraph: { spacing: { line: 120, lineRule: "exact" } } },
  ],
});

const LOOKS: Record<TextLook, IRunOptions> = {
  strong: { bold: true },
  soft: { color: COLORS.soft },
  warning: { color: COLORS.bad },
  struck: { color: COLORS.bad, strike: true },
  inserted: { color: COLORS.good, underline: {} },
};

const ROWS = {
  band: { font: { bold: true, color: "FFFFFF" }, fill: COLORS.accent, heads: true },
  headings: { font: { bold: true, color: COLORS.soft }, fill: undefined, heads: true },
  plain: { font: {}, fill: undefined, heads: false },
  total: { font: { bold: true }, fill: COLORS.wash, heads: false },
};

export async function wordBytes(printable: Printable): Promise<Uint8Array> {
  const { label, title, compact, blocks, attachment = "" } = printable;
  // Word cuts a property off after 255 characters.
  const pieces = legible(attachment).match(/.{1,255}/gu) ?? [];
  const name = legible(`${label}: ${title}`);
  const footer = new Paragraph({
    alignment: "right",
    children: [new TextRun({ ...LOOKS.soft, children: [`${name} · Page `, PageNumber.CURRENT] })],
  });
  const children = [
    new Paragraph({ children: runs(label, LOOKS.soft) }),
    new Paragraph({ heading: "Title", children: runs(title) }),
    ...blocks.flatMap(partsOf),
  ];
  const document = new Document({
    title: name,
    creator: "Firefly Planner",
    lastModifiedBy: "Firefly Planner",
    customProperties: pieces.map((value, at) => ({ name: `${ATTACHMENT}-${at + 1}`, value })),
    styles: stylesFor(compact ? 18 : 20),
    sections: [
      {
        properties: { page: PAGE },
        footers: { default: new Footer({ children: [footer] }) },
        children,
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}

function partsOf(block: PrintedBlock): (Paragraph | Table)[] {
  switch (block.kind) {
    case "heading":
      return [new Paragraph({ heading: "Heading1", children: runs(block.text) })];
    case "subheading":
      return [new Paragraph({ heading: "Heading2", children: runs(block.text) })];
    case "paragraph":
      return [new Paragraph({ style: "BodyText", children: runs(block.text) })];
    case "list":
      return block.items.map(
        (item) => new Paragraph({ bullet: { level: 0 }, children: runs(item) }),
      );
    case "table":
      return [tableOf(block), new Paragraph({ style: "Gap" })];
    case "room":
      return [roomOf(block.lines), new Paragraph({ style: "Gap" })];
    case "chart":
      return [];
  }
}

function runs(text: PrintedText, font: IRunOptions = {}): TextRun[] {
  return runsOf(text).flatMap(({ lines, look }) =>
    lines.map(
      (line, at) =>
        new TextRun({ ...font, ...(look && LOOKS[look]), text: line, break: at > 0 ? 1 : 0 }),
    ),
  );
}

function tableOf(table: PrintedTable): Table {
  const { title, columns, rows, totals = [] } = table;
  const all = [
    ...(title ? [{ row: [title], ...ROWS.band }] : []),
    { row: columns.map(({ heading }) => heading), ...ROWS.headings },
    ...rows.map((row) => ({ row, ...ROWS.plain })),
    ...totals.map((row) => ({ row, ...ROWS.total })),
  ];
  const written = all.map(({ row, font, fill, heads }, at) => {
    const keepNext = at < all.length - 1 && (heads || rows.length <= SHORT_TABLE);
    const children = cellsOf(row, table).map(({ text, span, numeric }) => {
      const alignment = numeric ? "right" : "left";
      return new TableCell({
        columnSpan: span,
        shading: fill ? { type: "clear", color: "auto", fill } : undefined,
        children: [new Paragraph({ keepNext, alignment, children: runs(text, font) })],
      });
    });
    return new TableRow({ children, cantSplit: true, tableHeader: heads || undefined });
  });
  return ruledTable(written, columnShares(table));
}

/** Each line is a cell, which grows with what is typed into it. */
function roomOf(lines: number): Table {
  const line = () =>
    new TableRow({
      height: { value: 360, rule: "atLeast" },
      children: [new TableCell({ verticalAlign: "bottom", children: [new Paragraph({})] })],
    });
  return ruledTable(Array.from({ length: Math.max(1, lines) }, line), [1]);
}

function ruledTable(rows: TableRow[], shares: number[]): Table {
  return new Table({
    rows,
    layout: "fixed",
    width: { size: TEXT_WIDTH, type: "dxa" },
    columnWidths: shares.map((share) => Math.round(share * TEXT_WIDTH)),
    margins: { top: 15, bottom: 15, left: 90, right: 90 },
    borders: { ...TableBorders.NONE, bottom: RULE, insideHorizontal: RULE },
  });
}
