import type { InputFile } from "#api";
import { bytesFromBase64 } from "../browser/base64.ts";
import { embedded } from "../browser/embedded.ts";
import { examples } from "../examples/index.ts";

interface ExampleFile {
  title: string;
  /** Absent for a file that the page's publisher added. */
  blurb?: string;
  file(): InputFile;
}

const added: { name: string; base64: string }[] = JSON.parse(embedded("examples"));

/** The project's own examples, then those of the build's examples folder. */
export const exampleFiles: ExampleFile[] = [
  ...examples.map(({ title, blurb, curriculum }) => ({
    title,
    blurb,
    file: () => ({ name: `${title}.json`, content: JSON.stringify(curriculum) }),
  })),
  ...added.map(({ name, base64 }) => ({
    title: name,
    file: () => ({ name, content: bytesFromBase64(base64) }),
  })),
];
