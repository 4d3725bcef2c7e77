import assert from "node:assert/strict";
import { planner } from "../node/support/planner.ts";
import {
  inputFile,
  needsPublicData,
  publicFiles,
  publicPath,
} from "../node/support/public-data.ts";
import { arts, biology } from "../node/support/university.ts";
import { classroom } from "./classroom-support.ts";
import { degree } from "./support/curricula.ts";
import {
  assertAccessible,
  button,
  copiedHash,
  downloadFrom,
  journey,
  phone,
} from "./support/journey.ts";
import {
  boardPlan,
  card,
  enter,
  heading,
  hearOn,
  load,
  openTab,
  see,
  seeInTerm,
  upload,
} from "./support/planning.ts";
import {
  accept,
  addCourse,
  anotherTab,
  backToOverview,
  cellOf,
  correctCredits,
  DEAF,
  DESCRIPTIONS,
  editCourse,
  eventually,
  figuresOf,
  LIST,
  moveTo,
  openProgram,
  openTogether,
  review,
  savedDocument,
  savedFile,
  select,
  WATCH_STORAGE,
} from "./support/work.ts";

async function list(opening) {
  const page = await openTogether(opening, ["Kites.csv", LIST]);
  await heading(page, "Kites");
  return page;
}

async function university(opening, programs = [arts, biology]) {
  const page = await openTogether(opening, ...programs);
  await heading(page, /^The heaviest term gets lighter/);
  return page;
}

const onlyWork = async (page, name: string) => {
  await button(page, "Open").click();
  await button(page, name).first().waitFor();
  assert.equal(await page.locator(".tile.saved").count(), 1);
};

journey(
  "a tab learns of another's change, keeps it in a new reading, and cannot undo it",
  async (open) => {
    const first = await list(open({ fromDisk: true }));
    await moveTo(first, "MA 101", 3);
    const second = await anotherTab(first);
    await addCourse(second, "NEW1", 1);
    await first.bringToFront();
    await seeInTerm(first, "NEW1", 1);
    await see(first, "This work was changed in another tab.");
    assert.ok(await button(first, "Undo").isDisabled());

    await upload(first, DESCRIPTIONS, "descriptions.txt");
    await correctCredits(first, "WD 120", 6);
    await accept(first);
    await hearOn(second, "WD 120", "6 credits");
    await button(first, "Undo").click();
    await hearOn(first, "WD 120", "3 credits");
    await seeInTerm(first, "NEW1", 1);

    await upload(second, degree);
    await heading(second, "Tiny degree");
    await first.reload();
    await seeInTerm(first, "MA 101", 3);
  },
);

journey("a tab that has heard nothing still overwrites nothing", async (open) => {
  const first = await list(open({ prepare: DEAF }));
  await button(first, "Review the reading").click();
  await correctCredits(first, "KT 101", 7);
  const second = await anotherTab(first);
  await button(second, "Review the reading").click();
  await correctCredits(second, "WD 120", 6);
  await accept(second);
  await first.bringToFront();
  await accept(first);
  await hearOn(first, "KT 101", "7 credits");
  await hearOn(first, "WD 120", "6 credits");

  await second.bringToFront();
  await addCourse(second, "NEW1", 1);
  await hearOn(second, "KT 101", "7 credits");
  await first.bringToFront();
  await button(first, "Undo").click();
  await seeInTerm(first, "NEW1", 1);
});

journey(
  "a move on a program's board outlasts the overview's options, which can be undone",
  async (open) => {
    const page = await university(open());
    await openProgram(page, "Biology");
    await moveTo(page, "BI102", 4);
    await backToOverview(page);
    await page.getByLabel("Shared courses").selectOption("free");
    await heading(page, /lighter in 2 of 2 programs/);
    await see(page, "1 program was changed on its board");
    assert.deepEqual(await figuresOf(page, "Biology"), ["7", "6", "1"]);
    await assertAccessible(page);

    await button(page, "Plan it again").click();
    await eventually(() => figuresOf(page, "Biology"), ["7", "4", "1"]);
    await button(page, "Undo").click();
    await eventually(() => figuresOf(page, "Biology"), ["7", "6", "1"]);
    await page.keyboard.press("ControlOrMeta+Z");
    await heading(page, /lighter in 1 of 2 programs/);
  },
);

