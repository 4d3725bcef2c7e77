import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { smallDegree } from "../node/support/small-degree.ts";
import { checkout, newFolder, run } from "./support/outside.ts";

const read = (path: string) => readFileSync(join(checkout, path), "utf8");
const prefix = newFolder("prefix");
run(checkout, "cmake", ["--install", "build/native", "--prefix", prefix]);

function built(name: string, source: string) {
  const folder = newFolder(name);
  run(folder, "cmake", ["-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`, join(checkout, source)]);
  run(folder, "cmake", ["--build", "."]);
  return folder;
}

test("a ten-line C++ program uses the installed CMake package", () => {
  const folder = built("consumer", "tests/package/cmake-consumer");
  assert.equal(run(folder, "./consumer", [], JSON.stringify(smallDegree)), "6\n");
});

test("the manual lists the public headers, which are all that the bindings use", () => {
  const listed = read("core/install_headers.cmake").match(/\w[\w/]+\.hpp/g);
  const manual = [...read("docs/api.md").matchAll(/^\| `([\w/]+\/)` +\|([^|]*)/gm)].flatMap(
    ([, folder, names]) => names.match(/\w+\.hpp/g).map((name) => folder + name),
  );
  assert.deepEqual(manual.sort(), listed.sort());
  for (const file of readdirSync(join(checkout, "wasm/bindings"))) {
    for (const [, header] of read(`wasm/bindings/${file}`).matchAll(/^#include "(.*\/.*)"/gm)) {
      assert.ok(listed.includes(header), `${file} includes ${header}`);
    }
  }
});

test("the searches' and readers' own headers are not installed", () => {
  for (const folder of ["proof", "search/electives", "formats/resolve"]) {
    assert.ok(existsSync(join(checkout, "core", folder)), folder);
    assert.ok(!existsSync(join(prefix, "include/firefly", folder)), folder);
  }
});
