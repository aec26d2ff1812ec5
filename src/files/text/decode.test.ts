import { expect, it } from "vitest";
import { decodeText } from "./decode";

const TEXT = "T = 25 °C\n1 µm\n";

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["Latin-1", Buffer.from(TEXT, "latin1")],
  ["Windows line ends", TEXT.replaceAll("\n", "\r\n")],
  ["old Mac line ends", TEXT.replaceAll("\n", "\r")],
])("reads %s", (_, source) => expect(decodeText(source)).toBe(TEXT));

it("reads the curly quotes of Windows-1252", () => expect(decodeText(Uint8Array.of(0x47, 0x92))).toBe("G’"));
