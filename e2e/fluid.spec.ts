import { expect, test } from "./support/fixture";

const CHANNEL = {
  study: "flow",
  geometry: { template: "channel", length: 8, height: 1 },
  fluid: { model: "newtonian", density: 3, viscosity: 2 },
};

/** Two Maxwell modes, in Hz and kPa, under headings that give the wrong unit of frequency. */
const SWEEP = [
  "Sample 12, 25 °C",
  "Point;Frequency;Loss modulus;Storage modulus",
  ";rad/s;kPa;kPa",
  ...Array.from({ length: 21 }, (_, k) => {
    const frequency = 10 ** (k / 5 - 2);
    const omega = 2 * Math.PI * frequency;
    const modulus = (power: number): number =>
      [
        [9, 0.02],
        [0.5, 2],
      ].reduce((sum, [g, time]) => sum + (g * (time * omega) ** power) / (1 + (time * omega) ** 2), 0);
    return [k + 1, frequency, modulus(1), modulus(2)].join(";").replaceAll(".", ",");
  }),
].join("\r\n");

test.beforeEach(async ({ workbench }) => {
  await workbench.openCase(CHANNEL);
  await workbench.goTo("Fluid");
});

test("a model is chosen, edited and given modes, with its curves and numbers following", async ({
  workbench,
  page,
}) => {
  await expect(page.getByRole("group", { name: "Reynolds number" })).toContainText("1.5");
  await page.getByRole("option", { name: "Giesekus" }).click();
  await expect(page.getByRole("region", { name: "Model" }).locator(".katex").first()).toBeVisible();
  await expect(page.getByRole("figure")).toHaveCount(4);

  await workbench.enter("Relaxation time", 3);
  await expect(page.getByRole("group", { name: "Weissenberg number" })).toContainText("3");
  await expect(page.getByRole("group", { name: "Elasticity number" })).toContainText("2");

  await page.getByRole("button", { name: "Add a mode" }).click();
  await expect(workbench.field("Relaxation time of mode 2")).toHaveValue("0.3");
  await page.getByRole("switch", { name: "Mobility for each mode" }).check();
  await workbench.enter("Mobility of mode 2", 0.4);
  await workbench.expectAccessible();
  await page.getByRole("button", { name: "Remove mode 1" }).click();
  await expect(workbench.field("Mobility")).toHaveValue("0.4");
});

test("a library fluid brings its source and SI units, as one undo step", async ({ workbench, page }) => {
  await page.getByRole("option", { name: "Blood" }).click();
  await page.getByRole("button", { name: "Scale the case" }).click();
  await expect(page.getByText("Cho and K. R. Kensey")).toBeVisible();
  await expect(workbench.field("Zero-shear limit")).toHaveValue("56");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(workbench.field("Viscosity")).toHaveValue("2");
});

test("the marked shear rates come from the result once there is one", async ({ workbench, page }) => {
  await expect(page.getByText("0.1 to 10, estimated")).toBeVisible();
  await workbench.run();
  await workbench.goTo("Fluid");
  await expect(page.getByText("to 3, from the result")).toBeVisible();
});

test("a dropped frequency sweep is fitted, corrected and taken into the case", async ({ workbench, page }) => {
  await page.getByRole("figure").first().waitFor();
  await workbench.drop("sweep.csv", SWEEP);
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("figure")).toBeVisible();
  await dialog.getByRole("combobox", { name: "Unit of Frequency" }).selectOption("Hz");
  await expect(dialog.getByRole("row", { name: "Mode 1 λ" })).toContainText("20 ms");
  await workbench.expectAccessible();
  await dialog.getByRole("button", { name: "Use this fluid" }).click();
  await page.getByRole("button", { name: "The numbers are SI already" }).click();
  await expect(workbench.field("Relaxation time of mode 2")).toHaveValue(/^(2|2\.0000\d*|1\.9999\d*)$/);
});

test("a pasted flow curve is fitted, and what it leaves open is said", async ({ page }) => {
  await page.getByRole("figure").first().waitFor();
  const rows = [1, 2, 5, 10, 20, 50, 100].map((rate) => `${4 / Math.sqrt(rate)}\t${rate}`);
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, rows.join("\n"));
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("read in order");
  await dialog.getByRole("combobox", { name: "Column of Shear rate" }).selectOption("Column 2");
  await expect(dialog.getByRole("row", { name: "Zero-shear limit" })).toContainText("not determined");
  await dialog.getByRole("combobox", { name: "Model" }).selectOption("Power law");
  await expect(dialog.getByRole("row", { name: "Consistency" })).toContainText("4 Pa·sⁿ");
});
