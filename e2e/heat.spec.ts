import { expect, test } from "./support/fixture";

const PIPE = {
  study: "flow",
  units: "si",
  displayUnits: { length: "mm", temperature: "°C" },
  axisymmetric: true,
  geometry: { template: "channel", length: 0.01, height: 0.001 },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.001 } },
  fluid: { model: "newtonian", density: 800, viscosity: 100 },
  mesh: { resolution: "coarse" },
};

test("heat is switched on, a wall is warmed and given slip, and the mixed temperature is read", async ({
  workbench,
  page,
}) => {
  await workbench.openCase(PIPE);
  await workbench.goTo("Fluid");
  await page.getByRole("switch", { name: "Heat", exact: true }).click();
  await expect(workbench.field("Reference temperature")).toHaveValue("180");
  await page.getByRole("switch", { name: "Temperature shift" }).click();
  await workbench.enter("Activation energy", "40000 J/mol");
  await workbench.enter("Temperature of the curves", 200);

  await workbench.goTo("Geometry");
  await page.getByRole("option", { name: /^wall/ }).click();
  await page.getByRole("combobox", { name: "Heat" }).selectOption({ label: "Temperature" });
  await workbench.enter("Temperature", 200);
  await page.getByRole("switch", { name: "Slip" }).click();
  await workbench.enter("Slip coefficient", 1e-6);

  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add a measure" }).click();
  await page.getByRole("menuitem", { name: "Bulk mean" }).click();
  await page.getByRole("combobox", { name: "Field" }).selectOption({ label: "Temperature" });
  await workbench.run();
  const mixed = await workbench.keyNumber("Bulk mean");
  expect(mixed).toBeGreaterThan(199);
  expect(mixed).toBeLessThan(200.1);
});
