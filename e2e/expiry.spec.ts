import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { sign } from "./support/signing";
import { Station } from "./support/station";

test("a station refuses an expired lot until a deviation is signed", async ({ page, sample }) => {
  const sugar = { material: "SUGAR", quantity: "50" };
  await sample.apply("lot.receive", { ...sugar, name: "OLD-SUGAR", expires: "2020-01-31" });
  await logIn(page, sample, "supervisor");
  await page.goto(`${sample.url}/station`);
  const station = new Station(page);
  await station.goTo("Kettle 1");
  await station.begin("Mix strawberry jam");
  const run = page.url();
  await scan(page, "OLD-SUGAR");
  await station.sees("OLD-SUGAR expired on 2020-01-31");

  await page.goto(`${sample.url}/expiry`);
  const row = page.getByRole("row", { name: /OLD-SUGAR/ });
  await expect(row).toContainText("Expired");
  await station.tap("Allow use", row);
  await page.getByLabel("Last day of use").fill("2130-01-31");
  await page.getByLabel("Reason").fill("Retested, and dry");
  await station.tap("Save");
  await sign(page, "quality");
  await expect(row).toContainText("Allowed until 31 Jan 2130");
  await checkScreen(page, "expiry");

  await page.goto(run);
  await station.tap("Choose lot", station.slot("Sugar"));
  await expect(page.getByRole("dialog").getByRole("listitem").first()).toContainText("OLD-SUGAR");
});
