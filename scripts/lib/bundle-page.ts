import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { bundleWorker } from "./bundle-worker.ts";

export interface PageOptions {
  wasmFile: string;
  notices: string;
  outFile: string;
  /** Every file in this folder joins the page's examples. */
  examplesFolder?: string | undefined;
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const assets = "build/page";
const SCRIPTS = { "early-start": "web/engine/early-start.ts", main: "web/main.tsx" };
const forBrowsers = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: "iife",
  target: ["es2022", "chrome111", "firefox115", "safari16.4"],
  legalComments: "none",
} satisfies BuildOptions;

/** Builds the assets that `index.html` loads, and a copy of it with all of them inlined. */
export async function bundlePage({ wasmFile, notices, outFile, examplesFolder }: PageOptions) {
  const examples = examplesFolder ? await readExamples(examplesFolder) : [];
  const { worker, tail } = await bundleWorker(forBrowsers);
  // The small modules come first, so that they do not wait for the large ones.
  const modules = Object.entries({ ...tail, notices }).sort(([, a], [, b]) => a.length - b.length);
  const data = {
    "worker-data": dataBlocks({ worker: inScriptElement(worker) }),
    "engine-data": dataBlocks({
      engine: pack(await readFile(wasmFile)),
      examples: JSON.stringify(examples).replaceAll("<", "\\u003c"),
    }),
    "tail-data": `<div hidden>${dataBlocks(Object.fromEntries(modules.map(([name, source]) => [name, pack(source)])))}</div>`,
  };
  await build({ ...forBrowsers, entryPoints: SCRIPTS, outdir: assets });
  for (const [name, blocks] of Object.entries(data)) {
    const script = `document.body.insertAdjacentHTML("beforeend", ${JSON.stringify(blocks)});`;
    await writeFile(join(root, assets, `${name}.js`), script);
  }
  await mkdir(dirname(outFile), { recursive: true });
  await writeFile(outFile, await inlineAssets(data));
}

/** Outside the page's script, which the browser must hash and compile before anything shows. */
function dataBlocks(texts: Record<string, string>): string {
  return Object.entries(texts)
    .map(([name, text]) => `<script type="text/plain" id="embedded-${name}">${text}</script>`)
    .join("");
}

/** Inside a script element, "<!--" would change how HTML finds the closing tag. */
const inScriptElement = (source: string) => source.replaceAll("<!--", "\\x3c!--");

/** Zstandard packs an eighth tighter than the gzip that browsers unpack by themselves. */
const pack = (input: string | Buffer) =>
  execFileSync("zstd", ["-19", "--no-check", `--stream-size=${Buffer.byteLength(input)}`], {
    input,
    maxBuffer: Infinity,
  }).toString("base64");

async function readExamples(folder: string) {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
    .map((entry) => entry.name)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  if (names.length === 0) throw new Error(`There are no files in the examples folder ${folder}.`);
  return Promise.all(
    names.map(async (name) => ({ name, base64: await readFile(join(folder, name), "base64") })),
  );
}

/** The policy then allows these scripts and this style, by hash, and nothing else. */
async function inlineAssets(data: Record<string, string>): Promise<string> {
  const read = (path: string) => readFile(join(root, path), "utf8");
  const tagOf = (name: string) => `<script src="${assets}/${name}.js"></script>`;
  const scripts = await Promise.all(
    Object.keys(SCRIPTS).map(async (name) => ({
      name,
      text: inScriptElement(await read(`${assets}/${name}.js`)),
    })),
  );
  const style = await read(`${assets}/main.css`);
  const replacements = [
    ["script-src 'self'", `script-src ${scripts.map(({ text }) => hashSource(text)).join(" ")}`],
    ["style-src 'self'", `style-src ${hashSource(style)}`],
    [`<link rel="stylesheet" href="${assets}/main.css">`, `<style>${style}</style>`],
    ...scripts.map(({ name, text }) => [tagOf(name), `<script>${text}</script>`] as const),
    ...Object.entries(data).map(([name, blocks]) => [tagOf(name), blocks] as const),
  ] as const;
  return replacements.reduce(
    (html, [from, to]) => {
      if (!html.includes(from)) throw new Error(`index.html no longer holds ${from}`);
      return html.replace(from, () => to);
    },
    await read("index.html"),
  );
}

function hashSource(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}
