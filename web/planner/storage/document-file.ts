import { strFromU8 } from "fflate";
import { checkedSettings } from "#shared";
import { bytesFromBase64 } from "../../browser/base64.ts";
import { type Document, newId, openOf } from "../state/document.ts";
import { validated } from "../state/edits.ts";

const VERSION = 3;

/** The whole document as JSON, with the bytes of its sources in base64. */
export function toFile({ programs, sources, university }: Document): string {
  return JSON.stringify({ fireflyPlanner: VERSION, university, programs, sources }, (_, value) =>
    value instanceof Uint8Array ? { base64: btoa(strFromU8(value, true)) } : value,
  );
}

export async function isDocumentFile(file: File): Promise<boolean> {
  return /^\s*\{\s*"fireflyPlanner"/.test(await file.slice(0, 64).text());
}

/** The document gets a new id, so that an older copy in a file cannot replace newer work. */
export async function fromFile(file: File): Promise<Document> {
  try {
    const { fireflyPlanner, university, programs, sources } = JSON.parse(
      await file.text(),
      (key, value) =>
        key === "content" && value?.base64 >= "" ? bytesFromBase64(value.base64) : value,
    );
    if (fireflyPlanner <= VERSION)
      return await checked({ id: newId(), university, programs, sources });
  } catch (error) {
    const isNamed = (error as Error).name === "Error";
    const cause = isNamed ? (error as Error).message : "It is damaged or cut off.";
    throw new Error(`${file.name} could not be opened. ${cause} Save it again from the planner.`);
  }
  throw new Error(
    `${file.name} was saved by a newer Firefly Planner. Open it in an up-to-date copy.`,
  );
}

/** Nothing is stored that would break the page each time that it is shown. */
async function checked(document: Document): Promise<Document> {
  const { programs, sources, university } = document;
  const { members = 0, shared = "term" } = university ?? {};
  const messages = sources.flatMap((source) => (source ? source.warnings : []));
  const isWhole = [
    sources.length === programs.length && programs.length >= members + Number(shared === "term"),
    sources.every((it) => !it || (it.options && it.files.every(({ name }) => name.length >= 0))),
    programs.every((it) => openOf(it) && (!it.result || Array.isArray(it.result.moves))),
    programs.every(({ students }) => !students || students.transcript.passed.length >= 0),
  ];
  if (university) {
    const { sharing, setAside, notices, warnings, settings } = university;
    messages.push(...notices, ...warnings, ...setAside.flatMap((it) => it.messages));
    isWhole.push(sharing.closest.length === members && Boolean(checkedSettings(settings)));
  }
  if (isWhole.includes(false) || messages.some(({ text }) => !text)) throw new TypeError();
  for (const program of programs) {
    program.original = await validated(program.original);
    for (const alternative of program.alternatives) {
      alternative.curriculum = await validated(alternative.curriculum);
      alternative.settings = checkedSettings(alternative.settings);
      const { name, plan, rationale = "", pathway = { of: "", notes: [] } } = alternative;
      const areTexts = [name, rationale, pathway.of, ...pathway.notes].every(
        (text) => typeof text === "string",
      );
      if (!areTexts || !Object.values(plan).every(Number.isInteger)) throw new TypeError();
    }
  }
  return document;
}
