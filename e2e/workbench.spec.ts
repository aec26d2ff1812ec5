import { CHANNEL, LONG_SWEEP } from "./support/cases";
import { expect, test } from "./support/fixture";
import { childrenOf } from "./support/processes";

test("Stop keeps the finished points, and the window works meanwhile", async ({ workbench, page }) => {
  await workbench.openCase(LONG_SWEEP);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("figure", { name: "Sweep" })).toBeVisible();
  await expect(workbench.state).toHaveAttribute("aria-busy", "true");
  await page.getByRole("button", { name: "Stop" }).click();
  await workbench.finished("Stopped");
  await page.getByRole("tab", { name: "Tables" }).click();
  await expect(page.getByRole("group", { name: "Sweep" }).getByRole("row").nth(1)).toContainText("converged");
});

test("the window survives the solver's death", async ({ workbench, page, server }) => {
  test.skip(process.platform !== "linux", "It finds the solver in /proc.");
  await workbench.openCase(LONG_SWEEP);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("figure", { name: "Sweep" })).toBeVisible();
  for (const id of childrenOf(server.process.pid)) process.kill(id, "SIGKILL");
  await workbench.finished("The solver ended");
  await expect(page.getByRole("alert")).toContainText("Your case is safe");

  await page.getByRole("button", { name: "Remove the sweep" }).click();
  await workbench.run();
});

test("undoing an edit makes the result current again", async ({ workbench, page }) => {
  await workbench.openCase(CHANNEL);
  await workbench.run();
  await workbench.goTo("Fluid");
  await workbench.enter("Viscosity", 2);
  await expect(workbench.state).toHaveText("Out of date");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(workbench.field("Viscosity")).toHaveValue("1");
  await expect(workbench.state).toContainText("Converged");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await workbench.run();
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(24, 3);
});

test("a length that is zero is typed in the unit of its shape", async ({ workbench, page }) => {
  await workbench.openExample("Tapered die, polymer melt");
  await workbench.enter("Corner radius", "0,5");
  await expect(page.locator("label", { has: workbench.field("Corner radius") })).toHaveText("mm");
  await expect(workbench.state).toHaveText("Not run");
});

test("a mistake is shown before Run, which leads to it", async ({ workbench, page }) => {
  await workbench.openCase({ ...CHANNEL, boundaries: { outlet: { type: "wall" } } });
  await expect(page.getByRole("contentinfo")).toContainText("no way out");
  await workbench.goTo("Fluid");
  await workbench.run("Cannot run");
  await expect(page.locator("[aria-current=step]")).toHaveText("Geometry");
});

test("a user's names stay text", async ({ workbench, page }) => {
  const name = '<img src=x onerror="console.error(1)">{{ 1 + 1 }}';
  const point = { kind: "point", field: "u", at: [2, 0] };
  await workbench.openCase({ ...CHANNEL, name, description: name, measure: { [name]: point, constructor: point } });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await workbench.run();
  expect(await workbench.keyNumber(name)).toBeCloseTo(1.5, 3);
  expect(await workbench.keyNumber("constructor")).toBeCloseTo(1.5, 3);
  for (const step of ["Results", "Report"]) await workbench.goTo(step);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test("the keyboard alone opens, changes, runs and saves a case", async ({ workbench, page }) => {
  const tabTo = async (target) => {
    await target.waitFor();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((node) => node === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(page.getByRole("button", { name: "New case" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.type("ch");
  await expect(page.getByRole("menuitem", { name: "Channel" })).toBeFocused();
  await page.keyboard.press("Enter");

  for (const [label, value] of [
    ["Length", "4"],
    ["Height", "1"],
  ]) {
    await tabTo(page.getByRole("complementary").getByRole("textbox", { name: label }).first());
    await page.keyboard.type(value);
  }
  await page.keyboard.press("Alt+3");
  await tabTo(workbench.field("Viscosity"));
  await page.keyboard.type("0,5");
  await page.keyboard.press("ControlOrMeta+Enter");
  await workbench.finished();
  expect(await workbench.keyNumber("Pressure drop")).toBeCloseTo(6, 3);
  expect((await workbench.saved(() => page.keyboard.press("ControlOrMeta+s"))).name).toMatch(/\.vena$/);
});

test("the manual opens without a network, with its pictures and links", async ({ workbench, page }) => {
  await page.getByRole("button", { name: "Ten-minute tutorial" }).click();
  const article = page.getByRole("article");
  await expect
    .poll(() =>
      article
        .locator("img")
        .first()
        .evaluate((image: HTMLImageElement) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
  await article.getByRole("link", { name: "The workbench" }).first().click();
  await expect(article.getByRole("heading", { level: 1 })).toHaveText("The workbench");
  await workbench.expectAccessible();

  const manual = page.getByRole("complementary", { name: "Manual" });
  await manual.getByRole("button", { name: "Contents" }).click();
  await expect(manual.getByLabel("For developers")).toContainText("Architecture");
  await workbench.openCase(CHANNEL);
  await workbench.run();
  await manual.getByLabel("Using Vena").getByText("Scripts").click();
  await expect(article.getByRole("heading", { level: 1 })).toHaveText("Scripts");
  await article.press("Escape");
  await expect(manual).toBeHidden();
});
