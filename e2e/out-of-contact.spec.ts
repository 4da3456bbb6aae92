import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { receiveRawLots, Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

test("out of contact, an unknown lot goes in unchecked and an online-only step waits", async ({
  page,
  sample,
}) => {
  await receiveRawLots(sample);
  await sample.apply("operation.define", {
    code: "dose",
    name: "Dose sugar",
    equipment: ["Kettle 1"],
    slots: [{ name: "Dose", role: "input", material: "SUGAR", quantity: "5" }],
  });
  const station = new Station(page);
  const endRun = page.getByRole("button", { name: "End run" });

  await test.step("an operation is marked online only", async () => {
    await logIn(page, sample, "admin");
    await page.goto(`${sample.url}/plant/operations`);
    await page.getByRole("link", { name: "Dose sugar" }).tap();
    await page.getByText("Without a network").tap();
    await page.getByLabel("Online only").check();
    await checkScreen(page, "operation-offline-rules");
    await station.tap("Save");
    await expect(page.getByLabel("Online only")).toBeHidden();
    await page.goto(`${sample.url}/station`);
    await station.goTo("Kettle 1");
    await station.readyForOffline();
  });

  await test.step("it is called saved only once the server has answered", async () => {
    await station.begin("Dose sugar");
    await station.scanLot("SUGAR-B");
    await expect(station.sync).toContainText("All sent");
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/api/sync/push", (route) => released.then(() => route.continue()));
    await endRun.tap();
    await station.sees("Waiting for the server");
    await expect(page.getByText("Saved.")).toBeHidden();
    release();
    await station.sees("Saved. Ended Dose sugar");
  });

  await test.step("with the server stopped, it cannot be ended or begun", async () => {
    await station.begin("Dose sugar");
    await expect(station.sync).toContainText("All sent");
    await sample.stop();
    await page.reload();
    await station.sees("This operation is online only");
    await expect(endRun).toBeDisabled();
    await checkScreen(page, "run-online-only");
    await station.tap("Cancel run");
    await expect(page.getByRole("button", { name: /Dose sugar.*Needs the server/ })).toBeDisabled();
  });

  await test.step("an unknown lot takes a deliberate choice", async () => {
    await station.begin("Mix strawberry jam");
    await station.scanLot("SUGAR-B");
    await scan(page, "FRUIT-LATE");
    await station.sees("No lot FRUIT-LATE is in stock");
    await expect(station.slot("Fruit")).not.toContainText("FRUIT-LATE");
    await station.tap("Use unchecked");
    await checkScreen(page, "run-unchecked-offer");
    await station.tap("Use as Fruit");
    await expect(station.slot("Fruit")).toContainText("Unchecked");
    await station.enter("FRUIT-LATE", "40");
    await station.tap("Update");
    await expect(station.slot("Fruit")).not.toContainText("Not saved");
    await checkScreen(page, "run-unchecked");
  });

  await test.step("the server finds it, and draws it once", async () => {
    await page.route("**/api/sync/*", (route) => route.abort());
    await sample.start();
    await sample.apply("lot.receive", {
      name: "FRUIT-LATE",
      material: "STRAWBERRY",
      quantity: "70",
    });
    await page.unrouteAll();
    await page.reload();
    await expect(station.slot("Fruit")).toContainText(/30\skg/);
    await expect(station.slot("Fruit")).not.toContainText("Unchecked");
    await station.enter("FRUIT-LATE", "45");
    await station.end();
    await expect(station.sync).toContainText("All sent");
    expect((await sample.lot("FRUIT-LATE")).quantity).toBe("25");
  });
});
