import { useEffect, useRef, useState } from "preact/hooks";
import type { ExportFormat } from "#api";
import { currentPlan } from "#shared";
import { copyLink, download, saveFile } from "../../browser/hand-over.ts";
import { engine } from "../../engine/client.ts";
import { isEmpty } from "../../lookups.ts";
import { Button, Icon, notify } from "../../ui/index.ts";
import { showProposal } from "../revision/proposal.tsx";
import { describe } from "../state/document.ts";
import { isFaculty, program } from "../state/focus.ts";
import { running } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { inTurn, scenario, work } from "../state/store.ts";
import { toFile } from "../storage/document-file.ts";
import { find } from "../storage/library.ts";
import { showDegreeMap } from "./degree-map.tsx";
import { downloadPicture } from "./pictures.tsx";
import "./export.css";

const FORMATS: [ExportFormat, string][] = [
  ["xlsx", "Excel workbook"],
  ["degree-plan", "Curricular Analytics plan"],
  ["json", "Curriculum JSON"],
];

/** The exports and the link. They wait for a run to end, so that none holds an interim plan. */
export function HandOver({ scenario }: { scenario: Scenario }) {
  const unready = running.value || scenario.curriculum.courses.length === 0;
  return (
    <div class="row hand-over">
      <Button icon="download" disabled={unready} onClick={() => downloadScenario("csv")}>
        Download CSV
      </Button>
      <Button icon="link" disabled={unready} onClick={copyScenarioLink}>
        Copy link
      </Button>
      <MoreFormats scenario={scenario} unready={unready} />
    </div>
  );
}

function MoreFormats({ scenario, unready }: { scenario: Scenario; unready: boolean }) {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const close = () => {
    setOpen(false);
    menu.current?.querySelector("button")?.focus();
  };
  useEffect(() => {
    if (!open) return;
    const listeners = new AbortController();
    const leave = ({ target }: Event) => menu.current?.contains(target as Node) || setOpen(false);
    addEventListener("pointerdown", leave, listeners);
    addEventListener("focusin", leave, listeners);
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), listeners);
    return () => listeners.abort();
  }, [open]);
  const item = (label: string, action: () => void) => (
    <Button
      key={label}
      kind="quiet"
      onClick={() => {
        close();
        action();
      }}
    >
      {label}
    </Button>
  );
  const files = (only?: number) =>
    FORMATS.map(([format, label]) => item(label, () => downloadScenario(format, only)));
  return (
    <div ref={menu} class="more-formats">
      <Button aria-expanded={open} disabled={unready} onClick={() => setOpen(!open)}>
        More
        <span class="visually-hidden"> formats</span>
        <Icon name="chevron" />
      </Button>
      {open && (
        <div class="menu">
          <fieldset>
            <legend>{isFaculty.value ? "The whole faculty" : "The plan as a file"}</legend>
            {files()}
            {currentPlan(scenario.original) && item("Change proposal", showProposal)}
          </fieldset>
          <fieldset>
            <legend>
              {isFaculty.value ? scenario.curriculum.programs?.[program.value]?.name : "The board"}
            </legend>
            {isFaculty.value && [
              item("CSV table", () => downloadScenario("csv", program.value)),
              files(program.value),
            ]}
            {!isEmpty(scenario.plan) && item("Degree map to publish", showDegreeMap)}
            {item("SVG picture", () => downloadPicture(scenario, "svg"))}
            {item("PNG picture", () => downloadPicture(scenario, "png"))}
            {item("Print on one page", () => print())}
          </fieldset>
          <fieldset>
            <legend>All of this work</legend>
            {item("Save to a file", () => downloadDocument())}
          </fieldset>
        </div>
      )}
    </div>
  );
}

export function downloadTemplate(format: "csv" | "xlsx") {
  return inTurn(async () => saveFile(await engine.call("template", format)));
}

/** `program` limits the file to one program, by index. */
function downloadScenario(format: ExportFormat, program?: number) {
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
    saveFile(file);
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

function copyScenarioLink() {
  return inTurn(() => {
    if (!scenario.value) return;
    const { curriculum, settings, suggested, plan, original } = scenario.value;
    const isEdited = original !== curriculum;
    const shared = { curriculum, settings, suggested, original: isEdited ? original : undefined };
    // This is not awaited, since a browser may hold the clipboard's answer back indefinitely.
    void copyLink({ ...shared, plan: isEmpty(plan) ? null : plan });
  });
}
