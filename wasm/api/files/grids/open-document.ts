import { type Look, shown, symbolFont, TICK } from "./look.ts";
import { attribute, countIn, escaped, rewrite, type Tag } from "./xml.ts";

/**
 * Rewrites the content of an ODS or ODT file with its text as people see it, and then by `change`.
 * `styles` is the part that holds the named styles.
 */
export function withLooksApplied(
  content: string,
  styles: string,
  change: (tag: Tag) => string | undefined,
): string {
  const looks = new Map<string | undefined, Look>();
  const addStyle = (tag: Tag) => {
    if (tag.name !== "style") return undefined;
    const property = (name: string) => attribute(tag.child["text-properties"], name);
    const [line, position] = [property("text-line-through-style"), property("text-position")];
    const font = property("font-name");
    looks.set(attribute(tag, "name") ?? "", {
      ...looks.get(attribute(tag, "parent-style-name")),
      ...(line && { struck: line !== "none" }),
      ...(position && { raised: /^(super|[1-9])/.test(position) }),
      ...(font && { symbols: symbolFont(font) }),
    });
    return undefined;
  };
  const lookOf = (tag?: Tag): Look =>
    tag ? { ...lookOf(tag.parent), ...looks.get(attribute(tag, "style-name")) } : {};
  rewrite(styles, addStyle);
  return rewrite(
    content,
    (tag) => {
      addStyle(tag);
      if (/^(annotation|note|tracked-changes|meta|settings|binary-data)$/.test(tag.name)) return "";
      if (tag.name === "s" || tag.name === "tab") return " ";
      if (tag.name === "table-cell" && tag.text && lookOf(tag).struck) {
        // The library would give the number of a cell that shows nothing.
        tag.attributes["office:value-type"] = "string";
      }
      return change(tag);
    },
    (text, tag) => {
      if (!/^(p|h|span|a)$/.test(tag.name)) return text;
      const look = lookOf(tag);
      return shown(text, { ...look, raised: Boolean(look.raised) && tag.name === "span" });
    },
  );
}

const HTML_NAMES = new Map(
  Object.entries({ table: "table", "table-row": "tr", p: "p", "line-break": "br" }),
);

/** The text of an OpenDocument file as a web page. */
export function odtAsHtml(content: string, styles = ""): string {
  return withLooksApplied(content, styles, (tag) => {
    const { name, inner } = tag;
    const count = (of: string) => countIn(attribute(tag, of));
    if (name === "table-cell") {
      const [rows, columns] = [count("number-rows-spanned"), count("number-columns-spanned")];
      const cell = `<td rowspan=${rows} colspan=${columns}>${inner}</td>`;
      return cell.repeat(inner.length < 100 ? Math.min(count("number-columns-repeated"), 64) : 1);
    }
    if (name === "frame" && tag.child.image) {
      return `<img alt="${escaped(tag.child.title?.text || TICK)}">`;
    }
    const html = name === "h" ? `h${Math.min(count("outline-level"), 6)}` : HTML_NAMES.get(name);
    if (html) return html === "br" ? "<br>" : `<${html}>${inner}</${html}>`;
    return name === "covered-table-cell" ? "" : inner;
  });
}
