import { CHANNEL } from "./support/cases";
import { expect, test } from "./support/fixture";

const SLIT = {
  ...CHANNEL,
  parameters: { gap: 1 },
  geometry: { ...CHANNEL.geometry, height: "gap" },
};

test("goal seek finds a gap, which is taken into the case and can be undone", async ({ workbench, page }) => {
  await workbench.openCase(SLIT);
  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add a design" }).click();
  await page.getByRole("radio", { name: "Target" }).click();
  await workbench.enter("Wanted", 6);
  await workbench.run();
  await expect(page.getByRole("region", { name: "Best design" })).toContainText("gap = 1.4142");
  await workbench.expectAccessible();

  await page.getByRole("button", { name: "Take it into the case" }).click();
  await expect(page.getByRole("region", { name: "Best design" })).toBeHidden();
  await workbench.finished();
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(6, 3);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(workbench.field("Wanted")).toHaveValue("6");
});

test("sensitivities are ranked, and a key number is refined from beside it", async ({ workbench, page }) => {
  await workbench.openCase(SLIT);
  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add sensitivities" }).click();
  await workbench.run();
  await expect(page.getByRole("group", { name: "What matters most" }).getByRole("row").first()).toHaveText(
    /gap\s*-2 %/,
  );

  const drop = page.getByRole("region", { name: "Key numbers" }).getByRole("row", { name: "Pressure drop" });
  await drop.getByRole("button", { name: "Refine the mesh" }).click();
  await expect(drop).toContainText("±", { timeout: 60_000 });
});
