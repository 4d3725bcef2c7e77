import { counted, describeFit } from "#shared";
import type { Document } from "../state/document.ts";
import { openSaved } from "../state/load.ts";
import { SharingField } from "./sharing-field.tsx";
import "./university.css";

export { UniversityOverview } from "./overview.tsx";

/** Above a program's board, the way back. Above joined programs, the way to share otherwise. */
export function UniversityBar({ document: { id, university } }: { document: Document }) {
  if (!university) return null;
  if (university.shared !== "term") {
    return (
      <button type="button" class="link university-back" onClick={() => openSaved(id)}>
        <span aria-hidden="true">← </span>All {counted(university.members, "program")}
      </button>
    );
  }
  const faulty = university.setAside.map(({ file }) => file).join(", ");
  return (
    <div class="university-bar row">
      <SharingField university={university} />
      <small>
        {describeFit(university.sharing)} {faulty && `Set aside for a fault: ${faulty}.`}
      </small>
    </div>
  );
}
