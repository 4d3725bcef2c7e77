import assert from "node:assert/strict";
import { degree, electiveDegree } from "./support/curricula.ts";
import { assertAccessible, button, journey, phone } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  card,
  column,
  drag,
  fromMenu,
  heading,
  hearOn,
  load,
  see,
  seeInTerm,
} from "./support/planning.ts";

const picture = async (page) =>
  String((await fromMenu(page, "SVG picture")).bytes)
    .replace(/<[^>]*>/g, " ")
    .replace(/ +/g, " ");

journey("an elective is a slot, whose other options can be chosen or ruled out", async (open) => {
  const page = await load(open(), electiveDegree);
  assert.match(await card(page, "MAPS").textContent(), /Technical elective:.*for example MAPS/);
  await see(page.getByRole("region", { name: "Electives not taken" }), "SOIL");
  assert.match(await picture(page), /for example MAPS.*not taken: SOIL Soils; ROBOT Robotics\./);

  await card(page, "MAPS").click();
  await see(page.getByRole("list", { name: "Others that fit Term 1" }), "SOIL Soils");
  await see(page.getByRole("list", { name: "need further changes" }), "ROBOT Robotics");
  await assertAccessible(page);
  await button(page, "Choose SOIL Soils").click();
  await seeInTerm(page, "SOIL", 1);
  await hearOn(page, "SOIL", "chosen");
  await balance(page);
  assert.deepEqual(Object.keys(await boardPlan(page)).sort(), [
    "CORE",
    "FIELD",
    "FREE",
    "SOIL",
    "STATS",
    "THESIS",
  ]);

  await button(page, "Rule out MAPS Cartography").click();
  await hearOn(page, "MAPS", "ruled out");
  await button(page, "Rule out").click();
  await page.locator('[data-term] [data-course="ROBOT"]').waitFor();
  await see(page, "Every rule holds");
});

journey("a year-long course is one card across its terms, and moves as one", async (open) => {
  const page = await load(open(), electiveDegree);
  const thesis = await card(page, "THESIS").boundingBox();
  const [first, last] = [
    await card(page, "STATS").boundingBox(),
    await card(page, "FREE").boundingBox(),
  ];
  assert.ok(Math.abs(thesis.x - first.x) < 1);
  assert.ok(Math.abs(thesis.x + thesis.width - last.x - last.width) < 1);
  assert.ok(last.y >= thesis.y + thesis.height);
  assert.deepEqual(await page.locator(".term-load b").allTextContents(), ["7", "2", "7", "7"]);
  await drag(page, "THESIS", 2);
  assert.deepEqual(await page.locator(".term-load b").allTextContents(), ["7", "6", "7", "3"]);
});

journey("on a phone a long course continues in its next term", async (open) => {
  const page = await load(open(phone), electiveDegree);
  await see(column(page, 4), "THESIS continued");
  await assertAccessible(page);
});

journey("terms show their seasons, and which are light", async (open) => {
  const page = await load(open(), electiveDegree);
  await see(column(page, 1), "Fall");
  await see(column(page, 2), "light");
  assert.match(await picture(page), /Term 1 \(Fall\)/);
});

journey("a broken rule can be waived for one course, and restored", async (open) => {
  const page = await load(open(), { ...degree, suggested: false });
  await drag(page, "CS2", 1);
  await button(page, "Waive it").click();
  await see(page, "Every rule holds, except 1 waived rule");
  assert.match(await picture(page), /Waived: .*CS2.*CS1/);
  await card(page, "CS2").click();
  await button(page, "Pin here").click();
  await balance(page);
  await see(page, "Proved best for its goal");
  await seeInTerm(page, "CS2", 1);
  await button(page, "Restore the rule").click();
  await heading(page, /breaks 1 rule|No plan can/);
});
