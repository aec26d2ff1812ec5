import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture";
import { drag, handle, middleOf, pixelsOfEmptyPage, pull, type Pixel } from "./support/pointer";

const STEP = {
  study: "flow",
  geometry: { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 4, downstreamLength: 16 },
  fluid: { model: "newtonian", density: 1, viscosity: 0.05 },
};

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const vertices = (page: Page) => page.locator("[data-vertex]");
const boundaries = (page: Page) => page.getByRole("listbox", { name: "Boundaries" }).getByRole("option");

async function previewedReattachment(page: Page): Promise<number> {
  const note = page.getByRole("group", { name: "Preview" });
  await expect(note).toHaveAttribute("aria-busy", "false", { timeout: 90_000 });
  await expect(note).toContainText("Coarse preview");
  return Number(/Reattachment length\s+≈ ([\d.]+)/.exec(await note.innerText())?.[1]);
}

test("the flow follows a step's height while it is dragged", async ({ page, workbench }) => {
  await workbench.openCase(STEP);
  const height = workbench.field("Outlet height");
  const [x, y] = await middleOf(handle(page, "outletHeight"));

  await pull(page, [x, y], [0, -15]);
  const shallow = await previewedReattachment(page);
  const streamlines = await page.locator("[data-streamlines]").getAttribute("d");
  await page.mouse.move(x, y + 40, { steps: 4 });
  await expect.poll(async () => Number(await height.inputValue())).toBeGreaterThan(2.5);
  expect(await previewedReattachment(page)).toBeGreaterThan(1.5 * shallow);
  await expect(page.locator("[data-streamlines]")).not.toHaveAttribute("d", streamlines!);
  expect(Math.abs((await middleOf(handle(page, "outletHeight")))[1] - (y + 40))).toBeLessThan(8);
  await page.mouse.up();
  await workbench.expectAccessible();

  await test.step("the whole drag is one undo step", async () => {
    await page.keyboard.press("ControlOrMeta+z");
    await expect(height).toHaveValue("2");
    await expect(button(page, "Undo")).toBeDisabled();
  });

  await test.step("Escape abandons a drag", async () => {
    await pull(page, await middleOf(handle(page, "outletHeight")), [0, 30]);
    await expect(height).not.toHaveValue("2");
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await expect(height).toHaveValue("2");
    await expect(button(page, "Undo")).toBeDisabled();
  });
});

test("a dimension is typed on the drawing, with its unit", async ({ page, workbench }) => {
  const geometry = { template: "channel", length: 0.004, height: 0.001 };
  await workbench.openCase({ ...STEP, units: "si", geometry });
  await button(page, "Length: 4 mm").click();
  await page.keyboard.type("0,25 cm");
  await page.keyboard.press("Enter");
  await expect(button(page, "Length: 2.5 mm")).toBeFocused();
  await expect(workbench.field("Length")).toHaveValue("2.5");
});

test("a die with a fillet is drawn from nothing, solved, and undone", async ({ page, workbench }) => {
  await button(page, "Draw a shape").click();
  const at = await pixelsOfEmptyPage(page);
  // prettier-ignore
  for (const [x, y] of [[0, 0], [12, 0], [12, 1], [6, 1], [6, 4], [0, 4], [0, 0]])
    await page.mouse.click(at(x, y)[0] + 2, at(x, y)[1] - 1);
  await expect(vertices(page)).toHaveCount(6);

  await page.keyboard.press("f");
  await drag(page, at(6, 1), [at(6.5, 1)[0] - at(6, 1)[0], 0]);
  await expect(workbench.field("Fillet radius")).toHaveValue("0.5");
  await workbench.enter("Fillet radius", 4);
  await expect(page.getByRole("alert")).toHaveText("A fillet would not fit between its edges.");
  await workbench.enter("Fillet radius", 0.8);

  await button(page, "Select").click();
  for (const [x, y, label] of [
    [0, 2, "Inflow"],
    [12, 0.5, "Outflow"],
    [6, 0, "Symmetry"],
  ] as const) {
    await page.mouse.click(...at(x, y));
    await page.getByRole("combobox", { name: "Condition" }).selectOption({ label });
  }
  await expect(boundaries(page)).toHaveText([/centre\s*Symmetry/, /outlet\s*Outflow/, /wall\s*Wall/, /inlet\s*Inflow/]);
  await workbench.expectAccessible();

  await workbench.run();
  await workbench.goTo("Solve");
  expect(await workbench.keyNumber("Flow rate")).toBeCloseTo(4, 3);
  // The land alone takes 3 η Q L / h³, and the entry adds less than two heights to its length of 6.
  expect(await workbench.keyNumber("Pressure drop")).toBeGreaterThan(12 * 6);
  expect(await workbench.keyNumber("Pressure drop")).toBeLessThan(12 * 8);

  await workbench.goTo("Geometry");
  for (let step = 0; step < 5; step++) await page.keyboard.press("ControlOrMeta+z");
  await expect(vertices(page)).toHaveCount(6);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(vertices(page)).toHaveCount(0);
  await expect(page.getByText("Click the corners of the fluid")).toBeVisible();
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a two-stage die is drawn in millimetres, and its gap is named and swept", async ({ page, workbench }) => {
  const fluid = { model: "newtonian", density: 1000, viscosity: 1000 };
  await workbench.openCase({ study: "flow", units: "si", depth: 0.1, geometry: { outline: [] }, fluid });
  const at = await pixelsOfEmptyPage(page);
  // prettier-ignore
  for (const [x, y] of [[0, 0], [0, 5], [2, 5], [4, 3], [6, 3], [8, 1]]) await page.mouse.click(...at(x, y));
  await page.mouse.move(...at(10, 1));
  await page.keyboard.type("4");
  await page.keyboard.press("Enter");
  for (const [x, y] of [
    [12, 0],
    [0, 0],
  ])
    await page.mouse.click(...at(x, y));
  await expect(vertices(page)).toHaveCount(8);
  await page.keyboard.press("f");
  await page.mouse.click(...at(8, 1));
  await workbench.enter("Fillet radius", 1);
  await button(page, "Select").click();

  // prettier-ignore
  for (const [x, y, label] of [[12, 0.5, "Outflow"], [7, 0, "Symmetry"], [0, 4, "Inflow"]] as const) {
    await page.mouse.click(...at(x, y));
    await page.getByRole("combobox", { name: "Condition" }).selectOption({ label });
  }
  await workbench.enter("Mean velocity", "3.6 kg/h");
  await expect(workbench.field("Mass flow rate")).toHaveValue("3.6");

  await button(page, "Gap: 1 mm").click();
  await page.keyboard.press("Tab");
  await workbench.enter("Name of Gap on the drawing", "gap");
  await expect(workbench.field("gap")).toHaveValue("1");
  await drag(page, at(11, 1), [0, at(11, 0.5)[1] - at(11, 1)[1]]);
  await expect(workbench.field("gap")).toHaveValue("0.5");

  await button(page, "Length: 4 mm").click();
  await page.keyboard.type("20");
  await page.keyboard.press("Enter");
  await button(page, "Frame the whole shape").click();
  for (const kept of ["Length: 20 mm", "gap: 0.5 mm", "Gap: 3 mm", "Gap: 5 mm", "Fillet radius: 1 mm"])
    await expect(button(page, kept)).toBeVisible();
  await expect(button(page, "Angle: 45°")).toHaveCount(2);
  await workbench.expectAccessible();

  await workbench.goTo("Solve");
  await page.getByRole("button", { name: "Add a sweep" }).click();
  await workbench.enter("Values", "0.8, 1");
  await workbench.run();
  const row = page.getByRole("region", { name: "Key numbers" }).getByRole("row", { name: "Pressure drop" });
  await row.getByRole("button", { name: /Pa$/ }).click();
  await page.getByRole("menuitem", { name: "bar", exact: true }).click();
  // The land alone takes 3 η q L / h³ = 6 bar, and what lies before it adds less than a tenth.
  expect(await workbench.keyNumber("Pressure drop")).toBeGreaterThan(6);
  expect(await workbench.keyNumber("Pressure drop")).toBeLessThan(6.6);
});

