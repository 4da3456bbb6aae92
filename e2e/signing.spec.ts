import { randomUUID } from "node:crypto";
import { checkScreen, expect, logIn, test } from "./support/fixtures";

test.use({ serviceWorkers: "allow" });

async function sign(sheet, login, password = `${login}-sample`) {
  await sheet.getByLabel("User ID").fill(login);
  await sheet.getByLabel("Password").fill(password);
  await sheet.getByRole("button", { name: "Sign", exact: true }).click();
}

test("a supervisor signs from their list, and reads refused work", async ({ page, sample }) => {
  await page.clock.install();
  await logIn(page, sample, "supervisor");
  const waiting = page.getByRole("list", { name: "To sign" }).getByRole("listitem");
  await expect(waiting).toHaveCount(2);
  await checkScreen(page, "sign-list");

  await waiting.first().getByRole("button", { name: "Sign" }).click();
  const sheet = page.getByRole("dialog");
  await expect(sheet).toContainText("as binding as your handwritten one");
  await expect(sheet.getByRole("row", { name: /Pectin/ })).toBeVisible();
  await expect(sheet.getByLabel("User ID")).toHaveValue("");
  await checkScreen(page, "sign-sheet");

  await sheet.getByLabel("Password").fill("left behind");
  await page.clock.fastForward("02:01");
  await expect(sheet.getByLabel("Password")).toHaveValue("");

  await sign(sheet, "supervisor", "a wrong password");
  await expect(sheet.getByRole("alert")).toHaveText("The user ID or the password is wrong.");
  await sign(sheet, "supervisor");
  await expect(page.getByText("Signed by Sample Supervisor: Verified.")).toBeVisible();
  await expect(waiting).toHaveCount(1);

  await page.goto(`${sample.url}/review`);
  await expect(page.getByText("Nothing needs review")).toBeVisible();
  const { user } = await (await page.request.get(`${sample.url}/api/session`)).json();
  const now = new Date().toISOString();
  const input = {
    lines: [{ lot: "GONE-1", quantity: "12", unit: "ea" }],
    customer: "Sample Grocers",
  };
  const commands = [{ id: randomUUID(), type: "lot.ship", input, author: user, deviceTime: now }];
  const identity = { device: randomUUID(), credential: randomUUID().repeat(2) };
  await sample.api("/api/devices/pair-directly", { ...identity, name: "Dock" });
  await page.request.post(`${sample.url}/api/sync/push`, {
    headers: { "lotline-device": identity.credential },
    data: { protocol: 1, sentAt: now, commands },
  });
  await expect(page.getByRole("list", { name: "Review" })).toContainText(
    /Shipment.*Sample Supervisor.*GONE-1 · 12\sea.*Sample Grocers.*There is no lot GONE-1\./,
  );
  await checkScreen(page, "review");
});

test("a supervisor signs on the tablet of an operator, who stays logged in", async ({
  page,
  sample,
}) => {
  await logIn(page, sample, "operator");
  await page.goto(`${sample.url}/runs`);
  const unsigned = page.getByRole("row", { name: /Awaiting sign-off/ });
  await expect(unsigned).toHaveCount(2);
  await checkScreen(page, "runs");
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.getByRole("row", { name: /Signed off/ }).first()).toBeVisible();
  await expect(unsigned).toHaveCount(0);
  await page.getByRole("button", { name: "Previous" }).click();

  await unsigned.first().getByRole("link").click();
  await page.getByRole("button", { name: "Sign", exact: true }).click();
  const sheet = page.getByRole("dialog");
  await sign(sheet, "operator");
  await expect(sheet.getByRole("alert")).toHaveText("Only a supervisor can sign this.");
  await sheet.getByLabel("Comment").fill("<b>Set</b> well");
  await sign(sheet, "supervisor");
  const signatures = page.getByRole("region", { name: "Signatures 1/1" });
  await expect(signatures).toContainText(/Verified by Sample Supervisor.*<b>Set<\/b> well/);
  await checkScreen(page, "run");
  const { user } = await (await page.request.get(`${sample.url}/api/session`)).json();
  expect(user.login).toBe("operator");

  await page.getByRole("link", { name: "Back" }).click();
  await expect(unsigned).toHaveCount(1);
  await unsigned.getByRole("link").click();
  await expect(page.getByRole("button", { name: "Sign", exact: true })).toBeEnabled();
  await sample.stop();
  await expect(page.getByRole("button", { name: "Sign", exact: true })).toBeDisabled();
});
