import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { authorshipText } from "@/lib/sync/authorship";
import { deviceHeaders } from "@/lib/sync/client/storage";
import { testPlant } from "@/lib/testing/plant";
import { signRequest } from "@/lib/testing/signing";
import { testTablet } from "@/lib/testing/tablet";
import { entriesOf } from "../identity/testing/checks";
import { predictConfirm } from "../instructions/predict";
import { checkIn, renewKeys } from "../keys/client/online";
import { predictBegin, predictEnd } from "../runs/predict";
import { predictShip } from "../shipping/predict";
import { contentOnTablet } from "./client/content";
import { signOnTablet } from "./client/sign";
import { signatureHistory } from "./history";
import { predictRequest, predictSignOffline } from "./predict";
import { requestTable } from "./replica";
import { reportRevokedKeys } from "./revoked-keys";

// Wrapping is slow on purpose, and has tests of its own.
vi.mock("../keys/client/wrapping", async (original) => ({
  ...(await original()),
  wrappingRounds: 1,
}));

let plant, olga, sam, tablet;
let count = 0;
const supervisor = { role: "supervisor", meaning: "Verified" };

const postFrom = (on) => async (path, body) =>
  (await olga.request("POST", path, body, await deviceHeaders(on.storage))).body;

async function enrol(person, on = tablet) {
  const { user, policy } = await person.get("/api/session");
  await renewKeys(
    on.storage,
    postFrom(on),
    { login: user.login, password: person.password },
    policy,
  );
}

beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["flour", "dough"]) await plant.apply("material.define", { code, unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Mixer", capacity: 20 });
  await plant.apply("lot.receive", { name: "F", material: "flour", quantity: "1000" });
  const heat = { key: "heat", label: "Heat", type: "number", high: "80", onBreach: "signature" };
  const sections = [{ title: "All", items: [{ text: "Measure", fields: [heat] }] }];
  await plant.apply("instruction.define", { code: "HEAT", name: "Heat", sections });
  for (const [code, signOff] of [["MIX", supervisor], ["GUARDED"]]) {
    const slots = [
      { name: "Flour", role: "input", material: "flour", unit: "g" },
      { name: "Dough", role: "output", material: "dough" },
    ];
    await plant.apply("operation.define", {
      code,
      name: code,
      equipment: ["Site/Mixer"],
      slots,
      signOff,
    });
    await plant.apply("instruction.assign", { operation: code, instructions: ["HEAT"] });
  }
  await plant.apply("scenario.define", { code: "ONE", name: "One", slots: [supervisor] });
  await plant.apply("guard.set", { action: "run.end", record: "GUARDED", scenario: "ONE" });
  [olga, sam] = await Promise.all([
    plant.person("olga", "operator"),
    plant.person("sam", "supervisor"),
  ]);
  tablet = await testTablet(plant, olga);
  await enrol(sam);
});
afterEach(() => tablet.sync());
afterAll(() => plant.close());

async function begin(operation) {
  const run = randomUUID();
  await tablet.record(predictBegin, { run, operation, equipment: "Mixer" });
  const name = `D${++count}`;
  return {
    run,
    name,
    confirm: (heat, comment) => ({ run, instruction: "HEAT", item: 1, values: { heat }, comment }),
    end: {
      run,
      inputs: [{ slot: "Flour", lot: "F", quantity: "2500" }],
      outputs: [{ slot: "Dough", id: randomUUID(), name, quantity: "4" }],
    },
  };
}

/** A run that has ended on the tablet and not synced, and its sign-off. */
async function mix() {
  const work = await begin("MIX");
  await tablet.record(predictConfirm, work.confirm("70"));
  return { ...work, request: (await tablet.record(predictEnd, work.end)).id };
}

async function ask(predictor, input, replaces) {
  const { refusal } = await tablet.record(predictor, input);
  expect(refusal.code).toBe("signature.needed");
  const action = {
    id: randomUUID(),
    type: predictor.type,
    replaces,
    input: JSON.parse(JSON.stringify(input)),
  };
  const scenarios = refusal.rows.map(({ scenario }) => scenario);
  return {
    action: action.id,
    request: (await tablet.record(predictRequest, { action, scenarios })).id,
  };
}

