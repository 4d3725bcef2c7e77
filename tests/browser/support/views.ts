import type { Page } from "playwright-core";
import { exampleFile } from "../../../scripts/lib/guide.ts";
import { arts, biology } from "../../node/support/university.ts";
import { button } from "./journey.ts";
import { balance, card, enter, heading, openTab, see, upload } from "./planning.ts";
import { editCourse, openTogether, review, select } from "./work.ts";

type Look = (view: string) => Promise<unknown>;

/** Goes through the planner's views and dialogs, and calls `look` once each is whole. */
export async function walkViews(page: Page, look: Look) {
  for (const part of [opening, planning, revising, faculty, university]) await part(page, look);
}

async function inDialog(page: Page, look: Look, view: string, text: string | RegExp) {
  await see(page.getByRole("dialog"), text);
  await look(view);
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

async function opening(page: Page, look: Look) {
  await heading(page, "Try an example");
  await look("start");
  await button(page, "Help").click();
  await page.getByText("What the words mean").click();
  await inDialog(page, look, "help", "Placeholder");
  await upload(page, "Code,Credits,Prerequisites\nKT101,3,\nKT102,many,KT999\n", "faulty.csv");
  await inDialog(page, look, "review of faults", "to settle first");

  await page.locator("input[type=file]").setInputFiles(exampleFile("geology.pdf"));
  await see(page, "Press Balance");
  await look("current plan");
  await button(page, "Review the reading").click();
  await review(page).locator("img").first().waitFor();
  await look("review of pages");
  await button(page, "Cells").click();
  await inDialog(page, look, "review of cells", "Select a cell");
}

async function planning(page: Page, look: Look) {
  await balance(page);
  await see(page, "graduate on time");
  await look("balanced");
  await page.locator(".proof").click();
  await inDialog(page, look, "proof", "What is proved");
  await button(page, /suggested rules/).click();
  await inDialog(page, look, "suggested rules", "Dropping them");
  for (const view of ["Load", "Requisites", "Cards"]) {
    await button(page, view).click();
    await button(page, view).and(page.locator('[aria-pressed="true"]')).waitFor();
    if (view !== "Cards") await look(view.toLowerCase());
  }
  await select(page, "GEOL 230");
  await see(page, "Earliest:");
  await look("inspector");
  await button(page, "Edit").click();
  await see(page, "More rules and figures");
  await look("editor");
  await page.getByText("More rules and figures").click();
  await inDialog(page, look, "whole editor", "Pinned to");
  await button(page, "Options").click();
  await button(page, "More formats").click();
  await look("options and menu");
  await button(page, "Degree map to publish").click();
  await inDialog(page, look, "degree map", "Degree total");
  await button(page, "Options").click();

  const tabs = {
    Students: "Where students pile up",
    Structure: "Structural complexity",
    Courses: "After GEOL 101",
    Terms: "Electives",
  };
  for (const [tab, text] of Object.entries(tabs)) {
    await openTab(page, tab);
    await see(page.getByRole("tabpanel"), text);
    await look(tab.toLowerCase());
  }
}

async function revising(page: Page, look: Look) {
  await openTab(page, "Board");
  await editCourse(page, "GEOL 340");
  await card(page, "GEOL 340").waitFor({ state: "detached" });
  await openTab(page, "Compare");
  for (const text of ["After year 1", "On time is", "Each button gives"]) await see(page, text);
  await look("compare");
  await button(page, "Change proposal").click();
  await page.getByLabel(/^Include both plans/).check();
  await inDialog(page, look, "proposal", /^Term by term$/);
  await openTab(page, "Board");
  await enter(page, "Terms", 2);
  await balance(page);
  await see(page, "This change works");
  await look("impossible");
}

async function faculty(page: Page, look: Look) {
  await button(page, "Open").click();
  await heading(page, "Your work");
  await look("saved work");
  await openTogether(page, arts, { ...arts, name: "Crafts" });
  await heading(page, "Where the penalty comes from");
  await balance(page);
  await page.locator(".proof").waitFor();
  await look("faculty");
}

async function university(page: Page, look: Look) {
  await openTogether(page, arts, biology);
  await heading(page, /^The heaviest term gets lighter/);
  await look("university");
  await button(page, "By course").click();
  await button(page, "MA101").waitFor();
  await look("by course");
  await button(page, "MA101").click();
  await inDialog(page, look, "one course", "Edit it in any program");
}
