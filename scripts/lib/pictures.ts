import { readFile } from "node:fs/promises";
import { createPlanner } from "#api";
import { builtPage, launchChromium } from "./browser.ts";
import { exampleFile, followGuide } from "./guide.ts";

const planner = await createPlanner();
const content = await readFile(exampleFile("geology.csv"));
const { curriculum } = await planner.read([{ name: "geology.csv", content }]);
if (!curriculum) throw new Error("The example degree does not open.");
const map = await planner.writeMap({ ...curriculum, name: "BSc in Geology" }, null, "html");

const browser = await launchChromium();
try {
  const printer = await browser.newPage();
  await printer.setContent(new TextDecoder().decode(map.bytes));
  await printer.pdf({ path: exampleFile("geology.pdf"), format: "A4", printBackground: true });

  const viewport = { width: 1440, height: 860 };
  const page = await browser.newPage({ viewport, reducedMotion: "reduce", colorScheme: "light" });
  await page.goto(builtPage.href);
  await followGuide(page, async (picture) => {
    // The figures that take longest, such as the simulated students, arrive a moment later.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `docs/pictures/${picture}.png` });
  });
} finally {
  await browser.close();
}
