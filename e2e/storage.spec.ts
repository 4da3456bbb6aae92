import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an engineer sets a tank's mode, which is fixed while it holds stock", async ({
  page,
  sample,
}) => {
  const location = "Orchard Works/Warehouse/Tank 9";
  await sample.apply("equipment.define", { path: location, level: "storage-unit" });
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/storage`);
  const change = page.getByRole("button", { name: "Change the mode of Tank 9" });
  const dialog = page.getByRole("dialog");
  await change.tap();
  await dialog.getByLabel("Mode").selectOption("Blend");
  await dialog.getByLabel("Blend names start with").fill("M");
  await dialog.getByRole("button", { name: "Save" }).tap();
  await expect(page.getByRole("row", { name: /Tank 9/ })).toContainText("Blend");

  for (const name of ["A", "B"]) {
    await sample.apply("lot.receive", { name, material: "SUGAR", quantity: "5", location });
  }
  expect((await sample.lot("M1")).quantity).toBe("10");
  await expect(page.getByRole("row", { name: /Tank 9/ })).toContainText("1 lot");
  await checkScreen(page, "storage-modes");
  await change.tap();
  await expect(dialog.getByLabel("Mode")).toBeDisabled();
});
