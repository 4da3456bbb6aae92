import { existsSync } from "node:fs";
import path from "node:path";
import { tryRun } from "./run.mjs";

const names = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const debianPackages = ["chromium-headless-shell", "fonts-liberation"];

/** `CHROME_PATH`, else a browser on `PATH`, else Playwright's own if it is there. */
export async function findBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const { chromium } = await import("@playwright/test");
  return [process.env.CHROME_PATH, ...onPath, chromium.executablePath()].find(
    (file) => file && existsSync(file),
  );
}

export async function installBrowser() {
  if (await findBrowser()) return;
  if (tryRun("playwright", ["install", "--no-shell", "chromium"], { timeout: 300_000 })) return;
  const isInstalled =
    process.getuid?.() === 0 &&
    tryRun("apt-get", ["update"]) &&
    tryRun("apt-get", ["install", "-y", "--no-install-recommends", ...debianPackages], {
      env: { DEBIAN_FRONTEND: "noninteractive" },
    });
  if (!isInstalled) throw new Error("No browser was found. Install Chromium, or set CHROME_PATH.");
}
