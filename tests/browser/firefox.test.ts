import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { builtPage, findOnPath, servePage } from "../../scripts/lib/browser.ts";
import { planner } from "../node/support/planner.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";

test("Firefox: upload, balance, download, reload, and keep the link's work from disk", {
  timeout: 180_000,
}, async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "firefly-firefox-"));
  const server = await servePage();
  t.after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findOnPath("firefox-esr", "firefox"),
    timeout: 90_000,
    extraPrefsFirefox: {
      "browser.download.dir": folder,
      "browser.download.folderList": 2,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (entry) => entry.type() === "error" && faults.push(entry.text()));
  const press = (name) => page.locator(`button::-p-text(${name})`).click();
  const solved = () => page.waitForSelector(`h2::-p-text("${OPTIMAL}")`);

  await page.goto(server.url);
  writeFileSync(join(folder, "degree.json"), JSON.stringify(degree));
  await (await page.waitForSelector("input[type=file]")).uploadFile(join(folder, "degree.json"));
  await press("Balance");
  await solved();

  await press("Download CSV");
  const saved = () => readdirSync(folder).filter((name) => name.endsWith(".csv"));
  const content = () =>
    saved()
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .join("");
  while (!content()) await sleep(50, undefined, { signal: t.signal });
  const { plan } = await planner.readPlan(degree, { name: "plan.csv", content: content() });
  const { valid, peakLoad } = planner.check(degree, plan);
  assert.deepEqual({ valid, peakLoad }, { valid: true, peakLoad: 8 });

  await page.reload();
  await solved();

  await page.evaluate("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
  await press("Copy link");
  const link = await (await page.waitForFunction("window.copied")).jsonValue();
  await page.goto(builtPage.href + new URL(link).hash);
  await solved();
  await page.goto(builtPage.href);
  await solved();
  assert.deepEqual(faults, []);
});
