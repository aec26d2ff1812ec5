// Opening and saving through the browser, so that the server never needs a path.
import type { FileFilter } from "../api";
import type { BrowserCalls } from "../protocol";

interface PickerOptions {
  suggestedName?: string;
  types: { description: string; accept: Record<string, string[]> }[];
}

/** The File System Access API, which lets a page save in place. Only Chromium has it. */
interface Pickers {
  showOpenFilePicker(options: PickerOptions): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker(options: PickerOptions): Promise<FileSystemFileHandle>;
}

interface HeldFile {
  name: string;
  /** Without it, writing is a download. */
  access?: FileSystemFileHandle;
  lastModified?: number;
}

/** A browser under remote control cannot operate these dialogs, but it can upload and download. */
const pickers = (): Pickers | undefined =>
  "showSaveFilePicker" in window && !navigator.webdriver ? (window as unknown as Pickers) : undefined;

const dotted = ({ extensions }: FileFilter): string[] => extensions.map((extension) => `.${extension}`);

const pickerTypes = (filter: FileFilter): PickerOptions["types"] => [
  { description: filter.name, accept: { "application/x-vena": dotted(filter) } },
];

function undefinedIfCancelled(error: unknown): undefined {
  if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
}

function upload(filter: FileFilter): Promise<File | undefined> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: dotted(filter).join() });
  return new Promise((resolve) => {
    input.onchange = () => resolve(input.files?.[0]);
    input.oncancel = () => resolve(undefined);
    input.click();
  });
}

function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const toBlob = (bytes: Uint8Array, type = "application/octet-stream"): Blob =>
  new Blob([bytes as Uint8Array<ArrayBuffer>], { type });

export function browserCalls(): BrowserCalls {
  const held: HeldFile[] = [];
  const hold = (file: HeldFile): number => held.push(file) - 1;
  return {
    async pickSource(filter) {
      const native = pickers();
      const [access] =
        (await native?.showOpenFilePicker({ types: pickerTypes(filter) }).catch(undefinedIfCancelled)) ?? [];
      const file = await (native ? access?.getFile() : upload(filter));
      if (!file) return undefined;
      const { name, lastModified } = file;
      return { name, bytes: new Uint8Array(await file.arrayBuffer()), handle: hold({ name, access, lastModified }) };
    },

    async pickTarget(suggestedName, filter) {
      const native = pickers();
      if (!native) return { name: suggestedName, handle: hold({ name: suggestedName }) };
      const access = await native
        .showSaveFilePicker({ suggestedName, types: pickerTypes(filter) })
        .catch(undefinedIfCancelled);
      return access && { name: access.name, handle: hold({ name: access.name, access }) };
    },

    async hasChanged(handle) {
      const { access, lastModified } = held[handle];
      const now = await access?.getFile().catch(() => undefined);
      return now !== undefined && lastModified !== undefined && now.lastModified !== lastModified;
    },

    async write(handle, bytes) {
      const file = held[handle];
      if (!file.access) return download(file.name, toBlob(bytes));
      // The browser writes beside the file and swaps the two on closing.
      const stream = await file.access.createWritable();
      await stream.write(toBlob(bytes));
      await stream.close();
      file.lastModified = (await file.access.getFile()).lastModified;
    },

    clip: (clipping) =>
      "text" in clipping
        ? navigator.clipboard.writeText(clipping.text)
        : navigator.clipboard.write([new ClipboardItem({ "image/png": toBlob(clipping.png, "image/png") })]),
  };
}
