import js from "@eslint/js";
import prettier from "eslint-config-prettier";
import vue from "eslint-plugin-vue";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A layer may import those before it. Types may come from anywhere. */
const LAYERS = ["solver", "figure", "files", "host", "main", "preload", "renderer", "library", "cli"];
const WITHOUT_NODE = ["solver", "figure", "renderer"];
const WITH_ELECTRON = ["main", "preload"];

function layerRule(layer, index) {
  const later = LAYERS.slice(index + 1);
  const forbidden = [
    later.length > 0 && [`^(\\.\\./)+(${later.join("|")})/`, `${layer} may not import a later layer.`],
    WITHOUT_NODE.includes(layer) && ["^node:", `${layer} runs without Node.`],
    !WITH_ELECTRON.includes(layer) && ["^electron$", `${layer} runs without Electron.`],
  ];
  const patterns = forbidden.filter(Boolean).map(([regex, message]) => ({ regex, message, allowTypeImports: true }));
  return {
    files: [`src/${layer}/**/*.{ts,vue}`],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["out", "dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs["flat/recommended"],
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.vue"],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { "vue/require-default-prop": "off" },
  },
  {
    files: ["src/**/*.{ts,vue}"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.map(layerRule),
  prettier,
);
