import type { ExportedFile, ExportFormat } from "../../../wasm/api/file-types.ts";
import { download } from "../../browser/download.ts";
import { copyLink } from "../../browser/share-link.ts";
import { engine } from "../../engine/client.ts";
import { notify } from "../../ui/toasts.tsx";
import { isEmpty } from "../state/plans.ts";
import { contentOf, scenario } from "../state/scenario.ts";
import { inTurn } from "../state/turns.ts";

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
    const file = await engine.call("write", curriculum, placed, format, { program, settings });
    save(file);
    const broken = verdict.violations.some(({ rule }) => rule !== "suggested");
    const notices = [...(file.notices ?? [])];
    if (placed && broken) notices.push("This plan breaks a rule, and the file says so.");
    if (notices.length > 0) notify(notices.join(" "));
  });
}

export function copyScenarioLink() {
  return inTurn(() => {
    if (!scenario.value) return;
    const { plan } = scenario.value;
    // Not awaited: a browser may hold the clipboard's answer back for as long as it likes.
    void copyLink({ ...contentOf(scenario.value), plan: isEmpty(plan) ? null : plan });
  });
}
