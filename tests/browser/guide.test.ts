import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { followGuide } from "../../scripts/lib/guide.ts";
import { journey } from "./support/journey.ts";

journey(
  "the guide leads from its PDF to a proposal, with a picture at each pause",
  async (open) => {
    const [page, pauses] = [await open(), []];
    await followGuide(page, async (picture) => pauses.push(picture));
    const guide = readFileSync(new URL("../../docs/guide.md", import.meta.url), "utf8");
    assert.deepEqual(pauses, guide.match(/(?<=pictures\/)\w+/g));
    assert.match(
      await page.locator("dialog .printable").innerText(),
      /123 to 120 credits.*GEOL 235 Digital Mapping.*Replaces: GEOL 230.*After year 3/s,
    );
  },
);
