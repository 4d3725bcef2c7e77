import assert from "node:assert/strict";
import { encodeLink } from "../../wasm/api/link.ts";
import { planner } from "../node/support/planner.ts";
import { degree, largeFaculty, OPTIMAL, unevenDegree } from "./support/curricula.ts";
import { assertAccessible, button, copiedHash, journey } from "./support/journey.ts";
import {
  balance,
  balanced,
  boardPlan,
  card,
  carry,
  column,
  drag,
  enter,
  heading,
  hearOn,
  load,
  see,
  seeInTerm,
} from "./support/planning.ts";

const loads = (page) => page.locator(".term-load b").allTextContents();

const choice = (page, name, pressed?) =>
  page.locator(".choices").getByRole("button", { name, pressed });

journey("the default is the API's plan, and each other choice is one click away", async (open) => {
  const page = await balanced(open(), unevenDegree);
  await choice(
    page,
    /^Recommended: up to 8 credits 1 course moves, 1 to a new season \d+% graduate on time/,
    true,
  ).waitFor();
  assert.deepEqual(await boardPlan(page), planner.solve(unevenDegree).plan);
  for (const [name, expected] of [
    [/^Most even: up to 8 credits 2 courses move/, ["8", "5", "5"]],
    [/^Today: up to 9 credits No course moves/, ["9", "7", "2"]],
    [/^Recommended/, ["8", "8", "2"]],
  ]) {
    await choice(page, name).click();
    await choice(page, name, true).waitFor();
    assert.deepEqual(await loads(page), expected);
  }
  await see(page, "Proved best for its goal");
  assert.equal(await choice(page, /^Lightest/).count(), 0);
});

journey("where today's plan is the recommended one, a lower peak has its price", async (open) => {
  const courses = [15, 15, 14, 1, 0, 0].map((credits, at) => ({
    id: `C${at}`,
    credits,
    ...(at < 3 ? { pinnedTerm: at + 1, currentTerm: at + 1 } : { currentTerm: 1 }),
    ...(at > 3 && { strictCorequisites: ["C3"] }),
  }));
  const page = await balanced(open(), { terms: 3, courses });
  await heading(page, "The current plan is the recommended one. Its heaviest term has 16 credits.");
  await see(page, "Moving 3 courses would bring the heaviest term down to 15 credits.");
  await choice(page, /^Lightest/).click();
  await heading(page, "The heaviest term falls from 16 credits to 15, by moving 3 courses.");
});

journey("an older link without a goal still means the most even plan", async (open) => {
  const link = encodeLink({ curriculum: unevenDegree, settings: {}, plan: null });
  const page = await open({ hash: link.replace("#v3", "#v2") });
  await balance(page);
  assert.deepEqual(await loads(page), ["8", "5", "5"]);
});

journey("a suggested rule that yields to a pin stays listed, with the reason", async (open) => {
  const courses = [
    { id: "TH400", name: "Thesis", credits: 3, currentTerm: 4, pinnedTerm: 2 },
    { id: "ART", credits: 3, currentTerm: 3 },
  ];
  const page = await load(open(), { terms: 4, courses });
  await button(page, /1 (suggested rule )?cannot be kept/).click();
  await see(page, "It yields to the pin on TH400.");
});

journey("a plan that is already at its lowest peak stays, and the page says so", async (open) => {
  const courses = unevenDegree.courses.filter(({ id }) => id !== "SMALL");
  const page = await load(open(), { ...unevenDegree, courses });
  const before = await boardPlan(page);
  await balance(page);
  await heading(page, "The heaviest term is already as light as it can be");
  assert.deepEqual(await boardPlan(page), before);
});

journey("moves can be kept short, or within their seasons", async (open) => {
  const page = await load(open(), unevenDegree);
  await button(page, "Options").click();
  await page.getByLabel("Keep every course in its season").check();
  await balance(page);
  await seeInTerm(page, "SMALL", 3);
  await enter(page, "Longest move, in terms", 1);
  await balance(page);
  await heading(
    page,
    /can be with moves of at most 1 term and every course kept in its season: 9 credits/,
  );
});

