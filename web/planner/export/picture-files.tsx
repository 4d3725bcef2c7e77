import { render } from "preact";
import { download } from "../../browser/download.ts";
import { reportError } from "../../ui/toasts.tsx";
import { curriculumName } from "../../ui/words.ts";
import { boardView, isFaculty, program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { BoardPicture } from "./board-picture.tsx";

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
