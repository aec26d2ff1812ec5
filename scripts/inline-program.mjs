// A Vite plugin: `import source from "./worker.ts?program"` gives the text of that module, bundled with all it imports.
// A thread started from this text needs no file beside the bundle, so it runs from any build, archive or test.
import { build } from "vite";

const SUFFIX = "?program";

export function inlineProgram() {
  return {
    name: "inline-program",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(SUFFIX)) return;
      const { output } = await build({
        configFile: false,
        logLevel: "error",
        plugins: [inlineProgram()],
        ssr: { noExternal: true },
        build: {
          ssr: id.slice(0, -SUFFIX.length),
          target: "node20",
          write: false,
          rolldownOptions: { output: { format: "cjs", codeSplitting: false } },
        },
      });
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}