test("an outline is edited by keyboard, and marked where it is wrong", async ({ page, workbench }) => {
  await button(page, "Draw a shape").click();
  const at = await pixelsOfEmptyPage(page);
  const by = (dx: number, dy: number): Pixel => [at(dx, dy)[0] - at(0, 0)[0], at(dx, dy)[1] - at(0, 0)[1]];
  await page.keyboard.press("r");
  await drag(page, at(0, 0), by(10, 4));
  await page.keyboard.press("o");
  await drag(page, at(3, 2), by(1, 0));
  await expect(boundaries(page)).toHaveText([/wall/, /body/]);
  await expect(workbench.field("Radius")).toHaveValue("1");

  await page.keyboard.press("ArrowRight");
  await expect(workbench.field("Centre x")).toHaveValue("3.5");
  await workbench.enter("Centre y", 3.5);
  await expect(page.locator("[data-fault]").first()).toBeAttached();
  await expect(page.getByText("Hole 1 crosses or touches the outline.")).toBeVisible();

  await page.getByRole("application").press("Delete");
  await expect(page.locator("[data-fault]")).toHaveCount(0);
  await page.keyboard.press("]");
  await expect(page.getByRole("heading", { name: "Vertex 1" })).toBeVisible();
  await page.mouse.dblclick(...at(5, 4));
  await expect(vertices(page)).toHaveCount(5);
  await expect(workbench.field("Position x")).toHaveValue("5");
});

/** A channel 4 long and 1 high, whose pressure drop of 48 drives a flow of 1. */
function channelMesh(): string {
  const nodes = [0, 1, 2, 3, 4].flatMap((x) => [0, 1].map((y) => `${2 * x + y + 1} ${x} ${y} 0`));
  const cells = [1, 3, 5, 7].map((n) => `3 2 9 9 ${n} ${n + 2} ${n + 3} ${n + 1}`);
  const elements = ["1 2 1 1 1 2", "1 2 2 2 9 10", ...cells].map((element, k) => `${k + 1} ${element}`);
  const section = (name: string, lines: string[]) => [`$${name}`, lines.length, ...lines, `$End${name}`];
  return [
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat",
    ...section("PhysicalNames", ['1 1 "left"', '1 2 "right"']),
    ...section("Nodes", nodes),
    ...section("Elements", elements),
  ].join("\n");
}

test("the boundaries of an imported mesh are given conditions", async ({ page, workbench }) => {
  await workbench.drop("channel.msh", channelMesh());
  await button(page, "Start a new case").click();
  for (const [name, pressure] of Object.entries({ left: 48, right: 0 })) {
    await page.mouse.click(...(await middleOf(page.locator(`[data-boundary="${name}"]`))));
    await page.getByRole("combobox", { name: "Condition" }).selectOption({ label: "Pressure" });
    await workbench.enter("Pressure", pressure);
  }
  await expect(button(page, "Pen")).toBeDisabled();
  await workbench.run();
  await workbench.goTo("Solve");
  expect(await workbench.keyNumber("Flow rate")).toBeCloseTo(1, 3);
});
