import type { ExportedFile } from "../file-types.ts";
import { checkFormat, slug } from "../files/write.ts";
import { printableHtml } from "./html.ts";
import type { Printable, PrintFormat } from "./types.ts";

const MEDIA_TYPES: Record<PrintFormat, string> = {
  html: "text/html",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
};

export async function writePrintable(
  printable: Printable,
  format: PrintFormat,
): Promise<ExportedFile> {
  checkFormat(format, Object.keys(MEDIA_TYPES));
  const bytes =
    format === "html"
      ? new TextEncoder().encode(printableHtml(printable))
      : await (await import("./word-bytes.ts")).wordBytes(printable);
  const name = `${slug(printable.title)}-${slug(printable.label)}.${format}`;
  return { name, mediaType: MEDIA_TYPES[format], bytes };
}
