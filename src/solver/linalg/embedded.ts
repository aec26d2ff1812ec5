/** Compiles WebAssembly that the bundler has embedded as a data URL. */
export function compileEmbedded(url: string): WebAssembly.Module {
  const text = atob(url.slice(url.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
  return new WebAssembly.Module(bytes);
}
