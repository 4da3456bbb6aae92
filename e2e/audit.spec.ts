import { readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import { lastKnownUrl } from "../lib/db/embedded/cluster";
import { checkScreen, expect, logIn, test } from "./support/fixtures";
import { sign } from "./support/signing";

test("quality reads a lot's trail, exports and reviews it, and the check finds an edit", async ({
  page,
  sample,
}) => {
  await sample.apply("lot.receive", { name: "SUG-9", material: "SUGAR", quantity: "40" });
  await sample.apply("lot.adjust", { lot: "SUG-9", quantity: "38.5", reason: "Bag was torn" });
  await logIn(page, sample, "quality");
  await page.goto(`${sample.url}/audit`);
  const entries = page.getByRole("list", { name: "Audit trail" }).getByRole("listitem");
  await expect(entries).toHaveCount(25);
  await checkScreen(page, "audit");

  await page.getByLabel("Lot", { exact: true }).fill("SUG-9");
  await page.keyboard.press("Enter");
  await expect(entries).toHaveCount(2);
  await page.getByLabel("Corrections only").click();
  await expect(entries).toHaveText([/Reason: Bag was torn.*Quantity 40\skg\s+38\.5\skg/]);
  await entries.getByRole("button").click();
  await expect(page.getByRole("dialog")).toContainText("As entered");
  await checkScreen(page, "audit-entry");
  await page.getByRole("button", { name: "Close" }).click();
  await page.getByLabel("Corrections only").click();
  await expect(entries).toHaveCount(2);

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "JSON" }).click();
  const exported = JSON.parse(await readFile(await (await download).path(), "utf8"));
  expect(exported.entries.map(({ type }) => type)).toEqual(["lot.receive", "lot.adjust"]);

  await page.getByRole("button", { name: "Sign a review" }).click();
  await page.getByLabel("Findings").fill("The count is explained.");
  await checkScreen(page, "audit-review");
  await page.getByRole("button", { name: "Go on to sign" }).click();
  await sign(page, "quality");
  await expect(page.getByRole("list", { name: "Reviews" })).toContainText("Lot SUG-9");
  await page.getByRole("button", { name: "Change" }).click();
  await page.getByLabel("Every lot needs one").check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Every lot needs a review")).toBeVisible();
  await checkScreen(page, "audit-reviews");

  const passed = await sample.run("verify");
  expect([passed.code, passed.stdout]).toEqual([0, expect.stringMatching(/^Passed\./)]);
  const owner = new pg.Client(await lastKnownUrl(path.join(sample.data, "postgres")));
  await owner.connect();
  await owner.query(`
    alter table commands disable trigger user;
    update commands set input = input || '{"reason": "Counted"}' where input ->> 'reason' = 'Bag was torn';
    alter table commands enable trigger user`);
  await owner.end();

  const named = `Entry ${exported.entries[1].number} (Correct a lot’s quantity, tests) was changed`;
  const failed = await sample.run("verify");
  expect([failed.code, failed.stdout]).toEqual([1, expect.stringContaining(named)]);
  await page.getByRole("radio", { name: "Integrity" }).click();
  await page.getByRole("button", { name: "Check now" }).click();
  const latest = page.getByRole("list", { name: "Latest checks" }).getByRole("listitem").first();
  await expect(latest).toContainText("asked for by Sample Quality");
  await expect(latest).toContainText(named);
  await checkScreen(page, "audit-checks");
});
