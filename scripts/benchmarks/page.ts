import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import type { Settings } from "../../wasm/api/engine-types.ts";
import type { Shared } from "../../wasm/api/file-types.ts";
import type { Planner } from "../../wasm/api/index.ts";
import { encodeLink } from "../../wasm/api/link.ts";
import { examples } from "../../web/examples/index.ts";
import { BOARD_VIEWS } from "../../web/planner/board/layout/layout.ts";
import { builtPage, launchChromium, servePage, tailStart } from "../lib/browser.ts";
import { figure, markdownTable, median, seeds } from "./support/figures.ts";
import { seedCount } from "./support/options.ts";

const REPEATS = seedCount(5);
/** An opening is short, so the noise of one is large. */
const OPENINGS = seedCount(15);
const COURSES = 115;
/** The tuned method is done in a moment, so a long run of the paper's shows the streaming. */
const LONG_RUN: Settings = { method: "paper", iterations: 1_000_000, timeLimit: 3 };
const ACTIONS = [
  ["while solving", {}, solve],
  ["during 3 s of the paper's method", LONG_RUN, solve],
  ["while dragging", {}, drag],
] as const;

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
    return [0, 1].map((clock) => summary(times.flatMap((pair) => pair[clock] ?? [])));
  };
  try {
    const rows = await openings(browser, server.url, { curriculum, settings: {}, plan });
    for (const view of BOARD_VIEWS) {
      for (const [what, settings, act] of ACTIONS) {
        const times = await repeat(settings, (page) => longestTask(browser, page, view, act));
        rows.push([`Longest main-thread task ${what}, in ${view}`, ...times, "50 ms"]);
      }
    }
    const html = readFileSync(builtPage);
    const size = (bytes: Buffer) => `${figure(gzipSync(bytes).length / 1000)} KB`;
    return markdownTable(
      ["Measure", "Median by the clock", "In processor time", "Target"],
      [
        ["`dist/index.html`, gzipped", size(html), "", "2,000 KB"],
        ["The part of it that a link needs", size(html.subarray(0, tailStart(html))), "", "900 KB"],
        ...rows,
      ],
    );
  } finally {
    server.close();
    await browser.close();
  }
}

function summary(times: number[]): string {
  return `${figure(median(times))} ms (at worst ${figure(Math.max(...times))} of ${times.length})`;
}

/** BENCH_OTHER may name another build's dist/node/index.js. Its page then takes turns with ours. */
async function openings(browser: Browser, ours: string, shared: Shared): Promise<string[][]> {
  const { BENCH_OTHER } = process.env;
  const other = BENCH_OTHER && (await servePage(resolve(BENCH_OTHER, "../../index.html")));
  // An older page refuses a newer link, so each build makes its own.
  const encodeTheirs: typeof encodeLink = BENCH_OTHER
    ? (await import(pathToFileURL(resolve(BENCH_OTHER)).href)).encodeLink
    : encodeLink;
  const [link, theirs] = [encodeLink(shared), encodeTheirs(shared)];
  const [now, before]: [number[], number[]] = [[], []];
  try {
    for (const _ of seeds(OPENINGS)) {
      now.push(...(await onFreshPage(browser, ours + link, timeToPlan)));
      if (other) before.push(...(await onFreshPage(browser, other.url + theirs, timeToPlan)));
    }
  } finally {
    if (other) other.close();
  }
  const own = ["From opening a link to a painted plan", summary(now), "", "500 ms"];
  if (!other) return [own];
  return [
    own,
    ["The same, on the other build's page", summary(before), "", ""],
    ["This build's time over the other's", figure(median(now) / median(before)), "", "1"],
  ];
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
async function longestTask(browser: Browser, page: Page, view: string, act: typeof solve) {
  await page.locator(".badge.good").nth(1).waitFor();
  if (view !== "Cards") {
    await page.locator(".view-tools button", { hasText: view }).click();
    await page.waitForTimeout(500);
  }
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
  // A search by role would name every button, on the very thread that is being measured.
  await page.locator(".transport button", { hasText: "In the classroom" }).waitFor();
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
