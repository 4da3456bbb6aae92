import { randomUUID } from "node:crypto";
import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an administrator traces a refusal, corrects it and replays it", async ({ page, empty }) => {
  const person = { login: "admin", name: "Administrator", password: "admin-sample" };
  await empty.apply("person.create", { ...person, roles: ["admin"] });
  await empty.apply("material.define", { code: "flour", unit: "kg" });
  await empty.apply("lot.receive", { name: "B7", material: "flour", quantity: "4" });
  await logIn(page, empty, "admin");
  await page.goto(`${empty.url}/logs`);
  await expect(page.getByText("No errors")).toBeVisible();
  await page.getByLabel("Trace level").selectOption("Steps and values");
  await expect.poll(async () => (await empty.api("/api/logs")).level).toBe(2);

  const input = { lines: [{ lot: "B7", quantity: "6" }], customer: "Corner shop" };
  await empty.api("/api/commands", { commands: [{ id: randomUUID(), type: "lot.ship", input }] });
  await page.getByLabel("Sender or value").fill("elsewhere");
  await expect(page.getByText("No entry matches")).toBeVisible();
  await page.getByLabel("Sender or value").fill("corner");
  await expect(page.getByRole("cell", { name: "Refused" })).toBeVisible();
  await checkScreen(page, "logs");

  await page.getByRole("button", { name: "Ship lots" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByText("Find lots", { exact: true }).click();
  await expect(dialog.getByText("lines.nameB7").first()).toBeVisible();
  await checkScreen(page, "log-entry");

  await dialog.getByRole("button", { name: "Replay" }).click();
  await dialog.getByLabel("Quantity").fill("1.5");
  await checkScreen(page, "log-replay");
  await dialog.getByRole("button", { name: "Dry run" }).click();
  await expect(dialog.getByText("Nothing was changed")).toBeVisible();
  expect((await empty.lot("B7")).quantity).toBe("4");
  await dialog.getByRole("button", { name: "Apply" }).click();
  await expect(dialog.getByText("Shipped 1 lot to Corner shop.", { exact: true })).toBeVisible();
  expect((await empty.lot("B7")).quantity).toBe("2.5");
  await dialog.getByRole("button", { name: "Close" }).click();

  await page.getByLabel("Sender or value").fill("");
  await page.getByRole("button", { name: "Clear" }).click();
  await dialog.getByRole("button", { name: "Clear the error log" }).click();
  await expect(page.getByText("No errors")).toBeVisible();
});
