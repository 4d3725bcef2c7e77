import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { suggestedOfVersion2 } from "../../wasm/api/link.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, copiedHash, journey } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  drag,
  enter,
  heading,
  hearOn,
  load,
  see,
  seeInTerm,
  upload,
} from "./support/planning.ts";
import {
  eventually,
  figuresOf,
  openProgram,
  review,
  savedDocument,
  savedFile,
  WATCH_STORAGE,
} from "./support/work.ts";

const frozenText = (name: string) =>
  readFileSync(new URL(`../fixtures/storage/${name}`, import.meta.url), "utf8");
const frozen = (name: string) => JSON.parse(frozenText(name));

/** Fills local storage as an earlier version left it, on the first visit alone. */
const withOldWork = (entries: object) => ({
  prepare: `if (!window.name) Object.assign(localStorage, ${JSON.stringify(entries)}); window.name = "visited";`,
});

const namesOfWork = (page) => page.locator(".tile.saved > button:first-child").allTextContents();

journey("work survives a reload, also after its link was copied", async (open) => {
  const page = await load(open());
  await copiedHash(page);
  await drag(page, "ART", 3);
  await page.reload();
  await seeInTerm(page, "ART", 3);
});

journey("opening a link or a file keeps earlier work", async (open) => {
  const hash = await copiedHash(await load(open(), { ...degree, name: "Sent to me" }));
  const page = await load(open());
  await drag(page, "ART", 3);
  await page.goto(page.url() + hash);
  await heading(page, "Sent to me");
  await upload(page, { ...degree, name: "From a file" });
  await heading(page, "From a file");
  await button(page, "Undo").click();
  await heading(page, "Sent to me");

  await page.reload();
  await button(page, "Open").click();
  await button(page, "Delete From a file").click();
  await button(page, "Delete").click();
  await button(page, "From a file").waitFor({ state: "detached" });
  await button(page, "Tiny degree").click();
  await seeInTerm(page, "ART", 3);
});

journey("opening the same file again does not list it twice", async (open) => {
  const page = await load(open());
  await drag(page, "ART", 3);
  for (const _ of [1, 2]) {
    await upload(page, { ...degree, name: "Other" });
    await heading(page, "Other");
    await load(Promise.resolve(page));
  }
  await button(page, "Open").click();
  await eventually(() => namesOfWork(page), ["Tiny degree", "Other", "Tiny degree"]);
  await see(page, "may clear its storage");
});

journey(
  "the first edit asks for lasting storage, and leaving waits for an edit under way",
  async (open) => {
    const page = await load(
      open({ prepare: "navigator.storage.persist = async () => (window.asked = true);" }),
    );
    assert.equal(await page.evaluate("window.asked"), undefined);
    await drag(page, "ART", 3);
    assert.equal(await page.evaluate("window.asked"), true);
    await page.evaluate("Worker.prototype.postMessage = () => { window.held = true; }");
    await enter(page, "Maximum credits", 20);
    await eventually(() => page.evaluate("window.held"), true);
    const [question] = await Promise.all([
      page.waitForEvent("dialog"),
      page.close({ runBeforeUnload: true }),
    ]);
    assert.equal(question.type(), "beforeunload");
    await question.dismiss();
  },
);

const refusing = (name: string) => `Object.defineProperty(window, "${name}", {
  get() { throw new DOMException("", "SecurityError"); } });`;
const FAULTS = {
  full: `${WATCH_STORAGE} window.full = true;`,
  blocked: ["localStorage", "sessionStorage", "indexedDB"].map(refusing).join(""),
};
for (const [fault, prepare] of Object.entries(FAULTS)) {
  journey(`${fault} storage is reported, and the page goes on`, async (open) => {
    const page = await load(open({ prepare }));
    await see(page.getByRole("alert"), `Browser storage is ${fault}`);
    await balance(page);
    await heading(page, OPTIMAL);
  });
}

journey("version 1 of the storage still opens, beside a damaged entry", async (open) => {
  const damaged = { "firefly-planner/v1/work/damaged": "{" };
  const page = await open(withOldWork({ ...frozen("v1.json"), ...damaged }));
  await heading(page, "Frozen degree");
  await page.reload();
  await see(page, "Autumn");
  assert.deepEqual(await boardPlan(page), { A: 1, B: 2 });
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
  const [{ settings, suggested }] = (await savedDocument(page)).programs[0].alternatives;
  assert.deepEqual([settings, suggested], [{ seed: 7, objective: "balanced" }, undefined]);
  await button(page, "Open").click();
  await eventually(() => namesOfWork(page), ["Frozen degree", "Older work"]);
  assert.deepEqual(await page.evaluate("Object.keys(localStorage).sort()"), [
    "firefly-planner/v1/theme",
    ...Object.keys(damaged),
  ]);
});

journey("old work stays where it is until it can be saved", async (open) => {
  const { prepare } = withOldWork(frozen("v2.json"));
  const page = await open({ prepare: prepare + FAULTS.full });
  await heading(page, "Frozen degree with options");
  assert.deepEqual(await page.evaluate("({ ...localStorage })"), frozen("v2.json"));
});

