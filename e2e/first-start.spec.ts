import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("the one-time link creates the first administrator, once", async ({ page, empty }) => {
  await page.goto(empty.url);
  await expect(page.getByText("Nobody has an account yet")).toBeVisible();
  await checkScreen(page, "login-empty");

  const link = empty.output.match(/http\S+\/setup#\S+/)[0];
  const fillIn = async (login) => {
    await page.goto(link);
    await page.getByLabel("Full name").fill("Plant Administrator");
    await page.getByLabel("User ID").fill(login);
    await page.getByLabel("New password", { exact: true }).fill("a long password");
    await page.getByLabel("New password again").fill("a long password");
  };
  await fillIn("first");
  await checkScreen(page, "setup");
  await page.getByRole("button", { name: "Create and log in" }).click();
  await expect(page.getByTestId("sync-status")).toContainText("Online");

  await fillIn("second");
  await page.getByRole("button", { name: "Create and log in" }).click();
  await expect(page.getByText("This link has been used")).toBeVisible();

  expect(await empty.stop()).toBe(0);
  await empty.start();
  expect(empty.output).not.toContain("/setup#");
  await logIn(page, empty, "FIRST", "a long password");
});
