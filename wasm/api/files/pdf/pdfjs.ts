// PDF.js, set up to fetch nothing, to run nothing that a document holds, and to print nothing.

import "./pdfjs-loading.ts";
// With its parser loaded beside it, the library starts no worker.
import "pdfjs-dist/legacy/build/pdf.worker.mjs";
import { getDocument, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { finishLoading } from "./pdfjs-loading.ts";

export { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";

finishLoading();

/** Larger pictures are left out of a drawn page. */
const MOST_PIXELS = 40_000_000;

/** PDF.js asks it for fonts and decoders, and does without them. */
class NoFiles {
  fetch = () => Promise.reject(new Error("Nothing is fetched."));
}

/** The library's own filters need a DOM. They only shade a page. */
class NoFilters {
  addFilter = () => "none";
  addAlphaFilter = () => "none";
  addLuminosityFilter = () => "none";
  destroy() {}
}

export interface OpenDocument {
  document: PDFDocumentProxy;
  /** The character maps that its fonts have asked for in vain. The text in those fonts is lost. */
  missingMaps: Set<string>;
}

/** Pictures are decoded only for `drawing`. */
export async function withDocument<Value>(
  bytes: Uint8Array,
  purpose: "reading" | "drawing",
  use: (opened: OpenDocument) => Promise<Value>,
): Promise<Value> {
  const missingMaps = new Set<string>();
  class CharacterMaps {
    async fetch({ name }: { name: string }) {
      const packed = (await import("#character-maps")).default.get(name);
      if (packed) return { cMapData: Uint8Array.from(atob(packed), codeOf), isCompressed: true };
      missingMaps.add(name);
      throw new Error(`There is no character map ${name}.`);
    }
  }
  const task = getDocument({
    // The library takes over the buffer that it is given.
    data: new Uint8Array(bytes),
    verbosity: 0,
    isEvalSupported: false,
    enableXfa: false,
    useWasm: false,
    useWorkerFetch: false,
    // Letters are drawn as outlines, so the browser never loads a document's font.
    disableFontFace: true,
    useSystemFonts: false,
    isImageDecoderSupported: false,
    maxImageSize: purpose === "drawing" ? MOST_PIXELS : 0,
    ownerDocument: { createElement: () => new OffscreenCanvas(1, 1) } as unknown as Document,
    CMapReaderFactory: CharacterMaps,
    StandardFontDataFactory: NoFiles,
    WasmFactory: NoFiles,
    FilterFactory: NoFilters,
  });
  try {
    return await use({ document: await task.promise, missingMaps });
  } finally {
    await task.destroy();
  }
}

const codeOf = (character: string) => character.charCodeAt(0);
