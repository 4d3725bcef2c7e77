/** An SVG element, which the page mounts and a file spells out. */
export interface Shape {
  tag: string;
  attributes: Record<string, string | number | undefined>;
  children: (Shape | string)[];
}

export function shape(
  tag: string,
  attributes: Shape["attributes"],
  ...children: Shape["children"]
): Shape {
  return { tag, attributes, children };
}

/** Markup becomes references; characters that XML forbids outright become spaces. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function toMarkup(node: Shape | string): string {
  if (typeof node === "string") return escaped(node);
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return ` ${name}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(value)}"`;
  });
  return `<${node.tag}${attributes.join("")}>${node.children.map(toMarkup).join("")}</${node.tag}>`;
}
