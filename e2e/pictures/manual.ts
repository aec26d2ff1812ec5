// Follows docs/tutorial.md, and takes its pictures and the README's on the way: npm run pictures
import { writeFile } from "node:fs/promises";
import { expect, test } from "../support/fixture";
import { takePicture } from "./picture";

test("the manual's pictures", async ({ workbench, page }) => {
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const take = (name: string) => takePicture(page, name);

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
  await press("Export…");
  await page.getByRole("radio", { name: "PNG" }).click();
  await workbench.enter("Resolution", 300);
  await writeFile("docs/images/contraction.png", (await workbench.saved(() => press("Export"))).bytes);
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
