import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture";
import { drag, handle, middleOf, pull } from "./support/pointer";

const CONTRACTION = {
  study: "flow",
  geometry: {
    template: "contraction",
    upstreamHeight: 4,
    downstreamHeight: 1,
    upstreamLength: 12,
    downstreamLength: 12,
  },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
};

async function quality(page: Page, title: string): Promise<number> {
  const section = page.getByRole("region", { name: "Quality" });
  await expect(section).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
  const value = section.locator("dl > div").filter({ has: page.getByText(title, { exact: true }) });
  return parseFloat((await value.getByRole("definition").innerText()).replaceAll(",", ""));
}

const picture = (page: Page): Promise<string> =>
  page
    .getByRole("application", { name: "Mesh" })
    .locator("canvas")
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test("the elliptic grid follows an attraction line, and its folds are marked", async ({ page, workbench }) => {
  await workbench.openCase({ ...CONTRACTION, mesh: { kind: "elliptic", resolution: "coarse" } });
  await workbench.goTo("Mesh");
  expect(await quality(page, "Cells")).toBe(54 * 12);
  const line = page.getByRole("option", { name: /Line across/ });
  const [before, index] = [await picture(page), await line.innerText()];

  await pull(page, await middleOf(handle(page, "lineAttractions.0")), [70, 0]);
  await expect.poll(() => line.innerText()).not.toBe(index);
  await expect.poll(async () => (await picture(page)) === before).toBe(false);
  await page.mouse.up();
  await workbench.expectAccessible();

  await workbench.enter("Amplitude", 5000);
  await expect(page.getByText(/folded or flat/)).toBeVisible();
  await expect(page.locator("[data-fault]").first()).toBeAttached();

  await page.getByRole("application").focus();
  for (let step = 0; step < 2; step++) await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(async () => (await picture(page)) === before).toBe(true);
});

test("a refinement point is placed, dragged and deleted", async ({ page, workbench }) => {
  await workbench.openCase({ ...CONTRACTION, mesh: { kind: "triangles", resolution: "coarse" } });
  await workbench.goTo("Mesh");
  const cells = await quality(page, "Cells");
  const [x, y] = await middleOf(page.getByRole("application"));

  await page.getByRole("button", { name: "Refinement point" }).click();
  await drag(page, [x - 100, y], [40, 0]);
  await expect.poll(() => quality(page, "Cells")).toBeGreaterThan(cells + 50);
  await drag(page, await middleOf(handle(page, "refinements.0")), [-60, 0]);
  expect((await middleOf(handle(page, "refinements.0")))[0]).toBeLessThan(x - 140);

  const plain = await picture(page);
  await page.getByRole("combobox", { name: "Colour by" }).selectOption({ label: "Smallest angle" });
  await expect(page.getByRole("img", { name: "Histogram: Smallest angle" })).toBeVisible();
  await expect.poll(async () => (await picture(page)) === plain).toBe(false);
  await workbench.expectAccessible();

  await page.getByRole("application").press("Delete");
  await expect.poll(() => quality(page, "Cells")).toBe(cells);
});

test("after a run, the mesh on show is the one that followed the polymer's stress", async ({ page, workbench }) => {
  await workbench.openCase({
    study: "flow",
    geometry: { template: "obstacle", radius: 1, height: 2, upstreamLength: 5, downstreamLength: 10 },
    fluid: { model: "oldroyd-b", density: 0, solventViscosity: 0.59, polymerViscosity: 0.41, relaxationTime: 0.4 },
    mesh: { resolution: "coarse" },
  });
  await workbench.goTo("Mesh");
  const plain = await quality(page, "Cells");
  await workbench.run();
  await workbench.goTo("Mesh");
  await expect(page.getByText("the mesh that the last run ended on")).toBeVisible();
  await expect.poll(() => quality(page, "Cells")).toBeGreaterThan(plain);

  await page.getByRole("switch", { name: "Follow the stress" }).click();
  await expect.poll(() => quality(page, "Cells")).toBe(plain);
});
