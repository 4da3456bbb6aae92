import "fake-indexeddb/auto";
import { rm } from "node:fs/promises";
import path from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { features } from "@/lib/server/features";
import { passHeader } from "@/lib/sync/protocol";
import { syncState } from "@/lib/sync/client/storage";
import { applySigned, sendSigned } from "@/lib/testing/signing";
import { sealEntries } from "../audit/chain/seal";
import { historyOf } from "../audit/history";
import { lotTable } from "../lots/replica";
import { reserveNames, takeNames } from "../numbering/reserved-names";
import { watchForRestore } from "./notice";
import { receive, restorableSite } from "./testing/site";

let site, one, two;
beforeAll(async () => (site = await restorableSite()));
beforeEach(async () => {
  await rm(path.join(site.plant.folder, "audit"), { recursive: true, force: true });
  [one, two] = await site.begin();
});
afterAll(() => site.close());

const restores = async () => (await site.get("/api/restores")).restores;
const warnings = async (route) => (await site.get(route)).warnings.map(({ code }) => code);
const seal = () => sealEntries(site.plant, historyOf(features).sealed);
const deskWork = (name) => site.apply("lot.receive", { name, material: "flour", quantity: "1" });

test("a tablet that saw only desk work shows the loss, even once the server has caught up", async () => {
  await deskWork("B");
  await one.sync();
  await site.restore();
  for (const name of ["C", "D", "E"]) await deskWork(name);
  await two.sync();
  expect(await restores()).toEqual([]);

  await site.reconnect(one, two);
  expect(await restores()).toMatchObject([{ cause: "tablet", witness: "One" }]);
  expect((await one.view.all(lotTable)).map(({ name }) => name).sort()).toEqual([..."ACDE"]);
  expect((await site.sam.request("GET", "/api/session")).status).toBe(401);
});

test("a pass that the server did not sign starts nothing", async () => {
  const [body, mac] = (await syncState(one.storage)).pass.split(".");
  const altered = Buffer.from(body, "base64url")
    .toString()
    .replace(/"seq":\d+/, '"seq":999');
  for (const pass of [`${Buffer.from(altered).toString("base64url")}.${mac}`, "x", "."]) {
    const headers = { [passHeader]: pass };
    const reply = await site.anonymous.request("POST", "/api/devices/rejoin", {}, headers);
    expect(reply.body).toEqual({ isRestored: false });
  }
  expect(await restores()).toEqual([]);
});

test("the audit head shows it, answers warn until it is signed off, and sealing then goes on", async () => {
  await deskWork("B");
  await seal();
  await watchForRestore(site.plant);
  expect(await restores()).toEqual([]);
  await site.restore();
  await watchForRestore(site.plant);
  await watchForRestore(site.plant);
  expect(await restores()).toMatchObject([{ number: 1, cause: "audit" }]);
  expect(await seal()).toBe("tail-removed");
  const routes = ["/api/trace?lot=A&direction=forward", "/api/recall?lot=A"];
  for (const route of routes) expect(await warnings(route)).toContain("restore.unsigned");

  const admin = await site.person("alan", "admin");
  const input = { number: 1, reason: "Entered B again" };
  expect((await admin.refused("restore.sign-off", input)).code).toBe("signature.needed");
  const stale = await sendSigned(admin, "restore.sign-off", { ...input, number: 2 });
  expect(stale.error.code).toBe("restore.not-open");
  const alerts = async (state) =>
    (await admin.get(`/api/alerts?state=${state}`)).alerts.filter(
      ({ kind }) => kind === "restored",
    );
  expect(await alerts("open")).toHaveLength(1);
  await applySigned(admin, "restore.sign-off", input);
  expect(await alerts("open")).toEqual([]);
  expect(await alerts("acknowledged")).toMatchObject([
    { acknowledged: { by: "Person alan", note: input.reason } },
  ]);
  await watchForRestore(site.plant);
  expect(await seal()).toBeUndefined();
  const [gap] = await site.sql("select content from seals where command_seq is null");
  expect(JSON.parse(gap.content)).toMatchObject({
    acceptedBy: "Person alan",
    reason: input.reason,
  });
  for (const route of routes) expect(await warnings(route)).not.toContain("restore.unsigned");
  await watchForRestore(site.plant);
  expect(await restores()).toHaveLength(1);
});

test("rows stamped by another cluster reach tablets again", async () => {
  await deskWork("B");
  for (const table of ["lots", "commands"]) {
    await site.sql(`update ${table} set stamp = (stamp::text::bigint + 1000000)::text::xid8`);
  }
  await watchForRestore(site.plant);
  await site.reconnect(one, two);
  expect(await restores()).toMatchObject([{ cause: "moved" }]);
  expect((await one.view.all(lotTable)).map(({ name }) => name).sort()).toEqual(["A", "B"]);
});

test("only an administrator can declare one, and where nothing was lost nothing is doubled", async () => {
  await receive(one, "B");
  await one.sync();
  const input = { reason: "Loaded last night's dump" };
  expect((await site.sam.refused("restore.declare", input)).code).toBe("forbidden");
  expect((await site.sam.request("GET", "/api/restores")).status).toBe(403);
  await site.ada.apply("restore.declare", input);
  await site.reconnect(one, two);
  expect(await site.stock("B")).toEqual(["5"]);
  expect(await site.get("/api/restores")).toMatchObject({
    restores: [{ cause: "declared", witness: "Person ada", ...input }],
    tablets: [
      { name: "One", entries: 1 },
      { name: "Two", entries: 0 },
    ],
    queued: 0,
    inReview: 0,
  });
});

test("no name is given twice, and a tablet drops the block that it had reserved", async () => {
  const parts = [{ kind: "counter", digits: 1 }];
  await site.apply("numbering.define", { code: "plain", parts });
  await site.backUp();
  const issue = async (input) => (await site.apply("numbering.issue", input)).names;
  const request = { rule: { code: "plain", parts, timeZone: null }, fields: {} };
  const next = async () => Number((await takeNames(one.storage, issue, request, 1))[0]);
  await reserveNames(one.storage, issue, request, 20);
  expect(await next()).toBe(1);

  // The second restore is to the same copy, so only the tablet knows the first one's range.
  for (const first of [10_021, 20_022]) {
    await one.sync();
    await site.restore();
    await site.reconnect(one, two);
    expect(await next()).toBe(first);
  }
});

test.each([
  ["9506000", 10_005],
  ["950600013435", 105],
])("SSCC serials under the prefix %s move on to %i", async (prefix, serial) => {
  await site.apply("label.set-prefix", { prefix, firstSerial: 5 });
  await site.ada.apply("restore.declare", { reason: "Drill" });
  expect(await site.sql("select first_serial::integer as serial from company_prefix")).toEqual([
    { serial },
  ]);
});
