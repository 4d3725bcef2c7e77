import type { InputFile } from "../../../wasm/api/file-types.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import { distinctNames, sumUp } from "../../../wasm/api/university/summary.ts";
import { engine } from "../../engine/client.ts";
import { type Document, membersOf, newId, newProgram, openOf } from "../state/document.ts";
import { whileOpening } from "../state/load.ts";
import { present } from "../state/open.ts";
import { curriculaOf, read, sourceFrom } from "../state/review.ts";
import { keepBest } from "../state/run.ts";
import { commit, work } from "../state/store.ts";

/** Reads each file as a program. It is no university unless two of them open. */
export async function readUniversity(files: InputFile[]) {
  const readings = await Promise.all(files.map((file) => read([file])));
  const opened = readings.filter(({ result }) => result.curriculum);
  if (opened.length < 2) return {};
  const sources = opened.map((reading) => sourceFrom(reading));
  const names = distinctNames(sources.map(({ name, read }) => ({ file: name, curriculum: read })));
  const curricula = sources.map(({ read }, at) => ({ ...read, name: names[at] }));
  const sharing = await engine.call("measureSharing", curricula);
  const setAside = readings.flatMap(({ files: [input], result: { curriculum, messages } }) => {
    const errors = sumUp(messages.filter(({ severity }) => severity === "error"));
    return curriculum || !input ? [] : { file: input.name, messages: errors, input };
  });
  const document: Document = {
    id: newId(),
    programs: curricula.map((curriculum) => newProgram(curriculum)),
    sources,
    university: {
      members: curricula.length,
      shared: sharing.fits === "term" ? "season" : sharing.fits,
      settings: {},
      suggested: true,
      sharing,
      setAside,
      notices: sumUp(opened.flatMap(({ result }) => result.messages)),
      warnings: sumUp(sources.flatMap(({ warnings }) => warnings)),
    },
  };
  return {
    document,
    sharesTerms: sharing.fits === "term" || curricula.filter(currentPlan).length < 2,
  };
}

/** Joins the programs into one faculty, which keeps the edits that were made to it before. */
export function shareTerms() {
  return whileOpening("the programs", async () => {
    await keepBest();
    const document = work.peek();
    if (!document?.university) return;
    const { id, university, sources } = document;
    const joint = sources[university.members];
    if (joint?.joined === curriculaOf(document)) {
      await commit("the change of sharing", (now) => {
        const before = now?.document.university;
        return before
          ? { document: { ...now.document, university: { ...before, shared: "term" } } }
          : undefined;
      });
      return;
    }
    const files = membersOf(document).map((program, at) => {
      const { curriculum } = openOf(program);
      return {
        name: sources[at]?.name ?? curriculum.name ?? "",
        content: JSON.stringify(curriculum),
      };
    });
    await present(
      await read(
        files,
        { fixes: joint?.options.fixes },
        { id, board: university.members, read: joint?.read },
      ),
    );
  });
}
