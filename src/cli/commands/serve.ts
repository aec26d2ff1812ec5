import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readBytes } from "../../files/disk";
import { loadBytes } from "../../files/load";
import { startServer } from "../../host/server/server";
import { dataFolder, Settings } from "../../host/settings";
import { builtPath, launchProcess } from "../../host/solver/launch";
import { InputError } from "../../solver/errors";
import { EXIT, print, printNote, type ExitStatus } from "../terminal";

function openInBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ["open"],
    win32: ["rundll32", "url.dll,FileProtocolHandler"],
  };
  const [program, ...words] = openers[process.platform] ?? ["xdg-open"];
  // The address is printed as well, which is all that can be done without a browser.
  spawn(program, [...words, address], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

export default async function serve(file: string | undefined, { port = 0, open = false }): Promise<ExitStatus> {
  const pages = builtPath("renderer");
  if (!existsSync(pages)) throw new InputError("The window has not been built. Run npm run build.");
  if (file) await loadBytes(await readBytes(file), file);
  const folder = dataFolder();
  const server = await startServer({
    pages,
    port,
    file: file && resolve(file),
    dataFolder: folder,
    settings: new Settings(folder),
    launch: launchProcess,
  });
  const stopped = new Promise((stop) => process.on("SIGINT", stop).on("SIGTERM", stop));
  print(server.address);
  printNote("Open this address in a browser on this computer. Ctrl-C stops Vena.");
  if (open) openInBrowser(server.address);
  await stopped;
  await server.close();
  return EXIT.answer;
}
