// The second shell: the window's files and one WebSocket per tab, on the loopback interface only.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { WebSocketServer, type WebSocket } from "ws";
import { errorCode } from "../../files/disk";
import { MAXIMUM_FILE_BYTES } from "../../files/limits";
import { InputError } from "../../solver/errors";
import { pageServer } from "../pages";
import type { Channel } from "../protocol";
import { Session, type Services } from "../session";
import { browserShell } from "./browser-shell";

export interface ServerOptions extends Services {
  /** The folder of the built window. */
  pages: string;
  /** 0 is any free one. */
  port: number;
  /** A file for each new tab to open. */
  file?: string;
}

export interface Server {
  /** With the token, which whoever has it may act as the user. */
  address: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const WRONG_TOKEN = "Open the whole address that vena serve printed, with its token.";

/** Another name here means that some site has pointed its own at us. Any port will do, as through an SSH tunnel. */
const isLocalHost = (host = ""): boolean => /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);

function sameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Why a request is refused, if it is. Scripts, styles and fonts are the same public files for everyone; the page
 * and the socket, through which all else goes, need the token. A cookie would leak it to every other local port.
 */
function refusal(
  { headers: { host, origin }, url = "" }: IncomingMessage,
  token: string,
  isSocket: boolean,
): string | undefined {
  if (!isLocalHost(host)) return "Wrong Host.";
  if ((isSocket || origin !== undefined) && origin !== `http://${host}`) return "Wrong Origin.";
  const address = URL.parse(url, `http://${LOOPBACK}`);
  if (!isSocket && address?.pathname.startsWith("/assets/")) return undefined;
  return sameSecret(address?.searchParams.get("token") ?? "", token) ? undefined : WRONG_TOKEN;
}

const channelOf = (socket: WebSocket): Channel => ({
  send: (message) => socket.send(message),
  listen: (receive) => socket.on("message", receive),
});

export async function startServer(options: ServerOptions): Promise<Server> {
  const token = randomBytes(24).toString("base64url");
  const page = pageServer(options.pages);
  const servePage = getRequestListener((request) => page(request.url));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAXIMUM_FILE_BYTES });
  const sessions = new Set<Session>();

  function connect(socket: WebSocket): void {
    const session = new Session(channelOf(socket), browserShell, options);
    sessions.add(session);
    if (options.file) session.requestOpen(options.file);
    socket.on("error", () => socket.terminate());
    socket.on("close", () => void session.dispose().then(() => sessions.delete(session)));
  }

  const server = createServer((request, response) => {
    const reason = refusal(request, token, false);
    if (reason) response.writeHead(403, { "Content-Type": "text/plain" }).end(reason);
    else void servePage(request, response);
  });
  server.on("upgrade", (request, socket, head) => {
    socket.on("error", () => socket.destroy());
    if (refusal(request, token, true)) socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n");
    else sockets.handleUpgrade(request, socket, head, connect);
  });

  await once(server.listen(options.port, LOOPBACK), "listening").catch((error: unknown) => {
    const problem = errorCode(error) === "EADDRINUSE" ? "is in use" : "may not be used";
    throw new InputError(`port ${options.port} ${problem}. Leave --port out to take any free one.`, "--port");
  });
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await Promise.all([...sessions].map((session) => session.dispose()));
    },
  };
}
