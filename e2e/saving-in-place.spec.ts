import { expect, test } from "./support/fixture";

// A browser's own file dialogs cannot be driven, so these hand out one real file of the page's private storage.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const file = async () => (await navigator.storage.getDirectory()).getFileHandle("rod.vena", { create: true });
    Object.defineProperty(navigator, "webdriver", { value: false });
    Object.assign(window, { showSaveFilePicker: file, showOpenFilePicker: async () => [await file()] });
  }),
);

test("a browser that can saves in place, and asks before overwriting another program's change", async ({
  workbench,
  page,
}) => {
  const content = (replacement?: string) =>
    page.evaluate(async (text) => {
      const file = await (await navigator.storage.getDirectory()).getFileHandle("rod.vena", { create: true });
      if (text) await new Blob([text]).stream().pipeTo(await file.createWritable());
      return (await file.getFile()).text();
    }, replacement);

  await workbench.openExample("Crank–Nicolson rings");
  await page.keyboard.press("ControlOrMeta+s");
  await expect(page.getByText("Saved rod.vena").first()).toBeVisible();
  expect(await content()).toContain("Crank–Nicolson rings");

  await page.reload();
  await page.getByRole("button", { name: "Menu" }).waitFor();
  await page.keyboard.press("ControlOrMeta+o");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Crank–Nicolson rings");

  await content("theirs");
  await page.keyboard.press("ControlOrMeta+s");
  const overwrite = page.getByRole("button", { name: "Overwrite" });
  await expect(overwrite).toBeVisible();
  expect(await content()).toBe("theirs");
  await overwrite.click();
  await expect.poll(() => content().catch(String)).toContain("Crank–Nicolson rings");
});
