import { useEffect, useRef, useState } from "preact/hooks";
import type { ExportFormat } from "#api";
import { currentPlan } from "#shared";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { isFaculty, program } from "../state/focus.ts";
import { running } from "../state/run.ts";
import type { Scenario } from "../state/scenario.ts";
import { copyScenarioLink, downloadDocument, downloadScenario } from "./files.ts";
import { downloadPicture, showProposal } from "./pictures.tsx";
import "./export.css";

const FORMATS: [ExportFormat, string][] = [
  ["xlsx", "Excel workbook"],
  ["degree-plan", "Curricular Analytics plan"],
  ["json", "Curriculum JSON"],
];

/** The ways out of the page. They wait for a run to end, so that none hands over a passing plan. */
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
