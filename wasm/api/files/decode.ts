import type { Message } from "../engine-types.ts";
import { PlannerError } from "../planner-error.ts";

/** What the user is offered. */
export const ENCODINGS: Record<string, string> = {
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western (Windows-1252)",
  macintosh: "Western (Mac Roman)",
  "windows-1250": "Central European (Windows-1250)",
  "iso-8859-2": "Central European (ISO 8859-2)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "koi8-r": "Cyrillic (KOI8-R)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  gb18030: "Simplified Chinese (GBK)",
  big5: "Traditional Chinese (Big5)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  "euc-kr": "Korean (EUC-KR)",
  "windows-874": "Thai (Windows-874)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-1258": "Vietnamese (Windows-1258)",
};

/** Text in the encoding that the user chose, or else in the detected one, which a notice names. */
export async function decode(
  bytes: Uint8Array,
  notices: Message[],
  chosen?: string,
): Promise<string> {
  const label = chosen || (await (await import("./detect-encoding.ts")).detectEncoding(bytes));
  const decoder = decoderOf(label);
  if (!chosen && !/^(ASCII|UTF-8)$/.test(label)) {
    const name = ENCODINGS[decoder.encoding] ?? label;
    const text = `The file was read as ${name}. If names look wrong, choose its encoding.`;
    notices.push({ severity: "notice", code: "encoding", text });
  }
  // Unless it streams, Node.js 20 decodes Windows-1252 as ISO 8859-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decoderOf(label: string): TextDecoder {
  try {
    return new TextDecoder(label.replace(/^mac[ -]?roman$/i, "macintosh"));
  } catch {
    const text = `The encoding "${label}" is not known. Try ${Object.keys(ENCODINGS).join(", ")}.`;
    throw PlannerError.of("bad-setting", text);
  }
}

/** Line feeds only, without marks, the padding of old programs or the fences of a chat's code block. */
export function tidyText(text: string): string {
  const unpadded = text.replaceAll("\0", "").replaceAll("\u001a", "");
  const padding = text.length - unpadded.length;
  if (padding * 8 > text.length && !text.startsWith(unpadded)) {
    throw PlannerError.of(
      "unknown-format",
      "This is not a text file. Save the course list as CSV (UTF-8) or XLSX.",
    );
  }
  const tidy = unpadded.replace(/\r\r\n|\r\n?/g, "\n").replace(/^\ufeff+|^```\w*$/gm, "");
  if (tidy.trim() === "") throw PlannerError.of("empty-file", "The file is empty.");
  return tidy;
}

/** Trimmed, and a cell of full-width digits or Roman numerals as plain ASCII. */
export function tidyCell(cell: string): string {
  const text = cell.trim();
  return /^[\u2160-\u217f\uff0c-\uff19]+$/.test(text) ? text.normalize("NFKC") : text;
}
