import { embedded } from "../browser/embedded.ts";

declare global {
  /** Left by `early-start.ts` for the page's script to take. */
  var earlyWorker: Worker | undefined;
}

let url: string | undefined;

export const scriptUrl = (source: BlobPart): string =>
  URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

export function spawn(): Worker {
  const early = globalThis.earlyWorker;
  globalThis.earlyWorker = undefined;
  if (early) return early;
  url ??= scriptUrl(embedded("worker"));
  return new Worker(url);
}
