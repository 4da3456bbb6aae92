import { checkScreen, expect, logIn, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

test("an engineer sets a tank's mode, which is fixed while it holds stock", async ({
  page,
  sample,
}) => {
  const location = "Orchard Works/Warehouse/Tank 9";
  await sample.apply("equipment.define", { path: location, level: "storage-unit" });
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/storage`);
  const change = page.getByRole("button", { name: "Change the mode of Tank 9" });
  const dialog = page.getByRole("dialog");
  await change.tap();
  await dialog.getByLabel("Mode").selectOption("Blend");
  await dialog.getByLabel("Blend names start with").fill("M");
  await dialog.getByRole("button", { name: "Save" }).tap();
  await expect(page.getByRole("row", { name: /Tank 9/ })).toContainText("Blend");

  for (const name of ["A", "B"]) {
    await sample.apply("lot.receive", { name, material: "SUGAR", quantity: "5", location });
  }
  expect((await sample.lot("M1")).quantity).toBe("10");
  await expect(page.getByRole("row", { name: /Tank 9/ })).toContainText("1 lot");
  await checkScreen(page, "storage-modes");
  await change.tap();
  await expect(dialog.getByLabel("Mode")).toBeDisabled();
});

const outcomes = {
  fifo: { consumed: { A: "100", B: "100" }, left: { B: "200", C: "50" }, origins: ["A", "B"] },
  lifo: { consumed: { B: "200" }, left: { A: "100", B: "100", C: "50" }, origins: ["B"] },
  blend: { consumed: { M1: "200" }, left: { M2: "250" }, origins: ["A", "B", "M1"] },
};

async function setUpTanks(server) {
  await server.apply("material.define", { code: "Oil", unit: "L" });
  for (const mode of Object.keys(outcomes)) {
    const [location, line] = [`Farm/${mode}-tank`, `Farm/${mode}-line`];
    await server.apply("equipment.define", { path: location, level: "storage-unit" });
    await server.apply("equipment.define", { path: line, level: "line" });
    await server.apply("storage.define", { location, mode, blendPrefix: `${mode}-M` });
    await server.apply("operation.define", {
      code: mode,
      name: "Bottle",
      equipment: [line],
      slots: [
        { name: "Oil", role: "input", material: "Oil", location },
        { name: "Bottled", role: "output", material: "Oil", source: "link", linked: ["Oil"] },
      ],
    });
  }
}

for (const isOffline of [false, true]) {
  test(`an operator fills and draws each kind of tank ${isOffline ? "with the server stopped" : "online"}`, async ({
    page,
    sample,
  }) => {
    test.slow();
    await setUpTanks(sample);
    const station = new Station(page);
    const link = (name) => page.getByRole("link", { name, exact: true }).first().tap();
    const button = (name) => page.getByRole("button", { name });
    await logIn(page, sample, "operator");
    if (isOffline) {
      await station.readyForOffline();
      await sample.stop();
    }

    for (const mode of Object.keys(outcomes)) {
      async function receive(...deliveries) {
        await link("Lots");
        await link("Receive");
        for (const [name, quantity] of deliveries) {
          await page.getByLabel("Lot name").fill(`${mode}-${name}`);
          await page.getByLabel("Material").selectOption("Oil");
          await page.getByLabel("Location").selectOption(`Farm/${mode}-tank`);
          await station.enter("Quantity", quantity);
          await button("Receive lot").tap();
          await expect(page.getByText(`Saved. Received ${mode}-${name}`)).toBeVisible();
        }
      }
      async function draw(quantity) {
        await link("Station");
        await station.goTo(`${mode}-line`);
        await station.begin("Bottle");
        await button(`Draw from ${mode}-tank`).tap();
        await page.getByLabel("Quantity in L").fill(quantity);
        await button("Done").tap();
      }

      await receive(["A", "100"], ["B", "300"]);
      await draw("200");
      await station.nameOutput("Bottled", `${mode}-P`);
      if (mode === "fifo" && isOffline) await checkScreen(page, "tank-draw");
      await station.end();
      await receive(["C", "50"]);
      await draw("251");
      await expect(page.getByText("has 250 L, which is 1 L short")).toBeVisible();
      await button("Close").tap();
    }

    if (isOffline) await sample.start();
    await expect(station.sync).toContainText("Online All sent");
    for (const [mode, { consumed, left, origins }] of Object.entries(outcomes)) {
      const short = (name) => name.replace(`${mode}-`, "");
      const { lots } = await sample.api(`/api/stock?location=Farm/${mode}-tank`);
      expect(Object.fromEntries(lots.map((lot) => [short(lot.name), lot.quantity]))).toEqual(left);
      const trace = await sample.api(`/api/trace?lot=${mode}-P&direction=backward`);
      expect(trace.lots.map(({ name }) => short(name)).sort()).toEqual(origins);
      const run = trace.links.find(({ lot }) => lot === `${mode}-P`).activity;
      const inputs = trace.links.filter((each) => each.activity === run && each.role === "input");
      expect(Object.fromEntries(inputs.map((each) => [short(each.lot), each.quantity]))).toEqual(
        consumed,
      );
    }
  });
}
