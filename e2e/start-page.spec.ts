import { readdirSync } from "node:fs";
import { CHANNEL } from "./support/cases";
import { expect, test } from "./support/fixture";
import { serve } from "./support/server";

const entity = (...pairs) => pairs.join("\n");
const line = (x1, y1, x2, y2) => entity(0, "LINE", 8, "wall", 10, x1, 20, y1, 11, x2, 21, y2);
const DRAWING = entity(
  ...[0, "SECTION", 2, "ENTITIES"],
  ...[line(0, 0, 4, 0), line(4, 0, 4, 1), line(4, 1, 0, 2), line(0, 2, 0, 0)],
  ...[0, "TEXT", 8, "notes", 10, 1, 20, 1, 1, "Nozzle"],
  ...[0, "ENDSEC", 0, "EOF"],
);

test("the gallery shows every example with its picture, and can be searched", async ({ workbench, page }) => {
  const cards = page.getByRole("main").getByRole("listitem");
  await expect(cards).toHaveCount(readdirSync("resources/examples").length);
  await expect(cards.filter({ hasNot: page.locator("img") }), "npm run thumbnails draws them").toHaveCount(0);
  await expect(cards.first()).toContainText("4:1 contraction, Oldroyd-B");
  await page.getByRole("searchbox").fill("crank-nicolson RINGS");
  await expect(cards).toHaveCount(1);
  await workbench.openExample("Crank–Nicolson rings");
});

test("leaving unsaved work asks first", async ({ workbench, page }) => {
  await workbench.openCase(CHANNEL);
  await workbench.goTo("Fluid");
  await workbench.enter("Viscosity", 2);
  await page.getByRole("button", { name: "Start page" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  await expect(workbench.field("Viscosity")).toHaveValue("2");

  await page.getByRole("button", { name: "Start page" }).click();
  await workbench.saved(() => page.getByRole("dialog").getByRole("button", { name: "Save", exact: true }).click());
  await expect(page.getByRole("searchbox")).toBeVisible();
});

test("unsaved work is offered after a crash", async ({ workbench, page, server, dataFolder }) => {
  await workbench.openCase(CHANNEL);
  await workbench.goTo("Fluid");
  await workbench.enter("Viscosity", 7);
  await expect.poll(() => readdirSync(dataFolder, { recursive: true }).join()).toContain("note.json");
  await server.stop("SIGKILL");

  const next = await serve(dataFolder);
  try {
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(next.url);
    await page.getByRole("button", { name: "Recover" }).click();
    await workbench.goTo("Fluid");
    await expect(workbench.field("Viscosity")).toHaveValue("7");
  } finally {
    await page.close();
    await next.stop();
  }
});

test("a dropped drawing is previewed with what was left out, and a stray file is refused", async ({
  workbench,
  page,
}) => {
  await workbench.drop("notes.docx", "?");
  await expect(page.getByRole("log")).toContainText("notes.docx is not a project");
  await workbench.drop("nozzle.DXF", DRAWING);
  const dialog = page.getByRole("dialog", { name: "Import nozzle.DXF" });
  await expect(dialog).toContainText("4 × 2");
  await expect(dialog).toContainText(/text/i);
  await dialog.getByRole("button", { name: "Start a new case" }).click();
  await expect(page.locator("[aria-current=step]")).toHaveText("Geometry");
});

test("the fluid of a drawing is chosen by a click, and its unit from a list", async ({ workbench, page }) => {
  const box = (layer, x, y, toX, toY) =>
    entity(0, "LWPOLYLINE", 8, layer, 70, 1, 10, x, 20, y, 10, toX, 20, y, 10, toX, 20, toY, 10, x, 20, toY);
  const shapes = [box("chip", 0, 0, 40, 20), box("channel", 5, 9, 35, 11), box("channel", 19, 11, 21, 17)];
  await workbench.drop("chip.dxf", entity(0, "SECTION", 2, "ENTITIES", ...shapes, 0, "ENDSEC", 0, "EOF"));
  const dialog = page.getByRole("dialog", { name: "Import chip.dxf" });
  await expect(dialog).toContainText("40 × 20");
  await dialog.getByRole("checkbox", { name: "Region 2" }).click();
  await expect(dialog).toContainText("30 × 2");
  await dialog.getByRole("checkbox", { name: "Region 3" }).click({ modifiers: ["Shift"] });
  await dialog.getByRole("combobox", { name: "Unit of the file" }).selectOption("millimetres");
  await expect(dialog).toContainText("30 mm × 8 mm");
  await dialog.getByRole("switch", { name: "channel" }).click();
  await expect(dialog).toContainText("40 mm × 20 mm");
  await dialog.getByRole("button", { name: "Start a new case" }).click();
  await expect(page.locator("[aria-current=step]")).toHaveText("Geometry");
});
