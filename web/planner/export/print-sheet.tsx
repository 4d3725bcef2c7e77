import { signal } from "@preact/signals";
import type { ComponentChild } from "preact";
import { boardView, program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { BoardPicture } from "./board-picture.tsx";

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
