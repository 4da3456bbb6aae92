import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { lotNamed, predictReceive } from "@/lib/features/lots/predict";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { outboxFile } from "./client/export";
import { syncState } from "./client/storage";
import { checksumOf } from "./outbox-file";

let plant;
let operator;
let supervisor;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  supervisor = await plant.person("supervisor", "supervisor");
  await plant.apply("material.define", { code: "flour", unit: "kg" });
});
afterAll(() => plant.close());

async function stranded(...names) {
  const tablet = await testTablet(plant, operator, { name: "Dock" });
  for (const name of names) {
    await tablet.record(predictReceive, {
      id: randomUUID(),
      name,
      material: "flour",
      quantity: "10",
    });
  }
  return { tablet, file: await outboxFile(tablet.storage) };
}

async function upload(content) {
  const response = await fetch(`${plant.url}/api/sync/import`, {
    method: "POST",
    headers: supervisor.credentials,
    body: Buffer.isBuffer(content) ? content : JSON.stringify(content),
  });
  return response.json();
}

async function resealed({ checksum, ...content }) {
  return { ...content, checksum: await checksumOf(content) };
}

test("a file applies once under its authors, however often it or its tablet sends", async () => {
  const { tablet, file } = await stranded("Ñ-1", "TAKEN");
  expect(JSON.stringify(file)).not.toContain((await syncState(tablet.storage)).credential);
  await plant.apply("lot.receive", { name: "TAKEN", material: "flour", quantity: "1" });
  const counts = { applied: 1, "in-review": 1 };
  expect(await upload(file)).toEqual({ tablet: "Dock", known: 0, counts });
  expect(await upload(file)).toEqual({ tablet: "Dock", known: 2, counts });
  await tablet.sync();

  expect(await tablet.states()).toEqual(["done", "in-review"]);
  expect((await lotNamed(tablet.view, "Ñ-1")).quantity).toBe("10");
  const trail = await plant.sql(
    `select type, actor_name, flags from commands
     where device_id = $1 and type = 'lot.receive' or input ->> 'checksum' = $2 order by seq`,
    [tablet.id, file.checksum],
  );
  const imported = { type: "device.import-outbox", actor_name: "Person supervisor", flags: null };
  expect(trail).toEqual([
    imported,
    { type: "lot.receive", actor_name: "Person operator", flags: ["imported"] },
    imported,
  ]);
});

test("a file that an editor saved again reads the same", async () => {
  const { file } = await stranded("É-2");
  const text = `\uFEFF${JSON.stringify(file, null, 2).replaceAll("\n", "\r\n")}\r\n`;
  for (const encoding of ["utf8", "utf16le"]) {
    expect((await upload(Buffer.from(text, encoding))).counts).toEqual({ applied: 1 });
  }
});

test("a file that cannot be used is refused whole, with its cause", async () => {
  const { tablet, file } = await stranded("W1", "W2");
  const [first, second] = file.commands;
  const edited = { ...second, input: { ...second.input, quantity: "99" } };
  const tooMany = Array.from({ length: limits.commandsPerOutboxFile + 1 }, () => ({}));
  const cases = [
    [Buffer.from(""), "request.not-json"],
    [Buffer.from(JSON.stringify(file).slice(0, -40)), "request.not-json"],
    [{ commands: file.commands }, "sync.file-not-outbox"],
    [{ ...file, protocol: 2 }, "sync.file-newer"],
    [{ ...file, commands: [first, edited] }, "sync.file-changed"],
    [{ ...file, commands: [first] }, "sync.file-changed"],
    [{ ...file, commands: tooMany }, "sync.file-too-long"],
    [await resealed({ ...file, plant: randomUUID() }), "sync.file-other-plant"],
    [await resealed({ ...file, device: randomUUID() }), "sync.file-unknown-tablet"],
  ];
  for (const [content, code] of cases) expect((await upload(content)).error?.code).toBe(code);
  expect(await plant.lot("W1")).toBeUndefined();
  await tablet.sync();
  expect(await tablet.states()).toEqual(["done", "done"]);
});

test("an entry that its author did not make goes to review, even in the importer's name", async () => {
  const { file } = await stranded("X1", "X2");
  const [first, second] = file.commands;
  const commands = [
    { ...first, input: { ...first.input, quantity: "99" } },
    { ...second, proof: undefined, author: { id: supervisor.id, name: "" } },
  ];
  expect((await upload(await resealed({ ...file, commands }))).counts).toEqual({ "in-review": 2 });
});
