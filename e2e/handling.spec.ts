import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { receiveRawLots, Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

/** The lot screens, as a storekeeper works them. */
class Store extends Station {
  async open(job) {
    await this.page.getByRole("link", { name: "Lots", exact: true }).first().tap();
    await expect(this.page.getByRole("heading", { name: "Lots", level: 1 })).toBeVisible();
    await this.page.getByRole("link", { name: job, exact: true }).tap();
    await expect(this.page.getByRole("heading", { name: job, level: 1 })).toBeVisible();
  }

  async scan(...codes) {
    for (const code of codes) {
      await scan(this.page, code);
      await this.sees(new RegExp(`\\b${code} entered|Location: ${code}`));
    }
  }

  async tap(name) {
    await this.page.getByRole("button", { name, exact: true }).tap();
  }

  async save(action, outcome) {
    await this.tap(action);
    await this.sees(outcome);
  }

  async paste(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.getByLabel("Type or paste names").press("ControlOrMeta+V");
  }

  async sees(text) {
    await expect(this.page.getByText(text)).toBeVisible();
  }

  row(name) {
    return this.page
      .getByRole("row")
      .filter({ has: this.page.getByRole("link", { name, exact: true }) });
  }
}

test("a storekeeper works a day with the server stopped, and it all arrives", async ({
  page,
  sample,
}) => {
  test.slow();
  await receiveRawLots(sample);
  const store = new Store(page);
  await logIn(page, sample, "operator");
  await page.goto(`${sample.url}/lots/receive`);
  await store.sees("Scan the new lot’s label");
  await store.readyForOffline();
  await sample.stop();
  await expect(store.sync).toContainText("Offline");

  await test.step("receive", async () => {
    await store.save("Receive lot", "Complete: Lot name, Material, Quantity.");
    await store.scan("SACK-1", "Dry store");
    await page.getByLabel("Material").selectOption("SUGAR");
    await store.enter("Quantity", "100");
    await checkScreen(page, "receive");
    await store.save("Receive lot", "Saved. Received SACK-1: 100 kg");
  });

  await test.step("split, merge and count", async () => {
    await store.open("Split");
    await store.scan("SACK-1", "SACK-2", "SACK-3");
    await store.enter("Each new lot", "20");
    await store.enter("SACK-3", "5");
    await store.sees(/75\skg stays in SACK-1/);
    await checkScreen(page, "split");
    await store.save("Split lot", "Saved. Split SACK-2, SACK-3 from SACK-1");
    await store.open("Merge");
    await store.scan("SACK-3", "SUGAR-B");
    await page.getByLabel("Lot name").fill("SACK-4");
    await store.save("Merge lots", "into SACK-4: 155 kg");
    await store.open("Count");
    await store.scan("SACK-4");
    await store.enter("Amount found", "154");
    await store.sees(/1\skg less than recorded/);
    await store.tap("Stocktake");
    await checkScreen(page, "count");
    await store.save("Save count", "Saved. Counted SACK-4");
  });

  await test.step("scrap the wrong lot, and undo it", async () => {
    await store.open("Scrap");
    await store.scan("SACK-2");
    await store.enter("Amount scrapped", "20");
    await store.tap("Damaged");
    await store.save("Scrap amount", "Saved. Scrapped 20 kg of SACK-2");
    await store.save("Undo", "Undone at the station");
  });

  await test.step("pack a new pallet, move it, and take a sack off", async () => {
    await store.open("Pack");
    await scan(page, "PAL-1");
    await store.save("Start PAL-1 as a new container", "PAL-1 entered");
    await store.scan("SACK-1", "SACK-2");
    await store.save("Pack lots", "Saved. Packed SACK-1, SACK-2 into PAL-1");
    await store.open("Move");
    await store.scan("PAL-1", "Cold store");
    await store.save("Move lots", "Saved. Moved PAL-1 to Cold store");
    await store.open("Unpack");
    await store.scan("PAL-1", "SACK-1");
    await store.save("Unpack lots", "Saved. Took SACK-1 out of PAL-1");
  });

  await test.step("a held lot does not ship, and the pallet does", async () => {
    await store.open("Hold");
    await store.scan("SACK-1");
    await store.tap("Awaiting test");
    await store.save("Put on hold", "Saved. Put SACK-1 on hold");
    await store.open("Ship");
    await store.scan("PAL-1", "SACK-1");
    await page.getByLabel("Customer").fill("Corner shop");
    await store.save("Ship lots", "SACK-1 is on hold.");
    await checkScreen(page, "ship");
    await store.tap("Remove SACK-1");
    await store.save("Ship lots", "Saved. Shipped PAL-1 to Corner shop");
    await store.open("Return");
    await store.scan("SACK-2");
    await store.enter("Amount returned", "3");
    await store.tap("Wrong goods");
    await store.save("Take back", "Saved. Took back 3 of SACK-2");
  });

  await test.step("what needs the server says so, and the inventory is the tablet's", async () => {
    await store.open("Move");
    await store.paste("SACK-4|ELSEWHERE-1");
    await store.sees("This needs the server");
    await expect(page.getByRole("button", { name: "Move lots" })).toBeDisabled();
    await page.getByRole("link", { name: "Back" }).tap();
    await store.sees("Offline. These are the lots on this tablet");
    await page.getByLabel("Search").fill("s?ck*");
    await expect(store.row("SACK-1")).toContainText(/75\skg.*On hold.*Cold store/);
    await expect(page.getByRole("row")).toHaveCount(3);
  });

  await sample.start();
  await page.reload();
  await expect(store.sync).toContainText("All sent");
  const lots = await Promise.all(
    ["SACK-1", "SACK-2", "SACK-3", "SACK-4", "PAL-1"].map((name) => sample.lot(name)),
  );
  expect(lots.map(({ quantity, status }) => `${quantity} ${status}`)).toEqual([
    "75 hold",
    "3 complete",
    "0 complete",
    "154 complete",
    "0 shipped",
  ]);
});

test("a supervisor starts, holds and terminates in bulk, and reverses", async ({
  page,
  sample,
}) => {
  test.slow();
  const store = new Store(page);
  await logIn(page, sample, "supervisor");

  await test.step("a three-level start", async () => {
    await store.open("Start");
    await store.scan("PAL-9");
    await page.getByRole("radio", { name: "Numbered levels" }).tap();
    await page.getByLabel("Material").selectOption("JAR-STR");
    await store.tap("Add a level inside");
    await page.getByLabel("How many in each").first().fill("4");
    await page.getByLabel("How many in each").last().fill("30");
    await store.sees("This starts 125 lots");
    await checkScreen(page, "start");
    await store.save("Start lots", "Started PAL-9 with 124 lots inside.");
    expect(await sample.lot("PAL-9-004-030")).toMatchObject({ parent: "PAL-9-004", quantity: "1" });
  });

  await test.step("a tray that the tablet lacks is opened, held and released", async () => {
    await page.getByRole("link", { name: "Back" }).tap();
    await expect(page.getByRole("row").nth(1)).toBeVisible();
    await checkScreen(page, "lots");
    await scan(page, "pal-9-002");
    await expect(store.row("PAL-9-002-025")).toBeVisible();
    await page
      .getByRole("region", { name: "Contents" })
      .getByRole("button", { name: "Next" })
      .tap();
    await expect(store.row("PAL-9-002-030")).toBeVisible();
    await page.getByRole("link", { name: "Hold", exact: true }).tap();
    await store.sees("This goes straight to the server");
    await store.tap("Damaged");
    await store.save("Put on hold", "Put 31 lots on hold.");
    await page.goto(`${sample.url}/lots?lot=PAL-9-002-001`);
    await store.sees("through PAL-9-002");
    await checkScreen(page, "lot");
    await store.open("Release");
    await store.scan("PAL-9-002");
    await store.tap("Inspected");
    await store.save("Release lots", "Lifted holds from 31 lots.");
  });

  const names = Array.from({ length: 10_000 }, (_, index) => `SN-${index + 1}`);
  await test.step("10,000 pasted names are started, and only a few are drawn", async () => {
    await store.open("Start");
    await store.scan("BIN-1");
    await page.getByRole("radio", { name: "Named lots inside" }).tap();
    await page.getByLabel("Material").selectOption("JAR-STR");
    await store.paste([...names, "sn-1"].join("\r\n"));
    await store.sees("10,000 names added. 1 repeat left out.");
    await store.scan("SN-LAST");
    expect(
      await page.getByRole("list", { name: "Going in" }).getByRole("listitem").count(),
    ).toBeLessThan(30);
    await checkScreen(page, "start-pasted");

    let letThrough;
    const gate = new Promise((resolve) => (letThrough = resolve));
    await page.context().route("**/api/commands", (route) => gate.then(() => route.continue()), {
      times: 1,
    });
    await store.save("Start lots", "The server is working on it");
    letThrough();
    await store.sees("Started BIN-1 with 10,001 lots inside.");
  });

  await test.step("they are terminated, and the history brings them back", async () => {
    await store.open("Terminate");
    await store.paste(names.join(","));
    await store.sees("10,000 names added.");
    await store.tap("Obsolete");
    await store.save("Terminate lots", "Terminated 10,000 lots.");
    expect((await sample.lot("BIN-1")).quantity).toBe("1");
    await store.open("History");
    await store.tap("Reverse: Terminated 10,000 lots.");
    await page.getByLabel("Reason").fill("Wrong list");
    await store.save("Reverse", /Reversed by .* Wrong list/);
    await checkScreen(page, "history");
    expect((await sample.lot("BIN-1")).quantity).toBe("10001");
  });
});
