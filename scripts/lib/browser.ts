import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const builtPage = new URL("../../dist/index.html", import.meta.url);

/** Where the parts begin that no link needs: the readers of documents, and the licences. */
export const tailStart = (html: Buffer) => html.lastIndexOf("<div hidden><script");

export function findOnPath(...names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  assert.ok(found, `None of ${names.join(", ")} is on PATH.`);
  return found;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findOnPath("chromium", "chromium-browser", "google-chrome"),
  });
}

/** Serves one page on loopback under a sub-path, as a static host would. */
export async function servePage(file = fileURLToPath(builtPage)) {
  const path = "/some/sub-path/";
  const html = readFileSync(file);
  const server = createServer((request, response) => {
    if (request.url === path) response.writeHead(200, { "content-type": "text/html" }).end(html);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
