import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { applySigned, askToSign, sendSigned, signRequest } from "@/lib/testing/signing";
import { bareTablet } from "@/lib/testing/tablet";
import { fireDueTimers } from "../schedules/fire";
import { closeOverdue } from "./requests";
import { mergedRules } from "./scenario";

let plant, olga, sam, dee, quinn;
let count = 0;
const supervisor = { role: "supervisor", meaning: "Verified" };
const quality = { role: "quality", meaning: "Approved" };

beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["flour", "salt"]) await plant.apply("material.define", { code, unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Mixer", capacity: 20 });
  await plant.apply("operation.define", {
    code: "MIX",
    name: "Mix",
    equipment: ["Site/Mixer"],
    slots: [{ name: "Out", role: "output", material: "flour" }],
  });
  [olga, sam, dee, quinn] = await Promise.all(
    Object.entries({
      olga: "operator",
      sam: "supervisor",
      dee: "supervisor",
      quinn: "quality",
    }).map(([login, role]) => plant.person(login, role)),
  );
});
afterEach(() => plant.sql("update signature_guards set scenario = null"));
afterAll(() => plant.close());

async function scenario(slots, more = {}) {
  const code = `S${++count}`;
  await plant.apply("scenario.define", { code, name: code, slots, ...more });
  return code;
}
async function guard(action, slots, { record, isSignOff, ...more } = {}) {
  const code = await scenario(slots, more);
  await plant.apply("guard.set", { action, record, scenario: code, isSignOff });
  return code;
}
async function lot(material = "flour") {
  const name = `L${++count}`;
  await plant.apply("lot.receive", { name, material, quantity: "10" });
  return name;
}
async function heldLot(material) {
  const name = await lot(material);
  await plant.apply("lot.hold", { lots: [name], reason: "Damp" });
  return { name, release: { lots: [name], reason: "Dry again" } };
}
const scrap = (name, quantity = "4") => ({ lot: name, quantity, reason: "Spilt" });
const sheetOf = (request) => sam.get(`/api/signature-requests/${request}`);
const stateOf = async (request) => (await sheetOf(request)).request.state;
const codeOf = async (signing) => (await signing).error?.code;
const listOf = async (person, query = "") =>
  (await person.get(`/api/signature-requests${query}`)).slots.map(({ request }) => request);
const mix = (name) => ({
  operation: "MIX",
  inputs: [],
  outputs: [{ name, material: "flour", quantity: "5" }],
});
const ship = (name) => ({ lines: [{ lot: name, quantity: "1" }], customer: "Shop" });

