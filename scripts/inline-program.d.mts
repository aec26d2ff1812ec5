import type { Plugin } from "vite";

export function inlineProgram(): Plugin;
