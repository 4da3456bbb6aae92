import { readdirSync } from "node:fs";
import path from "node:path";
import { checkScreen, expect, logIn, test } from "./support/fixtures";

test.use({ serviceWorkers: "allow" });

const pages = readdirSync(path.resolve(import.meta.dirname, "../app"), { recursive: true })
  .filter((file) => path.basename(file) === "page.tsx")
  .map((file) => `/${path.dirname(file).replaceAll(path.sep, "/")}`)
  // These lead elsewhere, or come before a login.
  .filter((page) => !["/.", "/login", "/setup", "/install", "/pair"].includes(page))
  .sort();

test("every screen opens, is accessible, and fits a handheld", async ({ page, sample }) => {
  test.setTimeout(600_000);
  await logIn(page, sample, "admin");
  for (const address of pages) {
    await test.step(address, async () => {
      await page.setViewportSize({ width: 360, height: 740 });
      await page.goto(sample.url + address);
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      await expect(page.getByTestId("sync-status")).toContainText("Online");
      await expect(page.getByText("Loading…")).toHaveCount(0);
      await expect(page.getByText(/Something went wrong|Page not found/)).toHaveCount(0);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(width, address).toBeLessThanOrEqual(360);
      await checkScreen(page, `screen${address.replaceAll("/", "-")}`, { inDarkToo: true });
    });
  }
});
