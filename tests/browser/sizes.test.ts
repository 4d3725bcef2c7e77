import assert from "node:assert/strict";
import { assertAccessible, journey, laptop, phone } from "./support/journey.ts";
import { SMALL_TARGETS, SMALL_TEXTS } from "./support/sizes.ts";
import { walkViews } from "./support/views.ts";

/** Each view's findings, by its name. A view without any is left out. */
async function findInViews(page, find: () => Promise<string[]>) {
  const found = {};
  await walkViews(page, async (view) => {
    const own = await find();
    if (own.length > 0) found[view] = own.slice(0, 8);
  });
  return found;
}

journey("on a laptop, no view has text under 12 px, and every view passes axe", async (open) => {
  const page = await open(laptop);
  const find = () => assertAccessible(page).then(() => page.evaluate<string[]>(SMALL_TEXTS));
  assert.deepEqual(await findInViews(page, find), {});
});

journey(
  "on a dark phone, no text is under 12 px, no target is under 44 px, and axe passes",
  async (open) => {
    const page = await open({ ...phone, colorScheme: "dark" });
    const find = () =>
      assertAccessible(page).then(() =>
        page.evaluate<string[]>(`[...${SMALL_TEXTS}, ...${SMALL_TARGETS}]`),
      );
    assert.deepEqual(await findInViews(page, find), {});
  },
);