async function sign(id, { login = "sam", password = `${login}-password`, show = (it) => it } = {}) {
  const request = await tablet.view.get(requestTable, id);
  const shown = show(await contentOnTablet(tablet.view, request));
  const signing = { request, slot: request.slots[0], shown, decision: "approved", timeZone: "UTC" };
  await signOnTablet(tablet, tablet.user, { login, password }, signing);
  return (await tablet.storage.outbox.toArray()).findLast(
    ({ type }) => type === predictSignOffline.type,
  );
}

const onServer = async (id) => (await sam.get(`/api/signature-requests/${id}`)).request;
async function fateOf({ id }) {
  await tablet.sync();
  const { state, error } = await tablet.storage.outbox.get({ id });
  return error?.code ? [state, error.code] : state;
}

async function faults() {
  const found = [];
  const [byContent, byKey] = signatureHistory.checks;
  found.push(...(await plant.plant.database.rows(byContent.statement)));
  for await (const fault of byKey.find(plant.plant.database)) found.push(fault);
  return found.map(({ signer }) => signer);
}

describe("an offline signature", () => {
  test("is provisional until the server has verified it, and stores no password", async () => {
    const { request, name } = await mix();
    const shipment = { lines: [{ lot: name }], customer: "Shop" };
    expect((await tablet.record(predictShip, shipment)).refusal.code).toBe("lot.awaiting-sign-off");
    await expect(sign(request, { password: "a wrong one" })).rejects.toThrow("login.wrong-offline");
    const entry = await sign(request);
    expect(await tablet.view.get(requestTable, request)).toMatchObject({
      state: "approved",
      slots: [{ signature: { name: "Person sam", fingerprint: null } }],
    });
    const kept = await Promise.all(tablet.storage.tables.map((table) => table.toArray()));
    expect(JSON.stringify(kept)).toContain(entry.input.signature);
    expect(JSON.stringify(kept)).not.toMatch(/sam-password|a wrong one/);

    expect(await fateOf(entry)).toBe("done");
    expect(await onServer(request)).toMatchObject({
      state: "approved",
      slots: [{ signature: { login: "sam", role: "supervisor", isOffline: true } }],
    });
    await plant.apply("lot.ship", shipment);
    expect(await faults()).toEqual([]);
  });

  test("that the tablet refuses is an audit entry, once, with its cause", async () => {
    await enrol(olga);
    const { request } = await mix();
    await expect(sign(request, { login: "olga", password: "no" })).rejects.toThrow("wrong-offline");
    await expect(sign(request, { login: "olga" })).rejects.toThrow("signature.wrong-role");
    await sign(request);
    await checkIn(tablet.storage, postFrom(tablet));
    const entries = await entriesOf(plant, "login.fail-offline", "olga");
    expect(entries.map(({ input }) => input)).toMatchObject([
      { purpose: "signing", request, cause: "wrong-password" },
      { purpose: "signing", request, cause: "refused", refusal: "signature.wrong-role" },
    ]);
    const trail = await plant.get("/api/audit/entries?action=login.fail-offline&limit=1");
    expect(trail.entries[0].changes).toContainEqual(
      expect.objectContaining({ field: "Refusal", new: "Not the role or person asked for" }),
    );
  });

  test("can sign a run that had synced before the network went", async () => {
    const { request } = await mix();
    await tablet.sync();
    expect(await fateOf(await sign(request))).toBe("done");
  });

  test("agrees with the server on a run with serials, scrap and a lot worked on", async () => {
    await plant.apply("material.define", { code: "unit", unit: "ea" });
    await plant.apply("lot.receive", { name: "JIG", material: "unit", quantity: "1" });
    await plant.apply("operation.define", {
      code: "BUILD",
      name: "Build",
      equipment: ["Site/Mixer"],
      signOff: supervisor,
      slots: [
        { name: "Flour", role: "input", material: "flour" },
        { name: "Units", role: "output", material: "unit", source: "sublots" },
        { name: "Waste", role: "output", material: "dough", kind: "scrap", optional: true },
      ],
    });
    await tablet.sync();
    const { run } = await begin("BUILD");
    const named = (name) => ({ id: randomUUID(), name });
    const ended = await tablet.record(predictEnd, {
      run,
      inputs: ["U1", "U2"].map((into, at) => ({
        slot: "Flour",
        lot: "F",
        quantity: "0.5",
        into,
        use: at + 1,
      })),
      outputs: [
        { slot: "Units", ...named("TRAY"), serials: ["U1", "U2"].map(named) },
        { slot: "Waste", ...named("W1"), quantity: "0.25" },
      ],
      lots: ["JIG"],
    });
    expect(ended.refusal).toBeUndefined();
    expect(await fateOf(await sign(ended.id))).toBe("done");
  });

  test("agrees with the server on a run that used a whole container", async () => {
    const children = { names: ["BAG-1", "BAG-2"], quantity: "1" };
    await plant.apply("lot.start", { name: "BOX", material: "flour", children });
    await tablet.sync();
    const { confirm, end } = await begin("MIX");
    await tablet.record(predictConfirm, confirm("70"));
    const inputs = [{ slot: "Flour", lot: "BOX", quantity: "2000" }];
    const ended = await tablet.record(predictEnd, { ...end, inputs });
    expect(ended.refusal).toBeUndefined();
    expect(await fateOf(await sign(ended.id))).toBe("done");
  });

  test("is asked for by the tablet for a guarded material, and for no other", async () => {
    for (const material of ["flour", "dough"]) {
      await plant.apply("lot.receive", { name: `S-${material}`, material, quantity: "1" });
    }
    await plant.apply("guard.set", { action: "lot.ship", record: "flour", scenario: "ONE" });
    await tablet.sync();
    const shipment = (lot) => ({ lines: [{ lot }], customer: "Shop" });
    expect(await fateOf(await tablet.record(predictShip, shipment("S-dough")))).toBe("done");
    const { request, action } = await ask(predictShip, shipment("S-flour"));
    await sign(request);
    expect(await fateOf({ id: action })).toBe("done");
  });

  test("accepts a breach and ends a guarded run, each only once it is signed", async () => {
    const { run, name, confirm, end } = await begin("GUARDED");
    await sign((await ask(predictConfirm, confirm("81", "Hot day"))).request);
    const { request, action } = await ask(predictEnd, end);
    await sign(request);
    expect(await fateOf({ id: action })).toBe("done");
    expect((await plant.lot(name)).quantity).toBe("4");
    const { requests } = await olga.get(`/api/signatures?run=${run}`);
    expect(requests.map(({ type, state }) => [type, state])).toEqual([
      ["run.end", "approved"],
      ["instruction.confirm", "approved"],
    ]);
  });
});

