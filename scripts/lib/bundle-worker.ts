import { basename, relative } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

const RUNTIME = JSON.stringify("./web/engine/tail-worker.ts");

/**
 * The workbook library zips a large sheet in a worker of its own. In Firefox, a worker that another
 * worker starts sometimes never runs, so the library gets a `zip` that starts none.
 */
const zipInPlace: Plugin = {
  name: "zip-in-place",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^fflate$/ }, ({ importer, resolveDir }) =>
      importer.includes("write-excel-file")
        ? { path: "fflate", namespace: "in-place", pluginData: resolveDir }
        : undefined,
    );
    onLoad({ filter: /./, namespace: "in-place" }, ({ pluginData }) => ({
      contents: `import { zipSync } from "fflate"; export * from "fflate";
        export const zip = (files, done) => done(null, zipSync(files));`,
      resolveDir: pluginData,
    }));
  },
};

/**
 * The worker's source, and apart from it that of each module which it imports with `import()`.
 * Those go last in the page, and `tail-worker.ts` runs them when they are first called.
 */
export async function bundleWorker(options: BuildOptions & { absWorkingDir: string }) {
  const root = options.absWorkingDir;
  const bundle = async (more: BuildOptions) => {
    const { outputFiles } = await build({ ...options, ...more, write: false });
    return outputFiles.map((file) => file.text).join("");
  };
  const tail: Record<string, string> = {};
  const setAside: Plugin = {
    name: "set-aside",
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /^\./ }, async ({ kind, path, resolveDir }) => {
        if (kind !== "dynamic-import") return undefined;
        const file = await resolve(path, { kind: "import-statement", resolveDir });
        return { path: `./${relative(root, file.path)}`, namespace: "tail" };
      });
      onLoad({ filter: /./, namespace: "tail" }, async ({ path }) => {
        const module = basename(path, ".ts");
        if (module in tail) throw new Error(`Two modules of the page's tail are called ${module}.`);
        const contents = `import { serve } from ${RUNTIME}; import * as all from "${path}"; serve(all);`;
        tail[module] = await bundle({
          stdin: { contents, resolveDir: root },
          plugins: [zipInPlace],
        });
        const stubs = (await exportsOf(path, root)).map(
          (name) => `export const ${name} = remote("${module}", "${name}");`,
        );
        return {
          contents: `import { remote } from ${RUNTIME};${stubs.join("")}`,
          resolveDir: root,
        };
      });
    },
  };
  const worker = await bundle({ entryPoints: ["web/engine/worker.ts"], plugins: [setAside] });
  return { worker, tail };
}

async function exportsOf(path: string, absWorkingDir: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [path],
    absWorkingDir,
    format: "esm",
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}
