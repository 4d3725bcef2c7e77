import assert from "node:assert/strict";
import { fixture } from "../node/support/documents.ts";
import { SIDE_BY_SIDE, TWO_WAYS, withTotals } from "../node/support/doubtful-documents.ts";
import { degree, OPTIMAL } from "./support/curricula.ts";
import { assertAccessible, button, downloadFrom, journey, phone } from "./support/journey.ts";
import { balance, boardPlan, heading, load, see, seeInTerm, upload } from "./support/planning.ts";
import { accept, cellOf, review } from "./support/work.ts";

const MESSY = `Código;Nombre;Créditos;Prerrequisitos
MAT101;Cálculo I;4;
MAT102;Cálculo II;4;MAT11
FIS101;Física;;MAT101
FIS102;Ondas;3,5;FIS101, MAT102
`;

const cell = (page, text: string) =>
  review(page).getByRole("gridcell", { name: text, exact: true });
const uploadFixture = (page, path: string) =>
  upload(page, fixture(path).content, fixture(path).name);

journey("a sheet's faults show beside its cells, and one click fixes them", async (open) => {
  const page = await load(open());
  await upload(page, MESSY, "malla.csv");
  await see(review(page), "2 things to settle first.");
  await see(review(page), /MAT11.*MAT101/);
  assert.equal(await cell(page, "3,5").getAttribute("data-tone"), "credits");
  await assertAccessible(page);
  await seeInTerm(page, "CS1", 1);

  await button(page, "Apply every safe fix").click();
  await accept(page);
  await heading(page, "malla");
  await balance(page);
  const plan = await boardPlan(page);
  assert.ok(plan.MAT101 < plan.MAT102);
});

journey("cells are corrected by keyboard alone, and a correction can be undone", async (open) => {
  const page = await open();
  await upload(page, MESSY, "malla.csv");
  await cell(page, "Código").focus();
  for (const key of ["ArrowDown", "ArrowDown", "End", "M"]) await page.keyboard.press(key);
  await page.getByLabel("Cell D3").pressSequentially("AT101");
  await page.keyboard.press("Enter");
  await see(review(page), "1 thing to settle first.");
  for (const key of ["ArrowDown", "ArrowLeft", "9", "Escape", "5", "Enter"])
    await page.keyboard.press(key);
  await see(review(page), "16.5 credits");
  await button(page, "Undo the last correction").click();
  await see(review(page), "1 thing to settle first.");
});

journey(
  "a clean file skips the review, and its columns and rows can still be corrected",
  async (open) => {
    const page = await open(phone);
    await upload(page, "Code,Credits,Room\nA1,3,7\nB1,3,9\nC1,3,9\n", "list.csv");
    await button(page, "Review the reading").click();
    await page.getByLabel("Column B holds").selectOption("ignore");
    await page.getByLabel("Column C holds").selectOption("credits");
    await page.getByLabel("Row 4 is").selectOption("note");
    await see(review(page), "16 credits");
    await accept(page);
    await see(page, "2 courses · 16 credits");
  },
);

journey(
  "the page's own copies of the readers open XLS, and any sheet can be picked",
  async (open) => {
    const page = await open({ fromDisk: true });
    await uploadFixture(page, "documents/old-bands.xls");
    await button(page, /^Review the reading$|^Open 8 courses/).waitFor();
    await see(page, /32 credits/);
    const other = await open();
    await uploadFixture(other, "containers/hidden-sheet.xlsx");
    await button(other, "Review the reading").click();
    await button(other, "Only Old 2019").click();
    await accept(other);
    await review(other).waitFor({ state: "detached" });
    await see(other, "Fortran");
  },
);

journey(
  "a pasted page is read by its markup, and descriptions then give it requisites",
  async (open) => {
    const page = await open();
    const html = String(fixture("documents/nested-tables.html").content).replace(/<img.*?>/, "");
    await page.evaluate(async (html) => {
      const item = { "text/html": html, "text/plain": "Kite Science" };
      await navigator.clipboard.write([new ClipboardItem(item)]);
    }, html);
    await page.keyboard.press("ControlOrMeta+V");
    await seeInTerm(page, "KT 299", 4);
    await see(page, /32 credits, as the document says/);
    await uploadFixture(page, "documents/descriptions.txt");
    await see(review(page), "6 prerequisite links");
    await accept(page);
    await seeInTerm(page, "KT 299", 4);
  },
);

