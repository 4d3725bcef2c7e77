import { readFileSync } from "node:fs";

export const CHARACTER_MAPS_FOLDER = "node_modules/pdfjs-dist/cmaps";

/**
 * Most PDFs carry their own maps. Older East Asian ones count on the viewer for their script's way
 * to Unicode, and for its usual encoding. All of PDF.js's maps would add a megabyte to the page.
 */
const NAMES = [
  ["Adobe-GB1-UCS2", "GBK-EUC-H", "GB-EUC-H", "UniGB-UCS2-H"],
  ["Adobe-Japan1-UCS2", "90ms-RKSJ-H", "90msp-RKSJ-H"],
  ["Adobe-Korea1-UCS2", "KSCms-UHC-H", "KSCms-UHC-HW-H"],
].flat();

/** The source of the module `#character-maps`. */
export function characterMaps(): string {
  const base64Of = (name: string) =>
    readFileSync(`${CHARACTER_MAPS_FOLDER}/${name}.bcmap`, "base64");
  return `export default new Map(${JSON.stringify(NAMES.map((name) => [name, base64Of(name)]))});\n`;
}
