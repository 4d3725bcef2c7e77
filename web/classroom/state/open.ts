import { batch } from "@preact/signals";
import type { Curriculum } from "#api";
import { reducedMotion } from "../../browser/media.ts";
import { view } from "../../shell/view.ts";
import { autoplay, choose, FIRST_SETTINGS, hidden, place, START, settings } from "./lesson.ts";
import { sourceFor } from "./sources.ts";

/** Takes a curriculum to the classroom, to watch the paper's fireflies on it from their start. */
export async function watchInClassroom(curriculum: Curriculum): Promise<void> {
  const source = await sourceFor(curriculum);
  batch(() => {
    choose([source]);
    settings.value = FIRST_SETTINGS;
    place.value = START;
    hidden.value = [];
    autoplay.value = !reducedMotion.peek();
    view.value = "Classroom";
  });
}
