import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Parser } from "htmlparser2";
import { checkNesting, MAX_WORKBOOK_BYTES, megabytes, tooLarge } from "../limits.ts";

/** The XML parts of a workbook or a document, by their paths. */
export type Parts = Record<string, string>;

export function unpack(bytes: Uint8Array): Parts {
  let total = 0;
  const count = (size: number) => {
    total += size;
    if (total <= MAX_WORKBOOK_BYTES) return true;
    throw tooLarge("Unpacked, the file is", megabytes(MAX_WORKBOOK_BYTES));
  };
  const unpacked = unzipSync(bytes, {
    // A part never grows past the size that it states.
    filter: ({ name, size, originalSize }) =>
      /\.(xml|rels)$/i.test(name) && count(Math.max(size, originalSize)),
  });
  return Object.fromEntries(
    Object.entries(unpacked).map(([path, part]) => [path.replaceAll("\\", "/"), strFromU8(part)]),
  );
}

/** The libraries get an archive without compression, so none of them unpacks past the limit. */
export function repack(parts: Parts): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { level: 0 }) as Uint8Array<ArrayBuffer>;
}

/** An XML element that has just ended. Its `name` has no prefix: `w:p` is `p`. */
export interface Tag {
  name: string;
  attributes: Record<string, string | undefined>;
  /** The XML inside it, as rewritten. */
  inner: string;
  text: string;
  parent?: Tag | undefined;
  /** Its last child of each name. */
  child: Record<string, Tag | undefined>;
}

const local = (name: string) => name.slice(name.indexOf(":") + 1);

/** The value of an attribute, whatever its prefix. */
export function attribute(tag: Tag | undefined, name: string): string | undefined {
  return Object.entries(tag?.attributes ?? {}).find(([key]) => local(key) === name)?.[1];
}

/** A count of repeats or of spanned cells. */
export function countIn(text: string | undefined): number {
  return Math.min(Math.max(parseInt(text ?? "", 10) || 1, 1), 1e7);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
export const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? "");

/**
 * Amends XML before a library reads it. `change` sees each element after its children, and may
 * edit it or return the XML that replaces it. `changeText` sees the text directly inside an element.
 * Entities that the document defines are not expanded.
 */
export function rewrite(
  xml: string,
  change: (tag: Tag) => string | undefined,
  changeText = (text: string, _parent: Tag) => text,
): string {
  let tag: Tag = { name: "", attributes: {}, inner: "", text: "", child: {} };
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        checkNesting(++depth);
        tag = { name: local(name), attributes, inner: "", text: "", parent: tag, child: {} };
      },
      ontext(text) {
        tag.inner += escaped(changeText(text, tag));
        tag.text += text;
      },
      onclosetag(name) {
        const ended = tag;
        if (!ended.parent) return;
        depth--;
        tag = ended.parent;
        tag.inner += change(ended) ?? written(name, ended);
        tag.text += ended.text;
        tag.child[ended.name] = ended;
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  return tag.inner;
}

function written(name: string, { attributes, inner }: Tag): string {
  const pairs = Object.entries(attributes).map(
    ([key, value = ""]) => ` ${key}="${escaped(value)}"`,
  );
  return `<${name}${pairs.join("")}${inner ? `>${inner}</${name}>` : "/>"}`;
}
