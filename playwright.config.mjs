import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/browser.mjs";

export default defineConfig({
  testDir: "e2e",
  // One more than the cores, since each spends part of its time waiting.
  workers: 3,
  retries: 0,
  forbidOnly: true,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    locale: "en-GB",
    timezoneId: "Europe/London",
    // Caching the whole app takes seconds, so only tests that go offline allow it.
    serviceWorkers: "block",
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
    // An emulated GPU costs more processor time than drawing without one.
    launchOptions: { executablePath: await findBrowser(), args: ["--disable-gpu"] },
  },
});
