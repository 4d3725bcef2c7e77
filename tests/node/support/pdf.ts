import { deflateSync } from "node:zlib";

export const PLAN = [
  ["Code", "Course", "Credits", "Term", "Prerequisites"],
  ["GL101", "Minerals", "4", "1", ""],
  ["GL102", "Field Methods", "3", "1", ""],
  ["GL201", "Petrology", "4", "2", "GL101"],
  ["GL202", "Mapping", "3", "2", "GL102"],
  ["GL301", "Tectonics", "5", "3", "GL201"],
  ["GL302", "Basins", "2", "3", "GL202"],
];

const COLUMNS = [60, 130, 300, 370, 430, 540];

/** `font` is F1 for Helvetica, or F2 for the one that `pdfOf` is given. */
export const textAt = (x: number, y: number, text: string, font = "F1") =>
  `BT /${font} 10 Tf ${x} ${y} Td ${text[0] === "<" ? text : `(${text})`} Tj ET\n`;

/** A ruled table. A cell such as `<4e2d>` is set in F2. */
export function tablePage(rows: string[][], top = 720) {
  const bottom = top - 20 * rows.length;
  const edges = COLUMNS.slice(0, rows[0].length + 1);
  return [
    ...rows.flatMap((cells, row) =>
      cells.map((text, at) =>
        textAt(edges[at] + 4, top - 20 * row - 14, text, text[0] === "<" ? "F2" : "F1"),
      ),
    ),
    ...[...rows, []].map(
      (_, row) => `60 ${top - 20 * row} m ${edges.at(-1)} ${top - 20 * row} l S\n`,
    ),
    ...edges.map((x) => `${x} ${top} m ${x} ${bottom} l S\n`),
  ].join("");
}

const SENTENCE = "Students are expected to attend, and to hand in their work by the agreed day.";

export const prosePage = (sentence = SENTENCE) =>
  Array.from({ length: 45 }, (_, line) => textAt(60, 760 - 15 * line, sentence)).join("");

export const scannedPage = "q 595 0 0 842 0 0 cm BI /W 2 /H 2 /CS /G /BPC 8 ID abcd EI Q\n";

/** A handbook whose plan is on page `planPage`. */
export const bookOf = (count: number, planPage: number) =>
  pdfOf(
    Array.from({ length: count }, (_, at) => (at + 1 === planPage ? tablePage(PLAN) : prosePage())),
  );

/** An A4 page for each content stream. The other options add entries to the dictionaries. */
export function pdfOf(pages: string[], { font = "null", catalog = "", trailer = "" } = {}): Buffer {
  const helvetica = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>";
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${5 + 2 * at} 0 R`).join(" ")}]/MediaBox[0 0 595 842]/Resources<</Font<</F1 3 0 R/F2 4 0 R>>>>>>`,
    helvetica,
    font,
    ...pages.flatMap((content, at) => {
      const packed = deflateSync(Buffer.from(content, "latin1")).toString("latin1");
      return [
        `<</Type/Page/Parent 2 0 R/Contents ${6 + 2 * at} 0 R>>`,
        `<</Length ${packed.length}/Filter/FlateDecode>>\nstream\n${packed}\nendstream`,
      ];
    }),
  ];
  let file = "%PDF-1.4\n";
  let places = "0000000000 65535 f \n";
  for (const [at, object] of objects.entries()) {
    places += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const size = objects.length + 1;
  file += `xref\n0 ${size}\n${places}trailer\n<</Size ${size}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file, "latin1");
}
