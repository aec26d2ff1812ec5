// Follows docs/tutorial.md, and takes its pictures and the README's on the way: npm run pictures
import { expect, test } from "../support/fixture";

/** Time for the last redraw and for thumbnails to load, in milliseconds. */
const SETTLING = 1000;

test("the manual's pictures", async ({ workbench, page }) => {
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  async function take(name: string) {
    await page.mouse.move(400, 2);
    await page.waitForTimeout(SETTLING);
    await page.screenshot({ path: `docs/images/${name}.png` });
  }

  await expect(page.getByText("Start here")).toBeVisible();
  await take("tutorial-gallery");

  await workbench.openExample("4:1 contraction, Oldroyd-B");
  await workbench.run();
  await take("tutorial-solve");

  await page.setViewportSize({ width: 1440, height: 810 });
  await workbench.goTo("Results");
  await press("Show the lower panel");
  await take("workbench");
  await press("Hide the lower panel");
  await page.setViewportSize({ width: 1280, height: 720 });

  await workbench.goTo("Geometry");
  await workbench.enter("Upstream half height", 6);
  await workbench.run();
  console.log(`Vortex length at a height of 6: ${await workbench.keyNumber("Vortex length")}`);

  await press("Add a sweep");
  await workbench.enter("Values", "0, 0.5, 1");
  await workbench.run();
  await take("tutorial-sweep");

  await workbench.goTo("Results");
  await page.getByRole("option", { name: "Speed and streamlines" }).click();
  await press("Export…");
  await take("tutorial-export");
});
