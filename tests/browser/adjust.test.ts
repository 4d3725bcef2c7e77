import assert from "node:assert/strict";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { button, downloadFrom, journey, phone } from "./support/journey.ts";
import {
  balance,
  boardPlan,
  card,
  carry,
  centreOf,
  column,
  drag,
  heading,
  hearOn,
  load,
  see,
  seeInTerm,
} from "./support/planning.ts";

journey("a drag shows what each term would hold, and can be undone and redone", async (open) => {
  const page = await load(open());
  await heading(page, "The current plan has 13 credits in its heaviest term.");
  await see(page, "Press Balance to bring it down to 8 credits.");
  await carry(page, "ART", 3);
  await see(column(page, 3), /^Allowed,\s*would be 7 credits$/);
  await see(column(page, 2), "would be 10");
  await page.mouse.up();
  await heading(page, "The heaviest term falls from 13 credits to 10, by moving 1 course.");
  await button(page, "Undo").click();
  await seeInTerm(page, "ART", 1);
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await seeInTerm(page, "ART", 3);
});

journey("a move that breaks a rule is marked, and never passed off as valid", async (open) => {
  const page = await load(open(), { ...degree, suggested: false });
  await carry(page, "CS2", 1);
  await see(column(page, 1), "Not allowed");
  await page.mouse.up();
  await heading(page, "This plan breaks 1 rule.");
  await see(page.getByRole("list", { name: "Broken rules" }), /CS2 .* needs CS1/);
  await hearOn(page, "CS2", "needs CS1");
  assert.equal(await page.getByText("Every rule holds").count(), 0);
  assert.match(String((await downloadFrom(page, "Download CSV")).bytes), /needs CS1/);
  await button(page, "More formats").click();
  assert.match(String((await downloadFrom(page, "SVG picture")).bytes), /NOT A VALID PLAN/);
});

journey("Escape cancels a drag", async (open) => {
  const page = await load(open());
  const before = await boardPlan(page);
  await carry(page, "ART", 3);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await page.locator(".hand").waitFor({ state: "detached" });
  assert.deepEqual(await boardPlan(page), before);
  assert.ok(await button(page, "Undo").isDisabled());
});

journey("the keyboard alone moves and pins a course, and the moves are spoken", async (open) => {
  const page = await load(open());
  const spoken = page.getByRole("region", { name: "Notifications" });
  await button(page, "Add course").focus();
  for (const key of ["Tab", "ArrowDown", "ArrowDown", "Space", "ArrowRight", "ArrowRight"]) {
    await page.keyboard.press(key);
  }
  await see(spoken, "Term 3: 7 credits in all");
  await page.keyboard.press("Space");
  await see(spoken, "ART is now in Term 3.");
  await card(page, "ART").and(page.locator(":focus")).waitFor();
  await page.keyboard.press("p");
  await hearOn(page, "ART", "pinned to term 3");
});

journey("a finger moves a course on a phone", async (open) => {
  const page = await load(open(phone));
  await column(page, 2).evaluate((element) => element.scrollIntoView({ block: "center" }));
  const touch = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) =>
    touch.send("Input.dispatchTouchEvent", { type, touchPoints });
  await send("touchStart", await centreOf(card(page, "ART")));
  await see(column(page, 3), "would be 7");
  await send("touchMove", await centreOf(column(page, 3).locator(".term-head")));
  await column(page, 3).and(page.locator(".over")).waitFor();
  await send("touchEnd");
  await seeInTerm(page, "ART", 3);
});

journey("pinned courses stay, and their cost against the free optimum is shown", async (open) => {
  const page = await load(open());
  await drag(page, "LAW", 1);
  for (const id of ["MATH", "LAW"]) {
    await card(page, id).click();
    await button(page, "Pin here").click();
    await button(page, "Unpin").waitFor();
  }
  await balance(page);
  await heading(page, "The heaviest term falls from 13 credits to 11");
  await see(
    page,
    "With the 2 pins, the heaviest term is 3 credits heavier. Without them, it can be 8 credits.",
  );
  await seeInTerm(page, "LAW", 1);
  await button(page, "Unpin all").click();
  await heading(page, OPTIMAL);
});
