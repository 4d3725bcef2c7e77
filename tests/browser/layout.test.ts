import assert from "node:assert/strict";
import { needsPublicData, publicPath } from "../node/support/public-data.ts";
import { degree } from "./support/curricula.ts";
import { assertAccessible, button, journey, laptop, phone } from "./support/journey.ts";
import {
  arrowCount,
  balance,
  balanced,
  card,
  column,
  fromMenu,
  load,
  see,
} from "./support/planning.ts";

const boxesOf = (locator) =>
  locator.evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));

/** 45 courses in 8 terms, with a column that is not read and a thesis that should stay late. */
function sheet(): string {
  const rows = Array.from({ length: 44 }, (_, index) => {
    const needs = index >= 12 && index % 3 === 0 ? `ENG${101 + index - 12}` : "";
    const term = 1 + Math.floor(index / 6);
    return `ENG${101 + index},Principles of Subject ${index}x,${2 + (index % 3)},${term},${needs},`;
  });
  const heading = "Code,Name,Credits,Term,Prerequisites,Must not be taken with";
  return [heading, ...rows, "ENG499,Senior Thesis,4,8,,ENG101 ENG102"].join("\n");
}

async function assertPlanComesFirst(page, firstAtMost: number, lastAtMost: number) {
  const cards = await boxesOf(page.locator("[data-term] [data-course]"));
  const [first, last] = [
    Math.min(...cards.map((it) => it.top)),
    Math.max(...cards.map((it) => it.bottom)),
  ];
  const scrolled = await page.evaluate("scrollY");
  assert.ok(first + scrolled <= firstAtMost, `The first course is ${first + scrolled} px down.`);
  assert.ok(last + scrolled <= lastAtMost, `The last course ends ${last + scrolled} px down.`);
}

const SCREENS = [
  ["laptop", laptop, 340, 768],
  ["phone", phone, 600, Infinity],
] as const;

for (const [screen, visit, first, last] of SCREENS) {
  journey(`the plan comes first on a ${screen}, under suggestions and a warning`, async (open) => {
    const page = await open(visit);
    const file = { name: "degree.csv", mimeType: "text/csv", buffer: Buffer.from(sheet()) };
    await page.locator("input[type=file]").setInputFiles(file);
    await button(page, "Open 45 courses").click();
    await balance(page);
    await see(page.locator(".remarks"), /suggested rule/);
    await see(page.locator(".remarks"), /warning/);
    await see(page, /% graduate on time/);
    await assertPlanComesFirst(page, first, last);
  });

  journey(`the inspector covers no course on a ${screen}`, async (open) => {
    const page = await load(open(visit));
    await card(page, "CS2").click();
    await see(page, "Unlocks 1 course");
    const [panel] = await boxesOf(page.getByRole("region", { name: "Selected course" }));
    const covered = (await boxesOf(page.locator("[data-course]"))).filter(
      (it) =>
        it.left < panel.right &&
        it.right > panel.left &&
        it.top < panel.bottom &&
        it.bottom > panel.top,
    );
    assert.deepEqual(covered, []);
  });
}

journey(
  "a real degree of 47 courses is seen whole on a laptop",
  async (open) => {
    const page = await open(laptop);
    const path = publicPath("degree-plans", "carnegie-mellon-university.csv");
    await page.locator("input[type=file]").setInputFiles(path);
    await balance(page);
    await see(page, "Proved best for its goal");
    await assertPlanComesFirst(page, 340, 768);
  },
  needsPublicData,
);

journey("a card leads with the course's code or name, never its row number", async (open) => {
  const courses = [
    { id: "1", code: "MATH 20A", name: "Calculus", credits: 4, currentTerm: 1 },
    { id: "18", name: "Writing Seminar", credits: 3, currentTerm: 1 },
  ];
  const page = await load(open(), { terms: 1, courses });
  assert.deepEqual(await page.locator(".card-lead").allTextContents(), [
    "MATH 20A",
    "Writing Seminar",
  ]);
});

journey("by load, a card's height is its credits, and the peak is a line", async (open) => {
  const page = await load(open());
  await button(page, "Load").click();
  await see(page, "Heaviest term: 13 credits");
  const [[four], [one], [line]] = await Promise.all(
    [
      card(page, "CS1").locator(".."),
      card(page, "GYM").locator(".."),
      column(page, 1).locator("ul"),
    ].map(boxesOf),
  );
  assert.ok(Math.abs(four.height - 4 * one.height) < 1);
  for (const [index, load] of [13, 7, 4].entries()) {
    const [top] = await boxesOf(column(page, index + 1).locator("li"));
    assert.ok(Math.abs(top.top - line.top - (13 - load) * one.height) < 1, `Term ${index + 1}`);
  }
  await assertAccessible(page);
  assert.match(String((await fromMenu(page, "SVG picture")).bytes), /Heaviest term: 13 credits/);
});

journey("every requisite is drawn, on the board and in its picture", async (open) => {
  const page = await balanced(open(), degree);
  await button(page, "Requisites").click();
  assert.equal(await arrowCount(page), 3);
  await assertAccessible(page);
  const svg = String((await fromMenu(page, "SVG picture")).bytes);
  assert.equal(svg.match(/class="requisite"[^>]*><path d="M/g).length, 3);
});
