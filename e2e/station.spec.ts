import { readFile } from "node:fs/promises";
import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { receiveRawLots, Station } from "./support/station";

test("an operator fills in a run by scanning, picking and typing", async ({ page, sample }) => {
  await receiveRawLots(sample);
  await sample.apply("lot.receive", {
    name: "FRUIT-D",
    material: "STRAWBERRY",
    quantity: "30",
    number: "N-77",
  });
  const station = new Station(page);
  await page.goto(sample.url);
  await expect(page.getByText("This is the sample plant")).toBeVisible();
  await checkScreen(page, "login");
  await page.getByRole("button", { name: "Operator" }).tap();
  await expect(page.getByRole("button", { name: "Kettle 1" })).toBeVisible();
  await checkScreen(page, "station-picker");
  await station.goTo("Kettle 1");
  await station.begin("Mix strawberry jam");

  await test.step("a run cannot end with gaps, and a bad scan says why", async () => {
    await expect(page.getByLabel("Lot name for Jam")).toHaveValue(/./);
    await page.getByRole("button", { name: "End run" }).tap();
    await expect(page.getByText("Not ended yet. Complete: Fruit, Sugar.")).toBeVisible();
    await scan(page, "NO SUCH LOT");
    await expect(page.getByText("No lot NO SUCH LOT is in stock")).toBeVisible();
    await scan(page, "glass-c");
    await expect(
      page.getByText("GLASS-C is JAR-340, which this operation does not use"),
    ).toBeVisible();
    await checkScreen(page, "run-gaps");
  });

  await test.step("a supplier number that two lots share prompts a choice", async () => {
    await scan(page, "N-77");
    await page.getByRole("dialog").getByRole("button", { name: "FRUIT-D" }).tap();
    await expect(page.getByText(/90\skg less than usual/)).toBeVisible();
    await station.scanLot("FRUIT-A");
    await expect(page.getByRole("button", { name: /FRUIT-A: 90\skg/ })).toBeVisible();
  });

  await test.step("the list offers only lots that fit", async () => {
    await page
      .getByRole("group", { name: "Sugar" })
      .getByRole("button", { name: "Choose lot" })
      .tap();
    await expect(page.getByRole("dialog").getByRole("button", { name: "SUGAR-B" })).toBeVisible();
    await expect(page.getByRole("dialog").getByText("FRUIT-A")).toBeHidden();
    await checkScreen(page, "run-picker");
    await page.getByRole("dialog").getByRole("button", { name: "SUGAR-B" }).tap();
  });

  await test.step("the pad refuses more than the lot holds, and keeps what was typed", async () => {
    await station.enter("SUGAR-B", "150.5");
    await expect(page.getByText(/SUGAR-B holds only 150\skg/)).toBeVisible();
    await expect(page.getByLabel("Quantity in kg")).toHaveValue("150.5");
    await checkScreen(page, "run-pad");
    await page.getByRole("button", { name: "Close" }).tap();
    await station.enter("SUGAR-B", "99.25");
  });

  await test.step("half-entered work survives a reload", async () => {
    await station.nameOutput("Jam", "JAM-ONE");
    await checkScreen(page, "run-filled");
    await page.reload();
    await expect(page.getByRole("button", { name: /SUGAR-B: 99.25\skg/ })).toBeVisible();
    await expect(page.getByLabel("Lot name for Jam")).toHaveValue("JAM-ONE");
  });

  await station.end();
  await expect(station.sync).toContainText("All sent");
  await checkScreen(page, "station-home");
  const stock = await Promise.all(
    ["FRUIT-A", "FRUIT-D", "SUGAR-B", "JAM-ONE"].map((name) => sample.lot(name)),
  );
  expect(stock.map(({ quantity }) => quantity)).toEqual(["110", "0", "50.75", "205"]);
});

test("work waits in the outbox, drains with no reload, and is kept if refused", async ({
  page,
  sample,
}) => {
  await receiveRawLots(sample);
  const station = new Station(page);
  await logIn(page, sample, "operator");
  await page.route("**/api/sync/*", (route) => route.abort());
  await station.goTo("Kettle 1");
  await station.begin("Mix strawberry jam");
  await station.scanLot("FRUIT-A");
  await station.scanLot("SUGAR-B");
  await station.end();
  await expect(station.sync).toContainText(/Offline 2 unsent, \d+ sec/);

  await station.sync.tap();
  await expect(page.getByText("Began Mix strawberry jam on Kettle 1")).toBeVisible();
  await checkScreen(page, "outbox-unsent");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export unsent work" }).tap();
  const { commands } = JSON.parse(await readFile(await (await download).path(), "utf8"));
  expect(commands.map(({ type }) => type)).toEqual(["run.begin", "run.end"]);

  await sample.apply("lot.ship", { lines: [{ lot: "SUGAR-B", quantity: "60" }], customer: "X" });
  let failed = 0;
  await page.unrouteAll();
  await page.route("**/api/sync/push", (route) => (failed++, route.fulfill({ status: 502 })), {
    times: 1,
  });
  await expect(station.sync).toContainText("Online 1 in review");
  expect(failed).toBe(1);
  await expect(page.getByText("SUGAR-B holds 90 kg, 100 kg needed")).toBeVisible();
  await checkScreen(page, "outbox-review");

  await page.getByRole("link", { name: "Station" }).tap();
  await page.getByRole("button", { name: "Continue" }).tap();
  await expect(page.getByText("The server refused the last try")).toBeVisible();
  await station.enter("SUGAR-B", "90");
  await station.end();
  await expect.poll(async () => (await sample.lot("SUGAR-B")).quantity).toBe("0");
});
