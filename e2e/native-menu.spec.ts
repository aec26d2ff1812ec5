// Electron's menus only send commands to the page. Here they come over the browser's connection.
import type { WebSocketRoute } from "@playwright/test";
import { encode } from "../src/files/packing";
import { CHANNEL } from "./support/cases";
import { expect, test } from "./support/fixture";

test("a menu's Undo goes to the typing or else to the project, and a dialog holds commands back", async ({
  workbench,
  page,
}) => {
  let socket: WebSocketRoute;
  await page.routeWebSocket(/./, (route) => void (socket = route).connectToServer());
  await page.reload();
  const choose = (command: string) => socket.send(Buffer.from(encode({ t: "q", m: "emit", a: ["command", command] })));
  await workbench.openCase(CHANNEL);
  await workbench.goTo("Fluid");
  const viscosity = workbench.field("Viscosity");
  await workbench.enter("Viscosity", 2);
  await viscosity.press("End");
  await viscosity.press("5");
  await expect(viscosity).toHaveValue("25");
  choose("undo");
  await expect(viscosity).toHaveValue("2");
  await viscosity.blur();
  choose("undo");
  await expect(viscosity).toHaveValue("1");

  choose("redo");
  choose("about");
  await page.getByRole("dialog").waitFor();
  choose("undo");
  choose("close");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.keyboard.press("Escape");
  await expect(viscosity).toHaveValue("2");
});
