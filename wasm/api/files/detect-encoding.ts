import { detect } from "chardet";

const SAMPLE_BYTES = 32_768;

/**
 * The detector is slow, so it sees whole lines from the first that is not ASCII. It is sure of UTF-8
 * only after four accented letters, so it sees them four times.
 */
export async function detectEncoding(bytes: Uint8Array): Promise<string> {
  const first = bytes.findIndex((byte) => byte > 127);
  const start = first < SAMPLE_BYTES ? 0 : bytes.lastIndexOf(10, first) + 1;
  const end = bytes.indexOf(10, start + 2 * SAMPLE_BYTES) + 1;
  const copies = Array(first < 0 ? 1 : 4).fill(bytes.subarray(start, end || undefined));
  return String(detect(new Uint8Array(await new Blob(copies).arrayBuffer())));
}
