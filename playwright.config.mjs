import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/browser.mjs";

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  retries: 0,
  forbidOnly: true,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    locale: "en-GB",
    timezoneId: "Europe/London",
    // Caching the whole app takes seconds, so only tests that go offline allow it.
    serviceWorkers: "block",
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: await findBrowser() },
  },
});
