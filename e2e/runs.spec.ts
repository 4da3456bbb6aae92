import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { receiveRawLots, Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

test("a plain run of two inputs takes two scans and at most five taps", async ({
  page,
  sample,
}) => {
  await receiveRawLots(sample);
  const station = new Station(page);
  // Before the page's own listeners, which keep a scanner's keys from later ones.
  await page.addInitScript(() => {
    window.effort = { taps: 0, scans: 0 };
    window.addEventListener("pointerdown", () => window.effort.taps++, true);
    window.addEventListener("keydown", ({ key }) => key === "Enter" && window.effort.scans++, true);
  });
  await logIn(page, sample, "operator");
  await station.goTo("Kettle 1");
  await page.evaluate(() => Object.assign(window.effort, { taps: 0, scans: 0 }));

  await station.begin("Mix strawberry jam");
  await station.scanLot("FRUIT-A");
  await station.scanLot("SUGAR-B");
  await expect(page.getByLabel("Lot name for Jam")).toHaveValue(/-\d{6}-/);
  await station.end();

  expect(await page.evaluate(() => window.effort)).toEqual({ taps: 2, scans: 2 });
  await expect(station.sync).toContainText("All sent");
  expect((await sample.lot("FRUIT-A")).quantity).toBe("80");
});

test("a long run is updated, undone and switched offline, under reserved names", async ({
  page,
  sample,
}) => {
  test.slow();
  await receiveRawLots(sample);
  await sample.apply("lot.receive", { name: "SUGAR-C", material: "SUGAR", quantity: "50" });
  await sample.apply("equipment.define", { path: "Annex/Hall/Mill" });
  const parts = [
    { kind: "constant", text: "ICE" },
    { kind: "counter", digits: 3 },
  ];
  await sample.apply("numbering.define", { code: "icing", parts });
  await sample.apply("operation.define", {
    code: "grind",
    name: "Grind sugar",
    equipment: ["Annex/Hall/Mill"],
    steps: [{ name: "Clean" }, { name: "Grind" }],
    people: [{ name: "Miller" }],
    slots: [
      { name: "Sugar", role: "input", material: "SUGAR", step: "Grind" },
      {
        name: "Icing",
        role: "output",
        material: "SUGAR",
        rule: "icing",
        step: "Grind",
        source: "link",
        linked: ["Sugar"],
      },
    ],
  });
  const station = new Station(page);
  await logIn(page, sample, "operator");
  await station.readyForOffline();
  const reserved = page.waitForResponse(
    (reply) => reply.request().postData()?.includes("numbering.issue") === true,
  );
  await station.goTo("Mill");
  await (await reserved).finished();
  await sample.stop();

  await station.begin("Grind sugar");
  await expect(page.getByLabel("Lot name for Icing")).toHaveValue("ICE001");
  await station.tap("Begin Grind");
  await station.sees("Grind has begun.");
  await station.scanLot("SUGAR-B");
  await station.enter("SUGAR-B", "30");
  await expect(station.slot("Sugar")).toContainText("Not saved");
  await station.tap("Update");
  await expect(station.slot("Sugar")).toContainText(/120\skg in stock/);
  await expect(page.getByText("Not saved")).toHaveCount(0);

  await station.enter("SUGAR-B", "99");
  await expect(page.getByText("Not saved")).toHaveCount(2);
  await station.tap("Undo");
  await expect(page.getByRole("button", { name: /Quantity of SUGAR-B: 30/ })).toBeVisible();

  await station.tap("Switch lot", station.slot("Icing"));
  await expect(page.getByLabel("Lot name for Icing")).toHaveValue("ICE002");
  await station.enter("SUGAR-B", "40");
  await station.tap("Switch lot", station.slot("Sugar"));
  await station.sees("Sugar is ready for its next lot.");
  await scan(page, "SUGAR-C");
  await station.enter("SUGAR-C", "5");
  await station.tap("End run");
  await station.sees("Complete: Miller.");
  await page.getByLabel("Miller").selectOption({ label: "Sample Operator" });
  await checkScreen(page, "run-switched");
  await station.end();

  await sample.start();
  await page.reload();
  await expect(station.sync).toContainText("Online All sent");
  const lots = await Promise.all(
    ["SUGAR-B", "SUGAR-C", "ICE001", "ICE002"].map((name) => sample.lot(name)),
  );
  expect(lots.map(({ quantity }) => quantity)).toEqual(["110", "45", "30", "15"]);
  const { lots: reached } = await sample.api("/api/trace?lot=SUGAR-C&direction=forward");
  expect(reached.map(({ name }) => name)).toEqual(["ICE002"]);
});