journey("a placeholder is marked, and the user can make one", async (open) => {
  const page = await load(open(), unevenDegree);
  await card(page, "S").click();
  await page.getByLabel("Placeholder: free to move").check();
  await hearOn(page, "S", "placeholder");
});

journey("suggested rules hold in proofs, moves by hand and links, until dropped", async (open) => {
  const courses = [
    { id: "MA101", name: "Calculus I", credits: 3, currentTerm: 1 },
    { id: "MA102", name: "Calculus II", credits: 3, currentTerm: 2 },
    { id: "ART", credits: 3, currentTerm: 2 },
  ];
  const page = await balanced(open(), { terms: 3, courses });
  await button(page, "Proved best for its goal").click();
  await see(page, "This holds for plans that keep the suggested rules.");
  await button(page, "Close").click();
  const term = (await boardPlan(page)).MA101;
  await carry(page, "MA102", term);
  await see(column(page, term), "Not allowed");
  await see(page.locator(".hand"), /Suggested: /);
  await page.mouse.up();
  await see(await open({ hash: await copiedHash(page) }), /A suggested rule is broken/);
  await button(page, "Drop it").click();
  await see(page, "Every rule holds");
  await page.reload();
  await see(page, "Every rule holds");
  await seeInTerm(page, "MA102", term);
});

journey("a move by hand keeps only the proofs that still hold of it", async (open) => {
  const page = await balanced(open(), unevenDegree);
  await button(page, "Options").click();
  await page.getByLabel("Goal", { exact: true }).selectOption("gentle");
  await balance(page);
  await drag(page, "SMALL", 3);
  await button(page, "Partly proved").click();
  await see(page, "It is proved that no plan has a lighter heaviest term.");
  await see(page, "There may be another equally light plan that stays closer to the current one.");
  await assertAccessible(page);
});

journey("a search that ends without a proof can go on, and loses nothing", async (open) => {
  const page = await load(open(), largeFaculty(300, 37));
  await button(page, "Options").click();
  await enter(page, "Iterations", 1);
  await balance(page);
  const cost = async () =>
    Number(/is (\d+) points/.exec(await page.locator(".headline").textContent())[1]);
  const first = await cost();
  await button(page, "Search longer").click();
  await heading(page, /^Best so far/);
  await button(page, "Stop").click();
  await see(page, "Search ended early");
  assert.ok((await cost()) <= first);
});

journey("a proved plan offers no longer search", async (open) => {
  const page = await balanced(open());
  await see(page, "Proved best for its goal");
  assert.equal(await button(page, "Search longer").count(), 0);
});

journey("an impossible curriculum is explained, and a remedy is one click", async (open) => {
  const page = await load(open());
  await enter(page, "Terms", 2);
  await balance(page);
  await heading(page, "No plan can meet all of these rules.");
  await see(page.locator(".explanation"), /CS1.*CS2.*CS3/);
  await page.locator(".remedies").getByRole("button", { name: /term/ }).first().click();
  await heading(page, OPTIMAL);
});

journey("a peak above the mean is explained", async (open) => {
  const courses = [...degree.courses, { id: "THESIS", credits: 30 }];
  const page = await balanced(open(), { ...degree, terms: 4, courses });
  await button(page, "Why not lighter?").click();
  await see(page.locator(".explanation"), /THESIS/);
});

journey("difficulty can be weighed in", async (open) => {
  const courses = [
    { id: "HARD", credits: 3, difficulty: 3 },
    ...["A", "B", "C"].map((id) => ({ id, credits: 3 })),
  ];
  const page = await load(open(), { terms: 2, courses });
  await button(page, "Options").click();
  await page.getByLabel("Weigh credits by difficulty").check();
  await balance(page);
  await heading(page, "No term is above 9 weighted credits");
  assert.equal(
    await page
      .locator("[data-term]", { has: card(page, "HARD") })
      .locator("li")
      .count(),
    1,
  );
});