journey(
  "a join that fails changes nothing, and one that works keeps the edits of both sides",
  async (open) => {
    const heavier = {
      ...biology,
      courses: biology.courses.with(0, { ...biology.courses[0], credits: 5 }),
    };
    const page = await university(open(), [arts, heavier]);
    const before = await savedDocument(page);
    await page.getByLabel("Shared courses").selectOption("term");
    await see(page, "Your current work is untouched.");
    await eventually(() => page.getByLabel("Shared courses").inputValue(), "season");
    await page.reload();
    await heading(page, /^The heaviest term gets lighter/);
    assert.deepEqual(await savedDocument(page), before);

    await page.getByLabel("Shared courses").selectOption("term");
    await button(page, /^Follow Arts/).click();
    await accept(page);
    await enter(page, "Maximum credits", 30);
    await page.getByLabel("Shared courses").selectOption("free");
    await heading(page, /^The heaviest term gets lighter/);
    await openProgram(page, "Biology");
    await editCourse(page, "BI401", 1);
    await backToOverview(page);
    await page.getByLabel("Shared courses").selectOption("term");
    await heading(page, "Credits in each term of each program");
    const [joint] = (await savedDocument(page)).programs[2].alternatives;
    assert.equal(joint.curriculum.limits.maxCredits, 30);
    assert.equal(joint.curriculum.courses.find(({ id }) => id === "BI401").credits, 1);
  },
);

journey(
  "a program stays in its university after Undo, and two tabs edit two programs",
  async (open) => {
    const first = await university(open({ prepare: DEAF }));
    const second = await anotherTab(first);
    await openProgram(second, "Arts");
    await first.bringToFront();
    await openProgram(first, "Biology");
    await upload(first, degree);
    await heading(first, "Tiny degree");
    await button(first, "Undo").click();
    await editCourse(first, "BI401", 9);
    await second.bringToFront();
    await editCourse(second, "AR102", 7);
    await first.bringToFront();
    await editCourse(first, "BI102", 2);
    await button(first, "Undo").click();
    await hearOn(first, "BI102", "3 credits");

    await button(first, "Open").click();
    await button(first, "Plans of 2 programs").click();
    await heading(first, /^The heaviest term gets lighter/);
    const { bytes, name } = await downloadFrom(first, "Download workbook");
    const { review: cells } = await planner.read([{ name, content: bytes }]);
    const rows = cells.grids.find((grid) => grid.name === "Plans").rows;
    const credits = (id: string) => rows.find((row) => row[1] === id)[4];
    assert.deepEqual(["BI401", "AR102", "BI102"].map(credits), ["9", "7", "3"]);
  },
);

journey(
  "edits and the plan are carried over to a new reading, and a conflict is a question",
  async (open) => {
    const page = await list(open());
    await enter(page, "Maximum credits", 20);
    await editCourse(page, "WD 120", 2);
    await moveTo(page, "MA 101", 3);
    await openTab(page, "Terms");
    await enter(page, "Curriculum name", "Kite Science");
    await heading(page, "Kite Science");
    await page.reload();
    await upload(page, "{", "broken.json");
    await see(page, "broken.json could not be opened");
    await upload(page, DESCRIPTIONS, "descriptions.txt");
    await see(review(page), "2 prerequisite links");
    await correctCredits(page, "WD 120", 6);
    await see(review(page), "You changed the credits of WD 120 to 2, and the new reading gives 6.");
    await assertAccessible(page);
    await accept(page);
    await heading(page, "Kite Science");
    await seeInTerm(page, "MA 101", 3);
    await hearOn(page, "WD 120", "2 credits");
    assert.equal(await page.getByLabel("Maximum credits").inputValue(), "20");
    await select(page, "KT 201");
    await page.locator(".inspector .chip", { hasText: "KT 102" }).waitFor();

    await button(page, "Review the reading").click();
    await correctCredits(page, "WD 120", 7);
    await button(page, "Use the reading").click();
    await page.getByRole("button", { name: "Use the reading", pressed: true }).waitFor();
    await accept(page);
    await hearOn(page, "WD 120", "7 credits");
    await onlyWork(page, "Kite Science");
  },
);

journey(
  "the chosen sheet stays chosen when descriptions are added",
  async (open) => {
    const page = await open();
    const { name, content } = inputFile(publicPath("documents", "ca-mece-sequencing.xls"));
    await upload(page, content, name);
    await review(page)
      .getByRole("button", { name: /^Only / })
      .last()
      .click();
    await review(page).getByRole("checkbox").last().and(page.locator(":disabled")).waitFor();
    await accept(page);
    const plan = await boardPlan(page);
    const courses = ["MATH 100. Calculus I", "MATH 101. Calculus II", "MATH 209. Calculus III"];
    const text = courses.map(
      (title, at) =>
        `${title}. 3 Credits.\nLimits and sums of functions.${at ? " Prerequisite: MATH 100." : ""}`,
    );
    await upload(page, text.join("\n\n"), "descriptions.txt");
    await see(review(page), "2 prerequisite links");
    await review(page)
      .getByRole("group", { name: /have no credits/ })
      .getByRole("button")
      .first()
      .click();
    await accept(page);
    await hearOn(page, "MATH 101", "3 credits");
    assert.deepEqual(await boardPlan(page), plan);
  },
  needsPublicData,
);

