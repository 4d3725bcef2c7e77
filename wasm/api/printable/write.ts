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
  if (format === "html") return htmlFile(printable);
  return fileOf(printable, format, await (await import("./word-bytes.ts")).wordBytes(printable));
}

export const htmlFile = (printable: Printable) =>
  fileOf(printable, "html", new TextEncoder().encode(printableHtml(printable)));

function fileOf({ title, label }: Printable, format: PrintFormat, bytes: Uint8Array): ExportedFile {
  return { name: `${slug(title)}-${slug(label)}.${format}`, mediaType: MEDIA_TYPES[format], bytes };
}
