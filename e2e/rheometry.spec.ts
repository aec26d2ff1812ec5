import { utils, write } from "@e965/xlsx";
import { expect, test } from "./support/fixture";

const CHANNEL = {
  study: "flow",
  units: "si",
  geometry: { template: "channel", length: 8, height: 1 },
  fluid: { model: "newtonian", density: 3, viscosity: 2 },
};

/** One Giesekus mode of 100 Pa·s and 1 s, with a mobility of 0.5, after a pre-shear and at two temperatures. */
function workbook(): Buffer {
  const rates = Array.from({ length: 13 }, (_, k) => 10 ** (k / 4 - 1.5));
  const sweep = (a: number): number[][] =>
    rates.map((w) => [w, ...[2, 1].map((n) => (100 * (a * w) ** n) / (1 + (a * w) ** 2))]);
  const sheets = {
    "Pre-shear": [["Shear rate (1/s)", "Viscosity (Pa s)"], ...rates.map((_, k) => [1, 80 - k])],
    "Sweep 160 °C": [["ω (rad/s)", "G' (Pa)", "G'' (Pa)"], ...sweep(1)],
    "Sweep 200 °C": [["ω (rad/s)", "G' (Pa)", "G'' (Pa)"], ...sweep(0.25)],
    "Flow 160 °C": [
      ["Shear rate (1/s)", "Viscosity (Pa s)"],
      ...rates.map((rate) => [rate, 200 / (1 + Math.hypot(1, 2 * rate))]),
    ],
  };
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx" });
}

test("the steps of a workbook give a master curve and a mobility, and its points are kept", async ({
  workbench,
  page,
}) => {
  await workbench.openCase(CHANNEL);
  await workbench.goTo("Fluid");
  await page.getByRole("button", { name: "Fit to measurements" }).click();
  const dialog = page.getByRole("dialog");
  const chooser = page.waitForEvent("filechooser");
  await dialog.getByRole("button", { name: "Open a file" }).click();
  await (await chooser).setFiles({ name: "melt.xlsx", mimeType: "application/octet-stream", buffer: workbook() });
  await expect(dialog.getByRole("checkbox", { name: "Sweep 160" })).toBeChecked();
  await dialog.getByRole("switch", { name: "Master curve" }).check();
  await expect(dialog.getByRole("row", { name: "Activation energy" })).toContainText("59");
  await dialog.getByRole("checkbox", { name: "Flow 160" }).check();
  await expect(dialog.getByRole("row", { name: "Mobility" })).toContainText(/0\.(5|49)/);
  await expect(dialog.getByRole("figure")).toHaveCount(2);
  await workbench.expectAccessible();
  await dialog.getByRole("button", { name: "Use this fluid" }).click();
  await expect(page.getByText("13 viscosities and 26 pairs of moduli from melt.xlsx, shifted to 160 °C")).toBeVisible();
  await expect(page.getByRole("figure", { name: "measured and modelled" })).toHaveCount(2);
});
