import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parse } from "parse5";
import { checkElementCount, checkNesting } from "../limits.ts";
import { isNumber } from "./aligned-text.ts";
import { type Element, findAll, isInline, textOf } from "./elements.ts";
import { shown, symbolFont, TICK } from "./look.ts";
import { countIn } from "./xml.ts";

type Node = DefaultTreeAdapterTypes.ChildNode;
type Attributes = Record<string, string | undefined>;

const UNSEEN = /^(title|script|style|noscript|template|svg|nav|select|textarea|iframe|xml|rt|rp)$/;
const BLOCK =
  /^(p|div|li|[uod]l|dt|dd|section|article|header|footer|main|aside|blockquote|details|form|center|hr|(fig)?caption)$/;
const TAG_OF_ROLE = new Map(
  Object.entries({ table: "table", grid: "table", row: "tr" }).concat(
    ["cell", "gridcell", "columnheader", "rowheader"].map((role) => [role, "td"]),
  ),
);

/** The parser follows the standard, as a browser does, but runs and fetches nothing. */
export function parseHtml(html: string): Element {
  let [depth, elements] = [0, 0];
  const sheets: DefaultTreeAdapterTypes.Element[] = [];
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(...parts) {
      checkElementCount(++elements);
      const element = defaultTreeAdapter.createElement(...parts);
      if (element.tagName === "style") sheets.push(element);
      return element;
    },
    onItemPush: () => checkNesting(++depth),
    onItemPop: () => depth--,
  };
  // Rows that were copied without their table would lose their cells.
  const whole = /^\s*<t(head|body|r)\b/i.test(html) ? `<table>${html}` : html;
  const { childNodes } = parse(whole, { treeAdapter });
  const css = sheets
    .flatMap((sheet) => sheet.childNodes)
    .map((node) => "value" in node && node.value);
  return { name: "span", children: convert(childNodes, classStyles(css.join("\n"))) };
}

/** What plain rules for a class say of its font. Word processors raise and strike text so. */
function classStyles(css: string): Map<string, string> {
  const styles = new Map<string, string>();
  for (const rule of css.split("}")) {
    const [selectors = "", body = ""] = rule.split("{");
    const font = body.match(/(vertical-align|text-decoration|font-family)[^;]*/gi)?.join(";");
    for (const selector of font ? selectors.split(",") : []) {
      const name = /^(?:<!--\s*)?\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
      if (name && font) styles.set(name, font);
    }
  }
  return styles;
}

function convert(
  nodes: Node[],
  styles: Map<string, string>,
  symbols?: string,
): Element["children"] {
  return nodes.flatMap((node): Element["children"] => {
    if ("value" in node) return [shown(node.value, { symbols })];
    if (!("tagName" in node)) return [];
    const attributes: Attributes = Object.fromEntries(node.attrs.map((it) => [it.name, it.value]));
    const { class: classes = "", role = "", face, style: own = "" } = attributes;
    const style = [own, ...classes.split(/\s+/).map((name) => styles.get(name) ?? "")].join(";");
    const tag = (/^(div|span)$/.test(node.tagName) && TAG_OF_ROLE.get(role)) || node.tagName;
    if (UNSEEN.test(tag)) return [];
    if (tag === "img" || tag === "input")
      return [{ name: "picture", children: [iconText(attributes)] }];
    const font = /font-family\s*:([^;]*)/i.exec(style)?.[1] ?? face;
    const children = convert(node.childNodes, styles, font ? symbolFont(font) : symbols);
    const kind = kindOf(tag, attributes, style);
    if (/^(s|del|strike)$/.test(tag) || /text-decoration[^;]*line-through/i.test(style)) {
      // The cells of a struck row go with it. A struck cell keeps its place.
      return kind?.name === "td" || kind?.name === "tr" ? [{ ...kind, children: [] }] : [];
    }
    if (!kind) return children;
    const element = { ...kind, children: tag === "pre" ? children : withRowsAsTables(children) };
    // A hidden cell takes no place in its row, but a closed tab may be one.
    if (kind.name === "td" && kind.hidden && findAll(element, "table").length === 0) return [];
    return [{ ...element, isDivision: tag === "div" }];
  });
}

function kindOf(
  tag: string,
  attributes: Attributes,
  style: string,
): Omit<Element, "children"> | undefined {
  const { colspan, rowspan, class: classes = "" } = attributes;
  const hidden =
    attributes.hidden !== undefined ||
    /display\s*:\s*none/i.test(style) ||
    /\b(sr-only|visually-?hidden)\b/.test(classes);
  if (tag === "td" || tag === "th") {
    return { name: "td", hidden, rows: countIn(rowspan), columns: Math.min(countIn(colspan), 64) };
  }
  if (tag === "table" || tag === "br" || tag === "pre") return { name: tag };
  if (tag === "tr") return { name: tag, hidden };
  if (/^h[1-6]$/.test(tag)) return { name: "heading", level: Number(tag[1]) };
  if (tag === "summary") return { name: "heading", level: 6 };
  if (BLOCK.test(tag)) return { name: "p", hidden };
  if (tag === "sup" || /vertical-align\s*:\s*super/i.test(style)) return { name: "sup", hidden };
  if (tag === "body") return { name: "p" };
  // Word and Google Docs put classes on the runs of a sentence too.
  const field = tag === "span" && /[a-z]{2}/.test(classes) && !/SpellE|GramE|Mso/.test(classes);
  return hidden || field ? { name: "span", hidden, field } : undefined;
}

/** What an image or a checkbox says, where it is all that a cell holds. */
function iconText({ alt, title, src = "", checked }: Attributes): string {
  const name = alt || title || (alt === undefined ? src.slice(-40) : "");
  if (checked !== undefined || /(^|[^a-z])(tick|check(ed|mark)?)([^a-z]|$)/i.test(name))
    return TICK;
  return alt && alt.length <= 20 ? alt : "";
}

const isBlank = (node: Element | string) => typeof node === "string" && !node.trim();

/** A division that holds only short divisions, which a style sheet sets side by side. */
function cellsOfRow(row: Element | string): Element[] {
  if (typeof row === "string" || !row.isDivision) return [];
  const cells = row.children.filter((cell) => !isBlank(cell));
  const isCell = (cell: Element | string): cell is Element =>
    typeof cell !== "string" &&
    Boolean(cell.isDivision) &&
    cell.children.every(isInline) &&
    textOf(cell).length <= 100;
  return cells.length > 2 && cells.every(isCell) ? cells : [];
}

/** Such rows are a table where several of one length follow each other, and hold a number. */
function withRowsAsTables(nodes: Element["children"]): Element["children"] {
  const groups: { nodes: Element["children"]; rows: Element[][] }[] = [];
  for (const node of nodes) {
    const [last, cells] = [groups.at(-1), cellsOfRow(node)];
    if (last && isBlank(node)) last.nodes.push(node);
    else if (cells.length > 0 && cells.length === last?.rows[0]?.length) {
      last.nodes.push(node);
      last.rows.push(cells);
    } else groups.push({ nodes: [node], rows: [cells] });
  }
  const rowOf = (cells: Element[]): Element => ({
    name: "tr",
    children: cells.map(({ children }) => ({ name: "td", children })),
  });
  return groups.flatMap(({ nodes, rows }): Element["children"] =>
    rows.length > 1 && rows.flat().some((cell) => isNumber(textOf(cell)))
      ? [{ name: "table", children: rows.map(rowOf) }]
      : nodes,
  );
}