describe("a guarded action", () => {
  test("happens with the last signature, in its author's name, and ranks sign in order", async () => {
    await guard("lot.scrap", [{ ...quality, rank: 2 }, supervisor]);
    const name = await lot();
    const { request, action } = await askToSign(olga, "lot.scrap", scrap(name));
    expect(await listOf(quinn)).not.toContain(request);
    expect(await listOf(olga, "?own=true")).toContain(request);
    expect(await codeOf(signRequest(quinn, request, { slot: 1 }))).toBe("signature.out-of-turn");

    expect((await signRequest(sam, request, { slot: 2 })).output.state).toBe("pending");
    expect((await plant.lot(name)).quantity).toBe("10");
    expect(await listOf(quinn)).toContain(request);
    expect((await signRequest(quinn, request)).output.state).toBe("approved");
    expect((await plant.lot(name)).quantity).toBe("6");
    expect(await plant.sql("select actor_name from commands where id = $1", [action])).toEqual([
      { actor_name: "Person olga" },
    ]);
    const { requests } = await olga.get(`/api/signatures?lot=${name}`);
    expect(requests.map(({ id, type }) => [id, type])).toEqual([[request, "lot.scrap"]]);
    expect((await sheetOf(request)).content.lots).toMatchObject([{ name, quantity: "10" }]);
  });

  test("that is refused saves no signature, and the signer sees why", async () => {
    await guard("run.end", [supervisor]);
    const name = await lot();
    const input = { inputs: [{ lot: name, quantity: "8" }], outputs: [] };
    const { request } = await askToSign(olga, "run.record", input);
    await plant.apply("lot.scrap", scrap(name));
    expect(await codeOf(signRequest(sam, request))).toBe("lot.short");
    expect((await sheetOf(request)).request.slots).toMatchObject([{ signature: null }]);
  });

  test("that would be refused anyway asks nobody to sign", async () => {
    await guard("lot.scrap", [supervisor]);
    expect((await olga.refused("lot.scrap", scrap(await lot(), "11"))).code).toBe("lot.short");
  });

  test("cannot be had by a token, a batch, the console, another scenario or an old approval", async () => {
    const weak = await scenario([{ role: "operator", meaning: "Seen" }]);
    await guard("lot.scrap", [supervisor]);
    const input = scrap(await lot(), "1");
    const { action } = await askToSign(olga, "lot.scrap", input);
    const [atomic] = await plant.submit([command("lot.scrap", input)], { atomic: true });
    const [internal] = await plant.plant.engine.submit([command("lot.scrap", input)], {
      actor: (await olga.get("/api/session")).user,
      internal: true,
    });
    expect([
      atomic.error.code,
      internal.refusal.code,
      (await plant.refused("lot.scrap", input)).code,
      (await olga.refused("lot.scrap", input, action)).code,
    ]).toEqual(Array(4).fill("signature.needed"));

    for (const rules of [
      { scenarios: [weak] },
      { oneOff: { slots: [{ user: "olga", meaning: "Me" }] } },
    ]) {
      const own = { id: randomUUID(), type: "lot.scrap", input };
      const { request } = await olga.apply("signature.request", { action: own, ...rules });
      expect(await codeOf(signRequest(olga, request))).toBe("signature.needed");
    }
    await applySigned(olga, "lot.scrap", input, sam);
    expect((await olga.refused("lot.scrap", input)).code).toBe("signature.needed");
    expect((await plant.lot(input.lot)).quantity).toBe("9");
  });

  test("cannot be had by a timer or a replay that was prepared before the guard", async () => {
    const input = scrap(await lot(), "1");
    const earlier = randomUUID();
    await plant.refused("lot.scrap", { ...input, quantity: "11" }, earlier);
    const timer = { name: "Spill", command: { type: "lot.scrap", input } };
    const rule = { kind: "interval", amount: 1, unit: "hours" };
    const { id } = (await plant.request("POST", "/api/timers", { ...timer, rule })).body.output;
    await guard("lot.scrap", [supervisor]);

    await fireDueTimers(plant.plant, new Date(Date.now() + 90 * 60_000).toISOString());
    expect(JSON.stringify(await plant.get(`/api/timers/${id}`))).toContain("signature.needed");
    const { body } = await plant.request("POST", `/api/logs/${earlier}/replay`, {
      apply: true,
      input,
    });
    expect(body.error.code).toBe("signature.needed");
    expect((await plant.lot(input.lot)).quantity).toBe("10");
  });

  test("is free again once its guard is removed, which the trail records", async () => {
    const code = await guard("lot.scrap", [supervisor]);
    const id = randomUUID();
    await plant.apply("guard.set", { action: "lot.scrap", scenario: null }, id);
    await olga.apply("lot.scrap", scrap(await lot()));
    const [{ changes }] = await plant.sql("select changes from commands where id = $1", [id]);
    expect(changes).toMatchObject([{ key: "lot.scrap", old: { scenario: code }, new: null }]);
  });

  test("in review is signed together with the decision that applies it", async () => {
    const tablet = await bareTablet(plant);
    const input = scrap(await lot());
    await guard("lot.scrap", [quality]);
    const [{ id, error }] = await tablet.push(olga, [command("lot.scrap", input)]);
    expect(error.code).toBe("signature.needed");
    const decision = { items: [id], outcome: "retry", reason: "Seen on the floor" };
    const { request } = await askToSign(sam, "review.decide", decision);
    const { slots } = (await sheetOf(request)).request;
    for (const { slot, role } of slots) await signRequest(role ? quinn : sam, request, { slot });
    expect([slots.length, (await plant.lot(input.lot)).quantity]).toEqual([2, "6"]);
  });

  test("needs its own right, from the person who asks", async () => {
    const code = await guard("lot.release", [supervisor]);
    const ask = (type, input) =>
      olga.refused("signature.request", {
        action: { id: randomUUID(), type, input },
        scenarios: [code],
      });
    expect((await ask("lot.release", (await heldLot()).release)).code).toBe("forbidden");
    expect((await ask("person.create", {})).code).toBe("signature.not-guardable");
  });

  test("has its record's scenario, or the action's, or each of them for several records", async () => {
    await guard("lot.release", [supervisor]);
    await guard("lot.release", [quality], { record: "SALT" });
    const [flour, salt] = [await heldLot("flour"), await heldLot("salt")];
    const rolesFor = async (lots) => {
      const { request } = await askToSign(dee, "lot.release", { lots, reason: "Fine" });
      return (await sheetOf(request)).request.slots.map(({ role }) => role).sort();
    };
    expect(await rolesFor([flour.name])).toEqual(["supervisor"]);
    expect(await rolesFor([salt.name])).toEqual(["quality"]);
    expect(await rolesFor([flour.name, salt.name])).toEqual(["quality", "supervisor"]);
  });

  test("can be a bulk start, a revision or a reversal", async () => {
    await guard("lot.start-bulk", [supervisor]);
    await guard("material.define", [quality], { record: "salt" });
    await guard("command.reverse", [{ ...supervisor, excludesAuthors: true }]);
    await olga.apply("lot.start", { name: "ONE", material: "flour", quantity: "1" });
    const bulk = { name: "TRAY", material: "flour", children: { count: 300, pattern: "T-###" } };
    expect((await applySigned(olga, "lot.start", bulk, sam)).lots).toBe(301);
    await plant.apply("material.define", { code: "flour", unit: "kg", name: "Flour" });
    await applySigned(plant, "material.define", { code: "salt", unit: "kg", name: "Salt" }, quinn);

    const [name, id] = [await lot(), randomUUID()];
    await sam.apply("lot.scrap", scrap(name), id);
    const { request } = await askToSign(dee, "command.reverse", { command: id, reason: "Slip" });
    expect((await sheetOf(request)).content.mentions[id]).toMatchObject({
      type: "lot.scrap",
      by: "Person sam",
      input: scrap(name),
    });
    for (const author of [sam, dee]) {
      expect(await codeOf(signRequest(author, request))).toBe("signature.own-work");
    }
  });
});

