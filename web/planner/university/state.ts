import { computed, effect, signal, untracked } from "@preact/signals";
import type { InputFile } from "../../../wasm/api/file-types.ts";
import { distinctNames, sumUp } from "../../../wasm/api/university/summary.ts";
import { engine } from "../../engine/client.ts";
import { view } from "../../shell/view.ts";
import { newId } from "../state/library.ts";
import { keepBest } from "../state/run.ts";
import { scenario } from "../state/scenario.ts";
import { resuming } from "../state/session.ts";
import {
  type Place,
  savedPlace,
  savedUniversities,
  savedUniversity,
  savePlace,
  saveUniversity,
  type University,
} from "./storage.ts";

const lastPlace = savedPlace();

export const university = signal(lastPlace && savedUniversity(lastPlace.id));
/** A link in the address comes before the work of the last visit. */
export const place = signal<Place | null>(
  lastPlace && { ...lastPlace, overview: lastPlace.overview && location.hash === "" },
);
export const overviewShown = computed(
  () => university.value !== null && place.value?.overview === true,
);

/** The files of this visit that were set aside, which can be opened alone to be mended. */
export const faultyFiles = new Map<string, InputFile>();
/** The programs are being read as one faculty, which may yet be refused. */
export const joining = signal(false);

/** The scenario is the faculty that the programs make when they share terms. */
export const isJoined = computed(() => {
  const joined = scenario.value?.curriculum.programs;
  const { shared, programs = [] } = university.value ?? {};
  return (
    shared === "term" &&
    joined?.length === programs.length &&
    joined.every(({ name }, at) => programs[at]?.curriculum.name?.startsWith(name))
  );
});

export function goTo(next: Partial<Place>): void {
  if (!university.value) return;
  place.value = { overview: false, ...place.value, ...next, id: university.value.id };
  savePlace(place.value);
}

export function update(patch: Partial<University>): void {
  if (!university.value) return;
  university.value = { ...university.value, ...patch };
  saveUniversity(university.value);
}

/** Call it in turn. */
export async function showOverview(shown: University): Promise<void> {
  await keepBest();
  const board = shown.id === place.value?.id ? place.value.board : undefined;
  university.value = shown;
  goTo({ overview: true, board });
  view.value = "Planner";
  scrollTo(0, 0);
}

/**
 * Opens the files as a university, if their own plans do not fit one term for each shared course.
 * Otherwise it is false, and the caller reads them together. Call it in turn.
 */
export async function openUniversity(files: InputFile[]): Promise<boolean> {
  const read = await readEach(files);
  if (read.programs.length < 2) return false;
  const curricula = read.programs.map(({ curriculum }) => curriculum);
  const sharing = await engine.call("measureSharing", curricula);
  const opened: University = {
    ...read,
    id: newId(),
    sharing,
    shared: sharing.fits,
    settings: {},
    suggested: true,
  };
  // The same files, opened again, go on where they were left.
  const content = ({ programs }: University) =>
    JSON.stringify(programs.map((one) => one.curriculum));
  const earlier = savedUniversities().find((saved) => content(saved) === content(opened));
  if (opened.shared === "term") {
    university.value = { ...opened, id: earlier?.id ?? opened.id };
    goTo({ overview: false, board: undefined });
    joining.value = true;
    return false;
  }
  const resumed =
    earlier && earlier.shared !== "term" ? earlier : { ...opened, id: earlier?.id ?? opened.id };
  await showOverview(resumed);
  update({ setAside: read.setAside });
  return true;
}

async function readEach(files: InputFile[]) {
  const read: Pick<University, "programs" | "setAside" | "notices" | "warnings"> = {
    programs: [],
    setAside: [],
    notices: [],
    warnings: [],
  };
  for (const input of files) {
    const file = input.name;
    const { curriculum, messages, warnings } = await engine.call("read", [input]);
    if (curriculum) {
      read.programs.push({ file, curriculum });
      read.warnings.push(...warnings.map((warning) => ({ file, ...warning })));
      read.notices.push(...messages);
    } else {
      read.setAside.push({
        file,
        messages: sumUp(messages.filter(({ severity }) => severity === "error")),
      });
      faultyFiles.set(file, input);
    }
  }
  const names = distinctNames(read.programs);
  return {
    programs: read.programs.map(({ file, curriculum }, at) => ({
      file,
      curriculum: { ...curriculum, name: names[at] ?? "" },
    })),
    setAside: read.setAside,
    notices: sumUp(read.notices),
    warnings: sumUp(read.warnings),
  };
}

// Whatever is opened takes the overview's place.
effect(() => {
  if (!scenario.value) return;
  untracked(() => {
    if (resuming.value) return;
    if (joining.value && isJoined.value) update({});
    joining.value = false;
    if (place.value?.overview) goTo({ overview: false });
  });
});
