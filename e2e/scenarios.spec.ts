import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

const input = (name, material, more) => ({ name, role: "input", material, ...more });
const output = (name, material, more) => ({ name, role: "output", material, ...more });
const share = (name, material, kind) =>
  output(name, material, { kind, source: "split", linked: ["Dough"] });

const operations = {
  Mix: [
    input("Flour", "flour"),
    input("Water", "water"),
    output("Dough", "dough", { source: "combine", linked: ["Flour", "Water"] }),
  ],
  Cut: [
    input("Dough", "dough"),
    share("Pieces", "pieces", "product"),
    share("Trim", "trim", "by-product"),
    share("Waste", "trim", "scrap"),
  ],
  Pack: [
    input("Pieces", "pieces"),
    output("Packs", "packs", { source: "link", linked: ["Pieces"] }),
  ],
  Assemble: [
    input("Boards", "board", { source: "link", linked: ["Units"] }),
    output("Units", "device", { source: "sublots" }),
  ],
};

async function setUp(server) {
  for (const code of ["flour", "water", "dough", "pieces", "trim", "packs", "board", "device"]) {
    await server.apply("material.define", {
      code,
      unit: ["board", "device"].includes(code) ? "ea" : "kg",
    });
  }
  for (const name of ["Bench", "Rework", "Dock"]) {
    await server.apply("equipment.define", { path: `Annex/Hall/${name}` });
  }
  for (const [name, slots] of Object.entries(operations)) {
    await server.apply("operation.define", {
      code: `worked-${name}`,
      name,
      equipment: ["Annex/Hall/Bench"],
      slots,
    });
  }
  for (const [name, material, quantity] of [
    ["F1", "flour", "100"],
    ["W1", "water", "60"],
    ["B1", "board", "10"],
  ]) {
    await server.apply("lot.receive", { name, material, quantity });
  }
}

async function threeStages(station, page) {
  await station.begin("Mix");
  for (const [lot, quantity] of [
    ["F1", "80"],
    ["W1", "50"],
  ]) {
    await station.scanLot(lot);
    await station.enter(lot, quantity);
  }
  await station.nameOutput("Dough", "D1");
  await expect(station.slot("Dough")).toContainText(/130\skg/);
  await station.end();

  await station.begin("Cut");
  await station.scanLot("D1");
  await station.enter("D1", "130");
  for (const [slot, lot, quantity] of [
    ["Pieces", "G1", "120"],
    ["Trim", "T1", "7.5"],
    ["Waste", "S1", "2"],
  ]) {
    await station.nameOutput(slot, lot);
    await station.enter(slot, quantity);
  }
  await station.tap("End run");
  await station.sees("0.5 kg short");
  await station.enter("Waste", "2.5");
  await station.end();

  await station.begin("Pack");
  await station.scanLot("G1");
  await station.enter("G1", "100");
  await station.nameOutput("Packs", "P1");
  await station.end();
  await expect(page.getByText("G1 (100 kg) → P1 (100 kg)")).toBeVisible();
}

async function serials(station, page, isChecked) {
  await station.begin("Assemble");
  await station.scanLot("B1");
  await station.nameOutput("Units", "K1");
  for (const [index, name] of ["SN1", "SN2", "SN3", "SN4"].entries()) {
    await station.addSerial("Units", name);
    await expect(page.getByLabel(`Serial ${index + 1}`, { exact: true })).toHaveValue(name);
  }
  await station.addSerial("Units", "sn2");
  await station.sees("The name sn2 is already taken.");
  if (isChecked) await checkScreen(page, "run-serials");
  await station.end();

  async function job(name, ...codes) {
    await page.getByRole("link", { name: "Lots", exact: true }).first().tap();
    await expect(page.getByRole("heading", { name: "Lots", level: 1 })).toBeVisible();
    await page.getByRole("link", { name, exact: true }).tap();
    await expect(page.getByRole("heading", { name, level: 1 })).toBeVisible();
    await enter(...codes);
  }
  async function enter(...codes) {
    for (const code of codes) {
      await scan(page, code);
      await station.sees(new RegExp(`${code} entered|Location: ${code}`));
    }
  }
  async function save(action, outcome) {
    await station.tap(action);
    await station.sees(outcome);
  }

  await job("Hold", "SN3");
  await station.tap("Awaiting test");
  await save("Put on hold", "Saved. Put SN3 on hold");
  await job("Move", "SN3", "Rework");
  await save("Move lots", "Saved. Moved SN3 to Rework");
  await job("Pack");
  await scan(page, "PL1");
  await save("Start PL1 as a new container", "PL1 entered");
  await enter("K1");
  await save("Pack lots", "Saved. Packed K1 into PL1");
  await job("Move", "PL1", "Dock");
  await save("Move lots", "Saved. Moved PL1 to Dock");
}

for (const isOffline of [false, true]) {
  test(`three stages and serials give the worked numbers, ${isOffline ? "with the server stopped" : "online"}`, async ({
    page,
    sample,
  }) => {
    test.slow();
    await setUp(sample);
    const station = new Station(page);
    await logIn(page, sample, "operator");
    if (isOffline) {
      await station.readyForOffline();
      await sample.stop();
      await page.reload();
      await expect(station.sync).toContainText("Offline");
    }
    await station.goTo("Bench");
    await threeStages(station, page);
    await serials(station, page, !isOffline);
    if (isOffline) {
      await sample.start();
      await page.reload();
    }
    await expect(station.sync).toContainText("Online All sent");

    const expected = {
      F1: "20 complete",
      W1: "10 complete",
      D1: "0 complete",
      G1: "20 complete",
      T1: "7.5 complete",
      S1: "2.5 scrapped",
      P1: "100 complete",
      B1: "6 complete",
      K1: "3 complete",
      SN1: "1 complete",
      SN2: "1 complete",
      SN3: "1 hold",
      SN4: "1 complete",
    };
    for (const [name, state] of Object.entries(expected)) {
      const { quantity, status, location } = await sample.lot(name);
      expect(`${quantity} ${status}`, name).toBe(state);
      if (name.startsWith("SN"))
        expect(location).toBe(`Annex/Hall/${name === "SN3" ? "Rework" : "Dock"}`);
    }

    const trace = (lot, direction) => sample.api(`/api/trace?lot=${lot}&direction=${direction}`);
    const reached = async (lot, direction) =>
      (await trace(lot, direction)).lots.map(({ name }) => name).sort();
    expect(await reached("P1", "backward")).toEqual(["D1", "F1", "G1", "W1"]);
    expect(await reached("F1", "forward")).toEqual(["D1", "G1", "P1", "S1", "T1"]);
    expect(await reached("B1", "forward")).toEqual(["K1", "SN1", "SN2", "SN3", "SN4"]);
    expect(await reached("SN3", "backward")).toEqual(["B1"]);
    expect(JSON.stringify((await trace("B1", "forward")).containers)).toContain('"PL1"');
    expect(JSON.stringify((await trace("SN3", "backward")).containers)).toContain('"K1"');
  });
}
