import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

async function setUpBench(plant) {
  await plant.apply("equipment.define", { path: "Annex/Hall/Bench" });
  for (const code of ["MOTOR", "PUMP-S", "PUMP-L"]) {
    await plant.apply("material.define", { code, unit: "ea" });
  }
  await plant.apply("class.define", {
    kind: "material",
    code: "Pumps",
    members: ["PUMP-S", "PUMP-L"],
  });
  await plant.apply("class.define", {
    kind: "equipment",
    code: "Shelves",
    members: ["Cold store"],
  });
  for (const name of ["M-1", "M-2"]) {
    await plant.apply("lot.receive", { name, material: "MOTOR", quantity: "1" });
  }
  const required = { type: "decimal", required: true };
  await plant.apply("property.define", {
    kind: "lot",
    name: "Flow",
    appliesTo: ["PUMP-L"],
    ...required,
  });
  await plant.apply("property.define", {
    kind: "run",
    name: "Torque",
    appliesTo: ["build"],
    ...required,
  });
  const pumps = { materialClass: "Pumps", locationClass: "Shelves", unit: "ea", source: "sublots" };
  await plant.apply("operation.define", {
    code: "build",
    name: "Build pumps",
    equipment: ["Bench"],
    slots: [
      { name: "Motors", role: "input", material: "MOTOR" },
      { name: "Pumps", role: "output", ...pumps },
    ],
  });
}

async function valuesOf(plant, lot) {
  const { properties } = await plant.api(`/api/properties?kind=lot&record=${lot}`);
  return properties.map(({ value }) => value);
}

test("serials of a chosen material get their own parts and values, offline", async ({
  page,
  sample,
}) => {
  test.slow();
  await setUpBench(sample);
  const station = new Station(page);
  const dialog = page.getByRole("dialog");
  const serial = (position) => page.getByLabel(`Serial ${position}`, { exact: true });
  async function enterValue(owner, property, value) {
    await station.tap(`Enter values for ${owner}`);
    await dialog.getByLabel(property).fill(value);
    await station.tap("Save", dialog);
    await expect(dialog).toBeHidden();
  }
  await logIn(page, sample, "operator");
  await station.readyForOffline();
  await station.goTo("Bench");
  await sample.stop();

  await station.begin("Build pumps");
  await page.getByLabel("Material for Pumps").selectOption("PUMP-L");
  await page.getByLabel("Place for Pumps").selectOption({ index: 1 });
  await station.nameOutput("Pumps", "TRAY");
  await station.tap("Generate");
  await station.tap("3", dialog);
  await station.tap("Done", dialog);
  await station.tap("Remove TRAY-3");
  await serial(2).fill("P-B");
  await station.tap("Insert a serial before P-B");
  await expect(serial(2)).toBeFocused();
  await scan(page, "P-A");
  await expect(serial(2)).toHaveValue("P-A");

  for (const [unit, part] of [
    ["P-A", "M-1"],
    ["P-B", "M-2"],
  ]) {
    await station.tap(`Scan parts into ${unit}`);
    await station.scanLot(part);
  }
  await enterValue("P-A", "Flow", "41.5");
  await enterValue("Build pumps", "Torque", "12");
  await station.tap("End run");
  await station.sees("Flow is required.");
  await station.sees("Parts: M-1 · Flow: 41.5");
  await expect(page.getByText("Needs Flow")).toHaveCount(2);
  await checkScreen(page, "run-serials");
  await enterValue("PUMP-L", "Flow", "40");
  await station.end();

  await sample.start();
  await page.reload();
  await expect(station.sync).toContainText("Online All sent");
  expect(await sample.lot("TRAY")).toMatchObject({
    material: "PUMP-L",
    quantity: "3",
    location: expect.stringContaining("Cold store"),
  });
  const flows = await Promise.all(["TRAY-1", "P-A", "P-B"].map((name) => valuesOf(sample, name)));
  expect(flows).toEqual([["40"], ["41.5"], ["40"]]);
  const { lots } = await sample.api("/api/trace?lot=P-A&direction=backward");
  expect(lots.map(({ name }) => name)).toEqual(["M-1"]);
});

