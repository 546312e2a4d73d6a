import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./e2e/support/launch.js";

export default defineConfig({
  testDir: "e2e/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  use: {
    launchOptions: CHROMIUM,
    locale: "en-US",
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    actionTimeout: 10_000,
  },
});
