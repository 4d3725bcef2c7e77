// Prints generated layouts as PDFs, in the ways that browsers and word processors do.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../lib/browser.ts";
import { Choices } from "./choices.ts";
import { widthOf } from "./document.ts";
import { generateLayout, type Layout } from "./generate.ts";
import { webPage } from "./print.ts";

const BORDERS = {
  "around each cell": "th, td { border: 1px solid #444 }",
  "under each row": "th, td { border-bottom: 1px solid #444 }",
  "shaded cells": "table { border-collapse: separate } th, td { background: #dde }",
  "shaded headings": "th { background: #dde }",
  none: "",
};

const ATTRIBUTES: Record<string, string> = {
  "around each cell": 'border="1"',
  "under each row": 'border="1" rules="rows" frame="hsides"',
};

interface Job {
  layout: Layout;
  html: string;
}

/** The layouts of some seeds, each with a PDF as its file. Each program is started only once. */
export async function printedLayouts(seeds: number[]): Promise<Layout[]> {
  const jobs = seeds.map(jobOf);
  const by = (program: string) => jobs.filter(({ layout }) => layout.choices.program === program);
  await printInChromium(by("Chromium"));
  for (const tags of ["yes", "no"])
    printInLibreOffice(
      by("LibreOffice").filter(({ layout }) => layout.choices.tags === tags),
      tags === "yes",
    );
  return jobs.map(({ layout }) => layout);
}

function jobOf(seed: number): Job {
  const choices = new Choices(seed, {});
  const drawn = generateLayout(seed, { format: "html" });
  // A workbook has no pages, and a machine may have no font for Chinese.
  const isUnfit = drawn.choices.format !== "html" || drawn.document.language === "zh";
  const fit = { format: "html", shape: "table per term", language: "english" };
  const layout = isUnfit ? generateLayout(seed, fit) : drawn;
  const blocks = layout.document.sheets.flatMap((sheet) => sheet.blocks);
  const width = widthOf(blocks.flatMap((block) => (block.kind === "table" ? block.rows : [])));
  const isBrowser = choices.of("program", ["Chromium", "LibreOffice"]) === "Chromium";
  const borders = choices.of("borders", [
    "around each cell",
    "around each cell",
    ...(Object.keys(BORDERS) as (keyof typeof BORDERS)[]),
  ]);
  const hasColumns = isBrowser && width < 5 && choices.has("two columns of text", 4);
  const paper =
    width > 14 ? "594mm 420mm" : width > 7 || hasColumns ? "297mm 210mm" : "210mm 297mm";
  choices.has("tags", 3);
  if (isBrowser) choices.has("running header and footer");
  const padding = choices.of("padding", ["0", "2px", "4px"]);
  const style = `@page { size: ${paper}; margin: 18mm }
body { font: ${choices.any("size", [7, 8, 9])}pt "DejaVu ${choices.any("face", ["Sans", "Serif"])}" }
body { columns: ${hasColumns ? 2 : "auto"}; column-gap: 3em }
table { border-collapse: collapse; margin-bottom: 1em }
th, td { padding: ${padding} 6px }
th, td { vertical-align: ${choices.of("cells set at the", ["top", "middle"])} }
${BORDERS[borders]}`;
  // LibreOffice takes borders and padding from attributes alone.
  const attributes = [
    choices.has("tables as wide as the page") ? 'width="100%"' : "",
    isBrowser ? "" : `cellspacing="0" cellpadding="${Number.parseInt(padding, 10) + 1}"`,
    isBrowser ? "" : (ATTRIBUTES[borders] ?? ""),
  ];
  const html = webPage(layout.document, style).replaceAll(
    "<table>",
    `<table ${attributes.join(" ")}>`,
  );
  return { layout: { ...layout, choices: { ...layout.choices, ...choices.made } }, html };
}

const pdfFile = (content: Uint8Array) => [{ name: "plan.pdf", content }];

async function printInChromium(jobs: Job[]): Promise<void> {
  if (jobs.length === 0) return;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    for (const { layout, html } of jobs) {
      await page.setContent(html);
      const content = await page.pdf({
        preferCSSPageSize: true,
        printBackground: true,
        tagged: layout.choices.tags === "yes",
        displayHeaderFooter: layout.choices["running header and footer"] === "yes",
      });
      layout.files = pdfFile(content);
    }
  } finally {
    await browser.close();
  }
}

function printInLibreOffice(jobs: Job[], isTagged: boolean): void {
  if (jobs.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), "firefly-pdf-"));
  try {
    const pathOf = ({ layout }: Job, ending: string) => join(folder, `${layout.seed}.${ending}`);
    for (const job of jobs) writeFileSync(pathOf(job, "html"), job.html);
    const settings = JSON.stringify({ UseTaggedPDF: { type: "boolean", value: `${isTagged}` } });
    const flags = [
      `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`,
      ...["--headless", "--infilter=HTML (StarWriter)"],
      ...["--convert-to", `pdf:writer_pdf_Export:${settings}`, "--outdir", folder],
    ];
    execFileSync("soffice", [...flags, ...jobs.map((job) => pathOf(job, "html"))], {
      stdio: "pipe",
    });
    for (const job of jobs) job.layout.files = pdfFile(readFileSync(pathOf(job, "pdf")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
