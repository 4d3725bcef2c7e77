import { Busy } from "../ui/busy.tsx";
import { ImportReview } from "./import/import-review.tsx";
import { UnsavedWork } from "./start/saved-work.tsx";
import { StartPage } from "./start/start-page.tsx";
import { startPageOpen } from "./state/focus.ts";
import { opening } from "./state/load.ts";
import { resuming } from "./state/session.ts";
import { shown } from "./state/store.ts";
import { UniversityBar, UniversityOverview } from "./university/index.tsx";
import { Workspace } from "./workspace.tsx";
import "./planner.css";

export function PlannerView() {
  const { document, scenario } = (!startPageOpen.value && shown.value) || {};
  return (
    <div class="planner stack">
      {opening.value && (
        <div class="opening" role="status">
          <Busy>{`Opening ${opening.value}…`}</Busy>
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
