// The steps of docs/guide.md. A test follows them too, so the guide cannot fall behind the page.

import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";

export const exampleFile = (name: string): string =>
  fileURLToPath(new URL(`../../docs/examples/${name}`, import.meta.url));

/** Goes from the PDF to the proposal, and calls `pause` wherever the guide has a picture. */
export async function followGuide(page: Page, pause: (picture: string) => Promise<unknown>) {
  const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });
  const card = (code: string) => page.locator(`[data-course="${code}"]`);
  const submit = async (name: string | RegExp) => {
    await button(name).click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
  };
  const balance = async () => {
    await button("Balance").click();
    await button("Download CSV").click({ trial: true });
  };

  await page.locator("input[type=file]").setInputFiles(exampleFile("geology.pdf"));
  await card("GEOL 101").waitFor();
  await button("Review the reading").click();
  await page.locator("dialog img").first().waitFor();
  await pause("review");
  await page.keyboard.press("Escape");

  await balance();
  await page.getByText("graduate on time").first().waitFor();
  await pause("balanced");

  for (const code of ["GEOL 340", "GEOL 230"]) {
    await card(code).dblclick();
    await submit("Remove");
  }
  await button("Add course").click();
  await page.getByLabel("Id", { exact: true }).fill("GEOL 235");
  await page.getByLabel("Name", { exact: true }).fill("Digital Mapping");
  await page.getByLabel("Term", { exact: true }).selectOption("3");
  await page.getByRole("checkbox", { name: /^GEOL 230/ }).check();
  await page.getByLabel(/^Make it a prerequisite/).check();
  await pause("editor");
  await submit("Save");
  await balance();

  await page.getByRole("tab", { name: "Compare" }).click();
  await page.getByRole("row", { name: /^After year 3/ }).waitFor();
  await pause("redline");

  await button("Change proposal").click();
  const rationale = "The degree comes down to 120 credits, and mapping is now taught on screen.";
  await page.getByLabel("Rationale").fill(rationale);
  await page.locator("dialog .printable", { hasText: rationale }).waitFor();
  await pause("proposal");
}
