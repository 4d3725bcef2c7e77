// PDF.js unpacks whatever a file holds, and reads on past damage without a word. So the packed
// parts are looked at first.

import { Inflate } from "fflate";
import { MAX_PDF_UNPACKED_BYTES, megabytes, tooLarge } from "../limits.ts";

/** A piece of this size unpacks to 16 MB at most. */
const PIECE = 2 ** 14;
const ADLER_MODULUS = 65_521;

/** Whether a part that is no picture fails its checksum. A file that unpacks to too much is refused. */
export function hasDamagedStream(bytes: Uint8Array): boolean {
  // This decoding has one character for each byte.
  const text = new TextDecoder("latin1").decode(bytes);
  let room = MAX_PDF_UNPACKED_BYTES;
  let isDamaged = false;
  let end = 0;
  for (const { index, 0: opening } of text.matchAll(/>>\s*stream\r?\n/g)) {
    if (index < end) continue;
    const before = text.slice(end, index);
    const entries = before.slice(before.lastIndexOf("endobj") + 1);
    const start = index + opening.length;
    end = text.indexOf("endstream", start);
    if (end < 0) return true;
    if (!/\/Filter\s*\[?\s*\/Flate/.test(entries) || /\/Subtype\s*\/Image/.test(entries)) continue;
    const { size, isWhole } = unpack(bytes.subarray(start, end), room);
    isDamaged ||= !isWhole;
    room -= size;
    if (room < 0) throw tooLarge("This PDF is", `${megabytes(MAX_PDF_UNPACKED_BYTES)} unpacked`);
  }
  // The parts of an encrypted file are noise until PDF.js has decrypted them.
  return isDamaged && !text.includes("/Encrypt");
}

/** Unpacks a zlib stream until it passes `room` bytes, and compares its Adler-32 checksum. */
function unpack(packed: Uint8Array, room: number): { size: number; isWhole: boolean } {
  let [size, low, high] = [0, 1, 0];
  const inflate = new Inflate((piece) => {
    size += piece.length;
    for (let at = 0; at < piece.length; at++) {
      low = (low + (piece[at] ?? 0)) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
  });
  try {
    for (let at = 2; at < packed.length && size <= room; at += PIECE)
      inflate.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  } catch {
    return { size, isWhole: false };
  }
  // The end of a line may follow the checksum, and some programs write none for an empty part.
  const sum = String.fromCharCode(high >> 8, high & 255, low >> 8, low & 255);
  const isEmpty = size === 0 && packed.length < 12;
  return { size, isWhole: isEmpty || String.fromCharCode(...packed.subarray(-8)).includes(sum) };
}
