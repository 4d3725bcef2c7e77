import { Busy } from "../ui/busy.tsx";
import { Icon } from "../ui/icon.tsx";
import { ImportReview } from "./import/import-review.tsx";
import { StartPage } from "./start/start-page.tsx";
import { startPageOpen } from "./state/focus.ts";
import { storageFault } from "./state/library.ts";
import { opening } from "./state/load.ts";
import { scenario } from "./state/scenario.ts";
import { resuming } from "./state/session.ts";
import { overviewShown, UniversityBar, UniversityOverview } from "./university/index.tsx";
import { Workspace } from "./workspace.tsx";
import "./planner.css";

export function PlannerView() {
  const shown = startPageOpen.value ? undefined : scenario.value;
  return (
    <div class="planner stack">
      {opening.value && (
        <div class="opening" role="status">
          <Busy>{`Opening ${opening.value}…`}</Busy>
        </div>
      )}
      {storageFault.value && (
        <p class="storage-fault" role="alert">
          <Icon name="warning" />
          {storageFault.value}, so this work will not survive a reload. Download it or copy its link
          before you leave.
        </p>
      )}
      <ImportReview />
      <UniversityBar />
      {overviewShown.value ? (
        <UniversityOverview />
      ) : shown ? (
        <Workspace scenario={shown} />
      ) : (
        !resuming.value && <StartPage />
      )}
    </div>
  );
}
