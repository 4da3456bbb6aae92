import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an administrator adds a role, statuses and a property, and they take effect", async ({
  page,
  sample,
}) => {
  await sample.apply("lot.receive", { name: "PEC-NEW", material: "PECTIN", quantity: "5" });
  await logIn(page, sample, "admin");
  const dialog = page.getByRole("dialog");
  const save = async () => {
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(dialog).toBeHidden();
  };

  await test.step("a built-in role is copied", async () => {
    await page.goto(`${sample.url}/plant/roles`);
    await page.getByRole("button", { name: "Operator" }).click();
    await dialog.getByRole("button", { name: "Copy to a new role" }).click();
    await dialog.getByLabel("Name", { exact: true }).fill("Trainee");
    await dialog.getByLabel("Ship lots").uncheck();
    await checkScreen(page, "role");
    await save();
    const { roles } = await sample.api("/api/roles");
    const rightsOf = (name) => roles.find((role) => role.name === name).rights.toSorted();
    expect(rightsOf("Trainee")).toEqual(
      rightsOf("operator").filter((right) => right !== "lots.ship"),
    );
  });

  await test.step("pectin gets a quarantine and a property", async () => {
    await page.goto(`${sample.url}/plant/statuses`);
    await page.getByRole("button", { name: "New set of statuses" }).click();
    await dialog.getByLabel("Name", { exact: true }).fill("Incoming check");
    await dialog.getByLabel("Pectin").check();
    await checkScreen(page, "statuses-form");
    await save();

    await page.goto(`${sample.url}/plant/properties`);
    await page.getByRole("button", { name: "New property" }).click();
    await dialog.getByLabel("Name", { exact: true }).fill("Gel strength");
    await dialog.getByLabel("Pectin").check();
    await checkScreen(page, "property-form");
    await save();
  });

  await test.step("a lot is measured and passed, and found by its value", async () => {
    await page.goto(`${sample.url}/lots?lot=PEC-NEW`);
    await expect(page.getByText("Quarantine")).toBeVisible();
    await page.getByRole("button", { name: "Edit properties" }).click();
    await dialog.getByLabel("Gel strength").fill("150.5");
    await save();
    await page.getByRole("button", { name: "Pass" }).click();
    await expect(page.getByText("Quarantine → Released, by Sample Administrator")).toBeVisible();
    await checkScreen(page, "lot-with-fields");

    await page.goto(`${sample.url}/lots`);
    await page.getByText("More filters").click();
    await page.getByLabel("Property").selectOption("Gel strength");
    await page.getByLabel("Test").selectOption(">");
    await page.getByLabel("Value").fill("99");
    await expect(page.getByRole("table").getByRole("link")).toHaveText(["PEC-NEW"]);
  });

  await test.step("an open list follows a change made elsewhere", async () => {
    await sample.apply("lot.hold", { lots: ["PEC-NEW"], reason: "Lumps" });
    await expect(page.getByRole("table").getByText("On hold")).toBeVisible();
  });
});
