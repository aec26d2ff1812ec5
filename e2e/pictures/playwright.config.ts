import { defineConfig } from "@playwright/test";
import tests from "../../playwright.config";

export default defineConfig(tests, { testDir: ".", testMatch: ["manual.ts", "die.ts"], timeout: 600_000 });
