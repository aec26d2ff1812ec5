import { CHANNEL } from "./support/cases";
import { expect, test } from "./support/fixture";

/** Half of a slit 20 mm long, whose exact pressure drop is 3 η U L / h² = 2.4 bar. */
const SLIT = {
  ...CHANNEL,
  units: "si",
  geometry: { template: "channel", length: 0.02, height: 0.0005 },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.01 } },
  fluid: { model: "newtonian", density: 800, viscosity: 100 },
};

test("a number is named, used in a formula, swept and read in the chosen units", async ({ workbench, page }) => {
  const box = (label: string) => page.locator("label", { has: workbench.field(label) });
  await workbench.openCase(SLIT);
  await expect(workbench.field("Half height")).toHaveValue("0.5");
  await workbench.enter("Half height", "gap = 1.6/2");
  await expect(workbench.field("gap")).toHaveValue("0.8");
  await expect(box("gap")).toHaveText("mm");

  await workbench.enter("Length", "20*gapp");
  await expect(page.getByRole("alert")).toContainText('Did you mean "gap"?');
  await workbench.enter("Length", "20*gap + 4");
  await expect(workbench.field("Length")).toHaveValue("20*gap + 4 mm");
  await expect(box("Length")).toContainText("= 20");
  await workbench.enter("Name of gap", "h");
  await expect(workbench.field("Length")).toHaveValue("20*h + 4 mm");

  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add a sweep" }).click();
  await workbench.enter("Values", "0.1, 0.8 mm");
  await expect(workbench.field("From")).toHaveValue("0.1");
  await workbench.run();
  const numbers = page.getByRole("region", { name: "Key numbers" });
  await numbers.getByRole("row", { name: "Pressure drop" }).getByRole("button", { name: "kPa" }).click();
  await page.getByRole("menuitem", { name: "bar", exact: true }).click();
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo((3 * 100 * 0.01 * 0.02) / 0.0008 ** 2 / 1e5, 4);
  await expect(workbench.state).toContainText("Converged");
});

test("going to SI gives a die a real size and flow, whose units are saved", async ({ workbench, page }) => {
  await workbench.openCase({ ...CHANNEL, fluid: { model: "newtonian", density: 900, viscosity: 50 } });
  await page.getByRole("radio", { name: "SI" }).check();
  await workbench.enter("One unit of the drawing", "0.5 mm");
  await workbench.enter("Depth across the page", "20");
  await expect(workbench.field("Flow rate, as drawn")).toHaveValue("3");
  await page.getByRole("button", { name: "Scale the case" }).click();
  await expect(workbench.field("Length")).toHaveValue("2");

  await page.getByRole("option", { name: "inlet" }).click();
  await expect(workbench.field("Mean velocity")).toHaveValue("5");
  await workbench.enter("Mean velocity", "0.324 kg/h");
  await expect(workbench.field("Mass flow rate")).toHaveValue("0.324");
  await expect(page.getByText("half of the flow. The whole is 0.648 kg/h.")).toBeVisible();
  await page.getByRole("button", { name: "Choose the units on show" }).click();
  await page.getByRole("combobox", { name: "Stress and pressure" }).selectOption("psi");
  await page.getByRole("button", { name: "Done" }).click();
  await workbench.run();
  // U = 10 mm/s, so 3 η U L / h² = 12 kPa.
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(12_000 / 6894.757, 3);

  const saved = await workbench.saved(() => page.keyboard.press("ControlOrMeta+s"));
  await workbench.openCase(CHANNEL);
  await workbench.openFile(saved);
  await expect(page.getByRole("region", { name: "Key numbers" })).toContainText("1.7405 psi");
});
