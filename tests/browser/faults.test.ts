import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { builtPage } from "../../scripts/lib/browser.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, copiedHash, downloadFrom, journey } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  card,
  drag,
  enter,
  heading,
  load,
  openTab,
  see,
  seeInTerm,
  startEndlessRun,
  upload,
} from "./support/planning.ts";

/** Lists the page's workers in `workers`. While `broken` is set, new ones fail to load. */
const WATCH_WORKERS = `
  window.workers = [];
  window.Worker = class extends Worker {
    constructor(url) {
      super(window.broken ? URL.createObjectURL(new Blob(["throw new Error('no engine')"])) : url);
      workers.push(this);
    }
  };`;

for (const fromDisk of [false, true]) {
  journey(`killing the workers mid-run loses nothing (from disk: ${fromDisk})`, async (open) => {
    const page = await load(open({ fromDisk, prepare: WATCH_WORKERS }));
    await startEndlessRun(page);
    await heading(page, "Best so far: a heaviest term of 8 credits");
    await page.evaluate("workers.forEach((worker) => worker.terminate())");
    await see(page.getByRole("alert"), "worker failed");
    await heading(page, OPTIMAL);
    await button(page, "Reset options").click();
    await balance(page);
    await see(page, "Proved best for its goal");
  });
}

journey("a worker that fails to load is reported, and replaced", async (open) => {
  const page = await open({ prepare: `${WATCH_WORKERS} window.broken = true;` });
  await upload(page, degree);
  await see(page.getByRole("alert"), /worker failed \(.*no engine/);
  await page.evaluate("window.broken = false");
  await upload(page, degree);
  await balance(page);
  await heading(page, OPTIMAL);
});

journey("a file opened mid-run never shows the old run's result", async (open) => {
  const page = await load(open());
  await startEndlessRun(page);
  await upload(page, { name: "Other", terms: 1, courses: [{ id: "CS3", credits: 2 }] });
  await heading(page, "The courses have no terms yet.");
  assert.ok(await button(page, "Stop").isDisabled());
  assert.deepEqual(await boardPlan(page), {});
  await button(page, "Undo").click();
  await see(page, "Search ended early");
});

journey("Balance pressed again and again ends on the latest limits", async (open) => {
  const page = await load(open());
  for (const terms of [6, 4, 5, 3]) {
    await page.getByRole("spinbutton", { name: "Terms" }).fill(String(terms));
    await button(page, "Balance").click({ clickCount: 3 });
  }
  await balance(page);
  await heading(page, OPTIMAL);
  await enter(page, "Maximum credits", 7);
  await heading(page, "No plan can meet all of these rules.");
  assert.equal(await page.getByText(/Proved best|Partly proved/).count(), 0);
});

journey("markup stays text, and ids like __proto__ work", async (open) => {
  const name = `<img src=x> "</script>" &amp;`;
  const courses = [
    { id: "__proto__", name, credits: 3 },
    { id: "constructor", name: "=1+1", credits: 3, prerequisites: ["__proto__"] },
  ];
  const page = await load(open(), { name, terms: 3, termNames: [name], courses });
  await drag(page, "__proto__", 1);
  await drag(page, "constructor", 3);
  await see(card(page, "__proto__"), name);
  await button(page, "More formats").click();
  assert.match(String((await downloadFrom(page, "SVG picture")).bytes), /&lt;img src=x&gt;/);
  for (const tab of ["Compare", "Structure", "Courses", "Terms"]) await openTab(page, tab);
  assert.equal(await page.locator("img").count(), 0);
  await page.reload();
  await seeInTerm(page, "__proto__", 1);
  await seeInTerm(await open({ hash: await copiedHash(page) }), "__proto__", 1);
});

journey("the policy allows the page's own script and style, and nothing else", async (open) => {
  const policy = /content="(default-src[^"]*)"/.exec(readFileSync(builtPage, "utf8"))[1];
  assert.match(
    policy,
    /^default-src 'none'; script-src ('sha256-\S+' ){2}'wasm-unsafe-eval'; style-src 'sha256-\S+';/,
  );
  assert.doesNotMatch(policy, /'self'|unsafe-inline|'unsafe-eval|http|\*/);
  await heading(await open(), "Give every term a fair share");
});