describe("a request", () => {
  test("takes one signature from a person, and can name a person or a plant's own role", async () => {
    await plant.apply("role.define", { name: "QP", rights: ["runs.read"] });
    await plant.apply("group.define", { name: "QPs", roles: ["QP"], members: [sam.id, quinn.id] });
    await guard("lot.scrap", [
      { user: "SAM", meaning: "Seen" },
      { role: "QP", meaning: "Certified", needsComment: true },
    ]);
    const { request } = await askToSign(olga, "lot.scrap", scrap(await lot()));
    expect((await signRequest(dee, request)).error.message).toBe("Only Person sam can sign this.");
    await signRequest(sam, request);
    expect(await codeOf(signRequest(sam, request))).toBe("signature.signed-another");
    expect(await codeOf(signRequest(quinn, request))).toBe("signature.needs-comment");
    await signRequest(quinn, request, { comment: "Agreed" });
    const { slots } = (await sheetOf(request)).request;
    expect(slots.map(({ signature }) => signature.role)).toEqual(["QP", "QP"]);
  });

  test("is rejected with a comment, only where its scenario allows, and keeps its signatures", async () => {
    const reject = { decision: "rejected", comment: "No" };
    const input = scrap(await lot());
    await guard("lot.scrap", [supervisor]);
    const approveOnly = await askToSign(olga, "lot.scrap", input);
    expect(await codeOf(signRequest(sam, approveOnly.request, reject))).toBe(
      "signature.approve-only",
    );

    await guard("lot.scrap", [supervisor, quality], { mayReject: true });
    const { request } = await askToSign(olga, "lot.scrap", input);
    expect(await codeOf(signRequest(sam, request, { decision: undefined }))).toBe(
      "signature.needs-decision",
    );
    expect(await codeOf(signRequest(sam, request, { decision: "rejected" }))).toBe(
      "signature.needs-comment",
    );
    expect((await signRequest(sam, request, reject)).message).toBe(
      "Rejected by Person sam: Verified.",
    );
    expect((await signRequest(quinn, request)).error.message).toBe("This request was rejected.");
    expect((await sheetOf(request)).request.slots[0].signature).toMatchObject(reject);
    expect((await plant.lot(input.lot)).quantity).toBe("10");
  });

  test("keeps the slots that it opened with", async () => {
    const code = await guard("lot.scrap", [supervisor]);
    const { request } = await askToSign(olga, "lot.scrap", scrap(await lot()));
    await plant.apply("scenario.define", { code, name: code, slots: [quality, quality] });
    expect((await signRequest(sam, request)).output.state).toBe("approved");
  });

  test("is found again by the same command, and withdrawn by its author or a supervisor", async () => {
    await guard("lot.scrap", [supervisor]);
    const input = scrap(await lot());
    const { request } = await askToSign(dee, "lot.scrap", input);
    expect((await dee.refused("lot.scrap", input)).details.rows).toMatchObject([{ request }]);
    const abort = { request, reason: "Wrong lot" };
    expect((await olga.refused("signature.abort", abort)).code).toBe("signature.not-requester");
    await sam.apply("signature.abort", abort);
    expect((await sheetOf(request)).request).toMatchObject({
      state: "aborted",
      ending: { by: "Person sam", reason: "Wrong lot" },
    });
    expect(await codeOf(signRequest(sam, request))).toBe("signature.ended");
  });

  test("expires after its time limit", async () => {
    await guard("lot.scrap", [supervisor], { limitMinutes: 30 });
    const { request } = await askToSign(olga, "lot.scrap", scrap(await lot()));
    const age = (minutes) =>
      plant.tamper(
        `update signature_requests set opened_at = opened_at - interval '${minutes} minutes' where id = '${request}'`,
      );
    await age(29);
    expect(await stateOf(request)).toBe("pending");
    await age(1);
    expect((await signRequest(sam, request)).error.message).toBe("This request has expired.");
    expect(await listOf(sam)).not.toContain(request);
  });

  test("is aborted for good when what someone has signed changes", async () => {
    await guard("lot.release", [supervisor, quality]);
    const { name, release } = await heldLot();
    const { request } = await askToSign(dee, "lot.release", release);
    await signRequest(sam, request);
    const count = (quantity) => plant.apply("lot.adjust", { lot: name, quantity, reason: "Count" });
    await count("9");
    expect((await signRequest(quinn, request)).error.message).toBe("This request was aborted.");
    await closeOverdue.run(plant.plant);
    await count("10");
    expect((await sheetOf(request)).request).toMatchObject({
      state: "aborted",
      ending: { isChanged: true },
    });
  });

  test("shows an action only to those whom it concerns", async () => {
    await guard("material.define", [quality]);
    const { request } = await askToSign(plant, "material.define", { code: "x", unit: "kg" });
    const statusFor = async (who) =>
      (await who.request("GET", `/api/signature-requests/${request}`)).status;
    expect([await statusFor(olga), await statusFor(quinn)]).toEqual([403, 200]);
  });

  test("signed at once in its last two slots applies its action once", async () => {
    await guard("lot.scrap", [supervisor, quality]);
    const name = await lot();
    const { request } = await askToSign(olga, "lot.scrap", scrap(name));
    const results = await Promise.all([
      signRequest(sam, request, { slot: 1 }),
      signRequest(quinn, request, { slot: 2 }),
    ]);
    expect(results.map(({ output }) => output.state).sort()).toEqual(["approved", "pending"]);
    expect((await plant.lot(name)).quantity).toBe("6");
  });
});

