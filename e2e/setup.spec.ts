import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./support/fixture";

const ROD = { study: "heat", name: "Rod", left: 1, theta: 1, timeStep: 0.02, endTime: 0.4 };
const PLATE = { study: "boundary-layer", units: "si", outerVelocity: 1, length: 0.5, viscosity: 1e-5 };

const examples = readdirSync("resources/examples").map((file) =>
  JSON.parse(readFileSync(`resources/examples/${file}`, "utf8")),
);
const oneOfEach = new Map(examples.filter(({ study }) => study !== "flow").map(({ study, name }) => [study, name]));

test("an example of each study opens, runs and exports", async ({ workbench, page }) => {
  expect(oneOfEach.size).toBe(7);
  for (const name of oneOfEach.values())
    await test.step(name, async () => {
      await workbench.openExample(name);
      await workbench.finished(/Converged|Separated|Breakdown/);
      await expect(page.getByRole("figure").first()).toBeVisible();
      await expect(page.getByText("cannot be drawn")).toHaveCount(0);
      expect((await workbench.exportSvg()).bytes.toString()).toMatch(/^(<\?xml.*\s*)?<svg[^]*<path/);
      await page.getByRole("button", { name: "Start page" }).click();
    });
});

test("a quick study follows a slider, and the whole drag is one undo step", async ({ workbench, page }) => {
  await workbench.openCase(ROD);
  await workbench.finished();
  await workbench.run();
  const highest = () => workbench.keyNumber("Highest temperature");
  expect(await highest()).toBe(1);

  const { x, y, width, height } = await page.getByRole("slider", { name: "Implicitness" }).boundingBox();
  await page.mouse.move(x + width - 6, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width, y + height / 2, { steps: 8 });
  await expect.poll(highest).toBeGreaterThan(1);
  await page.mouse.up();

  await page.keyboard.press("ControlOrMeta+z");
  await expect(workbench.field("Implicitness")).toHaveValue("1");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await expect.poll(highest).toBe(1);
});

test("a field takes units and decimal commas, and says what is wrong as it is typed", async ({ workbench, page }) => {
  await workbench.openCase(PLATE);
  await workbench.field("Length").fill("2 kg");
  await expect(page.getByRole("alert")).toContainText("not a unit of length");
  await workbench.field("Length").fill("-1");
  await expect(page.getByRole("alert")).toContainText("greater than 0");
  await workbench.field("Length").press("Escape");
  await expect(workbench.field("Length")).toHaveValue("500");

  await workbench.enter("Length", "0,1 m");
  await workbench.run();
  // Blasius: δ₁ = 1.7208 √(ν x / U), in millimetres.
  expect(await workbench.keyNumber("Displacement thickness")).toBeCloseTo(1.7208, 2);

  await workbench.field("Outer velocity").fill("1 - y");
  await expect(page.getByRole("alert")).toContainText('"y"');
  await workbench.enter("Outer velocity", "1 - x");
  await expect(page.getByRole("img", { name: "Outer velocity: from 0.9 m/s to 1 m/s" })).toBeVisible();
});

test("a function is read from a spreadsheet's table", async ({ workbench, page }) => {
  await workbench.openCase({ ...PLATE, length: 0.2 });
  await page.getByRole("button", { name: "Outer velocity from a table" }).click();
  await workbench.field("Table").fill("0 1\n0.2 0.8\n0.1 0.9");
  await expect(page.getByRole("alert")).toContainText("row 3");
  await workbench.field("Table").fill("Tunnel run 7\n\nU [m/s];x [mm]\n1;0\n0,95;n/a\n0,9;100\n0,8;200\n");
  await expect(page.getByRole("dialog")).toContainText("One row lacks a number");
  await page.getByRole("button", { name: "Use this table" }).click();
  await workbench.run("Separated");
  // Howarth's retarded flow U = 1 − x separates at x = 0.1198.
  expect(await workbench.keyNumber("Separation")).toBeCloseTo(119.8, 0);
});

test("any number can be swept", async ({ workbench, page }) => {
  await workbench.openCase(ROD);
  await page.getByRole("button", { name: "Add a sweep" }).click();
  await page.getByRole("combobox", { name: "Vary" }).selectOption({ label: "Diffusivity" });
  await workbench.enter("Values", "1; 2,5; 4");
  await workbench.run();
  await page.getByRole("tab", { name: "Tables" }).click();
  const rows = page.getByRole("group", { name: "Sweep" }).getByRole("row");
  await expect(rows).toHaveCount(4);
  // The diffusion number is 2 k Δt / h².
  await expect(rows.nth(2)).toHaveText(/^2\.5\s*10/);
});
