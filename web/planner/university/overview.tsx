import type { InputFile } from "../../../wasm/api/file-types.ts";
import {
  describeFit,
  describeUniversity,
  SHARED_RULES,
} from "../../../wasm/api/university/summary.ts";
import { counted } from "../../../wasm/api/wording.ts";
import { download } from "../../browser/download.ts";
import { engine } from "../../engine/client.ts";
import { Button } from "../../ui/button.tsx";
import { CheckField, SelectField } from "../../ui/fields.tsx";
import { MessageList } from "../../ui/message-list.tsx";
import { startPageOpen } from "../state/focus.ts";
import { whileOpening } from "../state/load.ts";
import { openInputs } from "../state/open.ts";
import { inTurn } from "../state/turns.ts";
import { planner, planRemaining, replan, stopPlanning } from "./planning.ts";
import { ProgramTable } from "./program-table.tsx";
import { SharingField } from "./sharing-field.tsx";
import { university as current, faultyFiles, goTo } from "./state.ts";
import type { University } from "./storage.ts";

const GOALS = [
  ["recommended", "Recommended"],
  ["gentle", "Lowest peak"],
  ["balanced", "Most even"],
] as const;

/** All the programs, each with a plan of its own. */
export function UniversityOverview() {
  const university = current.value;
  if (!university) return null;
  const { programs, sharing } = university;
  const leave = () => {
    startPageOpen.value = true;
    goTo({ overview: false });
  };
  return (
    <>
      <div class="university-title row">
        <h1>{counted(programs.length, "program")}</h1>
        <span class="soft">{counted(sharing.courses, "shared course")}</span>
        <Button kind="quiet" icon="folder" onClick={leave}>
          Open
        </Button>
        <Button
          icon="download"
          disabled={planner.value !== null}
          onClick={() => downloadWorkbook(university)}
        >
          Download workbook
        </Button>
      </div>
      <section class="panel stack" aria-label="Sharing and result">
        <Progress university={university} />
        <Choices university={university} />
        <SetAside university={university} />
        {university.warnings.length > 0 && (
          <details class="university-faults" open>
            <summary>{counted(university.warnings.length, "doubt")} about the reading</summary>
            <MessageList messages={university.warnings} />
          </details>
        )}
        {university.notices.length > 0 && (
          <details>
            <summary>{counted(university.notices.length, "note")} on reading the files</summary>
            <MessageList messages={university.notices} />
          </details>
        )}
      </section>
      <ProgramTable university={university} />
    </>
  );
}

function downloadWorkbook({ programs }: University) {
  return inTurn(async () => {
    const planned = programs.flatMap(({ result, ...program }) =>
      result ? { ...program, result } : [],
    );
    const { name, bytes, mediaType } = await engine.call("writeUniversity", planned, "xlsx");
    download(name, bytes, mediaType);
  });
}

function Progress({ university: { programs, settings } }: { university: University }) {
  const results = programs.flatMap(({ result }) => result ?? []);
  const done = `${results.length} of ${counted(programs.length, "program")} planned`;
  const isWhole = !planner.value && results.length === programs.length;
  const words = isWhole ? describeUniversity(results, settings) : null;
  return (
    <div>
      {!isWhole && (
        <div class="row">
          <h2 class={planner.value ? "busy" : ""}>{done}</h2>
          <Button onClick={planner.value ? stopPlanning : planRemaining}>
            {planner.value ? "Stop" : "Plan the rest"}
          </Button>
        </div>
      )}
      <div role="status">
        {words && <h2>{words.headline}</h2>}
        {words && <p class="soft">{words.detail}</p>}
      </div>
    </div>
  );
}

function Choices({ university }: { university: University }) {
  const { shared, sharing, settings, suggested } = university;
  return (
    <>
      <div class="university-choices">
        <SharingField university={university} />
        <SelectField
          label="Goal"
          value={settings.objective ?? "recommended"}
          options={GOALS}
          onChange={(objective) => replan({ settings: { ...settings, objective } })}
        />
        <CheckField
          label="Suggested rules"
          value={suggested}
          onChange={(on) => replan({ suggested: on })}
        />
        <CheckField
          label="Keep every course in its season"
          value={settings.keepSeasons === true}
          onChange={(keepSeasons) => replan({ settings: { ...settings, keepSeasons } })}
        />
      </div>
      <small>
        {describeFit(sharing)} {SHARED_RULES[shared]}
      </small>
    </>
  );
}

function SetAside({ university: { setAside } }: { university: University }) {
  if (setAside.length === 0) return null;
  return (
    <details class="university-faults" open={setAside.length <= 3}>
      <summary>{counted(setAside.length, "file")} set aside for a fault</summary>
      {setAside.map(({ file, messages }) => {
        const input = faultyFiles.get(file);
        return (
          <div key={file}>
            <MessageList messages={messages} />
            {input && (
              <button type="button" class="link" onClick={() => mend(input)}>
                Open {file} alone
              </button>
            )}
          </div>
        );
      })}
    </details>
  );
}

function mend(input: InputFile) {
  goTo({ overview: false });
  return whileOpening(input.name, () => openInputs([input]));
}
