import { narrow } from "../browser/media.ts";
import { Tabs } from "../ui/tabs.tsx";
import { CourseEditor } from "./edit/course-editor.tsx";
import { PrintSheet } from "./export/print-sheet.tsx";
import { ReadingRemark } from "./import/reading-remark.tsx";
import { ProposalDialog } from "./proposal/proposal-dialog.tsx";
import { Outcome } from "./result/outcome.tsx";
import { RunChart } from "./result/run-chart.tsx";
import { editing, isFaculty, optionsOpen, type Tab, tab } from "./state/focus.ts";
import { preview } from "./state/preview.ts";
import type { Scenario } from "./state/scenario.ts";
import { SuggestedRules } from "./suggestions/suggested-rules.tsx";
import { PANELS } from "./tabs.ts";
import { Options } from "./toolbar/options.tsx";
import { RunControls } from "./toolbar/run-controls.tsx";
import { TitleBar } from "./toolbar/title-bar.tsx";
import { ViewTools } from "./toolbar/view-tools.tsx";

export function Workspace({ scenario }: { scenario: Scenario }) {
  // On a phone the plan comes before the chart.
  const chart = <RunChart scenario={scenario} />;
  return (
    <>
      <TitleBar scenario={scenario} />
      <section key={scenario.id} class="panel console" aria-label="Limits and result">
        <div class="console-main">
          <RunControls scenario={scenario} />
          {optionsOpen.value && <Options scenario={scenario} />}
          <Outcome scenario={scenario}>
            <SuggestedRules scenario={scenario} />
            <ReadingRemark />
          </Outcome>
        </div>
        {!narrow.value && chart}
      </section>
      <Views scenario={scenario} />
      {narrow.value && chart}
      <Editor scenario={scenario} />
      <ProposalDialog scenario={scenario} />
      <PrintSheet scenario={scenario} />
    </>
  );
}

function Editor({ scenario }: { scenario: Scenario }) {
  return editing.value && <CourseEditor scenario={scenario} id={editing.value.id} />;
}

function Views({ scenario }: { scenario: Scenario }) {
  const tabs = (Object.keys(PANELS) as Tab[]).filter(
    (name) => name !== "Programs" || isFaculty.value,
  );
  const selected = tabs.includes(tab.value) ? tab.value : "Board";
  const Panel = PANELS[selected];
  const followsRuns = selected === "Board" || selected === "Programs";
  const shown = (followsRuns && preview.value) || scenario;
  return (
    <Tabs
      label="Views of the plan"
      tabs={tabs}
      selected={selected}
      onSelect={(name) => {
        tab.value = name;
      }}
      tools={<ViewTools curriculum={scenario.curriculum} tab={selected} />}
    >
      <Panel key={scenario.id} scenario={shown} />
    </Tabs>
  );
}
