import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import type { Planner } from "../../wasm/api/index.ts";
import { encodeLink } from "../../wasm/api/link.ts";
import type { Settings } from "../../wasm/api/run-types.ts";
import { examples } from "../../web/examples/index.ts";
import { builtPage, launchChromium, servePage } from "../lib/browser.ts";
import { figure, markdownTable, median, seeds } from "./support/figures.ts";
import { seedCount } from "./support/options.ts";

const REPEATS = seedCount(5);
const COURSES = 115;
/** The tuned method is done in a moment, so a long run of the paper's shows the streaming. */
const LONG_RUN: Settings = { method: "paper", iterations: 1_000_000, timeLimit: 3 };

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  /** The part of `dur` in which the thread had a core. */
  tdur?: number;
  args?: { name?: string };
}

/** The built page in headless Chromium, on the 115-course example, in a fresh profile each time. */
export async function pageBenchmark(planner: Planner): Promise<string> {
  const curriculum = examples.find((it) => it.curriculum.courses.length === COURSES)?.curriculum;
  if (!curriculum) throw new Error(`No example has ${COURSES} courses.`);
  const { plan } = planner.solve(curriculum);
  const [browser, server] = [await launchChromium(), await servePage()];
  const repeat = async (settings: Settings, measure: (page: Page) => Promise<number[]>) => {
    const link = server.url + encodeLink({ curriculum, settings, plan });
    const times: number[][] = [];
    for (const _ of seeds(REPEATS)) times.push(await onFreshPage(browser, link, measure));
    return [0, 1].map((clock) => {
      const readings = times.flatMap((pair) => pair[clock] ?? []);
      if (readings.length === 0) return "";
      return `${figure(median(readings))} ms (at worst ${figure(Math.max(...readings))})`;
    });
  };
  try {
    const solving = (page: Page) => longestTask(browser, page, solve);
    const dragging = (page: Page) => longestTask(browser, page, drag);
    const kilobytes = gzipSync(readFileSync(builtPage)).length / 1000;
    return markdownTable(
      ["Measure", `Median of ${REPEATS}`, "In processor time", "Target"],
      [
        ["`dist/index.html`, gzipped", `${figure(kilobytes)} KB`, "", "700 KB"],
        ["From opening a link to a painted plan", ...(await repeat({}, timeToPlan)), "500 ms"],
        ["Longest main-thread task while solving", ...(await repeat({}, solving)), "50 ms"],
        ["The same, in 3 s of the paper's method", ...(await repeat(LONG_RUN, solving)), "50 ms"],
        ["Longest main-thread task while dragging", ...(await repeat({}, dragging)), "50 ms"],
      ],
    );
  } finally {
    server.close();
    await browser.close();
  }
}

async function onFreshPage(
  browser: Browser,
  link: string,
  measure: (page: Page) => Promise<number[]>,
) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } });
  // A task queued from a frame's callback runs once that frame is painted.
  await page.addInitScript(`window.planPainted = new Promise((resolve) => {
    const look = () => document.querySelectorAll("[data-term] [data-course]").length === ${COURSES}
      ? setTimeout(() => resolve(performance.now()))
      : requestAnimationFrame(look);
    requestAnimationFrame(look);
  })`);
  // A new profile keeps the browser busy for a while, which a person's open window does not.
  await page.waitForTimeout(2000);
  await page.goto(link);
  await timeToPlan(page);
  return measure(page).finally(() => page.close());
}

async function timeToPlan(page: Page): Promise<number[]> {
  return [await page.evaluate<number>("planPainted")];
}

/** In milliseconds by the clock and in processor time, from a trace of the page's main thread. */
async function longestTask(browser: Browser, page: Page, act: (page: Page) => Promise<void>) {
  await page.locator(".badge.good").nth(1).waitFor();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await act(page);
  await page.waitForTimeout(500);
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = events.filter((event) => event.name === "RunTask" && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error("The trace holds no task of the main thread.");
  return (["dur", "tdur"] as const).map(
    (clock) => tasks.reduce((longest, task) => Math.max(longest, task[clock] ?? 0), 0) / 1000,
  );
}

/** Up to the end of the replay that follows a quick run. */
async function solve(page: Page): Promise<void> {
  await page.locator(".run-buttons .primary").click();
  await page.locator(".transport input").waitFor();
  await page.getByRole("button", { name: "In the classroom" }).waitFor();
}

/** Carries a course over every term, and drops it in the last. */
async function drag(page: Page): Promise<void> {
  const last = page.locator("[data-term]").last();
  const target = await last.boundingBox();
  if (!target) throw new Error("The board is not visible.");
  await page.locator('[data-course="CS101"]').hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 30, target.y + 100, { steps: 60 });
  await page.mouse.up();
  await last.locator('[data-course="CS101"]').waitFor();
}