journey("version 2 of the storage opens whole", async (open) => {
  const [[key, text]] = Object.entries<string>(frozen("v2.json"));
  const { savedAt, ...before } = JSON.parse(text);
  const doubts = { source: "plan.csv", warnings: [{ severity: "notice", code: "", text: "Odd." }] };
  const page = await open(withOldWork({ [key]: JSON.stringify({ savedAt, ...before, doubts }) }));
  await heading(page, "Frozen degree with options");
  await see(page, "Every rule holds, except 1 waived rule");
  assert.deepEqual(await boardPlan(page), before.plan);
  assert.deepEqual((await savedDocument(page)).programs[0].alternatives, [
    { name: "", ...before, suggested: suggestedOfVersion2(before.suggested) },
  ]);
  await button(page, "Review the reading").click();
  await see(page.getByRole("dialog"), "Odd.");
});

journey("the universities of version 2 open whole, apart or joined", async (open) => {
  const entries = frozen("v2-university.json");
  const page = await open(withOldWork(entries));
  await heading(page, /^The heaviest term gets lighter/);
  await see(page, "1 file set aside for a fault");
  await see(page, "1 program was changed on its board");
  assert.deepEqual(await figuresOf(page, "Biology"), ["7", "6", "1"]);
  const old = JSON.parse(entries["firefly-planner/v2/university/myc4fkp6st1oab"]);
  assert.deepEqual(
    (await savedDocument(page)).programs.map(({ alternatives: [it] }) => [it.curriculum, it.plan]),
    old.programs.map(({ curriculum, result }) => [curriculum, result.plan]),
  );
  await button(page, "Open").click();
  await eventually(() => namesOfWork(page), ["Plans of 2 programs", "Plans of 3 programs"]);
  await button(page, "Plans of 3 programs").click();
  await heading(page, "Credits in each term of each program");
  assert.equal(await page.getByLabel("Maximum credits").inputValue(), "11");
  await page.getByLabel("Shared courses").selectOption("free");
  await heading(page, /of 3 programs/);
  assert.deepEqual(await page.evaluate("Object.keys(localStorage)"), []);
});

journey("a university of version 2 whose join had failed can be reached again", async (open) => {
  const entries = Object.entries(frozen("v2-university.json"));
  const page = await open(
    withOldWork(Object.fromEntries(entries.filter(([key]) => key.endsWith("myc4fjpe1k075a")))),
  );
  await heading(page, /^The heaviest term gets lighter in \d of 3 programs/);
});

/** What the frozen university of version 3 holds: a move, an edit, and files that were corrected. */
async function seeFrozenUniversity(page) {
  await heading(page, /^The heaviest term gets lighter in \d of 2 programs/);
  await openProgram(page, "Kites");
  await seeInTerm(page, "MA 101", 3);
  await hearOn(page, "KT 201", "2 credits");
  await button(page, "Review the reading").click();
  await see(review(page), "2 prerequisite links");
  await review(page).locator(".corrected", { hasText: "6" }).waitFor();
}

journey("version 3 of the storage opens whole", async (open) => {
  const page = await open();
  await heading(page, "Give every term a fair share");
  await page.evaluate(`(async () => {
    const stores = JSON.parse(${JSON.stringify(frozenText("v3.json"))}, (_, value) =>
      value?.bytes ? Uint8Array.from(atob(value.bytes), (it) => it.charCodeAt(0)) : value);
    const opening = indexedDB.open("firefly-planner/v3");
    await new Promise((done) => { opening.onsuccess = done; });
    const writing = opening.result.transaction(Object.keys(stores), "readwrite");
    for (const [name, entries] of Object.entries(stores))
      for (const [key, value] of Object.entries(entries)) writing.objectStore(name).put(value, key);
    await new Promise((done) => { writing.oncomplete = done; });
  })()`);
  await page.reload();
  await seeFrozenUniversity(page);
});

journey(
  "a document file of version 3 opens whole, and saves to one that does too",
  async (open) => {
    const page = await open();
    await upload(page, frozenText("v3.firefly"), "plans.firefly");
    await heading(page, /^The heaviest term gets lighter/);
    const { name, bytes } = await savedFile(page);
    assert.equal(name, "Plans of 2 programs.firefly");
    const other = await open();
    await upload(other, bytes, name);
    await seeFrozenUniversity(other);
  },
);

journey("a revision of version 3 opens with its alternatives, rationale and PDF", async (open) => {
  const page = await open();
  await upload(page, frozenText("v3-revision.firefly"), "geology.firefly");
  const alternative = page.getByLabel("Alternative on the board");
  await alternative
    .locator("option:checked", { hasText: "Spring start" })
    .waitFor({ state: "attached" });
  await alternative.selectOption("0");
  await seeInTerm(page, "GEOL 235", 3);
  await page.getByRole("tab", { name: "Compare" }).click();
  await button(page, "Change proposal").click();
  await see(page.locator(".printable"), "mapping is now taught on screen");
  await see(page.locator(".printable"), "Replaces: GEOL 230");
  await button(page, "Cancel").click();
  await button(page, "Review the reading").click();
  await review(page).locator("img").first().waitFor();
});

journey("a document file that is damaged or newer is refused, and the work stays", async (open) => {
  const page = await load(open());
  const text = frozenText("v3.firefly");
  const faults = {
    "is damaged or cut off": text.slice(0, -50),
    "It is damaged": text.replace('"members":2', '"members":5'),
    NOWHERE: text.replaceAll('"prerequisites":["KT 101"]', '"prerequisites":["NOWHERE"]'),
    "saved by a newer": text.replace('"fireflyPlanner":3', '"fireflyPlanner":4'),
  };
  for (const [at, [cause, content]] of Object.entries(faults).entries()) {
    await upload(page, content, `${at}.firefly`);
    await see(page.getByRole("alert"), new RegExp(`^${at}.firefly .*${cause}`));
  }
  await page.reload();
  await heading(page, "Tiny degree");
});
