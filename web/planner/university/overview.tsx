import { useEffect } from "preact/hooks";
import type { ListedProgram, SharedMode } from "#api";
import { counted, describeFit, describeUniversity, provedLevels, SHARED_RULES } from "#shared";
import { saveFile } from "../../browser/hand-over.ts";
import { engine } from "../../engine/client.ts";
import { useSlowAnswer } from "../../engine/use-answer.ts";
import {
  Button,
  CheckField,
  MessageList,
  notify,
  SelectField,
  TextButton,
} from "../../ui/index.ts";
import { downloadDocument } from "../export/hand-over.tsx";
import { ProofBadge } from "../result/proof.tsx";
import { type Document, membersOf, openOf, type University } from "../state/document.ts";
import { openSaved } from "../state/load.ts";
import { openAlone } from "../state/open.ts";
import { inTurn } from "../state/store.ts";
import { History } from "../toolbar/title-bar.tsx";
import { Lists } from "./lists.tsx";
import { judge, planner, planRemaining, replan, shareTerms, stopPlanning } from "./planning.ts";
import "./university.css";

const GOALS = [
  ["recommended", "Recommended"],
  ["gentle", "Lightest"],
  ["balanced", "Most even"],
] as const;

/** All the programs, each with a plan of its own. */
export function UniversityOverview({
  document,
  university,
}: {
  document: Document;
  university: University;
}) {
  useEffect(() => {
    void planRemaining();
    return stopPlanning;
  }, []);
  const members = membersOf(document);
  const byHand = members.map((program) => program.edited && program);
  const judged = useSlowAnswer(
    byHand.some(Boolean) &&
      ((worker) =>
        Promise.all(byHand.map((program, at) => program && judge(worker, document, at)))),
    [university, ...byHand],
  );
  const programs = members.map((program, at) => ({
    ...(judged?.[at] || { curriculum: openOf(program).curriculum, result: program.result }),
    edited: program.edited,
  }));
  const isJudging = byHand.some(Boolean) && judged === undefined;
  const { sharing } = university;
  return (
    <>
      <div class="row title-bar">
        <div class="title">
          <h1>{counted(programs.length, "program")}</h1>
          <span class="soft">{counted(sharing.courses, "shared course")}</span>
        </div>
        <History />
        <div class="row hand-over">
          <Button
            icon="download"
            disabled={isJudging || planner.value !== null}
            onClick={() => downloadWorkbook(programs)}
          >
            Download workbook
          </Button>
          <Button onClick={() => downloadDocument()}>Save to a file</Button>
        </div>
      </div>
      <section class="panel stack" aria-label="Sharing and result">
        <Progress programs={programs} university={university} isJudging={isJudging} />
        <UniversityOptions university={university} />
        <ByHand count={byHand.filter(Boolean).length} />
        <SetAside university={university} />
        {university.warnings.length > 0 && (
          <details class="university-faults" open>
            <summary>
              {counted(university.warnings.length, "warning")} from reading the files
            </summary>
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
      <Lists {...{ document, programs, sharing }} />
    </>
  );
}

function downloadWorkbook(programs: ListedProgram[]) {
  return inTurn(async () => {
    saveFile(await engine.call("writeUniversity", programs, "xlsx"));
    const left = programs.filter(({ result }) => !result).length;
    if (left > 0) notify(`The workbook has no plan for ${counted(left, "program")}, and says so.`);
  });
}

function ByHand({ count }: { count: number }) {
  if (count === 0) return null;
  return (
    <small>
      {count === 1
        ? "1 program was changed on its board, and keeps its plan when these options change."
        : `${count} programs were changed on their boards, and keep their plans when these options change.`}{" "}
      <TextButton onClick={() => replan({ all: true })}>
        Plan {count === 1 ? "it" : "them"} again
      </TextButton>
    </small>
  );
}

function Progress(props: {
  programs: ListedProgram[];
  university: University;
  isJudging: boolean;
}) {
  const { programs, university, isJudging } = props;
  const results = programs.flatMap(({ result }) => result ?? []);
  const done = `${results.length} of ${counted(programs.length, "program")} planned`;
  const isWhole = !planner.value && results.length === programs.length;
  const words = isWhole ? describeUniversity(results, university.settings) : null;
  return (
    <div>
      {!isWhole && (
        <div class="row">
          <h2 class={planner.value || isJudging ? "busy" : ""}>{done}</h2>
          {(planner.value || !isJudging) && (
            <Button onClick={planner.value ? stopPlanning : planRemaining}>
              {planner.value ? "Stop" : "Plan the rest"}
            </Button>
          )}
        </div>
      )}
      <div role="status">
        {words && <h2>{words.headline}</h2>}
        {words?.detail && <p class="soft">{words.detail}</p>}
      </div>
      {words && (
        <ProofBadge levels={results.flatMap(provedLevels)}>
          <p>{words.proof}</p>
        </ProofBadge>
      )}
    </div>
  );
}

function UniversityOptions({ university }: { university: University }) {
  const { shared, sharing, settings, suggested } = university;
  return (
    <>
      <div class="university-choices">
        <SharingField university={university} />
        <SelectField
          label="Goal"
          value={settings.objective ?? "recommended"}
          options={GOALS}
          onChange={(objective) => replan({ settings: { objective } })}
        />
        <CheckField
          label="Suggested rules"
          value={suggested}
          onChange={(on) => replan({ suggested: on })}
        />
        <CheckField
          label="Keep every course in its season"
          value={settings.keepSeasons === true}
          onChange={(keepSeasons) => replan({ settings: { keepSeasons } })}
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
      {setAside.map(({ file, messages, input }) => (
        <div key={file}>
          <MessageList messages={messages} />
          {input && <TextButton onClick={() => openAlone(input)}>Open {file} alone</TextButton>}
        </div>
      ))}
    </details>
  );
}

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

const MODES: [SharedMode, string][] = [
  ["term", "Same term"],
  ["season", "Same season"],
  ["free", "Any term"],
];

function SharingField({ university: { shared, sharing } }: { university: University }) {
  return (
    <SelectField
      label="Shared courses"
      value={shared}
      options={MODES.map(([mode, label]) => [
        mode,
        mode === sharing.fits ? `${label} (as today)` : label,
      ])}
      onChange={(mode) => (mode === "term" ? shareTerms() : replan({ shared: mode }))}
    />
  );
}
