import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("a tagged lot shows as restricted in a trace", async ({ page, browser, sample }) => {
  await sample.apply("material.define", { code: "MIX", unit: "kg" });
  await sample.apply("lot.receive", { name: "BASE-1", material: "MIX", quantity: "10" });
  for (const [lot, name] of [
    ["BASE-1", "TRIAL-7"],
    ["TRIAL-7", "CAKE-1"],
  ]) {
    await sample.apply("run.record", {
      operation: "Blend",
      inputs: [{ lot, quantity: "4" }],
      outputs: [{ name, material: "MIX", quantity: "4" }],
    });
  }

  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/restrictions`);
  await expect(page.getByText("No lot is restricted")).toBeVisible();
  await page.getByRole("button", { name: "New tag" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name", { exact: true }).fill("Trials");
  await dialog.getByLabel("Cleared").selectOption({ index: 1 });
  await checkScreen(page, "restrictions-dialog");
  await dialog.getByRole("button", { name: /^Remove/ }).click();
  await dialog.getByRole("button", { name: "Save" }).click();
  await page.getByLabel("Lot to tag").fill("TRIAL-7");
  await page.getByRole("button", { name: "Tag the lot" }).click();
  await expect(page.getByRole("button", { name: "Take the tag off TRIAL-7" })).toBeVisible();
  await checkScreen(page, "restrictions");
  await page.goto(`${sample.url}/lots?lot=TRIAL-7`);
  await expect(page.getByRole("region", { name: "Restricted by" })).toContainText("Trials");

  const desk = await browser.newPage();
  await logIn(desk, sample, "quality");
  await desk.goto(`${sample.url}/trace?lot=BASE-1&direction=forward`);
  const rows = desk.getByRole("region", { name: "Every lot in the trace" }).locator("tbody tr");
  await expect(rows).toHaveText([/BASE-1/, /Restricted lot/, /CAKE-1/]);
  const graph = desk.getByRole("region", { name: "Graph" });
  const box = graph.getByRole("button", { name: "Restricted lot" });
  await expect(box).toBeVisible();
  await checkScreen(desk, "trace-restricted");
  await box.click();
  await expect(desk.getByRole("heading", { name: "Restricted lot" })).toBeVisible();
  await expect(desk.getByRole("link", { name: "Trace from here" })).toBeHidden();
  await expect(desk.getByText("TRIAL-7")).toBeHidden();
  await desk.close();
});
