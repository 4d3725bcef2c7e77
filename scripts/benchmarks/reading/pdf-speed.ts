import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { markdownTable } from "../support/figures.ts";
import { locate } from "../support/public-data.ts";

/** Plans of a few pages, and books that are searched or whose pages are named. */
const CASES = [
  ["id-unmul-elektro.pdf", ""],
  ["br-usp-engenharia-computacao.pdf", ""],
  ["vn-hust-it-hedspi.pdf", ""],
  ["in-nitap-civil.pdf", ""],
  ["in-nitap-civil.pdf", "9-13"],
] as const;

const PROGRAM = `
  import { readFileSync } from "node:fs";
  import { createPlanner } from "${new URL("../../../dist/node/index.js", import.meta.url)}";
  const [path, pages] = process.argv.slice(1);
  const [planner, files] = [await createPlanner(), [{ name: "plan", content: readFileSync(path) }]];
  const { pdfs } = await planner.read(files, { pages });
  const opened = performance.now();
  await planner.read(files, { pages, fixes: "all" });
  const figures = [opened / 1000, (performance.now() - opened) / 1000].map((s) => s.toFixed(2));
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(JSON.stringify([pdfs[0].pageCount, pdfs[0].pages.length, ...figures, megabytes]));`;

/** Each file opens in a new process, so its time and memory include the engine's and PDF.js's. */
export function pdfSpeedTable(): string {
  const rows = CASES.map(([name, pages]) => {
    const args = [
      "--input-type=module",
      "-e",
      PROGRAM,
      fileURLToPath(locate(`pdfs/${name}`)),
      pages,
    ];
    return [name, pages, ...JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }))];
  });
  return markdownTable(
    ["PDF", "Named", "Pages", "Read", "Opens, s", "A correction, s", "Peak MB"],
    rows,
  );
}
