import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../out/cli/index.js", import.meta.url));

export interface Server {
  url: string;
  process: ChildProcess;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts the built `vena serve`, with its recent files and unsaved work in a folder of their own. */
export async function serve(dataFolder: string): Promise<Server> {
  const child = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], {
    env: { ...process.env, VENA_DATA_DIR: dataFolder },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "exit");
  let complaints = "";
  child.stderr.on("data", (chunk) => (complaints += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    let printed = "";
    child.stdout.on("data", (chunk) => {
      const address = /http:\S+(?=\s)/.exec((printed += chunk));
      if (address) resolve(address[0]);
    });
    void exited.then(() => reject(new Error(`vena serve ended at once. Has Vena been built?\n${complaints}`)));
  });
  async function stop(signal?: NodeJS.Signals): Promise<void> {
    child.kill(signal);
    await exited;
  }
  return { url, process: child, stop };
}
