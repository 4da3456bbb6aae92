import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an administrator archives finished lots, finds one, and sees the server's health", async ({
  page,
  sample,
}) => {
  await sample.apply("lot.receive", { name: "OLD-1", material: "SUGAR", quantity: "5" });
  await sample.apply("lot.ship", { lines: [{ lot: "OLD-1" }], customer: "Harbour Café" });
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/archive`);
  const dialog = page.getByRole("dialog");
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const show = (name) => page.getByRole("radio", { name }).click();
  await expect(page.getByText("No lot has been archived")).toBeVisible();

  await show("Rules");
  await expect(page.getByText("Archiving is off")).toBeVisible();
  await press("New rule");
  await dialog.getByLabel("Name").fill("Finished lots");
  await press("Preview");
  await expect(dialog.getByText("No lot would be archived now.")).toBeVisible();
  await dialog.getByLabel("Days to keep live").fill("0");
  await press("Preview");
  const promised = await dialog.getByText(/\d+ lots would be archived now/).textContent();
  await checkScreen(page, "archive-rule");
  await press("Save the rule");
  await press("Change");
  await dialog.getByLabel("Time of day").fill("04:15");
  await press("Save");
  await expect(page.getByText("Runs every day at 04:15")).toBeVisible();
  await checkScreen(page, "archive-rules");

  await show("Runs");
  await press("Run now");
  const run = page.getByRole("row", { name: /Done/ }).last();
  await expect(run.getByRole("cell").nth(2)).toHaveText(String(parseInt(promised)), {
    timeout: 60_000,
  });
  await checkScreen(page, "archive-runs");

  await show("Archived lots");
  await checkScreen(page, "archive-lots");
  await page.getByLabel("Lot, material, supplier or customer").fill("harbour café");
  await press("Search");
  await expect(page.getByRole("row")).toHaveCount(2);
  await page.getByRole("link", { name: "OLD-1" }).click();
  await expect(page.getByText("Harbour Café").first()).toBeVisible();

  await page.goto(`${sample.url}/health`);
  await expect(page.getByRole("listitem", { name: "Archive" })).toContainText(/OK.*Last .* ago/);
  await expect(page.getByRole("row", { name: /Sealing the audit trail.*OK/ })).toBeVisible();
  await checkScreen(page, "health");
});
