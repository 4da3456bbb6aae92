import { checkScreen, expect, logIn, test, watchForFaults } from "./support/fixtures";

const press = (within, name) => within.getByRole("button", { name, exact: true }).click();

async function choosePassword(within, password) {
  await within.getByLabel("New password", { exact: true }).fill(password);
  await within.getByLabel("New password again").fill(password);
}

test("a new person becomes a signer, is locked out, and gets a new password", async ({
  page,
  browser,
  sample,
}) => {
  test.slow();
  const dialog = page.getByRole("dialog");
  const row = page.getByRole("row", { name: /Nia Okoro/ });
  const own = await (await browser.newContext()).newPage();
  const faults = watchForFaults(own);
  const person = {
    login: "nia",
    name: "Nia Okoro",
    roles: ["quality"],
    password: "first password",
  };
  await sample.apply("person.create", person);
  await logIn(page, sample, "admin");

  await test.step("the administrator sets the rules", async () => {
    await page.goto(`${sample.url}/security`);
    await page.getByLabel("Wrong tries that lock an account").fill("2");
    await press(page, "Save settings");
    await expect(page.getByText("Saved the security settings.")).toBeVisible();
    await page.getByLabel("Security alerts").fill("guard@example.com; it@example.com");
    await press(page, "Save addresses");
    await expect(page.getByText("Saved the addresses.")).toBeVisible();
    await checkScreen(page, "security");
    await page.goto(`${sample.url}/people`);
    await expect(row).toContainText("Needs own password");
  });

  await test.step("she chooses a password and accepts, and is verified", async () => {
    await logIn(own, sample, "nia", person.password);
    await own.goto(`${sample.url}/my-signature`);
    await press(own, "Change password");
    await own.getByLabel("Current password").fill(person.password);
    await choosePassword(own, "my own password");
    await press(own.getByRole("dialog"), "Change password");
    await expect(own.getByText("Your password is changed")).toBeVisible();
    await press(own, "Close");
    await checkScreen(own, "my-signature");
    await press(own, "Read and accept");
    await expect(own.getByText("I, Nia Okoro, accept")).toBeVisible();
    await own.getByRole("dialog").getByLabel("Password").fill("my own password");
    await press(own, "I accept");

    await expect(row).toContainText("Not verified");
    await press(page, "Access of Nia Okoro");
    await press(dialog, "Verify identity");
    await dialog.getByLabel("How you checked").fill("Driving licence");
    await press(dialog, "Verify identity");
    await expect(dialog).toContainText("Verified by Sample Administrator");
    await press(dialog, "Issue a badge");
    await dialog.getByLabel("Badge code").fill("B-204");
    await press(dialog, "Issue a badge");
    await expect(dialog.getByRole("group", { name: "Badge" })).toContainText("B-204");
    await press(dialog, "Close");
    await expect(own.getByText("You can sign.")).toBeVisible();
  });

  await test.step("wrong passwords lock her out, and the administrator sees it at once", async () => {
    await own.goto(`${sample.url}/login`);
    await own.getByLabel("User ID").fill("B-204");
    for (const guess of ["first guess", "second guess"]) {
      await own.getByLabel("Password").fill(guess);
      await press(own, "Log in");
      await expect(own.getByText("The user ID or the password is wrong.")).toBeVisible();
    }
    const banner = page.getByRole("link", { name: /The account nia is locked/ });
    await expect(banner).toBeVisible();
    await expect(row).toContainText("Locked");
    await checkScreen(page, "people-locked");
    await banner.click();
    await expect(page.getByRole("button", { name: "Acknowledge", exact: true })).toBeVisible();
    await checkScreen(page, "alerts");
    await press(page, "Acknowledge");
    await dialog.getByLabel("What you found or did").fill("She forgot it");
    await press(dialog, "Acknowledge");
    await expect(page.getByText("No open alerts")).toBeVisible();
  });

  await test.step("two people reset the password, and she chooses the new one", async () => {
    await page.goto(`${sample.url}/people`);
    await press(page, "Access of Nia Okoro");
    await checkScreen(page, "access");
    await press(dialog, "Unlock");
    await dialog.getByLabel("Reason").fill("It was her");
    await press(dialog, "Unlock");
    await press(dialog, "Reset password");
    await dialog.getByLabel("Reason").fill("Forgotten");
    await dialog.getByLabel("Second person’s user ID").fill("supervisor");
    await dialog.getByLabel("Second person’s password").fill("supervisor-sample");
    await checkScreen(page, "reset");
    await press(dialog, "Reset password");
    const code = await dialog.getByText(/^\w{4}-\w{4}-\w{4}$/).textContent();

    await press(own, "I have a reset code");
    await own.getByLabel("User ID").fill("nia");
    await own.getByLabel("Reset code").fill(code);
    await choosePassword(own, "a third password");
    await checkScreen(own, "reset-code");
    await press(own, "Save and log in");
    await expect(own.getByTestId("sync-status")).toContainText("Online");
  });

  const recovered = await sample.run("recover", "admin", "--reason", "Forgotten");
  expect(recovered).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\w{4}-\w{4}-\w{4}\n$/),
  });
  expect(faults).toEqual([]);
  await own.context().close();
});
