import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, copiedHash, journey } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  drag,
  heading,
  load,
  see,
  seeInTerm,
  upload,
} from "./support/planning.ts";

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

journey("two tabs on the same work do not overwrite each other", async (open) => {
  const first = await load(open());
  const second = await first.context().newPage();
  await second.goto(first.url());
  await drag(second, "ART", 3);
  await drag(first, "ART", 2);
  await button(first, "Open").click();
  await button(first, "Tiny degree").last().click();
  await seeInTerm(first, "ART", 3);
});

const FAULTS = {
  full: "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }",
  blocked: `Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("", "SecurityError"); } })`,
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
  const frozen = readFileSync(new URL("../fixtures/storage/v1.json", import.meta.url), "utf8");
  const damaged = '{ "firefly-planner/v1/work/damaged": "{" }';
  const page = await open({ prepare: `Object.assign(localStorage, ${frozen}, ${damaged})` });
  await heading(page, "Frozen degree");
  await see(page, "Autumn");
  assert.deepEqual(await boardPlan(page), { A: 1, B: 2 });
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
  await button(page, /^Options/).click();
  assert.equal(await page.getByLabel("Seed").inputValue(), "7");
  await button(page, "Open").click();
  await button(page, "Older work").waitFor();
});

journey("version 1 keeps its goal and gets no suggested rules, once saved again", async (open) => {
  const courses = [{ id: "A", name: "Thesis", credits: 3, currentTerm: 2 }];
  const old = {
    savedAt: 1,
    curriculum: { name: "Old", terms: 2, courses },
    settings: {},
    plan: {},
  };
  const entries = JSON.stringify({ "firefly-planner/v1/work/old": JSON.stringify(old) });
  const page = await open({ prepare: `Object.assign(localStorage, ${entries})` });
  await heading(page, "Old");
  await page.reload();
  await button(page, /^Options/).click();
  assert.equal(await page.getByLabel("Goal").inputValue(), "balanced");
  const stored = JSON.parse(await page.evaluate('localStorage["firefly-planner/v2/work/old"]'));
  assert.deepEqual([stored.settings, stored.suggested], [{}, undefined]);
  await button(page, "Open").click();
  assert.equal(await button(page, "Old").count(), 1);
});

journey("version 2 of the storage opens whole", async (open) => {
  const frozen = readFileSync(new URL("../fixtures/storage/v2.json", import.meta.url), "utf8");
  const page = await open({ prepare: `Object.assign(localStorage, ${frozen})` });
  await heading(page, "Frozen degree with options");
  await see(page, "Every rule holds, but for 1 waived");
  const [[key, text]] = Object.entries<string>(JSON.parse(frozen));
  const { savedAt, ...before } = JSON.parse(text);
  assert.deepEqual(await boardPlan(page), before.plan);
  const { savedAt: savedAgain, ...after } = JSON.parse(
    await page.evaluate(`localStorage["${key}"]`),
  );
  assert.ok(savedAgain > savedAt);
  assert.deepEqual(after, before);
});
