import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { enter, sendKeys } from "./keys";
import { Server } from "./server";

async function serving(server, use) {
  try {
    await use(await server.start());
  } finally {
    await server.remove();
  }
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from that pattern. */
export const test = base.extend({
  /** Loaded once and then copied, which is much quicker than loading it for each test. */
  sampleTemplate: [
    async ({}, use) => {
      const template = await (await Server.create(["--demo"])).start();
      await template.issueToken();
      await template.stop();
      await use(template);
      await template.remove();
    },
    { scope: "worker" },
  ],
  /** The sample plant, for this test alone. */
  sample: async ({ sampleTemplate }, use) => serving(await sampleTemplate.copy(), use),
  /** A plant with nothing and nobody in it. */
  empty: async ({}, use) => serving(await Server.create(), use),
  /** Any uncaught error, missing message or breach of the content policy on a page fails the test. */
  page: async ({ page }, use) => {
    const faults = watchForFaults(page);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

export function watchForFaults(page, faults = []) {
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (
      /MISSING_MESSAGE|FORMATTING_ERROR|INVALID_MESSAGE|INSUFFICIENT_PATH|Content Security Policy/.test(
        message.text(),
      )
    ) {
      faults.push(message.text());
    }
  });
  return faults;
}

export async function logIn(page, server, login, password = `${login}-sample`) {
  await page.goto(`${server.url}/login`);
  await page.getByLabel("User ID").fill(login);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Log in" }).click();
  await expect(page.getByTestId("sync-status")).toContainText("Online");
}

/** Types as a keyboard scanner does: fast, into whatever has focus, then Enter. */
export function scan(page, text) {
  return sendKeys(page, [...[...text].map((key) => ({ key, text: key })), enter]);
}

const sizes = [
  { width: 768, height: 1024 },
  { width: 1024, height: 768 },
];

const axe = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
const everyRule = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
/** The others give the same answer in any colours and at either width. */
const visualRules = [
  "color-contrast",
  "link-in-text-block",
  "target-size",
  "scrollable-region-focusable",
];

async function accessibilityFaults(page, rules) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe);
  return page.evaluate(async (runOnly) => {
    // A control that happens to be scrolled half under a bar is not a small one.
    const unstuck = document.head.appendChild(document.createElement("style"));
    unstuck.textContent = ".sticky { position: relative !important; inset: auto !important }";
    const { violations } = await window.axe.run({
      runOnly,
      // Describing every element that passes would take most of the time.
      resultTypes: ["violations"],
    });
    unstuck.remove();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, rules);
}

/**
 * Checks that nothing runs off the side in either tablet orientation, and that axe finds nothing.
 * Axe is slow, so dark colours are checked only on request. With `LOTLINE_SCREENSHOTS` set to a
 * folder, it also saves pictures there.
 */
export async function checkScreen(page, name, { inDarkToo = false } = {}) {
  const folder = process.env.LOTLINE_SCREENSHOTS;
  for (const [index, size] of sizes.entries()) {
    await page.setViewportSize(size);
    const isLast = index === sizes.length - 1;
    if (inDarkToo) await page.emulateMedia({ colorScheme: isLast ? "light" : "dark" });
    const found =
      isLast || inDarkToo ? await accessibilityFaults(page, isLast ? everyRule : visualRules) : [];
    if (folder) await page.screenshot({ path: `${folder}/${name}-${size.width}.png` });
    expect.soft(found, name).toEqual([]);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, name).toBeLessThanOrEqual(size.width);
  }
}
