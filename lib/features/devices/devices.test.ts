import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { callerHeader } from "@/lib/http/outside";
import { deviceHeader } from "@/lib/kernel/device";
import { newIdentity } from "@/lib/sync/client/storage";
import { command, testPlant } from "@/lib/testing/plant";
import { bareTablet } from "@/lib/testing/tablet";
import { sampleMark } from "../identity/sample-logins";
import { silentTablets } from "./silent-tablets";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("equipment.define", { path: "Site/Area/Sieve" });
});
afterAll(() => plant.close());

const offer = async (placement) =>
  (await plant.request("POST", "/api/devices/codes", placement)).body;
const pairWith = (code, identity = newIdentity()) =>
  plant.anonymous.request("POST", "/api/devices/pair", { ...identity, code });
const listed = async (id) =>
  (await plant.get("/api/devices")).devices.find((each) => each.id === id);
const pull = (headers, query = {}, as = plant.anonymous) =>
  as.request(
    "GET",
    `/api/sync/pull?${new URLSearchParams({ protocol: 1, ...query })}`,
    undefined,
    headers,
  );

test("a code pairs one tablet, however it is typed, and no secret is stored", async () => {
  const { code } = await offer({ name: "Sieve room", station: "Sieve" });
  const identity = newIdentity();
  const first = await pairWith(` ${code.toLowerCase().replace("-", " – ")} `, identity);
  expect(first.body.device).toMatchObject({
    id: identity.device,
    name: "Sieve room",
    station: "Sieve",
  });
  expect((await pairWith(code, identity)).body).toEqual(first.body);
  expect((await pairWith(code)).body.error.code).toBe("device.wrong-code");

  const stored = JSON.stringify([
    await plant.sql("select * from commands"),
    await plant.sql("select * from engine_log"),
    await plant.sql("select * from devices"),
  ]);
  expect(stored).not.toContain(identity.credential);
  expect(stored).not.toContain(code.replace("-", ""));
});

test("of two tablets that race for one code, one is paired", async () => {
  const { code } = await offer({ name: "Raced" });
  const answers = await Promise.all([pairWith(code), pairWith(code)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
});

test("a code that has run out, or a station that does not exist, is refused", async () => {
  const { code } = await offer({ name: "Late" });
  await plant.sql("update pairing_codes set expires_at = expires_at - interval '10 minutes'");
  expect((await pairWith(code)).body.error.code).toBe("device.wrong-code");
  expect((await offer({ name: "Lost", station: "Nowhere" })).error.code).toBe(
    "device.unknown-station",
  );
});

test("two tablets never share the code that goes into their names", async () => {
  const { id } = await bareTablet(plant);
  const twin = { ...newIdentity(), device: randomUUID().slice(0, 24) + id.slice(24) };
  const { code } = await offer({ name: "Twin" });
  expect((await pairWith(code, twin)).body.error.code).toBe("device.id-taken");
  expect((await pairWith(code)).status).toBe(200);
});

test("an operator manages no tablets, and a browser pairs itself only in the sample", async () => {
  const named = { ...newIdentity(), name: "Mine" };
  const statuses = [
    await operator.request("GET", "/api/devices"),
    await operator.request("POST", "/api/devices/codes", { name: "Mine" }),
    await operator.request("POST", "/api/devices/pair-directly", named),
    await operator.request("POST", "/api/sync/import", {}),
  ].map(({ status }) => status);
  expect(statuses).toEqual([403, 403, 403, 403]);

  const selfPair = async (address) =>
    (
      await operator.request("POST", "/api/devices/pair-sample", newIdentity(), {
        [callerHeader]: address,
      })
    ).body.device;
  expect(await selfPair("127.0.0.1")).toBeNull();
  await plant.apply("material.define", { code: "mark", unit: "kg" }, sampleMark);
  expect(await selfPair("192.0.2.7")).toBeNull();
  expect(await selfPair("::1")).toMatchObject({ revoked: false });
});

test("an outbox is accepted only from a paired tablet, while a desk needs only a login", async () => {
  const sentAt = new Date().toISOString();
  const sent = {
    ...command("lot.move", {}),
    deviceTime: sentAt,
    author: { id: operator.id, name: "" },
  };
  const body = { protocol: 1, sentAt, commands: [sent] };
  const unknown = { [deviceHeader]: newIdentity().credential };
  const fromDesk = await operator.request("POST", "/api/sync/push", body, unknown);
  expect([fromDesk.status, fromDesk.body.error.code]).toEqual([403, "sync.not-paired"]);
  expect((await plant.anonymous.request("POST", "/api/sync/push", body, unknown)).status).toBe(401);
  expect((await pull(unknown)).status).toBe(401);
  expect(await plant.sql("select id from review_items")).toEqual([]);
  expect((await pull(unknown, {}, operator)).body).toMatchObject({ device: null });
});

test("a tablet is renamed, bound and revoked, and then gets no data by itself", async () => {
  const { id, headers } = await bareTablet(plant);
  await plant.apply("device.update", { id, name: "Dock", station: "Sieve", version: 1 });
  const before = (await pull(headers)).body;
  expect(before.device).toMatchObject({ name: "Dock", station: "Sieve", revoked: false });
  expect(before.changes.map(({ key }) => key)).toContain("Sieve");

  await plant.apply("device.revoke", { id, reason: "Lost" });
  const after = (await pull(headers, { cursor: before.cursor })).body;
  expect(after).toMatchObject({ device: { revoked: true }, reset: true, changes: [] });
  expect((await plant.refused("device.update", { id, name: "Back" })).code).toBe("device.revoked");
  const stranger = { id: randomUUID(), reason: "Lost" };
  expect((await plant.refused("device.revoke", stranger)).code).toBe("device.unknown");
});

test("reports show each tablet's outbox and clock, and which ones a recall must doubt", async () => {
  await plant.sql("update devices set revoked_at = now()");
  const [quiet, holding, clear] = [
    await bareTablet(plant, "Quiet"),
    await bareTablet(plant, "Holding"),
    await bareTablet(plant, "Clear"),
  ];
  const ago = (hours) => new Date(Date.now() - hours * 3_600_000);
  await pull(quiet.headers, { sentAt: ago(0).toISOString() });
  await plant.sql("update device_reports set contact_at = $1 where device_id = $2", [
    ago(9),
    quiet.id,
  ]);
  await pull(clear.headers, { sentAt: ago(0).toISOString() });
  // Its clock is 3 hours slow, and by that clock its oldest entry is 2 hours old.
  await pull(holding.headers, {
    sentAt: ago(3).toISOString(),
    unsent: 4,
    oldestUnsent: ago(5).toISOString(),
  });

  const { unsent, clockOffsetMs, oldestUnsentAt } = await listed(holding.id);
  const hours = [clockOffsetMs, Date.now() - Date.parse(oldestUnsentAt)].map((ms) =>
    Math.round(ms / 3_600_000),
  );
  expect([unsent, ...hours]).toEqual([4, 3, 2]);
  const doubted = async (since) =>
    (await silentTablets(plant.plant.database, since)).map(({ name }) => name);
  expect(await doubted(ago(1))).toEqual(["Quiet", "Holding"]);
  expect(await doubted(ago(10))).toEqual(["Holding"]);
});

test("guessing codes is cut off, also in a burst", async () => {
  const answers = await Promise.all(Array.from({ length: 30 }, () => pairWith("AAAA-AAAA")));
  expect(answers.filter(({ status }) => status === 422).length).toBeLessThanOrEqual(20);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([422, 429]));
});
