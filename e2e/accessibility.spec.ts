import { CHANNEL } from "./support/cases";
import { test } from "./support/fixture";

for (const colorScheme of ["light", "dark"] as const)
  test(`axe finds no serious fault on any step, in the ${colorScheme} theme`, async ({ workbench, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.getByRole("option", { name: "Boundary layer" }).click();
    await workbench.expectAccessible();

    await workbench.openExample("A suction slot in a plate");
    await workbench.finished();
    await workbench.expectAccessible();

    await workbench.openCase({ ...CHANNEL, measure: { top: { kind: "maximum", field: "u" } } });
    await workbench.run();
    for (const step of ["Geometry", "Mesh", "Fluid", "Solve", "Results", "Report"]) {
      await workbench.goTo(step);
      await test.step(step, () => workbench.expectAccessible());
    }
  });