test("a signed correction takes the place of the work in review that it corrects", async () => {
  await plant.apply("lot.receive", { name: "SCARCE", material: "flour", quantity: "3" });
  await tablet.sync();
  const { name, confirm, end } = await begin("GUARDED");
  await tablet.record(predictConfirm, confirm("70"));
  const using = (quantity) => ({ ...end, inputs: [{ slot: "Flour", lot: "SCARCE", quantity }] });
  const first = await ask(predictEnd, using("2500"));
  await sign(first.request);
  await plant.apply("lot.scrap", { lot: "SCARCE", quantity: "1", reason: "Spilt" });
  expect(await fateOf({ id: first.action })).toEqual(["in-review", "lot.short"]);

  const second = await ask(predictEnd, using("2000"), first.action);
  await tablet.sync();
  expect((await signRequest(sam, second.request)).error).toBeNull();
  await tablet.sync();
  expect((await tablet.storage.outbox.get({ id: first.action })).state).toBe("replaced");
  expect((await plant.lot(name)).quantity).toBe("4");
});

describe("the work is kept and its signature goes to review, for", () => {
  async function expectUnsigned({ request, name }, entry, code) {
    expect(await fateOf(entry)).toEqual(["in-review", code]);
    expect((await plant.lot(name)).quantity).toBe("4");
    expect((await onServer(request)).state).toBe("pending");
    expect((await tablet.view.get(requestTable, request)).state).toBe("pending");
  }

  /** Queues the signature again under its own id, changed as the operator could change it. */
  async function altered(entry, change) {
    await tablet.storage.outbox.delete(entry.position);
    const input = structuredClone(entry.input);
    change(input);
    const { position, ...rest } = entry;
    const origin = { plant: entry.plant, device: entry.device, author: olga.id };
    const proof = await tablet.prove(olga.id, authorshipText(origin, { ...rest, input }));
    await tablet.storage.outbox.add({ ...rest, input, proof });
    return entry;
  }

  test("a value changed after signing", async () => {
    const work = await mix();
    const entry = await altered(await sign(work.request), ({ shown }) => {
      shown.lots[0].quantity = "3";
    });
    await expectUnsigned(work, entry, "signature.not-genuine");
  });

  test.each([
    ["quantity", (shown) => (shown.lots[0].quantity = "3")],
    ["lot", (shown) => (shown.lots[0].name = "JIG")],
    ["reading", (shown) => (shown.instructions[0].entries[0].values.heat = "60")],
  ])("a %s that was shown other than it is on record", async (_, change) => {
    const work = await mix();
    const show = (content) => (change(content), content);
    await expectUnsigned(work, await sign(work.request, { show }), "signature.other-content");
  });

  test("a signature moved to another record", async () => {
    const [signed, other] = [await mix(), await mix()];
    const entry = await altered(await sign(signed.request), ({ statement }) => {
      statement.request = other.request;
      statement.record.id = other.run;
    });
    await expectUnsigned(other, entry, "signature.not-genuine");
  });

  test("a key that has expired", async () => {
    const work = await mix();
    const entry = await sign(work.request);
    const expireIn = (hours) =>
      plant.tamper(
        `update device_keys set expires_at = now() + interval '${hours} hours' where purpose = 'signature'`,
      );
    await expireIn(-1);
    await expectUnsigned(work, entry, "signature.key-ended");
    await expireIn(72);
  });

  test("a signer who has lost the role", async () => {
    const dee = await plant.person("dee", "supervisor");
    await enrol(dee);
    const work = await mix();
    const entry = await sign(work.request, { login: "dee" });
    await plant.apply("account.update", { id: dee.id, roles: ["operator"] });
    await expectUnsigned(work, entry, "signature.wrong-role");
  });

  test("a revoked key, and a guarded action follows it there until it is signed online", async () => {
    const rex = await plant.person("rex", "supervisor");
    await enrol(rex);
    const { name, confirm, end } = await begin("GUARDED");
    await tablet.record(predictConfirm, confirm("70"));
    const { request, action } = await ask(predictEnd, end);
    const entry = await sign(request, { login: "rex" });
    await plant.apply("password.revoke", { id: rex.id, reason: "Stolen" });

    expect(await fateOf(entry)).toEqual(["in-review", "signature.key-ended"]);
    expect(await fateOf({ id: action })).toEqual(["in-review", "signature.needed"]);
    await reportRevokedKeys.run(plant.plant);
    await reportRevokedKeys.run(plant.plant);
    expect(await plant.sql("select kind, subject, times from alerts")).toEqual([
      { kind: "revoked-credential", subject: "rex", times: 1 },
    ]);
    expect((await signRequest(sam, request)).output.state).toBe("approved");
    expect(await fateOf({ id: action })).toBe("done");
    expect((await plant.lot(name)).quantity).toBe("4");
  });

  test("a scenario that came to forbid offline signing", async () => {
    const strict = { code: "STRICT", name: "Strict", slots: [supervisor], allowsOffline: false };
    await plant.apply("scenario.define", strict);
    const work = await mix();
    const entry = await sign(work.request);
    await plant.apply("guard.set", {
      action: "run.end",
      record: "MIX",
      scenario: "STRICT",
      isSignOff: true,
    });
    await expectUnsigned(work, entry, "signature.online-only");
    await expect(sign(work.request)).rejects.toThrow("signature.online-only");
  });
});

test("verifying finds a stored signature that was edited in the database", async () => {
  const first = "(select min(command_seq) from signatures where evidence is not null)";
  const edit = (change) =>
    plant.tamper(`update signatures set ${change} where command_seq = ${first}`);
  await edit(
    "meaning = 'Other', evidence = jsonb_set(evidence, '{statement,meaning}', '\"Other\"')",
  );
  expect(await faults()).toEqual(["Person sam"]);
  await edit('content = content || \'{"name": "Other"}\'');
  expect(await faults()).toEqual(["Person sam", "Person sam"]);
});
