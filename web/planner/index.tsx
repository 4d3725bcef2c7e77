import type { ComponentType } from "preact";
import { narrow } from "../browser/preferences.ts";
import { Busy, Tabs } from "../ui/index.ts";
import { CourseEditor } from "./edit/course-editor.tsx";
import { CourseTable } from "./edit/course-table.tsx";
import { TermsAndLimits } from "./edit/terms-and-limits.tsx";
import { DegreeMapDialog } from "./export/degree-map.tsx";
import { PrintSheet } from "./export/pictures.tsx";
import { Overview } from "./faculty.tsx";
import { ImportReview, ReadingRemark } from "./import/import-review.tsx";
import { PagesProgress } from "./import/pdf-controls.tsx";
import { Choices } from "./result/choices.tsx";
import { ResultSummary } from "./result/outcome.tsx";
import { RunChart } from "./result/run-chart.tsx";
import { Compare } from "./revision/compare.tsx";
import { EditsRemark, RedlinedBoard } from "./revision/marks.tsx";
import { ProposalDialog } from "./revision/proposal.tsx";
import { StartPage, UnsavedWork } from "./start/start-page.tsx";
import { editing, isFaculty, optionsOpen, startPageOpen, type Tab, tab } from "./state/focus.ts";
import { opening } from "./state/load.ts";
import { preview } from "./state/replay.ts";
import { running } from "./state/run.ts";
import type { Scenario } from "./state/scenario.ts";
import { resuming } from "./state/session.ts";
import { shown } from "./state/store.ts";
import { StructureView } from "./structure.tsx";
import { StudentsView } from "./students/students-view.tsx";
import { SuggestedRules } from "./suggestions.tsx";
import { Options, RunControls } from "./toolbar/run-controls.tsx";
import { TitleBar, ViewTools } from "./toolbar/title-bar.tsx";
import { EditEverywhereDialog } from "./university/edit-everywhere.tsx";
import { UniversityBar, UniversityOverview } from "./university/overview.tsx";
import "./planner.css";

/** The views of a scenario, in the order of their tabs. */
const PANELS: Record<Tab, ComponentType<{ scenario: Scenario }>> = {
  Programs: Overview,
  Board: RedlinedBoard,
  Compare,
  Students: StudentsView,
  Structure: StructureView,
  Courses: CourseTable,
  Terms: TermsAndLimits,
};

export function PlannerView() {
  const { document, scenario } = (!startPageOpen.value && shown.value) || {};
  return (
    <div class="planner stack">
      {opening.value && (
        <div class="opening" role="status">
          <Busy>{`Opening ${opening.value}…`}</Busy>
          <PagesProgress />
        </div>
      )}
      <UnsavedWork />
      <ImportReview />
      {document && scenario && <UniversityBar document={document} />}
      {scenario ? (
        <Workspace scenario={scenario} />
      ) : document?.university ? (
        <UniversityOverview
          key={document.id}
          document={document}
          university={document.university}
        />
      ) : (
        !resuming.value && <StartPage />
      )}
    </div>
  );
}

function Workspace({ scenario }: { scenario: Scenario }) {
  // On a phone the plan comes before the other choices and the chart.
  const chart = <RunChart scenario={scenario} />;
  return (
    <>
      <TitleBar scenario={scenario} />
      <section key={scenario.id} class="panel console" aria-label="Limits and result">
        <div class="stack console-main">
          <RunControls scenario={scenario} />
          {optionsOpen.value && <Options scenario={scenario} />}
          <ResultSummary scenario={scenario}>
            <SuggestedRules scenario={scenario} />
            <ReadingRemark />
            <EditsRemark scenario={scenario} />
          </ResultSummary>
        </div>
        {!narrow.value && chart}
      </section>
      <Views scenario={scenario} />
      {narrow.value && !running.value && <Choices scenario={scenario} />}
      {narrow.value && chart}
      <Editor scenario={scenario} />
      <ProposalDialog scenario={scenario} />
      <EditEverywhereDialog />
      <DegreeMapDialog scenario={scenario} />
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
