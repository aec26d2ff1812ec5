import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./support/fixture";
import type { Workbench } from "./support/workbench";

/** Plane Poiseuille flow, u = 1.5 (1 − y²), whose wall shear stress is 3 and pressure 3 (4 − x). */
const CHANNEL = {
  study: "flow",
  geometry: { template: "channel", length: 4, height: 1 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [8, 4] },
};
const HOSTILE = "</text><script>alert(1)</script>{a|=1+1}";

const button = (page: Page | Locator, name: string): Locator => page.getByRole("button", { name, exact: true });
const figureList = (page: Page): Locator => page.getByRole("listbox", { name: "Figures" });
const view = (page: Page): Locator => page.getByRole("main").getByRole("figure").first();

async function solve(workbench: Workbench, input: object): Promise<void> {
  await workbench.openCase(input);
  await workbench.run();
  await workbench.goTo("Results");
}

/** A pixel of the figure, as parts of its size. */
async function spot(page: Page, right: number, down: number): Promise<[number, number]> {
  const { x, y, width, height } = (await view(page).boundingBox())!;
  return [x + right * width, y + down * height];
}

/** The value, x and y that the tooltip shows at a pixel. */
async function readAt(page: Page, [x, y]: [number, number]): Promise<number[]> {
  await page.mouse.move(x, y);
  const values = view(page).getByRole("tooltip").locator(".value");
  await expect(values).toHaveCount(3);
  return (await values.allInnerTexts()).map(parseFloat);
}

async function exported(workbench: Workbench, format: string): Promise<Buffer> {
  const dialog = workbench.page.getByRole("dialog", { name: "Export figure" });
  await button(workbench.page, "Export…").click();
  await dialog.getByRole("radio", { name: format }).check();
  const { bytes } = await workbench.saved(() => button(dialog, "Export").click());
  await expect(dialog).toBeHidden();
  return bytes;
}

