import type { Message } from "../curriculum.ts";
import { PlannerError } from "../planner-error.ts";

/** Bytes 0x80 to 0x9F. Some releases of Node.js decode them as ISO 8859-1 instead. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** What the user is offered, and what is tried on text that is not Unicode, likeliest first. */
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

/** Throws `PlannerError` for an encoding that does not exist. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const name = standardName(encoding);
  if (!name) {
    const text = `No encoding is called "${encoding}". Try ${Object.keys(ENCODINGS).join(", ")}.`;
    throw PlannerError.of("bad-setting", text);
  }
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text = new TextDecoder(name).decode(bytes.subarray(marked ? 3 : 0));
  if (name !== "windows-1252") return text;
  return text.replace(/[\u0080-\u009f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The name under which browsers know an encoding. */
export function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^mac[ -]?roman$/i, "macintosh")).encoding;
  } catch {
    return undefined;
  }
}

/** UTF-8 or UTF-16, with or without a mark, or else the likeliest encoding, with a notice. */
export async function decodeBytes(bytes: Uint8Array, notices: Message[]): Promise<string> {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes, notices);
  }
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Separators, digits and line ends put a zero in one byte of their pair, whatever the script.
  const opening = bytes.subarray(0, 4096);
  const zeros = (side: number) =>
    opening.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 10 <= opening.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

async function decodeLegacy(bytes: Uint8Array, notices: Message[]): Promise<string> {
  const lenient = new TextDecoder().decode(bytes);
  const line = lenient.slice(0, lenient.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  const count = (pattern: RegExp) => lenient.length - lenient.replace(pattern, "").length;
  const mostlyUtf8 = count(/[\u00a0-\ufffc]/g) > count(/\ufffd/g);
  const notice = (cause: string) => {
    const text = `${cause} If names look wrong, choose its encoding, or save it again as UTF-8.`;
    notices.push({ severity: "notice", code: "encoding", text, line });
  };
  if (mostlyUtf8) {
    notice("Some bytes are not valid UTF-8, and show as \ufffd.");
    return lenient;
  }
  const declared = /<(?:meta[^<>]*charset|\?xml[^<>]*encoding)=["']?([\w-]+)/i.exec(
    lenient.slice(0, 4096),
  );
  const stated = standardName(declared?.[1] ?? "utf-8");
  if (stated && !stated.startsWith("utf")) return decodeAs(bytes, stated);
  const encoding = (await import("./detect-encoding.ts")).detectEncoding(bytes);
  notice(`The file is not UTF-8, so it was read as ${ENCODINGS[encoding]}.`);
  return decodeAs(bytes, encoding);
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
