// The built window's files, as both shells serve them.
import { readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { getMimeType } from "hono/utils/mime";

/** The page has its own policy, which is stricter. This one covers workers too, and forbids framing. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self' data: blob:",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const HEADERS = {
  "Content-Security-Policy": CONTENT_SECURITY_POLICY,
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

function listFiles(folder: string, prefix: string): [address: string, path: string][] {
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const address = `${prefix}/${name}`;
    return statSync(path).isDirectory() ? listFiles(path, address) : [[address, path]];
  });
}

/** An address is looked up in the list of files and never made into a path, so it cannot lead out of the folder. */
export function pageServer(folder: string): (url: string) => Promise<Response> {
  const files = new Map(listFiles(folder, "").map(([address, path]) => [encodeURI(address), path]));
  return async (url) => {
    const { pathname } = new URL(url);
    const path = files.get(pathname === "/" ? "/index.html" : pathname);
    const bytes = path && (await readFile(path).catch(() => undefined));
    if (!path || !bytes) return new Response("Not found", { status: 404, headers: HEADERS });
    return new Response(bytes, {
      headers: { ...HEADERS, "Content-Type": getMimeType(path) ?? "application/octet-stream" },
    });
  };
}
