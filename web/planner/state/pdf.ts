import { signal } from "@preact/signals";
import type { InputFile, PageProgress, ReadOptions, ReadResult } from "#api";
import { isPdf, pageRanges } from "#shared";
import { EngineWorker, engine } from "../../engine/client.ts";

/** A book takes seconds, so PDFs have a worker of their own, which Stop ends. */
export const pdfWorker = new EngineWorker();

/** How far the reading of a PDF has come, while one is under way. */
export const pageProgress = signal<PageProgress | null>(null);
/** How often the worker was ended. Pages that it was drawing then are asked for again. */
export const stops = signal(0);

pdfWorker.onProgress = (progress) => {
  pageProgress.value = progress;
};

export function readFiles(files: InputFile[], options?: ReadOptions): Promise<ReadResult> {
  if (!files.some(isPdf)) return engine.call("read", files, options);
  return pdfWorker.call("read", files, options).finally(() => {
    pageProgress.value = null;
  });
}

export function stopReading(): void {
  pdfWorker.terminate();
  stops.value++;
}

/** The pages that were read of each book, by its name, so that it need not be searched again. */
export function pagesRead(files: InputFile[], { pdfs = [] }: ReadResult): Record<string, string> {
  const books = pdfs.filter(({ pages, pageCount }) => pages.length < pageCount);
  return Object.fromEntries(
    books.map(({ fileIndex, pages }) => [
      files[fileIndex]?.name,
      pageRanges(pages.map(({ page }) => page)),
    ]),
  );
}
