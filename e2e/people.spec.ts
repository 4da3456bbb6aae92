import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an administrator manages people and API tokens", async ({ page, sample }) => {
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/people`);
  const dialog = page.getByRole("dialog");
  const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();

  await press("Add a person");
  await dialog.getByLabel("Full name").fill("Night Shift Lead");
  await dialog.getByLabel("User ID").fill("quality");
  await dialog.getByLabel("Supervisor").check();
  await dialog.getByLabel("New password", { exact: true }).fill("a long password");
  await dialog.getByLabel("New password again").fill("a long password");
  await press("Add", dialog);
  await expect(dialog.getByRole("alert")).toContainText("The user ID quality is taken.");
  await checkScreen(page, "people-add");
  await dialog.getByLabel("User ID").fill("night");
  await press("Add", dialog);
  const row = page.getByRole("row", { name: /Night Shift Lead/ });
  await expect(row).toContainText("Operator, Supervisor");

  await press("Edit Night Shift Lead");
  await dialog.getByLabel("Active").uncheck();
  await press("Save", dialog);
  await expect(row).toContainText("Deactivated");

  await press("Edit Sample Administrator");
  await dialog.getByLabel("Active").uncheck();
  await press("Save", dialog);
  await expect(dialog.getByRole("alert")).toContainText("is the last administrator");
  await press("Close", dialog);

  await press("New API token");
  await dialog.getByLabel("Name").fill("Warehouse system");
  await press("Make the token", dialog);
  const token = await dialog.getByLabel("Token", { exact: true }).inputValue();
  const headers = { authorization: `Bearer ${token}`, connection: "close" };
  const tokenStatus = async () => (await fetch(`${sample.url}/api/session`, { headers })).status;
  expect(await tokenStatus()).toBe(200);
  await press("Close", dialog);
  await expect(page.getByRole("row", { name: /Warehouse system/ })).toBeVisible();
  await checkScreen(page, "people");

  await press("Revoke Warehouse system");
  await press("Revoke", dialog);
  await expect(page.getByRole("row", { name: /Warehouse system/ })).toContainText("Revoked");
  expect(await tokenStatus()).toBe(401);
});
