import type { ExportedFile, ExportFormat } from "#api";
import { copyLink, download } from "../../browser/hand-over.ts";
import { engine } from "../../engine/client.ts";
import { isEmpty } from "../../lookups.ts";
import { notify } from "../../ui/toasts.tsx";
import { describe } from "../state/document.ts";
import { inTurn, scenario, work } from "../state/store.ts";
import { toFile } from "../storage/document-file.ts";
import { find } from "../storage/library.ts";

const save = ({ name, bytes, mediaType }: ExportedFile) => download(name, bytes, mediaType);

export function downloadTemplate(format: "csv" | "xlsx") {
  return inTurn(async () => save(await engine.call("template", format)));
}

/** `program` limits the file to one program, by index. */
export function downloadScenario(format: ExportFormat, program?: number) {
  return inTurn(async () => {
    if (!scenario.value) return;
    const { curriculum, settings, plan, verdict } = scenario.value;
    const placed = isEmpty(plan) ? null : plan;
    const alsoBroken = verdict.violations.filter(({ rule }) => rule === "suggested");
    const file = await engine.call("write", curriculum, placed, format, {
      program,
      settings,
      alsoBroken,
    });
    save(file);
    const notices = [...(file.notices ?? [])];
    if (placed && verdict.violations.length > 0)
      notices.push("This plan breaks a rule, and the file says so.");
    if (notices.length > 0) notify(notices.join(" "));
  });
}

/** All of one piece of work, with its files and its original, as a file that the page opens again. */
export function downloadDocument(id = work.peek()?.id ?? "") {
  return inTurn(async () => {
    const document = await find(id);
    if (document)
      download(`${describe(document).name}.firefly`, toFile(document), "application/octet-stream");
  });
}

export function copyScenarioLink() {
  return inTurn(() => {
    if (!scenario.value) return;
    const { curriculum, settings, suggested, plan, original } = scenario.value;
    const isEdited = original !== curriculum;
    const shared = { curriculum, settings, suggested, original: isEdited ? original : undefined };
    // Not awaited: a browser may hold the clipboard's answer back for as long as it likes.
    void copyLink({ ...shared, plan: isEmpty(plan) ? null : plan });
  });
}