test("a received lot is sieved, reworked and packed in spite of its timer", async ({
  page,
  sample,
}) => {
  test.slow();
  await sample.apply("equipment.define", { path: "Annex/Hall/Sieve" });
  await sample.apply("material.define", { code: "FLOUR", unit: "kg" });
  await sample.apply("property.define", {
    kind: "lot",
    name: "Moisture",
    type: "decimal",
    appliesTo: ["FLOUR"],
  });
  await sample.apply("lot.start", { name: "BIN" });
  const sieved = { source: "link", linked: ["Coarse"], nameFrom: "Coarse" };
  await sample.apply("operation.define", {
    code: "sieve",
    name: "Sift flour",
    equipment: ["Sieve"],
    slots: [
      { name: "Coarse", role: "input", material: "FLOUR" },
      { name: "Fine", role: "output", material: "FLOUR", ...sieved },
    ],
  });
  const station = new Station(page);
  const name = page.getByLabel("Lot name for Fine");
  await logIn(page, sample, "operator");

  await page.goto(`${sample.url}/lots/receive`);
  await page.getByLabel("Lot name").fill("FL");
  await page.getByLabel("Material").selectOption("FLOUR");
  await station.enter("Quantity", "50");
  await page.getByLabel("Moisture").fill("13.5");
  await checkScreen(page, "receive-properties");
  await station.tap("Receive lot");
  await station.sees("Saved. Received");

  await page.goto(`${sample.url}/station`);
  await station.readyForOffline();
  await station.goTo("Sieve");
  await expect(station.sync).toContainText("All sent");
  expect(await valuesOf(sample, "FL")).toEqual(["13.5"]);
  await sample.stop();
  await station.begin("Sift flour");
  await station.scanLot("FL");
  await station.enter("FL", "50");
  await expect(name).toHaveValue("FL");
  await station.enter("FL", "20");
  await expect(name).toHaveValue("FL-1");
  await station.end();

  await station.begin("Sift flour");
  await station.scanLot("FL");
  await station.enter("FL", "5");
  await expect(name).toHaveValue("FL-2");
  await station.nameOutput("Fine", "fl-1");
  await station.tap("Add to FL-1 as rework");
  await station.tap("Not rework");
  await expect(name).toHaveValue("FL-2");
  await station.nameOutput("Fine", "FL-1");
  await station.tap("Add to FL-1 as rework");
  await checkScreen(page, "run-rework");
  await station.tap("Update");
  await station.sees("Updated.");
  await station.enter("FL", "6");
  await station.end();

  await sample.start();
  await page.reload();
  await expect(station.sync).toContainText("Online All sent");
  expect((await sample.lot("FL-1")).quantity).toBe("26");
  expect((await sample.lot("FL")).quantity).toBe("24");

  await sample.apply("workflow.define", {
    code: "twice",
    name: "Sift twice",
    steps: ["First", "Second"].map((step) => ({ name: step, operation: "sieve" })),
    timers: [{ name: "Damp", start: "First", stop: "Second", maxSeconds: 3_600 }],
  });
  await sample.apply("workflow.place", { lots: ["FL-1"], workflow: "twice", reason: "Lumps" });
  await sample.apply("run.record", { operation: "sieve", lots: ["FL-1"], inputs: [], outputs: [] });
  await page.goto(`${sample.url}/lots/pack`);
  await station.sees("Scan the container");
  for (const code of ["BIN", "FL-1"]) {
    await scan(page, code);
    await expect(page.getByText(code, { exact: true })).toBeVisible();
  }
  await station.sees("FL-1 has a running timer");
  await station.tap("Pack lots");
  await checkScreen(page, "pack-timer");
  await page.getByLabel("Pack in spite of the timers").check();
  await station.tap("Pack lots");
  await expect.poll(async () => (await sample.lot("FL-1")).parent).toBe("BIN");
});