describe("a sign-off by scenario", () => {
  const signOffOf = async (run) => (await plant.get(`/api/runs/${run}/sign-off`)).signOff;

  test("blocks shipping through a rejection, until a new attempt is approved", async () => {
    const slots = [{ ...supervisor, excludesAuthors: true }];
    await guard("run.end", slots, { record: "MIX", isSignOff: true, mayReject: true });
    const { run } = await dee.apply("run.record", mix("R1"));
    const { id } = await signOffOf(run);
    expect(await codeOf(signRequest(dee, id))).toBe("signature.own-work");
    await signRequest(sam, id, { decision: "rejected", comment: "Lumpy" });
    expect((await plant.refused("lot.ship", ship("R1"))).code).toBe("lot.awaiting-sign-off");

    const { request } = await olga.apply("signature.ask-again", { request: id });
    expect((await olga.refused("signature.ask-again", { request: id })).code).toBe(
      "signature.not-repeatable",
    );
    await signRequest(sam, request);
    await plant.apply("lot.ship", ship("R1"));
    const { requests } = await olga.get("/api/signatures?lot=r1");
    expect(requests.map(({ state }) => state)).toEqual(["approved", "rejected"]);
  });

  test("is superseded by a correction, and stays with the old values", async () => {
    await guard("run.end", [supervisor], { isSignOff: true });
    const { run } = await olga.apply("run.record", mix("R2"));
    const { id } = await signOffOf(run);
    await signRequest(sam, id);
    await dee.apply("run.correct", {
      run,
      reason: "Reweighed",
      outputs: [{ lot: "R2", quantity: "4" }],
    });
    expect(await sheetOf(id)).toMatchObject({
      request: { state: "superseded" },
      content: { lots: [{ quantity: "5" }] },
    });
    expect(await signOffOf(run)).toMatchObject({ state: "pending", subject: { version: 2 } });
  });

  test("differs from a one-off request on a run, which blocks nothing", async () => {
    const { run } = await olga.apply("run.record", mix("R3"));
    const { request } = await sam.apply("signature.request", { run, oneOff: { slots: [quality] } });
    await plant.apply("lot.ship", ship("R3"));
    expect((await signRequest(quinn, request)).output.state).toBe("approved");
  });
});

