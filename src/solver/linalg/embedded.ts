/** Compiles WebAssembly that the bundler has embedded as a data URL. */
export function compileEmbedded(url: string): WebAssembly.Module {
  const text = atob(url.slice(url.indexOf(",") + 1));
  return new WebAssembly.Module(new Uint8Array(text.length).map((_, k) => text.charCodeAt(k)));
}
