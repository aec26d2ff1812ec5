import { expect, test } from "./support/fixture";

test("a newcomer gets a vortex, its length, a figure and a saved project", async ({ workbench, page }) => {
  await workbench.openExample("4:1 contraction, Oldroyd-B");
  const residual = async () => parseFloat((await page.getByText(/^Residual \d/).innerText()).split(" ")[1]);

  await test.step("the example gives the published length", async () => {
    await workbench.run();
    // Alves, Oliveira and Pinho, J. Non-Newtonian Fluid Mech. 110 (2003) 45: 1.373 at De = 1.
    expect(Math.abs((await workbench.keyNumber("Vortex length")) / 1.373 - 1)).toBeLessThan(0.02);
  });
  const original = await workbench.keyNumber("Vortex length");

  await test.step("a changed height makes the result stale, and does not drop it", async () => {
    await workbench.goTo("Geometry");
    await workbench.enter("Upstream half height", 6);
    await expect(workbench.state).toHaveText("Out of date");
    await workbench.goTo("Solve");
    expect(await workbench.keyNumber("Vortex length")).toBe(original);
  });

  await test.step("the residual falls, and the vortex grows with the height", async () => {
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expect(page.getByRole("figure", { name: "Residual" })).toBeVisible();
    await workbench.finished();
    await expect.poll(residual).toBeLessThan(1e-5);
    const ratio = (await workbench.keyNumber("Vortex length")) / original;
    expect(ratio).toBeGreaterThan(1.4);
    expect(ratio).toBeLessThan(1.7);
  });
  const length = await workbench.keyNumber("Vortex length");

  await test.step("the field is exported as an SVG", async () => {
    const { name, bytes } = await workbench.exportSvg();
    expect(name).toMatch(/\.svg$/);
    const fills = new Set(bytes.toString().match(/fill="(#\w+|rgb[^"]*)"/g));
    expect(fills.size).toBeGreaterThan(8);
  });

  await test.step("the project reopens with its result", async () => {
    const project = await workbench.saved(() => page.keyboard.press("ControlOrMeta+s"));
    await expect(page.getByText("Edited")).toHaveCount(0);
    await page.reload();
    await workbench.openFile(project);
    await workbench.finished();
    expect(await workbench.keyNumber("Vortex length")).toBe(length);
    await workbench.goTo("Geometry");
    await expect(workbench.field("Upstream half height")).toHaveValue("6");
  });
});
