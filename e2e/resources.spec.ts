import { checkScreen, expect, logIn, test } from "./support/fixtures";

test.use({ serviceWorkers: "allow" });

test("a supervisor reserves equipment, and a conflict shows what changed", async ({
  page,
  sample,
}) => {
  const id = "Hall/Oven 50%";
  await sample.apply("equipment.define", { path: "Annex/Hall/Oven", id });
  await logIn(page, sample, "supervisor");
  await page.goto(`${sample.url}/equipment`);
  await page.getByRole("button", { name: "Oven Annex" }).click();
  const dialog = page.getByRole("dialog", { name: "Oven" });

  await dialog.getByRole("button", { name: "Reserve" }).click();
  await expect(dialog.getByText("Reserved by Sample Supervisor until")).toBeVisible();
  await expect(dialog.getByRole("row", { name: "Reserve Active" })).toBeVisible();
  await dialog.getByRole("button", { name: "Release" }).click();
  await expect(dialog.getByRole("button", { name: "Reserve" })).toBeVisible();

  await dialog.getByRole("radio", { name: "Maintenance" }).click();
  await sample.apply("equipment.set-status", { equipment: id, status: "down", version: 3 });
  await expect(dialog.getByRole("row", { name: "Set to Down" })).toBeVisible();
  await dialog.getByRole("button", { name: "Save status" }).click();
  await expect(dialog.getByText("the status went from Available to Down")).toBeVisible();
  await checkScreen(page, "equipment-conflict");
  await dialog.getByRole("button", { name: "Set Maintenance anyway" }).click();
  await expect(dialog.getByRole("row", { name: "Set to Maintenance Done" })).toBeVisible();
  await dialog.getByRole("button", { name: "Close" }).click();

  await sample.apply("equipment.reserve", { equipment: ["Case packer"] });
  await expect(page.getByRole("row", { name: "Case packer" })).toContainText(/Reserved|Running/);
  await expect(page.getByRole("row", { name: "Oven Annex" })).toContainText("20% of 5");
  await expect(page.getByText("Conflicts are above 5% on 1 item")).toBeVisible();
  await checkScreen(page, "equipment");

  await sample.stop();
  await page.getByRole("button", { name: "Oven Annex" }).click();
  await expect(dialog.getByRole("button", { name: "Reserve" })).toBeDisabled();
});
