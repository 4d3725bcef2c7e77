import type { Curriculum, InputFile } from "#api";
import { distinctNames, sumUp } from "#shared";
import { engine } from "../../engine/client.ts";
import { curriculaOf, type Document, newId, newProgram } from "../state/document.ts";
import { whileOpening } from "../state/load.ts";
import { present } from "../state/open.ts";
import { read, sourceFrom } from "../state/reading.ts";
import { work } from "../state/store.ts";
import { changeOptions } from "./planning.ts";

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
  return { document, sharesTerms: sharing.fits === "term" };
}

/** Joins the programs into one faculty, which keeps the edits that were made to it before. */
export function shareTerms() {
  return whileOpening("the programs", async () => {
    const document = work.peek();
    if (!document?.university) return;
    const { id, sources } = document;
    const board = document.university.members;
    const { joined, options, read: before } = sources[board] ?? {};
    if (joined === curriculaOf(document)) return changeOptions({ shared: "term" });
    const filesOf = (curricula: string) =>
      JSON.parse(curricula).map((curriculum: Curriculum, at: number) => ({
        name: sources[at]?.name ?? curriculum.name,
        content: JSON.stringify(curriculum),
      }));
    // The faculty may have come from cells that were corrected, which then count among its edits.
    const fixes = { fixes: options?.fixes };
    const then = joined ? await read(filesOf(joined), fixes) : undefined;
    const base = then?.result.curriculum ? sourceFrom(then).read : before;
    await present(await read(filesOf(curriculaOf(document)), fixes, { id, board, read: base }));
  });
}