journey(
  "corrections outlast Escape and a file that is left out, and Ctrl-Z and Ctrl-V work",
  async (open) => {
    const page = await openTogether(
      open(),
      ["descriptions.txt", DESCRIPTIONS],
      ["Kites.csv", LIST],
    );
    await button(page, "Review the reading").click();
    await correctCredits(page, "WD 120", 6);
    await page.keyboard.press("ControlOrMeta+Z");
    await see(review(page), "19 credits");
    await page.keyboard.press("ControlOrMeta+Y");
    await see(review(page), "22 credits");
    await cellOf(page, "MA 101", 2).click();
    await page.evaluate("navigator.clipboard.writeText('8')");
    await page.keyboard.press("ControlOrMeta+V");
    await see(review(page), "25 credits");

    await page.keyboard.press("Escape");
    await see(page, "Your corrections to 2 files are not in use yet.");
    await assertAccessible(page);
    await button(page, "Back to the review").click();
    await button(page, "Leave out descriptions.txt").click();
    await see(review(page), "0 prerequisite links");
    await see(review(page), "25 credits");
    await page.evaluate((text) => navigator.clipboard.writeText(text), DESCRIPTIONS);
    await review(page).getByRole("heading", { level: 2 }).press("ControlOrMeta+V");
    await see(review(page), "2 prerequisite links");
    await accept(page);
    await see(page, "5 courses · 25 credits");
    assert.equal(await button(page, "Back to the review").count(), 0);
  },
);

journey(
  "work that storage refused says so until it is saved, and deleted work leaves the page",
  async (open) => {
    const page = await university(
      open({ ...phone, prepare: `${WATCH_STORAGE} window.full = true;` }),
    );
    const warning = page.getByRole("alert").filter({ hasText: "Browser storage is full" });
    await openProgram(page, "Biology");
    await see(warning, "Plans of 2 programs");
    await assertAccessible(page);
    await page.evaluate("window.full = false");
    await upload(page, degree);
    await heading(page, "Tiny degree");
    await see(warning, "Plans of 2 programs");
    await button(page, "Undo").click();
    await warning.waitFor({ state: "detached" });
    await page.reload();
    await heading(page, "Biology");

    await page.evaluate("window.full = false");
    await button(page, "Open").click();
    await button(page, "Delete Plans of 2 programs").click();
    await button(page, "Delete").click();
    await button(page, "Plans of 2 programs").waitFor({ state: "detached" });
    await button(page, /Back to/).waitFor({ state: "detached" });
    await warning.waitFor({ state: "detached" });
  },
);

journey("work that storage refused becomes a copy when another tab changes it", async (open) => {
  const first = await load(open({ prepare: WATCH_STORAGE }));
  const second = await anotherTab(first);
  await heading(second, "Tiny degree");
  await first.evaluate("window.full = true");
  await first.bringToFront();
  await moveTo(first, "ART", 3);
  await first.evaluate("window.full = false");
  await second.bringToFront();
  await moveTo(second, "ART", 2);
  await see(first, "so this is now a copy");
  for (const page of [first, second]) await page.reload();
  await seeInTerm(first, "ART", 3);
  await seeInTerm(second, "ART", 2);
});

journey("an adviser's degree and the choices for students survive a reload", async (open) => {
  const page = await load(open());
  await openTab(page, "Students");
  await enter(page, "Attempts at a course", 2);
  await page.getByLabel("Term 1 done").check();
  await see(page, "It takes 2 terms");
  await button(page, "Copy a link for the student").click();
  await see(page, "Link copied.");
  await savedFile(page);
  await page.reload();
  await see(page, "8 courses · 24 credits");
  await openTab(page, "Students");
  await see(page, "each with 2 attempts");
  assert.ok(await page.getByLabel("Term 1 done").isChecked());
});

journey("a classroom and the moves of a challenge survive a reload", async (open) => {
  const teacher = await classroom(open());
  await openTab(teacher, "Challenge");
  await teacher.reload();
  await see(teacher, "the swarm is 4 credits ahead");
  const page = await open({ hash: await copiedHash(teacher) });
  await card(page, "WR101").click();
  await button(page, "Move it to Term 4").click();
  await see(page, "the swarm is 3 credits ahead");
  await page.reload();
  await see(page, "the swarm is 3 credits ahead");
});

journey(
  "an edit to one of 172 programs is saved without the others",
  async (open) => {
    const page = await open({ prepare: WATCH_STORAGE });
    await page.locator("input[type=file]").setInputFiles(publicFiles("university"));
    await heading(page, /^The heaviest term gets lighter in \d+ of 172 programs/);
    await openProgram(page, "Anthropology");
    await page.evaluate("written.length = 0");
    await addCourse(page, "NEW1");
    assert.deepEqual(await page.evaluate("written.map((part) => part.original.name)"), [
      "Anthropology",
    ]);
    await page.reload();
    await card(page, "NEW1").waitFor();
  },
  needsPublicData,
);
