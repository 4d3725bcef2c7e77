import { detect } from "chardet";

const SHORT_FILE_BYTES = 65_536;

/** The detector is sure of UTF-8 only after four accented letters, so it sees a short file four times. */
export async function detectEncoding(bytes: Uint8Array): Promise<string> {
  const isShort = bytes.length < SHORT_FILE_BYTES && bytes.some((byte) => byte > 127);
  const copies = isShort ? [bytes, bytes, bytes, bytes] : [bytes];
  return String(detect(new Uint8Array(await new Blob(copies as BlobPart[]).arrayBuffer())));
}
