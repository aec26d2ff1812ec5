import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture";
import { handle, middleOf, pull } from "./support/pointer";

const DIE = {
  study: "flow",
  geometry: { template: "die", height: 1, length: 6, jetLength: 6 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { resolution: "coarse" },
};

async function previewedSwell(page: Page): Promise<number> {
  const note = page.getByRole("group", { name: "Preview" });
  await expect(note).toHaveAttribute("aria-busy", "false", { timeout: 90_000 });
  return Number(/Swell ratio\s+≈ ([\d.]+)/.exec(await note.innerText())?.[1]);
}

test("a jet swells as its die is dragged, and thins when it is taken up", async ({ page, workbench }) => {
  await workbench.openCase(DIE);
  await pull(page, await middleOf(handle(page, "height")), [0, -15]);
  expect(await previewedSwell(page)).toBeCloseTo(1.19, 1);
  const [wall, surface] = await Promise.all(
    ["wall", "surface"].map((name) => page.locator(`[data-boundary="${name}"]`).boundingBox()),
  );
  expect(surface!.y).toBeLessThan(wall!.y - 8);
  await page.mouse.up();
  await page.keyboard.press("ControlOrMeta+z");

  await page
    .getByRole("listbox", { name: "Boundaries" })
    .getByRole("option", { name: /outlet/ })
    .click();
  await page.getByRole("combobox", { name: "Condition" }).selectOption({ label: "Take-up" });
  await workbench.enter("Take-up speed", 4);
  await expect.poll(() => previewedSwell(page), { timeout: 90_000 }).toBe(0.25);
  await workbench.run();
  expect(await workbench.keyNumber("Swell ratio")).toBeCloseTo(0.25, 3);
});
