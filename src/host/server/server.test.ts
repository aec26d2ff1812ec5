import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { temporaryFolder } from "../../files/temporary-folder.test-support";
import { fakeSolvers } from "../fakes.test-support";
import { connectPeer } from "../protocol";
import { Settings } from "../settings";
import { startServer } from "./server";

async function start(port = 0) {
  const dataFolder = temporaryFolder();
  const pages = join(dataFolder, "pages");
  mkdirSync(join(pages, "assets"), { recursive: true });
  writeFileSync(join(pages, "index.html"), "page");
  writeFileSync(join(pages, "assets", "main.js"), "script");
  writeFileSync(join(dataFolder, "private.txt"), "private");
  const server = await startServer({ pages, port, dataFolder, settings: new Settings(dataFolder), ...fakeSolvers() });
  onTestFinished(() => server.close());
  return new URL(server.address);
}

async function statusOf({ hostname, port }, path, headers = {}) {
  const [response] = await once(get({ hostname, port, path, headers }), "response");
  return response.resume().statusCode;
}

async function openSocket({ host }, query, options) {
  const socket = new WebSocket(`ws://${host}/socket${query}`, options);
  await once(socket, "open");
  return socket;
}

test("the page needs the token, a local Host and no foreign Origin", async () => {
  const address = await start();
  const page = `/${address.search}`;
  expect(address.hostname).toBe("127.0.0.1");
  expect(await statusOf(address, page)).toBe(200);
  expect(await statusOf(address, page, { host: "localhost:9000" })).toBe(200);
  expect(await statusOf(address, "/")).toBe(403);
  expect(await statusOf(address, `/?token=${"a".repeat(32)}`)).toBe(403);
  expect(await statusOf(address, page, { host: "localhost.example" })).toBe(403);
  expect(await statusOf(address, page, { origin: "http://other.example" })).toBe(403);
  expect((await fetch(address)).headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
});

test("only the window's own files are served", async () => {
  const address = await start();
  expect(await statusOf(address, "/assets/main.js")).toBe(200);
  for (const path of ["/../private.txt", "/assets/../../private.txt", "/assets/..%2f..%2fprivate.txt", "/assets/%"])
    expect(await statusOf(address, path + address.search)).toBe(404);
});

test("the socket needs the token, a local Host and the page's own Origin", async () => {
  const address = await start();
  const { origin, search } = address;
  const refused = (query, options) => expect(openSocket(address, query, options)).rejects.toThrow(/403/);
  await refused("?token=wrong", { origin });
  await refused(search, {});
  await refused(search, { origin: "http://127.0.0.1:1" });
  await refused(search, { origin: "http://other.example", headers: { host: "other.example" } });
});

test("a malformed message does not end the session", async () => {
  const address = await start();
  const socket = await openSocket(address, address.search, { origin: address.origin });
  const channel = { send: (message) => socket.send(message), listen: (receive) => socket.on("message", receive) };
  const host = connectPeer(channel, {}, []);
  for (const junk of ["", "text", Buffer.alloc(9, 255)]) socket.send(junk);
  await expect(host.$call("constructor")).rejects.toThrow(/not found/);
  expect(await host.session()).toMatchObject({ recent: [], theme: "system" });
});

test("a port in use is named", async () => {
  const { port } = await start();
  await expect(start(Number(port))).rejects.toThrow(`--port: port ${port} is in use`);
});