journey("a pool of electives does not open until it is told how many to take", async (open) => {
  const page = await open();
  const pool = ["KT301", "KT302", "KT303"].map((code) => `${code},3,Elective`);
  await upload(page, ["Code,Credits,Type", "KT101,4,Required", ...pool].join("\n"), "pool.csv");
  await see(review(page), "1 thing to settle first.");
  await review(page).getByLabel("Take", { exact: true }).fill("2");
  await page.keyboard.press("Enter");
  await see(review(page), "Ready to open.");
  await accept(page);
  await balance(page);
  assert.equal(Object.values(await boardPlan(page)).filter(Boolean).length, 3);
});

journey("until a doubt is settled, the board repeats the warning", async (open) => {
  const page = await open();
  await uploadFixture(page, "defaults/years-ignored.csv");
  await accept(page);
  await see(page, "1 warning from reading years-ignored.csv.");
  await button(page, "Review the reading").click();
  await button(page, "Any year").click();
  await see(review(page), "Ready to open.");
  await accept(page);
  await page.getByText("1 warning from reading").waitFor({ state: "detached" });
});

journey("cells pasted anywhere, and files dropped anywhere, are opened", async (open) => {
  const page = await open();
  await page.evaluate(() => navigator.clipboard.writeText("Code\tCredits\nA1\t3\nB1\t5\n"));
  await page.keyboard.press("ControlOrMeta+V");
  await see(page, "2 courses · 8 credits");

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "degree.json"));
    return transfer;
  }, JSON.stringify(degree));
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await see(page, "Drop to open");
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await heading(page, "Tiny degree");
});

journey("both templates open as they are", async (open) => {
  for (const name of ["Excel template", "CSV template"]) {
    const page = await open();
    const template = await downloadFrom(page, name);
    await upload(page, template.bytes, template.name);
    await balance(page);
    await see(page, "Every rule holds");
  }
});

journey("a bad file names its line and cause, and the work stays", async (open) => {
  const page = await load(open());
  await balance(page);
  await upload(page, '{\n"courses": [\n{"id": "A", "credits": 3},,\n]}', "broken.json");
  await see(page.getByRole("alert"), /Line 3/);
  await upload(page, Buffer.from("%PDF-1.7\n\0\0\0"), "handbook.pdf");
  await see(page.getByRole("alert"), /handbook.pdf could not be opened/);
  await heading(page, OPTIMAL);
});

journey("the warnings of a reading outlast a reload", async (open) => {
  const page = await open();
  await upload(page, "Code,Credits,Must follow\nA1,3,\nB1,3,\nC1,3,\nTotal,12,\n", "list.csv");
  const warning = await review(page).locator(".finding.warning p").first().textContent();
  await accept(page);
  await heading(page, "list");
  await page.reload();
  await see(page, "1 warning from reading list.csv.");
  await button(page, "Review the reading").click();
  await see(page.getByRole("dialog"), warning.replace(/^Row \d+:/, "").trim());
  await assertAccessible(page);
});

const termRow = (within, label: string) =>
  within.locator(`.term-totals [data-row=${label}] td`).allTextContents();
const choice = (page, number: number, pressed: boolean) =>
  page.getByRole("button", { name: `Use reading ${number}`, pressed });

journey(
  "the terms stand beside the document's totals, with each difference in figures",
  async (open) => {
    const page = await open(phone);
    await upload(page, withTotals(9, 8, 6), "plan.csv");
    await see(review(page), "Ready, with 1 warning.");
    assert.deepEqual(await termRow(page, "Credits"), ["9", "7", "6"]);
    assert.deepEqual(await termRow(page, "Document"), ["9", "8", "6"]);
    assert.deepEqual(await termRow(page, "Difference"), ["", "-1", ""]);
    await assertAccessible(page);

    const agreeing = await open();
    await upload(agreeing, withTotals(9, 7, 6), "plan.csv");
    await see(agreeing, "3 terms and 22 credits, as the document says.");
    assert.equal(await review(agreeing).count(), 0);
  },
);

