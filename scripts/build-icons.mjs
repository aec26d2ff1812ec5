// Draws the application's icons from its logo. electron-builder derives the .ico and .icns files from them.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

const SIZE = 1024;
/** macOS expects a wider margin than the other systems. */
const MARGINS = { "icon.png": 32, "icon-mac.png": 100 };

await initWasm(readFileSync(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
const logo = readFileSync("src/renderer/shell/logo.svg", "utf8");
for (const [name, margin] of Object.entries(MARGINS)) {
  const side = SIZE - 2 * margin;
  const placed = logo.replace("<svg ", `<svg x="${margin}" y="${margin}" width="${side}" height="${side}" `);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}">${placed}</svg>`;
  writeFileSync(`resources/icons/${name}`, new Resvg(svg).render().asPng());
}
