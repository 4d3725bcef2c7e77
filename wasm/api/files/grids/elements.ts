import { shown } from "./look.ts";

/** What matters of a web page. */
export interface Element {
  name: "table" | "tr" | "td" | "p" | "pre" | "heading" | "br" | "span" | "sup" | "picture";
  children: (Element | string)[];
  /** Of a heading, from 1. */
  level?: number;
  /** What a cell spans. */
  rows?: number;
  columns?: number;
  isDivision?: boolean;
  hidden?: boolean;
  /** A span that a style may set apart, such as the code or the title on a course's card. */
  field?: boolean;
}

export const isInline = (node: Element | string): boolean =>
  typeof node === "string" ||
  (/^(span|sup|picture)$/.test(node.name) && node.children.every(isInline));

/** The outermost elements of that name inside `element`. */
export function findAll(element: Element, name: Element["name"], found: Element[] = []): Element[] {
  for (const child of element.children) {
    if (typeof child === "string") continue;
    if (child.name === name) found.push(child);
    else if (child.name !== "table") findAll(child, name, found);
  }
  return found;
}

/** What is shown of an element, with a line for each of its paragraphs. */
export function textOf(element: Element): string {
  return rawText(element.children)
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .join("\n");
}

/** A picture counts only in a cell that has no text, where it is a tick. */
export function cellText(cell: Element): string {
  return textOf(cell) || findAll(cell, "picture").map(textOf).find(Boolean) || "";
}

function rawText(children: Element["children"]): string {
  let text = "";
  for (const [at, child] of children.entries()) {
    if (isSetApart(children[at - 1], child)) text += "\n";
    if (typeof child === "string") {
      text += child.replace(/[\u00ad\u200b]/g, "").replaceAll("\n", " ");
    } else if (child.name !== "picture" && !child.hidden) {
      const inner = rawText(child.children);
      if (child.name === "sup") text += shown(inner, { raised: true });
      else if (child.name === "span") text += inner;
      else text += child.name === "td" ? ` ${inner} ` : `\n${inner}\n`;
    }
  }
  return text;
}

/** Fields that touch are lines of their own, but for the subject and the number of a code. */
function isSetApart(before: Element | string | undefined, next: Element | string): boolean {
  if (typeof before !== "object" || !before.field) return false;
  const [left, right] = [
    before.children.at(-1),
    typeof next === "string" ? next : next.children[0],
  ];
  if (typeof left !== "string" || typeof right !== "string" || !/[\p{L}\d)]$/u.test(left.slice(-2)))
    return false;
  const isField = typeof next !== "string" && next.field;
  return (
    /^\p{Lu}\p{Ll}/u.test(right) ||
    Boolean(isField && /^[\p{L}\d]/u.test(right) && !/^[A-Z]{2,5}$/.test(left))
  );
}

/** The text of preformatted markup, with its own spaces and lines. */
export function verbatimText(node: Element | string): string {
  if (typeof node === "string") return node;
  if (node.name === "picture") return "";
  return node.name === "br" ? "\n" : node.children.map(verbatimText).join("");
}
