import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { CHARACTER_MAPS_FOLDER } from "./character-maps.ts";

interface Notice {
  name: string;
  text: string;
}

/** The Word library comes with these built in, so no import leads to them. */
const INSIDE_DOCX = ["node_modules/fflate", "node_modules/nanoid"];

const read = (...path: string[]) => readFileSync(join(...path), "utf8").trim();

/** The licence of the project, and of every library that the page or the package holds. */
export async function licenceNotices(): Promise<string> {
  const own = { name: "Firefly Planner", text: read("LICENSE") };
  const packages = (await bundledPackages()).map(packageNotice);
  const byText = new Map<string, string[]>();
  for (const { name, text } of [own, ...packages, ...pdfNotices(), ...engineNotices()]) {
    byText.set(text, [...(byText.get(text) ?? []), name]);
  }
  return [...byText].map(([text, names]) => `## ${names.join(", ")}\n\n${text}\n`).join("\n");
}

/** The folders of the npm packages that the sources reach, however indirectly. */
async function bundledPackages(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ["web/main.tsx", "web/engine/worker.ts", "wasm/cli/main.ts"],
    external: ["#*", "*.css"],
    bundle: true,
    platform: "node",
    format: "esm",
    outdir: "build",
    write: false,
    metafile: true,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  return [...new Set([...folders, ...INSIDE_DOCX])].sort();
}

function packageNotice(folder: string): Notice {
  const { name, version } = JSON.parse(read(folder, "package.json"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  // Some old packages have their licence only at the end of their README.
  const text =
    files.map((file) => read(folder, file)).join("\n\n") ||
    read(folder, "README.md").split(/^#+ Licen[cs]e\s+/im)[1];
  if (!text) throw new Error(`${name} is bundled, but has no licence.`);
  return { name: `${name} ${version}`, text };
}

function underMit(name: string, source: string, holder: RegExp): Notice {
  const mit = read("LICENSE").replace(/^.*(?=Permission is hereby granted)/s, "");
  const lines = [...source.matchAll(holder)].map(([, line]) => `Copyright ${line}`);
  if (lines.length === 0) throw new Error(`Found no copyright line of ${name}.`);
  return { name, text: `${[...new Set(lines)].join("\n")}\n\n${mit}` };
}

/** The package of PDF.js holds the work of others too. */
function pdfNotices(): Notice[] {
  const library = read("node_modules/pdfjs-dist/legacy/build/pdf.mjs");
  return [
    underMit("core-js", library, /copyright: '(©.*)'/g),
    { name: "The character maps of PDF.js", text: read(CHARACTER_MAPS_FOLDER, "LICENSE") },
  ];
}

/** Debian keeps these licences apart from the code, so their holders are read from the sources. */
function engineNotices(): Notice[] {
  const emscripten = execFileSync("em-config", ["EMSCRIPTEN_ROOT"], { encoding: "utf8" }).trim();
  const json = ["/usr", "/usr/local", "/opt/homebrew"]
    .map((prefix) => join(prefix, "include/nlohmann"))
    .find(existsSync);
  if (!json) throw new Error("Found no nlohmann/json.");
  const headers = readdirSync(json, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".hpp"))
    .map((file) => read(json, file));
  return [
    underMit("nlohmann/json", headers.join("\n"), /SPDX-FileCopyrightText: (.*)/g),
    underMit("Emscripten", read(emscripten, "src/preamble.js"), /Copyright (.*)/g),
    underMit("musl", read(emscripten, "system/lib/libc/musl/COPYRIGHT"), /^Copyright (©.*)/gm),
    {
      name: "libc++, libc++abi and compiler-rt",
      text: "Parts of the LLVM Project, under the Apache License 2.0 with LLVM Exceptions.",
    },
  ];
}
