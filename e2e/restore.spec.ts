import { rm } from "node:fs/promises";
import { checkScreen, expect, logIn, scan, test, watchForFaults } from "./support/fixtures";
import { sign } from "./support/signing";
import { Station } from "./support/station";

test("a tablet heals a server that was restored from a backup, and an administrator signs it off", async ({
  browser,
  page,
  sample,
}, testInfo) => {
  await sample.apply("material.define", { code: "SALT", unit: "kg" });
  const tabletPage = await (await browser.newContext()).newPage();
  const faults = watchForFaults(tabletPage);
  const tablet = new Station(tabletPage);
  await logIn(tabletPage, sample, "operator");
  await tabletPage.goto(`${sample.url}/lots/receive`);
  await tablet.sees("Scan the new lot’s label");
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/restores`);
  await expect(page.getByText("This database has never been restored")).toBeVisible();
  await page.getByRole("button", { name: "Declare a restore" }).click();
  await checkScreen(page, "restore-declare");

  await page.goto(`${sample.url}/backups`);
  await page.getByRole("button", { name: "Schedule" }).click();
  await page.getByLabel("How often").selectOption("Every 6 hours");
  await checkScreen(page, "backups-schedule");
  await page.getByLabel("Back up on a schedule").uncheck();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Not scheduled")).toBeVisible();
  await page.getByRole("button", { name: "Back up now" }).click();
  const row = page.getByRole("row", { name: /Asked for/ });
  await expect(row).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText(/^The last backup is \d+ (sec|min)/)).toBeVisible();
  await checkScreen(page, "backups");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    row.getByRole("link").click(),
  ]);
  const file = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(file);
  await page.goto("about:blank");

  await scan(tabletPage, "SALT-1");
  await tablet.sees("SALT-1 entered");
  await tabletPage.getByLabel("Material").selectOption("SALT");
  await tablet.enter("Quantity", "12");
  await tablet.tap("Receive lot");
  await tablet.sees("Saved. Received SALT-1");
  await tabletPage.reload();
  await expect(tablet.sync).toContainText("All sent");

  expect((await sample.run("backup", testInfo.outputPath("later.backup"))).code).toBe(0);
  const refused = await sample.run("restore", file);
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("holds data")]);
  await sample.stop();
  await rm(sample.data, { recursive: true });
  expect((await sample.run("restore", file)).stdout).toContain("Restored the plant");
  const resent = tabletPage.waitForResponse("**/api/sync/resend", { timeout: 60_000 });
  await sample.start();
  await tabletPage.reload();
  await resent;
  // The server waits for the other browser, and this one can work on meanwhile.
  await tablet.sees("Scan the new lot’s label");

  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/restores`);
  await expect(page.getByText("Declared by the server’s console")).toBeVisible();
  await expect(page.getByText("1 entry,")).toBeVisible();
  await expect(page.getByRole("button", { name: "Sign off" })).toBeEnabled();
  await checkScreen(page, "restore-open");
  expect((await sample.lot("SALT-1")).quantity).toBe("12");
  const warnings = async () =>
    (await sample.api("/api/recall?lot=SALT-1")).warnings.map(({ code }) => code);
  expect(await warnings()).toContain("restore.unsigned");

  await page.getByRole("button", { name: "Sign off" }).click();
  await page.getByLabel("What you checked").fill("Nothing was done at a desk");
  await page.getByRole("dialog").getByRole("button", { name: "Sign off" }).click();
  await sign(page, "admin");
  await expect(page.getByText(/^Signed off by .*Nothing was done at a desk$/)).toBeVisible();
  await checkScreen(page, "restore-signed");
  expect(await warnings()).not.toContain("restore.unsigned");
  expect((await sample.api("/api/audit/checks", {})).faults).toEqual([]);
  await tabletPage.reload();
  await tablet.sees("log in again");
  expect(faults).toEqual([]);
});
