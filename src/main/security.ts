import { protocol, session, type IpcMainEvent, type WebContents, type WebPreferences } from "electron";
import { pageServer } from "../host/pages";
import { builtPath } from "../host/solver/launch";

/** Under a scheme of its own the page has an origin, and unlike a `file:` page it cannot reach other files. */
const SCHEME = "vena";
export const PAGE = `${SCHEME}://app/`;

export const isFromPage = ({ senderFrame }: IpcMainEvent): boolean =>
  senderFrame?.parent === null && senderFrame.url.startsWith(PAGE);

export const webPreferences = (): WebPreferences => ({
  preload: builtPath("preload/index.cjs"),
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
});

/** Must come before the application is ready. */
export function declareScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

/** Serves the page, and denies it the network and every permission but writing to the clipboard. */
export function lockDown(): void {
  const page = pageServer(builtPath("renderer"));
  protocol.handle(SCHEME, (request) => page(request.url));
  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === "clipboard-sanitized-write";
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  defaultSession.webRequest.onBeforeRequest(
    { urls: ["http://*/*", "https://*/*", "ws://*/*", "wss://*/*"] },
    (_request, answer) => answer({ cancel: true }),
  );
  // With a language set, Chromium would download its dictionary.
  defaultSession.setSpellCheckerLanguages([]);
}

export function forbidNavigation(contents: WebContents): void {
  contents.on("will-navigate", (event) => event.preventDefault());
  contents.on("will-attach-webview", (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: "deny" }));
}
