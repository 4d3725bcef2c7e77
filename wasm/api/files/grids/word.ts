import mammoth from "mammoth";
import { checkElementCount } from "../limits.ts";
import { type Look, officeLook, shown, TICK } from "./look.ts";
import { attribute, countIn, escaped, type Parts, repack, rewrite, type Tag } from "./xml.ts";

/** Notes are no part of a cell, and a bookmark between rows makes the library lose merges. */
const LEFT_OUT = /^((footnote|endnote|comment)Reference|bookmarkStart|rt|rubyPr)$/;
/** The library would drop these together with the text inside them. */
const WRAPPERS = /^(fldSimple|dir|bdo)$/;

/** One centimetre, in the units of a drawing. */
const WIDEST_TICK = 360_000;

const property = (tag: Tag | undefined, name: string) => attribute(tag?.child[name], "val");
const run = (text: string) => `<w:r><w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`;

/** A Word document as a web page. What the library would lose or misread is amended first. */
export async function wordAsHtml(parts: Parts): Promise<string> {
  const styles = new Map<string | undefined, Tag>();
  const numbers = new Numbering();
  const lookOf = (style: string | undefined, inherited?: Look) =>
    officeLook(styles.get(style)?.child.rPr, inherited);
  let elements = 0;
  const change = (tag: Tag) => {
    checkElementCount(++elements);
    const { name, parent, child } = tag;
    if (name === "style") styles.set(attribute(tag, "styleId") ?? "", tag);
    numbers.define(tag);
    if (name === "t") {
      const font = parent?.child.rPr;
      const ofParagraph = lookOf(property(parent?.parent?.child.pPr, "pStyle"));
      const look = officeLook(font, lookOf(property(font, "rStyle"), ofParagraph));
      tag.inner = escaped(shown(tag.text, look));
    }
    if (name === "p") {
      const list = child.pPr?.child.numPr;
      const ofStyle = styles.get(property(child.pPr, "pStyle"))?.child.pPr?.child.numPr;
      const label = numbers.next(list ?? ofStyle);
      if (label && isMeant(label, tag)) tag.inner = run(`${label} `) + tag.inner;
    }
    if (name === "pStyle" && !styles.has(attribute(tag, "val"))) {
      // A heading whose style the file does not define is known by the number in its name.
      const level = /^(?:heading|ti?t[uo]?l[eo]|titre|kop|berschrift)?(\d)$/i.exec(
        attribute(tag, "val") ?? "",
      );
      if (level) return `<w:pStyle w:val="Heading${level[1]}"/>`;
    }
    if (name === "tr" && Number(property(child.trPr, "gridBefore")) > 0) {
      const span = countIn(property(child.trPr, "gridBefore"));
      tag.inner = `<w:tc><w:tcPr><w:gridSpan w:val="${span}"/></w:tcPr></w:tc>${tag.inner}`;
    }
    if (name === "inline" || name === "anchor") {
      // A picture much larger than a letter is a logo or a figure, and no tick.
      const isLarge = Number(attribute(child.extent, "cx")) > WIDEST_TICK;
      if (isLarge) return "";
    }
    if (name === "cr" || name === "br") return "<w:br/>";
    if (name === "noBreakHyphen") return "<w:t>-</w:t>";
    if (name === "oMath") return run(tag.text);
    if (name === "ruby") return child.rubyBase?.inner ?? "";
    return LEFT_OUT.test(name) ? "" : WRAPPERS.test(name) ? tag.inner : undefined;
  };
  const amended: Parts = {};
  for (const kind of ["styles", "numbering", ""]) {
    for (const [path, xml] of Object.entries(parts)) {
      if (path.startsWith(`word/${kind}`)) amended[path] ??= rewrite(xml, change);
    }
  }
  const archive = repack({ ...parts, ...amended });
  // The library takes a buffer under Node.js, and an array buffer in a browser.
  const input = { buffer: archive, arrayBuffer: archive.buffer };
  const convertImage = mammoth.images.imgElement(async (image) => ({
    src: "",
    alt: ("altText" in image && image.altText) || TICK,
  }));
  return (await mammoth.convertToHtml(input, { convertImage })).value;
}

/** A number that fills a cell or names a term has a meaning. That of an item in a list has none. */
function isMeant(label: string, { text, parent }: Tag): boolean {
  if (/\p{L}{2}|\p{Lo}/u.test(label.replace(/\b[ivx]+\b/gi, ""))) return true;
  // "1. Semester" may go on with its credits or its courses.
  const title = /^\d+\.$/.test(label) ? /^\p{L}+($|:| \()/u : /^\p{L}+$/u;
  return parent?.name === "tc" ? !text.trim() : title.test(text.trim());
}

/** Word stores no automatic number, only the rule by which it counts. */
class Numbering {
  private readonly levels = new Map<string, Tag>();
  private readonly lists = new Map<string | undefined, string | undefined>();
  private readonly restarts = new Map<string, number>();
  private readonly counts = new Map<string | undefined, number[]>();

  define(tag: Tag): void {
    const { name, parent } = tag;
    const key = (owner: string) => `${attribute(parent, owner)} ${attribute(tag, "ilvl")}`;
    if (name === "lvl") this.levels.set(key("abstractNumId"), tag);
    if (name === "num") this.lists.set(attribute(tag, "numId"), property(tag, "abstractNumId"));
    if (name === "lvlOverride" && tag.child.startOverride) {
      this.restarts.set(key("numId"), Number(property(tag, "startOverride")));
    }
  }

  /** Counts a paragraph of a list, and gives the label that it shows, unless that is a bullet. */
  next(paragraph: Tag | undefined): string | undefined {
    const id = property(paragraph, "numId");
    const [list, depth] = [this.lists.get(id), Number(property(paragraph, "ilvl") ?? 0)];
    const level = (at: number) => this.levels.get(`${list} ${at}`);
    if (!list || !level(depth) || property(level(depth), "numFmt") === "bullet") return undefined;
    const start = (at: number) => Number(property(level(at), "start") ?? 0);
    const counts = (this.counts.get(list) ?? []).slice(0, depth + 1);
    counts[depth] = this.restarts.get(`${id} ${depth}`) ?? (counts[depth] ?? start(depth) - 1) + 1;
    this.restarts.delete(`${id} ${depth}`);
    this.counts.set(list, counts);
    return property(level(depth), "lvlText")?.replace(/%([1-9])/g, (_, place) =>
      numeral(counts[place - 1] ?? start(place - 1), property(level(place - 1), "numFmt")),
    );
  }
}

function numeral(count: number, format = ""): string {
  const units = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
  let text = String(count).padStart(format === "decimalZero" ? 2 : 1, "0");
  if (count < 1 || count > 26) return text;
  if (format.endsWith("Roman")) text = "X".repeat(count / 10) + units[count % 10];
  if (format.endsWith("Letter")) text = String.fromCharCode(64 + count);
  return format.startsWith("lower") ? text.toLowerCase() : text;
}
