// Follows docs/tutorial-die.md, and takes its pictures on the way: npm run pictures
import { expect, test } from "../support/fixture";
import { pixelsOfEmptyPage } from "../support/pointer";
import { takePicture } from "./picture";

test("the pictures of the die's tutorial", async ({ workbench, page }) => {
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();

  await press("Draw a shape");
  await page.getByRole("radio", { name: "SI" }).click();
  await page.getByRole("switch", { name: "Axisymmetric" }).click();
  const at = await pixelsOfEmptyPage(page);
  // prettier-ignore
  for (const [x, y] of [[0, 0], [0, 3], [2, 3], [4, 1], [10, 1], [12, 1], [12, 0], [0, 0]])
    await page.mouse.click(...at(x, y));
  await page.keyboard.press("f");
  await page.mouse.click(...at(4, 1));
  await workbench.enter("Fillet radius", 1);
  await press("Select");

  // prettier-ignore
  for (const [x, y, label] of [[12, 0.5, "Outflow"], [11.5, 1, "Free surface"], [5, 0, "Symmetry"], [0, 2, "Inflow"]] as const) {
    await page.mouse.click(...at(x, y));
    await page.getByRole("combobox", { name: "Condition" }).selectOption({ label });
  }
  await workbench.enter("Mean velocity", "0.3 mL/min");

  await page.mouse.click(...at(11.5, 1));
  await workbench.enter("Length", 10);
  await press("Frame the whole shape");
  await expect(page.getByRole("group", { name: "Preview" })).toHaveAttribute("aria-busy", "false");
  await takePicture(page, "die-drawing");

  await workbench.run();
  expect(await workbench.keyNumber("Swell ratio")).toBeCloseTo(1.13, 2);

  await workbench.goTo("Fluid");
  await page.getByRole("option", { name: "Polymer melt" }).click();
  await workbench.goTo("Mesh");
  await page.getByRole("combobox", { name: "Resolution" }).selectOption({ label: "Coarse" });
  await workbench.run();
  expect(await workbench.keyNumber("Swell ratio")).toBeCloseTo(1.37, 2);
  const row = page.getByRole("region", { name: "Key numbers" }).getByRole("row", { name: "Pressure drop" });
  await row.getByRole("button", { name: "Pa", exact: true }).click();
  await page.getByRole("menuitem", { name: "bar", exact: true }).click();
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(1.9, 1);
  await takePicture(page, "die-swell");

  await press("Add a sweep");
  await workbench.enter("Values", "0.1, 0.2, 0.3");
  await workbench.run();
  await takePicture(page, "die-sweep");

  await workbench.goTo("Results");
  await page.getByRole("option", { name: "Shape of the jet" }).click();
  await press("Export…");
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("radio", { name: "DXF" }).click();
  const drawing = await workbench.saved(() => dialog.getByRole("button", { name: "Export", exact: true }).click());
  expect(String(drawing.bytes)).toContain("EXTRUDATE");
});
