import { expect, test } from "./support/fixture";

/** The symmetric jet gives way at a density of 27. */
const EXPANSION = {
  format: 1,
  study: "flow",
  geometry: {
    template: "contraction",
    upstreamHeight: 1,
    downstreamHeight: 3,
    upstreamLength: 2,
    downstreamLength: 30,
  },
  mesh: { resolution: "coarse", size: 1.2, cornerSize: 0.3, wallSize: 0.3 },
  fluid: { model: "newtonian", density: 36, viscosity: 1 },
};
const CHECKED = { timeout: 60_000 };

test("a steady flow is found unstable unasked, and followed to its other branch", async ({ workbench, page }) => {
  const status = page.getByRole("contentinfo");
  await workbench.openCase(EXPANSION);
  await workbench.run();
  await expect(status).toContainText("Unstable", CHECKED);
  await expect(page.getByRole("alert", { name: "Stability" })).toContainText("an antisymmetric mode");
  await expect(page.getByRole("button", { name: "Find the onset" })).toBeVisible();

  await page.getByRole("button", { name: "Show the mode" }).click();
  expect(await workbench.keyNumber("Growth rate")).toBeGreaterThan(0);

  await page.getByRole("button", { name: "Follow it" }).click();
  await expect(status.getByRole("button", { name: "Stable", exact: true })).toBeVisible(CHECKED);
  expect(await workbench.keyNumber("Flow rate")).toBeCloseTo(2);
});
