import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { builtPage, findOnPath, servePage } from "../../scripts/lib/browser.ts";
import { pagesIn } from "../../wasm/api/files/page-ranges.ts";
import { scratchFile } from "../node/support/command-line.ts";
import { bookOf, PLAN, pdfOf, prosePage, scannedPage, tablePage } from "../node/support/pdf.ts";
import { assertAccessible, button, journey, phone } from "./support/journey.ts";

const CARD = '[data-course="GL301"]';
const PICTURE = ".pdf-sheet img";
const SHORT_PLAN = PLAN.slice(0, 5).map((cells) => cells.slice(0, 4));
/** It asks a viewer to run a script and to load a file beside it as it opens. */
const plan = pdfOf([tablePage(PLAN)], {
  catalog: "/OpenAction<</S/JavaScript/JS(console.error(1))/Next<</S/URI/URI(other.html)>>>>",
});

const upload = (page, buffer) =>
  page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "plan.pdf", mimeType: "", buffer });

/** Runs in the page, and counts the dark pixels of the first page's picture. */
const INK = `(async () => {
  const picture = document.querySelector("${PICTURE}");
  await picture.decode();
  const context = new OffscreenCanvas(picture.naturalWidth, picture.naturalHeight).getContext("2d");
  context.drawImage(picture, 0, 0);
  // The inside of the cell "Minerals", which has no lines in it.
  const scale = picture.naturalWidth / 595;
  const { data } = context.getImageData(...[133, 145, 100, 14].map((length) => length * scale));
  return data.filter((value) => value < 128).length / 3;
})()`;

for (const [where, visit] of [
  ["served", {}],
  ["from disk, on a phone", { ...phone, fromDisk: true }],
]) {
  journey(`a PDF opens, and its page is marked and corrected: ${where}`, async (open) => {
    const page = await open(visit);
    await upload(page, plan);
    await page.locator(CARD).first().waitFor();
    await page.reload();
    await button(page, "Review the reading").click();
    await page.locator(PICTURE).waitFor();
    assert.ok((await page.evaluate(INK)) > 200);
    assert.ok(
      (await page.locator(".pdf-pages").boundingBox()).width > page.viewportSize().width / 2,
    );
    const credits = page.locator('.pdf-sheet [data-tone="credits"]');
    assert.equal(await credits.count(), 6);
    await assertAccessible(page);
    // A finger that lands beside the table still selects the nearest cell.
    const code = page.locator('.pdf-sheet [data-tone="course"]').first();
    await code.scrollIntoViewIfNeeded();
    const { x, y, height } = await code.boundingBox();
    await page.mouse.click(x - 10, y + height / 2);
    await page.getByText(/^Course id: GL/).waitFor();
    await credits.first().click();
    await page.getByText("Credits: 4").waitFor();
    await button(page, "Correct").click();
    await page.keyboard.type("6\n");
    await page.locator(".review-counts", { hasText: "23 credits" }).waitFor();
  });
}

journey("the user points at another table, and names other pages", async (open) => {
  const page = await open();
  await upload(page, pdfOf([tablePage(PLAN), prosePage(), tablePage(SHORT_PLAN), scannedPage]));
  await page.getByText("Nothing was read from page 4").waitFor();
  await button(page, "Read this instead").click();
  await page.locator(".review-counts", { hasText: "4 courses" }).waitFor();
  const field = page.getByLabel("Pages to read, out of 4");
  await field.fill("7");
  await field.press("Enter");
  await page.getByText("There is no page 7").waitFor();
  await field.fill("1");
  await field.press("Enter");
  await button(page, "Open 6 courses").click();
  await page.getByText("Read page 1 of 4.").waitFor();
});

journey("a book shows its progress, stops, and is searched only once", async (open) => {
  const page = await open();
  await upload(page, bookOf(1000, 17));
  await page.getByText(/Looking through page \d+ of 1000/).waitFor();
  await button(page, "Stop").click();
  await page.locator(".opening").waitFor({ state: "detached" });
  assert.equal(await page.locator(CARD).count(), 0);
  await upload(page, bookOf(40, 17));
  await page.locator(CARD).first().waitFor();
  const [pages] = await page.evaluate(`new Promise((resolve) => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ports) {
      if (message.method === "read") resolve(Object.values(message.args[1].pages));
      postMessage.call(this, message, ports);
    };
    document.querySelector('[aria-label="Review the reading"]').click();
  })`);
  assert.ok(pagesIn(pages, 40).includes(17) && pagesIn(pages, 40).length < 40);
});

journey("a book that is too long to search asks for its pages", async (open) => {
  const page = await open();
  await upload(page, pdfOf([tablePage(PLAN), ...Array(1000).fill("")]));
  await page.getByLabel("Pages to read, out of 1001").fill("1");
  await page.keyboard.press("Enter");
  await button(page, "Open 6 courses").waitFor();
});

test("Firefox reads and draws a PDF, served and from disk", { timeout: 180_000 }, async (t) => {
  const executablePath = findOnPath("firefox-esr", "firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
  const server = await servePage();
  t.after(() => Promise.all([browser.close(), server.close()]));
  for (const url of [server.url, builtPage.href]) {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (request.url() !== url && !/^(blob|data):/.test(request.url())) faults.push(request.url());
    });
    await page.goto(url);
    await (await page.waitForSelector("input[type=file]")).uploadFile(scratchFile("a.pdf", plan));
    await page.waitForSelector(CARD);
    await page.locator('[aria-label="Review the reading"]').click();
    await page.waitForSelector(PICTURE);
    assert.ok((await page.evaluate(INK)) > 200);
    assert.deepEqual(faults, []);
  }
});