describe("an instruction", () => {
  let run;
  const confirm = (item, values, comment) => ({ run, instruction: "CHECK", item, values, comment });

  beforeAll(async () => {
    const second = await scenario([
      { role: "operator", meaning: "Checked", excludesAuthors: true },
    ]);
    const heat = { key: "heat", label: "Heat", type: "number", high: "80", onBreach: "signature" };
    const items = [
      { text: "Weigh", scenario: second, fields: [{ key: "kg", label: "Kg", type: "number" }] },
      { text: "Measure", fields: [heat] },
    ];
    const sections = [{ title: "All", items }];
    await plant.apply("instruction.define", { code: "CHECK", name: "Check", sections });
    await plant.apply("operation.define", {
      code: "OP",
      name: "Op",
      equipment: ["Site/Mixer"],
      slots: [],
    });
    await plant.apply("instruction.assign", { operation: "OP", instructions: ["CHECK"] });
    run = randomUUID();
    await olga.apply("run.begin", { run, operation: "OP", equipment: "Mixer" });
  });

  test("item with a scenario stays open until a second person has checked it", async () => {
    const first = await askToSign(olga, "instruction.confirm", confirm(1, { kg: "5" }));
    const { request } = await askToSign(olga, "instruction.confirm", confirm(1, { kg: "6" }));
    expect(await stateOf(first.request)).toBe("aborted");
    expect((await sheetOf(request)).content.form.item.text).toBe("Weigh");
    expect(await codeOf(signRequest(olga, request))).toBe("signature.own-work");
    const entries = async () => (await plant.get(`/api/runs/${run}`)).run.instructions[0].entries;
    expect(await entries()).toEqual([]);
    await signRequest(await plant.person("otto", "operator"), request);
    expect(await entries()).toMatchObject([{ values: { kg: "6" }, by: "Person olga" }]);
  });

  test("field asks for a signature only when it breaches its limits", async () => {
    await olga.apply("instruction.confirm", confirm(2, { heat: "80" }));
    const correction = { ...confirm(2, { heat: "80.1" }, "Hot day"), reason: "Misread" };
    expect(await codeOf(sendSigned(olga, "instruction.correct", correction, olga))).toBe(
      "signature.wrong-role",
    );
    const { breaches } = await applySigned(olga, "instruction.correct", correction, quinn);
    expect(breaches).toMatchObject([{ field: "heat" }]);
  });
});

test("set-up names what is wrong with it", async () => {
  const code = await scenario([supervisor]);
  const define = (slots) => ["scenario.define", { code: "BAD", name: "Bad", slots }];
  const set = (more) => ["guard.set", { action: "lot.release", scenario: code, ...more }];
  for (const [[type, input], message] of [
    [define([{ role: "chef", meaning: "Seen" }]), "There is no role chef."],
    [define([{ user: "zed", meaning: "Seen" }]), "Nobody has the user ID zed."],
    [define([{ meaning: "Seen" }]), "needs either a role or a user"],
    [set({ scenario: "NONE" }), "There is no signature scenario NONE."],
    [set({ action: "signature.sign" }), "signature.sign is not an action that can wait"],
    [set({ record: "sand" }), "This action has no record sand to guard."],
    [set({ isSignOff: true }), "Only the end of a run can be signed after the work."],
  ]) {
    expect((await plant.refused(type, input)).message).toContain(message);
  }
  const { points } = await olga.get("/api/scenarios");
  expect(points).toContainEqual({ action: "lot.release", recordKind: "material", slots: null });
  expect((await olga.get("/api/scenarios/records/bill")).records).toEqual([]);
});

test("a tablet merges several scenarios as the server does", async () => {
  const slot = fc.record({
    role: fc.constantFrom("supervisor", "quality"),
    meaning: fc.constantFrom("A", "B"),
  });
  const rules = fc.record({
    slots: fc.array(slot, { minLength: 1, maxLength: 4 }),
    mayReject: fc.boolean(),
    allowsOffline: fc.boolean(),
    limitMinutes: fc.option(fc.integer({ min: 1, max: 99 })),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(rules, { minLength: 1, maxLength: 3 }), async (all) => {
      const codes = [];
      for (const { slots, ...more } of all) codes.push(await scenario(slots, more));
      const { scenarios } = await plant.get("/api/scenarios");
      const [{ merged }] = await plant.sql("select fn.merged_rules($1) as merged", [codes]);
      expect(
        mergedRules(codes.map((code) => scenarios.find((each) => each.code === code))),
      ).toEqual(merged);
    }),
    { seed: 6, numRuns: 15 },
  );
});
