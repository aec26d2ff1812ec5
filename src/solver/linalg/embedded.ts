type Decoder = { from(text: string, encoding: "base64"): Uint8Array<ArrayBuffer> };

/** Node's `Buffer`, where there is one, spares each start some milliseconds. */
function decoded(base64: string): Uint8Array<ArrayBuffer> {
  const { Buffer } = globalThis as { Buffer?: Decoder };
  return Buffer?.from(base64, "base64") ?? Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Compiles WebAssembly that the bundler has embedded as a data URL. */
export const compileEmbedded = (url: string): WebAssembly.Module =>
  new WebAssembly.Module(decoded(url.slice(url.indexOf(",") + 1)));

/** Compiles the build with fused multiply-add where the runtime has relaxed SIMD, as Node has from version 21. */
export function compileEither(fusedUrl: string, plainUrl: string): WebAssembly.Module {
  try {
    return compileEmbedded(fusedUrl);
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    return compileEmbedded(plainUrl);
  }
}
