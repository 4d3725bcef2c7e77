import assert from "node:assert/strict";
import { assertAccessible, button, journey, phone } from "./support/journey.ts";

journey("help has the guide, the words, the version and the licences, from disk", async (open) => {
  const page = await open({ ...phone, fromDisk: true });
  await button(page, "Help").click();
  const help = page.getByRole("dialog", { name: "Help" });
  await help.getByText(/^Version \d+\.\d+\.\d+$/).waitFor();
  await help.getByText("What the words mean").click();
  await help.getByText("The term with the most credits.").waitFor();
  await help.getByText("Licences", { exact: true }).click();
  assert.match(await help.locator("pre").innerText(), /## preact .*\n[\s\S]*Permission is hereby/);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await help.waitFor({ state: "detached" });
});

for (const [feature, prepare] of [
  ["WebAssembly", "delete globalThis.WebAssembly"],
  ["vector instructions", "WebAssembly.validate = (bytes) => !bytes.includes(0xfd)"],
  ["exception handling", "WebAssembly.validate = (bytes) => !bytes.includes(0x19)"],
]) {
  journey(`a browser without ${feature} is told so on load`, async (open) => {
    const page = await open({ prepare });
    assert.match(await page.getByRole("alert").innerText(), new RegExp(`needs .*${feature}`));
    assert.equal(page.workers().length, 0);
  });
}