const rowsOf = (csv: Buffer): number[][] =>
  String(csv)
    .trim()
    .split("\r\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));

test("a field answers the cursor, a probe and a dragged line", async ({ workbench, page }) => {
  await solve(workbench, CHANNEL);
  const middle = await spot(page, 0.5, 0.42);
  const [speed, x, y] = await readAt(page, middle);
  expect(speed).toBeCloseTo(1.5 * (1 - y * y), 2);

  await page.mouse.down();
  await page.mouse.move(middle[0] - 60, middle[1], { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await readAt(page, middle))[1]).toBeGreaterThan(x + 0.2);
  await page.keyboard.press("0");
  await expect.poll(async () => (await readAt(page, middle))[1]).toBe(x);

  await page.keyboard.press("p");
  await page.mouse.click(...middle);
  await workbench.enter("Position x", 1);
  await workbench.enter("Position y", 0.5);
  await expect(page.getByRole("option", { name: /P1/ })).toContainText("1.125");
  await button(page, "Make a measure of pressure").click();
  await workbench.run();
  expect(await workbench.keyNumber("p at P1")).toBeCloseTo(9, 3);
  await button(page, "Close this probe").click();

  await workbench.goTo("Results");
  await button(page, "Draw a profile line").click();
  await page.mouse.move(...(await spot(page, 0.7, 0.75)));
  await page.mouse.down();
  await page.mouse.move(...(await spot(page, 0.703, 0.15)), { steps: 4 });
  await page.mouse.up();
  await expect(page.getByRole("region", { name: "Profile" })).toBeVisible();
  await workbench.expectAccessible();

  await button(page, "Open this profile").click();
  const rows = rowsOf(await exported(workbench, "CSV")).filter(([, value]) => value > 0);
  expect(rows.length).toBeGreaterThan(20);
  for (const [height, value] of rows) expect(value).toBeCloseTo(1.5 * (1 - Math.min(1, height) ** 2), 1);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(figureList(page).getByRole("option", { name: "Profile 1" })).toBeHidden();
});

test("runs and measured points are compared, and their names stay text", async ({ workbench, page }) => {
  await solve(workbench, CHANNEL);
  await button(page, "Keep this run").click();
  await workbench.enter("Name of run 1", HOSTILE);
  await workbench.goTo("Fluid");
  await workbench.enter("Viscosity", 2);
  await workbench.run();
  await workbench.goTo("Results");

  await page.getByRole("combobox", { name: "Below the axis" }).selectOption({ label: HOSTILE });
  await page.getByRole("combobox", { name: "Field" }).selectOption("p");
  const [above] = await readAt(page, await spot(page, 0.4, 0.3));
  await expect.poll(async () => (await readAt(page, await spot(page, 0.4, 0.6)))[0]).toBeCloseTo(above / 2, 2);

  await button(page, "Add a figure").click();
  await page.getByRole("menuitem", { name: "Profile along wall" }).click();
  await page.getByRole("switch", { name: HOSTILE }).check();
  await workbench.drop("=1+1.csv", "x;tau\n1;5,9\n2;6,1\n");
  await button(page, "Add points").click();

  await page.getByRole("radio", { name: "Paper" }).check();
  const preview = page.getByRole("group", { name: "Paper preview" });
  await expect(preview).toContainText("=1+1");
  await expect(preview).toContainText("</text><script>");

  const csv = await exported(workbench, "CSV");
  expect(String(csv)).toContain("'=1+1: x");
  expect(rowsOf(csv)[1].map((value) => Math.abs(value).toFixed(1))).toEqual(["0.1", "6.0", "0.1", "3.0", "2.0", "6.1"]);

  await workbench.goTo("Report");
  await expect(page.frameLocator("iframe").getByRole("heading", { name: "Boundaries" })).toBeVisible();
  const report = await workbench.saved(() => button(page, "Export report").click());
  expect(String(report.bytes)).not.toContain("<script");
});

test("a sweep is stepped through, and its figure is saved and exported as previewed", async ({ workbench, page }) => {
  await solve(workbench, { ...CHANNEL, sweep: { parameter: "fluid.viscosity", values: [1, 2, 4] } });
  expect(rowsOf(await exported(workbench, "CSV")).map(([, drop]) => Math.round(drop))).toEqual([12, 24, 48]);

  await figureList(page).getByRole("option", { name: "Pressure" }).click();
  await page.getByRole("slider", { name: "Frame" }).press("Home");
  await expect.poll(() => workbench.keyNumber("Pressure drop")).toBeCloseTo(12, 3);
  await button(page, "Play").click();
  await expect.poll(() => workbench.keyNumber("Pressure drop")).toBeCloseTo(48, 3);

  await workbench.enter("Title", "Pressure at \\eta_0");
  await page.getByRole("radio", { name: "Paper" }).check();
  await page.getByRole("combobox", { name: "Size" }).selectOption({ label: "Two columns" });
  const sheet = page.getByRole("group", { name: "Paper preview" }).locator("svg");
  await expect(sheet).toHaveAttribute("width", "190mm");
  const svg = String(await exported(workbench, "SVG"));
  const words = [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);
  expect(words).toEqual(await sheet.locator("text").allTextContents());
  expect(words).toContain("η");
  expect(svg).toContain(`height="${await sheet.getAttribute("height")}"`);

  await workbench.openFile(await workbench.saved(() => page.keyboard.press("ControlOrMeta+s")));
  await expect(figureList(page).getByRole("option", { name: "Pressure at η0" })).toBeVisible();
});

test("a view becomes the figure's range, and its axes can be scaled", async ({ workbench, page }) => {
  await solve(workbench, { ...CHANNEL, units: "si" });
  await button(page, "Axes").click();
  await expect(workbench.field("Horizontal axis to")).toHaveValue("4");
  await view(page).focus();
  for (const key of ["+", "+"]) await page.keyboard.press(key);
  await expect.poll(async () => (await readAt(page, await spot(page, 0.2, 0.45)))[1]).toBeGreaterThan(1.1);
  await button(page, "Frame the figure on this view").click();
  await expect(workbench.field("Horizontal axis to")).toHaveValue("3.02");

  await workbench.enter("Horizontal axis reference", "500 mm");
  await page.getByRole("radio", { name: "Paper" }).check();
  const texts = page.getByRole("group", { name: "Paper preview" }).locator("text");
  await expect(texts).toContainText(["6", "x", "/", "H"]);

  await button(page, "Reset this figure").click();
  await expect(workbench.field("Horizontal axis to")).toHaveValue("4");
});
