import { CHANNEL } from "./support/cases";
import { expect, test } from "./support/fixture";

const CAVITY = {
  study: "flow",
  geometry: { template: "cavity", width: 1, height: 1 },
  fluid: { model: "newtonian", density: 100, viscosity: 1 },
  mesh: { resolution: "coarse" },
  measure: { Eddy: { kind: "minimum", field: "streamFunction" } },
};

/** At Re = 100: Ghia, Ghia and Shin, J. Comput. Phys. 48 (1982) 387. */
const EDDY = -0.1034;

test("a new measure works before it is edited, and after", async ({ workbench, page }) => {
  await workbench.openCase(CHANNEL);
  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add a measure" }).click();
  await page.getByRole("menuitem", { name: "Point", exact: true }).click();
  await workbench.run();
  expect(await workbench.keyNumber("Point")).toBeCloseTo(1.5 * (1 - 0.5 ** 2), 3);

  await workbench.enter("At y", 3);
  await workbench.run("Cannot run");
  await expect(page.getByRole("group", { name: "Point" }).getByRole("alert")).toContainText("outside the fluid");
});

test("only fitting methods are offered, and a grid method is compared with the engine", async ({ workbench, page }) => {
  await workbench.openCase(CAVITY);
  await workbench.goTo("Solve");
  const method = page.getByRole("combobox", { name: "Method" });
  await expect(method.locator("option[value=adi]")).toHaveCount(0);
  await page.getByRole("button", { name: "Why not the other methods?" }).click();
  await expect(page.getByRole("complementary", { name: "Parts" })).toContainText("ADI");

  await method.selectOption("stream-vorticity");
  await page.getByRole("button", { name: "Compare with the steady engine" }).click();
  const cells = page.getByRole("group", { name: "Comparison" }).getByRole("row", { name: "Eddy" }).getByRole("cell");
  await cells.first().waitFor({ timeout: 90_000 });
  const [, grid, engine] = (await cells.allInnerTexts()).map(Number);
  expect(engine).toBeCloseTo(EDDY, 3);
  expect(grid).toBeCloseTo(EDDY, 2);
  expect(grid).not.toBe(engine);
  await expect(page.getByRole("figure", { name: "Beside the engine" })).not.toContainText("cannot be drawn");
});

test("one button gives error bars and their plot", async ({ workbench, page }) => {
  await workbench.openCase(CAVITY);
  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Estimate the error" }).click();
  await workbench.finished();
  await expect(page.getByRole("region", { name: "Key numbers" }).getByRole("row", { name: "Eddy" })).toContainText("±");
  await expect(page.getByRole("figure", { name: "Convergence with the mesh" })).not.toContainText("cannot be drawn");
});

test("a failure shows its cause and what to try", async ({ workbench, page }) => {
  await workbench.openCase({ ...CAVITY, method: { name: "stream-vorticity", maxIterations: 3 } });
  await workbench.run("Not converged");
  await expect(page.getByRole("alert")).toContainText(/No answer was reached.+What to try\. \w+/s);
  await expect(page.getByRole("alert")).toContainText("The last good state is on show");
});
