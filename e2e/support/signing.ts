import { expect } from "@playwright/test";

export const signingSheet = (page) =>
  page.getByRole("dialog").filter({ hasText: "as binding as your handwritten one" });

/** Fills in the signing sheet and presses Sign. `decision` is "Approve" or "Reject", where it asks. */
export async function fillSheet(page, login, options = {}) {
  const { password = `${login}-sample`, comment, decision } = options;
  const sheet = signingSheet(page);
  if (decision) await sheet.getByRole("button", { name: decision }).click();
  await sheet.getByLabel("User ID").fill(login);
  await sheet.getByLabel("Password").fill(password);
  if (comment) await sheet.getByLabel("Comment").fill(comment);
  await sheet.getByRole("button", { name: "Sign", exact: true }).click();
}

/** Gives the last signature that is needed, and waits for the sheet to close. */
export async function sign(page, login, options) {
  await fillSheet(page, login, options);
  await expect(signingSheet(page)).toBeHidden();
}
