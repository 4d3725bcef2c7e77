import type { Engine } from "../engine/engine.ts";
import type { FileApi } from "../planner.ts";
import { writePrintable } from "../printable/write.ts";
import { drawPage } from "./pdf-files.ts";
import { readFiles, readPlan } from "./read.ts";
import { template } from "./template.ts";
import { writeFile } from "./write.ts";

export function createFileApi({ bindings }: Engine): FileApi {
  return {
    read: (files, options = {}, onProgress) => readFiles(bindings, files, options, onProgress),
    drawPage,
    validate: (curriculum) => ({
      ...bindings.validate(JSON.stringify(curriculum ?? null)),
      review: null,
    }),
    readPlan: (curriculum, file) => readPlan(bindings, curriculum, file),
    write: (curriculum, plan, format, options) =>
      writeFile(bindings, curriculum, plan, format, options),
    writePrintable,
    template,
  };
}
