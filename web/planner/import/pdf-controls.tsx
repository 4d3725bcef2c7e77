import type { InputFile } from "#api";
import { describeProgress, pageRanges, pagesNamed } from "#shared";
import { Button, TextField } from "../../ui/index.ts";
import { pageProgress, stopReading } from "../state/pdf.ts";
import { correct, type Reading } from "../state/review.ts";
import "./pdf-controls.css";

/** How far a PDF has been read, and the way to stop. */
export function PagesProgress() {
  const progress = pageProgress.value;
  if (!progress) return null;
  return (
    <div class="pages-progress" aria-live="off">
      <label>
        {describeProgress(progress)}
        <progress value={progress.done} max={progress.total} />
      </label>
      <Button icon="stop" onClick={stopReading}>
        Stop
      </Button>
    </div>
  );
}

/** Corrections name cells by their places, which other pages do not share. */
function choosePages({ files }: Reading, chosen: InputFile, ranges: string) {
  return correct((options) => ({
    encoding: options.encoding,
    pages: Object.fromEntries(
      files.map((file) => [file.name, file === chosen ? ranges : pagesNamed(options, file)]),
    ),
  }));
}

export function PagesFields({ reading }: { reading: Reading }) {
  const { files, options, result } = reading;
  const isCorrected = Object.entries(options).some(
    ([key, value]) => !["pages", "encoding"].includes(key) && Object.keys(value ?? {}).length > 0,
  );
  // No other pages would mend a file that is unreadable throughout.
  const isLost = (file: InputFile) =>
    !pagesNamed(options, file) &&
    result.messages.some((it) => it.file === file.name && /^(no-text|garbled-pdf)$/.test(it.code));
  return (result.pdfs ?? []).map(({ fileIndex, pageCount, pages }) => {
    const file = files[fileIndex];
    if (!file || pageCount < 2 || isLost(file)) return null;
    return (
      <div key={fileIndex} class="pages-field">
        <TextField
          label={`Pages to read, out of ${pageCount}${files.length > 1 ? ` in ${file.name}` : ""}`}
          hint={isCorrected ? "Other pages start without your corrections." : undefined}
          placeholder="Such as 9-13, 20"
          value={pagesNamed(options, file) || pageRanges(pages.map(({ page }) => page))}
          onChange={(ranges) => choosePages(reading, file, ranges)}
        />
      </div>
    );
  });
}
