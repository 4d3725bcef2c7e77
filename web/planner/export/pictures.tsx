import { signal } from "@preact/signals";
import { type ComponentChild, render } from "preact";
import { download } from "../../browser/hand-over.ts";
import { curriculumName } from "../../lookups.ts";
import { reportError } from "../../ui/index.ts";
import { boardView, isFaculty, program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { BoardPicture } from "./board-picture.tsx";
import "./export.css";

const SHARPNESS = 2;
/** Within every browser's limit on the size of a canvas. */
const LONGEST_SIDE = 8000;
/** Characters that XML forbids, even escaped. */
const NOT_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

export async function downloadPicture(scenario: Scenario, format: "svg" | "png"): Promise<void> {
  const holder = document.createElement("div");
  render(
    <BoardPicture scenario={scenario} program={program.value} view={boardView.value} />,
    holder,
  );
  const svg = new XMLSerializer()
    .serializeToString(holder.firstChild as Node)
    .replace(NOT_XML, " ");
  const subject = isFaculty.value ? scenario.verdict.programs[program.value]?.name : undefined;
  const name = `${subject ?? curriculumName(scenario.curriculum)}.${format}`;
  try {
    if (format === "svg") download(name, svg, "image/svg+xml");
    else download(name, await rasterise(svg), "image/png");
  } catch (error) {
    reportError(error);
  }
}

async function rasterise(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(SHARPNESS, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(
    Math.round(image.width * scale),
    Math.round(image.height * scale),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

const printing = signal(false);
const otherSheet = signal<ComponentChild>(null);

addEventListener("beforeprint", () => {
  printing.value = true;
});
addEventListener("afterprint", () => {
  printing.value = false;
  otherSheet.value = null;
});
matchMedia("print").addEventListener("change", ({ matches }) => {
  if (matches) printing.value = true;
});

/** Prints `content` in place of the board. */
export function printSheet(content: ComponentChild): void {
  otherSheet.value = content;
  printing.value = true;
  // Once the sheet has been drawn.
  setTimeout(print);
}

/** On paper the board's picture takes the page's place, scaled so that it fits on one sheet. */
export function PrintSheet({ scenario }: { scenario: Scenario }) {
  if (!printing.value) return null;
  return (
    <div class="print-sheet">
      {otherSheet.value ?? (
        <BoardPicture scenario={scenario} program={program.value} view={boardView.value} />
      )}
    </div>
  );
}
