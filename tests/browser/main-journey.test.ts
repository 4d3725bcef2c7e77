import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import { inputFile, needsPublicData, publicPath } from "../node/support/public-data.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, copiedHash, downloadFrom, journey } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  enter,
  heading,
  load,
  see,
  startEndlessRun,
  upload,
} from "./support/planning.ts";

for (const fromDisk of [false, true]) {
  const place = fromDisk ? "from disk" : "under a sub-path";

  journey(`${place}: upload, balance, download, and reopen the link elsewhere`, async (open) => {
    const page = await open({ fromDisk });
    await upload(page, degree);
    await button(page, "Balance").click();
    const csv = await downloadFrom(page, "Download CSV");
    await heading(page, OPTIMAL);
    await see(page, "Proved best for its goal");
    const shown = await boardPlan(page);
    const { plan } = await planner.readPlan(degree, { name: csv.name, content: csv.bytes });
    assert.deepEqual({ ...plan }, shown);
    assert.equal(planner.check(degree, shown).peakLoad, 8);

    await button(page, "Options").click();
    await enter(page, "Seed", 77);
    const hash = await copiedHash(page);
    assert.equal(await page.getByText("will not open elsewhere").count(), Number(fromDisk));
    const other = await open({ fromDisk, hash });
    await heading(other, OPTIMAL);
    assert.deepEqual(await boardPlan(other), shown);
    await button(other, /^Options/).click();
    assert.equal(await other.getByLabel("Seed").inputValue(), "77");
  });

  journey(`${place}: iterations stream in, and Stop keeps the best plan`, async (open) => {
    const page = await load(open({ fromDisk }));
    await startEndlessRun(page);
    const counter = page.getByText(/\d+ iterations in/);
    const earlier = await counter.textContent();
    await counter.filter({ hasNotText: earlier }).waitFor();
    await button(page, "Stop").click();
    await see(page, "Search ended early");
    assert.ok(planner.check(degree, await boardPlan(page)).valid);
    assert.ok(await button(page, "Stop").isDisabled());
  });
}

journey(
  "BACP 12 goes from file to a proved plan, and its link fits in 2,000 characters",
  async (open) => {
    const path = publicPath("csplib", "bacp12.dat");
    const page = await open();
    await page.locator("input[type=file]").setInputFiles(path);
    await balance(page);
    await heading(page, "No term is above 17 credits, which is the lowest possible.");
    const { curriculum } = await planner.read([inputFile(path)]);
    assert.ok(planner.check(curriculum, await boardPlan(page)).valid);
    assert.ok((page.url() + (await copiedHash(page))).length <= 2000);
  },
  needsPublicData,
);

journey("one click on an example gives a plan, whose search can be replayed", async (open) => {
  const page = await open();
  await button(page, "Computing and Law").click();
  await see(page, /Proved best|Partly proved/);
  const result = await boardPlan(page);
  assert.equal(Object.keys(result).length, 115);
  for (const name of ["Balance", "Stop", "Download CSV", "Copy link"]) {
    assert.equal(await page.getByRole("button", { name }).count(), 1, name);
  }
  await page.getByRole("slider").fill("0");
  await see(page, /^Iteration \d+$/);
  await button(page, "Replay the search").click();
  await see(page, /iterations? in/);
  assert.deepEqual(await boardPlan(page), result);
});

journey("a pasted link opens, and a damaged or newer one is explained", async (open) => {
  const hash = await copiedHash(await load(open()));
  const page = await open({ hash: hash.slice(0, -20) });
  await see(page.getByRole("alert"), /cut off|damaged/);
  await page.goto(page.url().replace(/#.*/, "#v9.AAAA"));
  await see(page.getByRole("alert"), /newer/);
  await button(page, "Paste").click();
  await page.getByRole("textbox").fill(`file:///elsewhere/index.html${hash}`);
  await button(page, "Open").click();
  await heading(page, "Tiny degree");
});

journey("where the clipboard is closed, the link is shown to copy by hand", async (open) => {
  const prepare = "navigator.clipboard.writeText = () => Promise.reject(new Error('denied'))";
  const page = await load(open({ prepare }));
  await button(page, "Copy link").click();
  assert.match(await page.getByRole("textbox", { name: "Link" }).inputValue(), /#v3\.[\w-]+$/);
});
