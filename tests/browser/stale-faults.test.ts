import assert from "node:assert/strict";
import { arts, biology } from "../node/support/university.ts";
import { degree } from "./support/curricula.ts";
import { button, journey } from "./support/journey.ts";
import { card, drag, enter, load, openTab, see, upload } from "./support/planning.ts";
import { eventually, LIST, openTogether, review } from "./support/work.ts";

const faults = (page) => page.locator(".toast.bad");
const gone = (locator) => locator.waitFor({ state: "detached" });

journey(
  "an error goes once something succeeds, and a refusal once other work opens",
  async (open) => {
    const page = await load(open());
    await page.evaluate('location.hash = "#v3.broken"');
    await faults(page).waitFor();
    await drag(page, "GYM", 3);
    await gone(faults(page));

    await upload(page, '{"courses": 7}', "bad.json");
    await page.locator(".refusal").waitFor();
    await button(page, "Open").click();
    await page.getByRole("button", { name: /^Tiny degree/ }).click();
    await gone(page.locator(".refusal"));
  },
);

journey("a warning about a second file leads to its row there", async (open) => {
  const links =
    "Course,Prerequisite\nKT 102,KT 101\nKT 201,KT 102\nKT 201,MA 101\nWD 120,MA 101\nZZ 100,KT 101\n";
  const page = await openTogether(open(), ["list.csv", LIST], ["links.csv", links]);
  const warning = review(page).locator(".message", { hasText: "Left out 1 link" });
  assert.equal((await warning.locator("b").textContent()).trim(), "links.csv");
  await warning.getByRole("button").click();
  await review(page).locator(".selected", { hasText: "ZZ 100" }).waitFor();
});

journey("stored spellings of one id stay, but the editor adds no other", async (open) => {
  const twins = [
    { id: "K2", name: "Knots", credits: 1, currentTerm: 1 },
    { id: "k2", name: "Kites", credits: 1, currentTerm: 2 },
  ];
  const page = await load(open(), { ...degree, courses: [...degree.courses, ...twins] });
  await card(page, "LAW").dblclick();
  const form = page.getByRole("dialog");
  const id = form.getByRole("textbox").first();
  await id.fill("K 2");
  await button(page, "Save").click();
  await see(form.getByRole("alert"), '"K2" are two spellings of one code');
  await id.fill("LAW");
  await id.blur();
  await gone(form.getByText("two spellings"));

  const picker = form.locator(".picker").first();
  for (const typed of ["Drawing", "k2"]) {
    await picker.fill(typed);
    await picker.press("Enter");
  }
  await button(page, "Remove ART").waitFor();
  await button(page, "Remove k2").waitFor();
  await button(page, "Save").click();
  await gone(form);
});

journey("a new group has a name of its own, and crossed limits are pointed out", async (open) => {
  const electives = [{ name: "Electives 2", courses: ["GYM", "LAB"], count: 1 }];
  const page = await load(open(), { ...degree, electives, limits: { maxCredits: 13 } });
  await enter(page, "Minimum credits", 14);
  await see(page, "The minimum of 14 credits in each term is above the maximum of 13");
  await openTab(page, "Terms");
  await button(page, "Add group").click();
  await page.getByRole("group", { name: "Electives 3" }).waitFor();
});

journey("a university's search outlasts a visit to a board", async (open) => {
  const page = await openTogether(open(), arts, biology);
  const search = page.locator(".university-search");
  await search.fill("bio");
  await button(page, "Biology").click();
  await page.locator(".university-back").click();
  await eventually(() => search.inputValue(), "bio");
});
