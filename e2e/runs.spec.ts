import { CHANNEL } from "./support/cases";
import { expect, test } from "./support/fixture";

/** Its continuation has many stages, each of them short. */
const CAVITY = {
  study: "flow",
  geometry: { template: "cavity", width: 1, height: 1 },
  fluid: { model: "newtonian", density: 5000, viscosity: 1 },
  mesh: { cells: [56, 56] },
};

test("a run is drawn as it goes, Stop keeps its stage, and Run goes on from there", async ({ workbench, page }) => {
  const numbers = page.getByRole("region", { name: "Key numbers" });
  await workbench.openCase(CAVITY);
  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const pastTheStart = /Still solving.+Re = [1-9]\d+0 of 5000/;
  await page.waitForFunction((source) => new RegExp(source).test(document.body.textContent), pastTheStart.source);
  await page.keyboard.press("ControlOrMeta+.");
  await workbench.finished("Stopped");
  await expect(page.getByRole("figure", { name: "Speed and streamlines" })).toBeVisible();

  const stage = Number(/Stopped at Re = (\d+) of 5000/.exec(await numbers.innerText())?.[1]);
  expect((await workbench.keyNumber("Reynolds number")) / stage).toBeCloseTo(1, 1);
  await workbench.goTo("Results");
  expect(String((await workbench.exportSvg()).bytes)).toContain(`Unfinished: Re = ${stage} of 5000`);

  await workbench.run();
  await page.getByRole("tab", { name: "Tables" }).click();
  await page.getByRole("combobox", { name: "Table" }).selectOption("residuals");
  const firstIteration = page.getByRole("group", { name: "Convergence" }).getByRole("row").nth(1);
  expect(parseFloat(await firstIteration.getByRole("cell").nth(2).innerText()) / stage).toBeCloseTo(1, 1);
});

test("kept runs stand side by side, and one joins the plot of a sweep", async ({ workbench, page }) => {
  await workbench.openCase(CHANNEL);
  await workbench.run();
  await workbench.goTo("Results");
  await page.getByRole("button", { name: "Keep this run" }).click();
  await workbench.goTo("Fluid");
  await workbench.enter("Viscosity", 2);
  await workbench.run();
  await workbench.goTo("Results");
  await page.getByRole("button", { name: "Compare the runs" }).click();

  const table = page.getByRole("group", { name: "Runs side by side" });
  await expect(table.getByRole("columnheader")).toHaveText(["Run 1", "Current"]);
  await expect(table.getByRole("rowgroup").nth(1).getByRole("row")).toHaveText([/What differs/, /Viscosity.*1\s*2/]);
  await expect(table.getByRole("row", { name: "Pressure drop" })).toHaveText(/12\s*24\s*\+100 %/);
  await workbench.expectAccessible();

  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add a sweep" }).click();
  await workbench.run();
  await workbench.goTo("Results");
  await page.getByRole("listbox", { name: "Figures" }).getByRole("option", { name: "Sweep" }).click();
  await page.getByRole("switch", { name: "Run 1" }).check();
  await page.getByRole("radio", { name: "Paper" }).check();
  await expect(page.getByRole("group", { name: "Paper preview" }).locator("text")).toContainText(["Current", "Run 1"]);
});
