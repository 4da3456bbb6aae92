import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an administrator builds a rule, resets its counter and meets another edit", async ({
  page,
  sample,
}) => {
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/numbering`);
  await page.getByRole("button", { name: "New rule" }).click();
  const example = page.getByRole("status", { name: "Next name" });
  await expect(example).toContainText("LOT-0001");
  await page.getByLabel("Name of the rule").fill("Trays");
  await page.getByLabel("Text", { exact: true }).fill("-T");
  await page.getByLabel("Start value").fill("7");
  await page.getByRole("button", { name: "Add field" }).click();
  await page.getByRole("button", { name: "Move part 3 up" }).click();
  await page.getByRole("button", { name: "Move part 2 up" }).click();
  await expect(example).toContainText("‹material›-T0007");
  await page.getByRole("button", { name: "Add date" }).click();
  await expect(example).toContainText(/-T0007\d{6}$/);
  await checkScreen(page, "numbering-rule");
  await page.getByRole("button", { name: "Remove part 4" }).click();
  await page.getByRole("button", { name: "Save rule" }).click();

  const rule = page.getByRole("region", { name: "Rules" }).getByRole("row", { name: "Trays" });
  await expect(rule).toContainText("‹material›-T0007");
  await sample.apply("numbering.issue", { rule: "Trays", count: 3, fields: { material: "jam" } });
  await expect(rule).toContainText("‹material›-T0010");
  await checkScreen(page, "numbering");
  await page.getByRole("button", { name: "Reset Trays" }).click();
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expect(rule).toContainText("‹material›-T0007");

  await page.getByRole("button", { name: "Edit Trays" }).click();
  await sample.apply("numbering.define", {
    code: "Trays",
    parts: [{ kind: "counter", digits: 9 }],
  });
  await expect(page.getByText("is now 000000007")).toBeVisible();
  await page.getByRole("button", { name: "Save rule" }).click();
  await expect(page.getByText("since you opened it")).toBeVisible();
  await page.getByRole("button", { name: "Open theirs" }).click();
  await expect(page.getByLabel("Counter digits")).toHaveValue("9");
});
