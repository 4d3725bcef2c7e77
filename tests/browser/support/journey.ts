import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import axe from "axe-core";
import type { BrowserContextOptions, Page } from "playwright-core";
import { builtPage, launchChromium, servePage } from "../../../scripts/lib/browser.ts";

export interface Visit extends BrowserContextOptions {
  /** Opens the page from `file://` instead of a server. */
  fromDisk?: boolean;
  /** Such as a share link's `#v1.…`. */
  hash?: string;
  /** Runs in the page before its own script. */
  prepare?: string;
  url?: string;
}

export const phone: Visit = {
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  isMobile: true,
};

export const laptop: Visit = { viewport: { width: 1366, height: 768 } };

/** Holds back each answer of the engine, which exposes a test that does not wait for it. */
const LATE_ANSWERS = `{
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(receive) {
      set.call(this, receive && ((event) => setTimeout(receive, ${process.env.ENGINE_DELAY}, event)));
    },
  });
}`;

const browser = await launchChromium();
const server = await servePage();
after(async () => {
  server.close();
  await browser.close();
});

/**
 * A test in which `open` gives the page in a fresh browser profile. Any console error, uncaught
 * exception or request for something other than the page fails it.
 */
export function journey(
  name: string,
  steps: (open: (visit?: Visit) => Promise<Page>) => Promise<void>,
  options: { skip?: string | boolean } = {},
) {
  test(name, options, async (t) => {
    const faults: string[] = [];
    await steps(async ({ fromDisk, hash = "", prepare, url, ...contextOptions } = {}) => {
      const address = url ?? (fromDisk ? builtPage.href : server.url);
      const context = await browser.newContext({
        viewport: { width: 1440, height: 1000 },
        permissions: ["clipboard-read", "clipboard-write"],
        reducedMotion: "reduce",
        ...contextOptions,
      });
      t.after(() => context.close());
      context.on("console", (entry) => entry.type() === "error" && faults.push(entry.text()));
      context.on("weberror", (event) => {
        faults.push(String(event.error().stack));
        // What the test waits for will hardly come now.
        void context.close({ reason: faults.at(-1) });
      });
      context.on("request", (request) => {
        const target = request.url().split("#")[0] ?? "";
        if (target !== address && !/^(blob|data):/.test(target)) faults.push(`Request: ${target}`);
      });
      if (process.env.ENGINE_DELAY) await context.addInitScript(LATE_ANSWERS);
      if (prepare)
        await context.addInitScript(`if (location.href !== "about:blank") { ${prepare} }`);
      const page = await context.newPage();
      await page.goto(address + hash);
      return page;
    });
    assert.deepEqual(faults, []);
  });
}

export async function assertAccessible(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
  );
  assert.deepEqual(found, []);
  const width = await page.evaluate("document.documentElement.scrollWidth");
  assert.equal(width, page.viewportSize().width, "The page scrolls sideways.");
}

export function button(page: Page, name: string | RegExp) {
  return page.getByRole("button", { name, exact: true });
}

/** Presses a button, and gives the file that the browser saves. */
export async function downloadFrom(page: Page, name: string | RegExp) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** Presses Copy link, and gives the `#…` part of what reached the clipboard. */
export async function copiedHash(page: Page): Promise<string> {
  await button(page, "Copy link").click();
  await page.getByText("Link copied.").waitFor();
  return new URL(await page.evaluate<string>("navigator.clipboard.readText()")).hash;
}
