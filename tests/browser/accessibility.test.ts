import assert from "node:assert/strict";
import { degree } from "./support/curricula.ts";
import { assertAccessible, button, journey, phone } from "./support/journey.ts";
import { balance, card, heading, see, startEndlessRun, upload } from "./support/planning.ts";

const LOOKS = {
  "light, on a desktop": { colorScheme: "light" },
  "dark, at 360 px": { colorScheme: "dark", ...phone },
} as const;

for (const [look, visit] of Object.entries(LOOKS)) {
  journey(
    `a refusal, a search and a broken rule pass axe and fit the window: ${look}`,
    async (open) => {
      const page = await open(visit);
      const review = () => assertAccessible(page);
      await review();
      await upload(page, "{,", "bad.json");
      await see(page, "could not be opened");
      await review();

      await upload(page, degree);
      await startEndlessRun(page);
      await review();
      await button(page, "Reset options").click();
      await balance(page);
      await card(page, "CS2").click();
      await page.getByLabel("Move to").selectOption("1");
      await heading(page, "This plan breaks");
      await review();

      await button(page, "Open").click();
      await button(page, "Science and Engineering").click();
      await heading(page, "Where the penalty comes from");
      await review();
    },
  );
}

journey("the theme can be switched, and reduced motion stops all animation", async (open) => {
  const animations = async (page) => {
    await heading(page, "Give every term a fair share");
    return page.evaluate("document.getAnimations().length");
  };
  const page = await open({ colorScheme: "light" });
  assert.equal(await animations(page), 0);
  assert.ok((await animations(await open({ reducedMotion: "no-preference" }))) > 0);
  await button(page, "Use the dark theme").click();
  await page.reload();
  await button(page, "Use the light theme").waitFor();
});
