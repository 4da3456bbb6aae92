import { randomUUID } from "node:crypto";
import net from "node:net";
import { afterAll, beforeAll, expect, test } from "vitest";
import { consoleActor } from "@/lib/kernel/actor";
import { openPlant } from "@/lib/server/open-plant";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { command, testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "phone", unit: "ea" });
  for (const path of ["Site/Store", "Site/Dock"]) await plant.apply("equipment.define", { path });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

/** Passes connections on to PostgreSQL, and counts its ReadyForQuery: one ends each round trip. */
async function countingProxy(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const counter = { trips: 0 };
  const server = net.createServer((client) => {
    const database = net.connect(target);
    let unread = Buffer.alloc(0);
    database.on("data", (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= 5 && unread.length > unread.readInt32BE(1)) {
        if (unread.toString("latin1", 0, 1) === "Z") counter.trips++;
        unread = unread.subarray(1 + unread.readInt32BE(1));
      }
    });
    client.on("error", () => database.destroy()).pipe(database);
    database.on("error", () => client.destroy()).pipe(client);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  url.host = `127.0.0.1:${server.address().port}`;
  return { url: url.href, counter, server };
}

test("starting, moving and reversing take one round trip, and as many steps for 10,000 as for 10", async () => {
  const proxy = await countingProxy(plant.databaseUrl);
  const far = await openPlant({ folder: plant.plant.folder, databaseUrl: proxy.url });
  await plant.sql("update engine_settings set trace_level = 1");

  async function stepsOf(sent) {
    proxy.counter.trips = 0;
    const [{ refusal, trace }] = await far.engine.submit([sent], { actor: consoleActor });
    expect(refusal).toBeNull();
    expect(proxy.counter.trips).toBe(1);
    return trace.map(({ step }) => step);
  }
  async function work(name, count) {
    const at = (place) =>
      plant.sql("select count(*)::int from lots where name like $1 and location = $2", [
        `${name}-%`,
        place,
      ]);
    const children = { count, pattern: "{parent}-#" };
    const lots = Array.from({ length: count }, (_, index) => `${name}-${index + 1}`);
    const move = command("lot.move", { lots, location: "Dock" });
    const steps = [
      await stepsOf(command("lot.start", { name, material: "phone", location: "Store", children })),
    ];
    await plant.refused("lot.move", { lots: [...lots, "Missing"], location: "Dock" });
    expect(await at("Dock")).toEqual([{ count: 0 }]);
    steps.push(await stepsOf(move));
    expect(await at("Dock")).toEqual([{ count }]);
    steps.push(await stepsOf(command("command.reverse", { command: move.id, reason: "Mistake" })));
    expect(await at("Store")).toEqual([{ count }]);
    expect(await plant.lot(name)).toMatchObject({ quantity: String(count) });
    return steps;
  }

  try {
    expect(await work("Many", 10_000)).toEqual(await work("Few", 10));
  } finally {
    await plant.sql("update engine_settings set trace_level = 0");
    await far.close();
    proxy.server.close();
  }
});

test("50 clients on shared lots, containers and equipment lose nothing and see no error", async () => {
  for (const name of ["Left", "Right"]) {
    await plant.apply("lot.receive", { name, material: "phone", quantity: "100" });
    await plant.apply("lot.start", { name: `${name} box` });
  }
  const clients = Array.from({ length: 50 }, async (_, n) => {
    const [first, second] = n % 2 ? ["Left", "Right"] : ["Right", "Left"];
    const [name, place] = [`Made ${n}`, n % 2 ? "Store" : "Dock"];
    await plant.apply("run.record", {
      inputs: [first, second].map((lot) => ({ lot, quantity: "1" })),
      outputs: [{ name, material: "phone", quantity: "2" }],
      equipment: place,
    });
    await plant.apply("lot.associate", { parent: `${first} box`, children: [name] });
    await plant.apply("lot.move", { lots: [`${second} box`, `${first} box`], location: place });
    const shipment = randomUUID();
    await plant.apply(
      "lot.ship",
      { lines: [{ lot: first, quantity: "1" }], customer: "Shop" },
      shipment,
    );
    await plant.apply("command.reverse", { command: shipment, reason: "Mistake" });
  });
  await Promise.all(clients);

  for (const name of ["Left", "Right", "Left box", "Right box"]) {
    expect(await plant.lot(name)).toMatchObject({ quantity: "50" });
  }
  const strays = await plant.sql(`
    select lot.name from lots lot join lots parent on parent.id = lot.parent_id
    where lot.location <> parent.location`);
  expect(strays).toEqual([]);
});
