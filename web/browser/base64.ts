export function bytesFromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Ten times as fast, where the browser has it.
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The bytes that the bundling step gzipped and wrote in base64. */
export async function unpacked(packed: string): Promise<ArrayBuffer> {
  const stream = new Blob([bytesFromBase64(packed)]).stream();
  return new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
