import type { Grid } from "../../file-types.ts";
import { PlannerError } from "../../planner-error.ts";
import { excelXml, html, openDocument, word } from "./dialects.ts";
import { documentGrids } from "./document.ts";
import { parseElements } from "./elements.ts";
import { unpack } from "./markup.ts";
import { odsGrids } from "./ods.ts";
import { xlsxGrids } from "./xlsx.ts";

/** XLSX, ODS, DOCX or ODT. */
export function archiveGrids(bytes: Uint8Array): Grid[] {
  const parts = unpack(bytes);
  const workbook = parts("xl/workbook.xml");
  if (workbook) return xlsxGrids(workbook, parts);
  const document = parts("word/document.xml");
  if (document) return documentGrids(parseElements(document, "xml", word));
  const content = parts("content.xml");
  if (content.includes("<office:")) return markupGrids(content);
  throw PlannerError.of(
    "unknown-format",
    "This archive is not an XLSX or ODS workbook, nor a Word document. Save the course list as one of them, or as CSV.",
  );
}

/** A web page, or the XML of OpenDocument or of Excel. */
export function markupGrids(markup: string): Grid[] {
  if (markup.includes("<office:spreadsheet")) return odsGrids(markup);
  if (markup.includes("<office:text")) {
    return documentGrids(parseElements(markup, "xml", openDocument));
  }
  if (/<(ss:)?Workbook\b/.test(markup))
    return documentGrids(parseElements(markup, "xml", excelXml));
  if (/^\s*<(\?xml|svg)/.test(markup) && !/<(html|body|table)\b/.test(markup)) {
    throw PlannerError.of(
      "unknown-format",
      "This is an XML document, not a curriculum. Save the course list as XLSX or CSV, or paste its cells.",
    );
  }
  return documentGrids(parseElements(markup, "html", html));
}
