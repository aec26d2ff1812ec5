import { dirname, join, relative, sep } from "node:path";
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

/** The rooms of the solver. A room may import only those before it, types included. */
const ROOMS = `errors suggest quantity units expression numerics geometry linalg mesh result figures study reporting fem
  rheology boundaries problem strands solution measures results physics equations analyses classics studies case`.split(
  /\s+/,
);
const SOLVER = join(import.meta.dirname, "src", "solver");
const roomOf = (path) => relative(SOLVER, path).split(sep)[0].replace(/\.ts$/, "");

const oneWayImports = {
  create({ filename, report }) {
    const own = roomOf(filename);
    function check({ source }) {
      if (!String(source?.value).startsWith(".")) return;
      const other = roomOf(join(dirname(filename), source.value));
      if (!ROOMS.includes(other))
        report({ node: source, message: `Give ${other} its place among the solver's rooms.` });
      else if (ROOMS.indexOf(other) > ROOMS.indexOf(own))
        report({ node: source, message: `${own} may not import ${other}, which lies above it.` });
    }
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};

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
  {
    files: ["src/solver/**/*.ts"],
    ignores: ["**/*.test.ts", "**/*.test-support.ts"],
    plugins: { vena: { rules: { "one-way-imports": oneWayImports } } },
    rules: { "vena/one-way-imports": "error" },
  },
  prettier,
);