journey("a doubtful reading opens only once one is picked, and the pick is kept", async (open) => {
  const page = await open(phone);
  await upload(page, TWO_WAYS, "plan.csv");
  await see(review(page), "Pick a reading first.");
  assert.ok(await button(page, "Open").isDisabled());
  assert.deepEqual(await termRow(page, "Credits"), ["9", "7", "6", "5", "7", "7"]);
  await assertAccessible(page);
  for (const [number, column] of [
    [1, 2],
    [2, 3],
  ]) {
    await choice(page, number, false).click();
    await choice(page, number, true).waitFor();
    assert.equal(await cellOf(page, "KT101", column).getAttribute("data-tone"), "credits");
  }
  const overflow = (body) => body.scrollWidth - body.clientWidth;
  assert.equal(await page.locator(".review-body").evaluate(overflow), 0);
  await accept(page);
  await page.reload();
  await see(page, "6 courses · 19 credits");
  await button(page, "Review the reading").click();
  await choice(page, 2, true).waitFor();
});

journey("a pick outlasts a correction only while the same readings are offered", async (open) => {
  const page = await open();
  await upload(page, TWO_WAYS, "plan.csv");
  await choice(page, 2, false).click();
  await choice(page, 2, true).waitFor();
  await cell(page, "Design").click();
  await page.keyboard.type("Drawing\n");
  await cell(page, "Drawing").and(page.locator(".corrected")).waitFor();
  assert.equal(await choice(page, 2, true).count(), 1);
  await page.getByLabel("Row 6 is").selectOption("note");
  await see(review(page), "Pick a reading first.");
  await button(page, "Undo the last correction").click();
  await choice(page, 2, true).waitFor();
});

journey("a weak reading has to be confirmed", async (open) => {
  const page = await open();
  await upload(page, withTotals(11, 9, 8), "plan.csv");
  await see(review(page), "The best reading is doubtful");
  assert.ok(await button(page, "Open").isDisabled());
  await button(page, "Confirm").click();
  await accept(page);
  await see(page, "6 courses · 22 credits");
});

const markings = {
  async mouse(page) {
    await cell(page, "Code").last().hover();
    await page.mouse.down();
    await cellOf(page, "OL202", 7).hover();
    await page.mouse.up();
    await button(page, "Read only these").click();
  },
  async keyboard(page) {
    await cell(page, "Code").last().click();
    for (const key of [
      "Shift+ArrowDown",
      "Escape",
      "ArrowUp",
      "Shift+End",
      "Shift+PageDown",
      "Enter",
    ])
      await page.keyboard.press(key);
  },
  async touch(page) {
    await cell(page, "Code").last().tap();
    await button(page, "Mark from here").tap();
    await cellOf(page, "OL202", 7).tap();
    await assertAccessible(page);
    await button(page, "Read only these").tap();
  },
};

for (const [means, mark] of Object.entries(markings)) {
  journey(`a region is marked by ${means}, given a shape, kept and cleared`, async (open) => {
    const page = await open(means === "touch" ? phone : {});
    await upload(page, SIDE_BY_SIDE, "plans.csv");
    await review(page).or(button(page, "Review the reading")).waitFor();
    if (!(await review(page).isVisible())) await button(page, "Review the reading").click();
    await mark(page);
    await see(review(page), "Reading only F1:I5.");
    await page.getByLabel("Layout").selectOption("Which course needs which");
    await see(review(page), "1 thing to settle first.");
    await page.getByLabel("Layout").selectOption("A row for each course");
    await see(review(page), "Ready to open.");
    await assertAccessible(page);
    await accept(page);
    await see(page, "4 courses · 9 credits");
    await page.reload();
    await button(page, "Review the reading").click();
    await button(page, "Clear F1:I5").click();
    await cell(page, "KT101").and(page.locator("[data-tone=course]")).waitFor();
  });
}
