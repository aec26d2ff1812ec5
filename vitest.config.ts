import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vitest/config";
import { inlineProgram } from "./scripts/inline-program.mjs";

export default defineConfig({
  plugins: [vue(), inlineProgram()],
  test: { include: ["src/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
