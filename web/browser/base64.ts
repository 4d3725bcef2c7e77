import { decompress } from "fzstd";

export function bytesFromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Ten times as fast, where the browser has it.
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The bytes that the bundling step packed with Zstandard and wrote in base64. */
export async function unpacked(packed: string): Promise<Uint8Array<ArrayBuffer>> {
  if (!packed) throw new Error("The page was cut off.");
  return decompress(bytesFromBase64(packed)) as Uint8Array<ArrayBuffer>;
}
