import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { button, downloadFrom } from "./journey.ts";
import { card, enter, heading, seeInTerm } from "./planning.ts";

/** A list with cells to correct, and a page of descriptions that completes it. */
export const LIST = `Code,Name,Credits,Term
KT 101,Design,4,1
MA 101,Geometry,5,1
KT 102,Fabrics,4,2
WD 120,Air Flow,3,2
KT 201,Control,3,3
`;
export const DESCRIPTIONS = `Course descriptions

KT 101. Design. 4 Credits.
Students build and fly what they have drawn.

KT 102. Fabrics. 4 Credits.
Students sew what they have drawn. Prerequisite: KT 101.

KT 201. Control. 3 Credits.
Students steer what they have sewn. Prerequisite: KT 102.
`;

/** Waits until `read` gives `expected`. */
export async function eventually<T>(read: () => Promise<T>, expected: T, message?: string) {
  for (const until = Date.now() + 20_000; ; await sleep(25)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() < until) continue;
      throw message ? new Error(message, { cause: error }) : error;
    }
  }
}

/** Each file is a curriculum, or a name with a text. */
export async function openTogether(opening: Page | Promise<Page>, ...contents): Promise<Page> {
  const page = await opening;
  const files = contents.map((content) => {
    const [name, text] = Array.isArray(content)
      ? content
      : [`${content.name}.json`, JSON.stringify(content)];
    return { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  });
  await page.locator("input[type=file]").setInputFiles(files);
  return page;
}

/** Another tab of the same browser, which opens the latest work. */
export async function anotherTab(page: Page): Promise<Page> {
  const other = await page.context().newPage();
  await other.goto(page.url().split("#")[0]);
  return other;
}

export const review = (page: Page) => page.getByRole("dialog", { name: "Import review" });

export const cellOf = (page: Page, code: string, column: number) =>
  review(page).getByRole("row").filter({ hasText: code }).first().getByRole("gridcell").nth(column);

/** Types over the credits in a course's row of `LIST`. */
export async function correctCredits(page: Page, code: string, credits: number) {
  const cell = cellOf(page, code, 2);
  if (!(await cell.getAttribute("class"))?.includes("selected")) await cell.click();
  await cell.press(String(credits));
  await review(page)
    .getByLabel(/^Cell /)
    .press("Enter");
  await cell.and(page.locator(".corrected", { hasText: String(credits) })).waitFor();
}

export async function accept(page: Page) {
  await button(page, /^Open \d+ course/).click();
  await review(page).waitFor({ state: "detached" });
}

export async function select(page: Page, id: string) {
  if ((await card(page, id).getAttribute("aria-pressed")) !== "true") await card(page, id).click();
  await card(page, id).and(page.locator('[aria-pressed="true"]')).waitFor();
}

export async function moveTo(page: Page, id: string, term: number) {
  await select(page, id);
  await page.getByLabel("Move to").selectOption(String(term));
  await seeInTerm(page, id, term);
}

async function submit(page: Page, action: string) {
  await button(page, action).click();
  await page.getByRole("dialog", { name: /^(Edit|Add a course)/ }).waitFor({ state: "detached" });
}

export async function addCourse(page: Page, id: string, term?: number) {
  await button(page, "Add course").click();
  await enter(page, "Id", id);
  await submit(page, "Save");
  if (term) await moveTo(page, id, term);
}

/** Sets a course's credits in the editor. Without any, it removes the course. */
export async function editCourse(page: Page, id: string, credits?: number) {
  await select(page, id);
  await button(page, "Edit").click();
  if (credits) await enter(page.getByRole("dialog"), "Credits", credits);
  await submit(page, credits ? "Save" : "Remove");
}

export async function openProgram(page: Page, name: string) {
  await button(page, name).click();
  await page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
}

export async function backToOverview(page: Page) {
  await button(page, /^All \d+ programs/).click();
  await heading(page, /^The heaviest term gets lighter/);
}

/** The first three figures of a program in the overview. */
export async function figuresOf(page: Page, name: string) {
  const row = page.getByRole("row", { name: new RegExp(`^${name}`) });
  return (await row.getByRole("cell").allTextContents()).slice(0, 3);
}

/** Presses "Save to a file", on a board or in an overview. */
export async function savedFile(page: Page) {
  if (await button(page, "More formats").isVisible()) await button(page, "More formats").click();
  return downloadFrom(page, "Save to a file");
}

export const savedDocument = async (page: Page) =>
  JSON.parse(String((await savedFile(page)).bytes));

/** Lists in `written` each part that is put into storage. While `full` is set, storage refuses. */
export const WATCH_STORAGE = `
  window.written = [];
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (value, key) {
    if (window.full) throw new DOMException("", "QuotaExceededError");
    if (this.name === "parts") written.push(value);
    return put.call(this, value, key);
  };`;

/** A tab that hears nothing from the others, as one that the browser has put to sleep. */
export const DEAF = "BroadcastChannel.prototype.postMessage = () => {};";
