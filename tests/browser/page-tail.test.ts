import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { builtPage, findOnPath, launchChromium, tailStart } from "../../scripts/lib/browser.ts";
import { encodeLink } from "../../wasm/api/index.ts";
import { fixture } from "../node/support/documents.ts";
import { planner } from "../node/support/planner.ts";
import { degree } from "./support/curricula.ts";
import { button, downloadFrom, journey } from "./support/journey.ts";

const html = readFileSync(builtPage);
const pathOf = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const link = encodeLink({ curriculum: degree, settings: {}, plan: planner.solve(degree).plan });
const CARD = "[data-term] [data-course]";

/** Sends the page up to `end`, and keeps the rest until it is told what to do. */
async function holdingServer(t, end = tailStart(html)) {
  let response: ServerResponse;
  const server = createServer((_, answer) => {
    response = answer.writeHead(200, { "content-type": "text/html" });
    response.write(html.subarray(0, end));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    release: () => response.end(html.subarray(end)),
    cutOff: () => response.end(),
  };
}

async function chromiumAt(t, url) {
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url, { waitUntil: "commit" });
  return page;
}

test("the page is at most 2 MB, and its tail begins within 900 KB", () => {
  assert.ok(gzipSync(html).length <= 2e6);
  assert.ok(tailStart(html) > 0 && gzipSync(html.subarray(0, tailStart(html))).length <= 9e5);
});

test("a link shows its plan before the tail arrives", async (t) => {
  const page = await chromiumAt(t, (await holdingServer(t)).url + link);
  await page.locator(".badge.good").first().waitFor();
  assert.equal(await page.locator(CARD).count(), degree.courses.length);
  assert.equal(await page.evaluate("document.readyState"), "loading");
});

for (const [ending, shows] of [
  ["release", '[data-course="GL301"]'],
  ["cutOff", "text=did not load to its end"],
]) {
  test(`a document waits for a reader that has half arrived: ${ending}`, async (t) => {
    const server = await holdingServer(t, html.indexOf('id="embedded-containers"') + 100_000);
    const page = await chromiumAt(t, server.url);
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles(pathOf("as-shown/superscript.xlsx"));
    await page.waitForTimeout(1500);
    assert.equal(await page.locator(shows).count(), 0);
    server[ending]();
    await page.locator(shows).first().waitFor();
  });
}

const ENTITIES = "<table><tr><td>Code<td>Name<td>Credits<tr><td>MU1<td>Dvo&rcaron;ák<td>3</table>";

journey("from disk, the page reads each kind of document as Node.js does", async (open) => {
  const names = [
    "as-shown/word-online.docx",
    "as-shown/sup-strike.ods",
    "as-shown/comment-first.md",
    "documents/korean.csv",
  ];
  for (const file of [
    { name: "music.html", content: Buffer.from(ENTITIES) },
    ...names.map(fixture),
  ]) {
    const page = await open({ fromDisk: true });
    const upload = { name: file.name, mimeType: "", buffer: file.content };
    await page.locator("input[type=file]").first().setInputFiles(upload);
    const { courses } = (await planner.read([file])).curriculum;
    if (file.name === "music.html") assert.equal(courses[0].name, "Dvořák");
    for (const { id, name = id } of courses) {
      await page.locator(`[data-course="${id}"]`, { hasText: name }).first().waitFor();
    }
    await page.close();
  }
});

test("Firefox shows a link before the tail, and reads documents served and from disk", {
  timeout: 180_000,
}, async (t) => {
  const executablePath = findOnPath("firefox-esr", "firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
  t.after(() => browser.close());
  const [page, server] = [await browser.newPage(), await holdingServer(t)];
  const upload = async (name) =>
    (await page.waitForSelector("input[type=file]")).uploadFile(pathOf(name));
  await page.goto(server.url + link, { waitUntil: [] });
  await page.waitForSelector(CARD);
  await upload("as-shown/word-online.docx");
  assert.equal(await page.evaluate("document.readyState"), "loading");
  server.release();
  await page.waitForSelector('[data-course="GL301"]');
  await page.goto(builtPage.href);
  await upload("as-shown/format-prefix.xlsx");
  await page.waitForSelector('[data-course="GL 202"]');
});

journey(
  "a workbook so large that its library would zip it in a further worker is saved",
  async (open) => {
    const courses = Array.from({ length: 60 }, (_, at) => ({
      id: `C${at}`,
      name: `${at} ${"long ".repeat(600)}name`,
      credits: 1,
    }));
    const plan = Object.fromEntries(courses.map(({ id }, at) => [id, 1 + (at % 4)]));
    const hash = encodeLink({ curriculum: { terms: 4, courses }, settings: {}, plan });
    const page = await open({ fromDisk: true, hash });
    await button(page, "More formats").click();
    const { name, bytes } = await downloadFrom(page, "Excel workbook");
    assert.deepEqual((await planner.read([{ name, content: bytes }])).plan, plan);
  },
);
