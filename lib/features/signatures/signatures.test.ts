import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";

let plant, operator, supervisor, deputy;
const operation = (more = {}) => ({
  code: "MIX",
  name: "Mix",
  equipment: ["Site/Mixer"],
  slots: [{ name: "Dough", role: "output", material: "dough" }],
  signOff: { role: "supervisor", meaning: "Verified" },
  ...more,
});

beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "dough", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Mixer" });
  await plant.apply("operation.define", operation());
  [operator, supervisor, deputy] = await Promise.all([
    plant.person("olga", "operator"),
    plant.person("sam", "supervisor"),
    plant.person("dee", "supervisor"),
  ]);
});
afterAll(() => plant.close());

const signOffOf = async (run) => (await plant.get(`/api/runs/${run}/sign-off`)).signOff;

async function mix(name, { code = "MIX", rework = false } = {}) {
  const outputs = [{ name, material: "dough", quantity: "1000", rework }];
  const { run } = await operator.apply("run.record", { operation: code, inputs: [], outputs });
  const { id } = await signOffOf(run);
  const { fingerprint } = await operator.get(`/api/signature-requests/${id}`);
  return { run, target: { request: id, slot: 1, fingerprint } };
}

const prove = (target, login = "sam", more = {}, holder = operator) =>
  holder.request("POST", "/api/signature-proofs", {
    ...target,
    login,
    password: `${login}-password`,
    ...more,
  });
const proven = async (target, login) => ({
  ...target,
  proof: (await prove(target, login)).body.proof,
});
const sign = async (target) => operator.apply("signature.sign", await proven(target));
const shipment = (lot) => ({ lines: [{ lot, quantity: "1" }], customer: "Shop" });
const markReversed = (id) =>
  plant.tamper("update activities set reversed_by = 1 where id = $1", [id]);

describe("signing", () => {
  test("a supervisor signs on the operator's login, which gains nothing", async () => {
    const { run, target } = await mix("A");
    const input = { ...(await proven(target)), comment: "Set well", timeZone: "Asia/Tokyo" };
    const id = randomUUID();
    const first = await operator.send("signature.sign", input, id);
    expect(first.message).toBe("Signed by Person sam: Verified.");
    expect(await operator.send("signature.sign", input, id)).toEqual(first);
    expect((await operator.refused("signature.sign", input)).code).toBe("signature.bad-proof");

    await plant.apply("account.update", { id: supervisor.id, name: "Renamed" });
    expect(await signOffOf(run)).toMatchObject({
      state: "approved",
      slots: [
        {
          signature: {
            name: "Person sam",
            login: "sam",
            role: "supervisor",
            meaning: "Verified",
            decision: "approved",
            comment: "Set well",
            timeZone: "Asia/Tokyo",
            fingerprint: target.fingerprint,
          },
        },
      ],
    });
    await plant.apply("account.update", { id: supervisor.id, name: "Person sam" });
    expect((await operator.get("/api/session")).user.login).toBe("olga");
    expect((await operator.request("GET", "/api/accounts")).status).toBe(403);
  });

  test("a station's run asks for the sign-off of the version that it began with", async () => {
    await plant.apply("operation.define", operation({ code: "OLD" }));
    const run = randomUUID();
    await operator.apply("run.begin", { run, operation: "OLD", equipment: "Mixer" });
    expect(await signOffOf(run)).toBeNull();
    await plant.apply("operation.define", operation({ code: "OLD", signOff: undefined }));
    await operator.apply("run.end", {
      run,
      inputs: [],
      outputs: [{ slot: "Dough", name: "B", quantity: "5" }],
    });
    expect(await signOffOf(run)).toMatchObject({
      state: "pending",
      slots: [{ role: "supervisor", meaning: "Verified", signature: null }],
    });
    expect((await plant.lot("B")).quantity).toBe("5");

    const later = await operator.apply("run.record", {
      operation: "OLD",
      inputs: [{ lot: "B", quantity: "1" }],
      outputs: [],
    });
    expect(await signOffOf(later.run)).toBeNull();
  });

  test("each failed attempt is recorded with its cause, and signs nothing", async () => {
    const { run, target } = await mix("C");
    const wrongPassword = await prove(target, "sam", { password: "not-the-password" });
    const wrongId = await prove(target, "nobody");
    expect([wrongPassword.status, wrongPassword.body]).toEqual([422, wrongId.body]);
    expect((await prove(target, "olga")).body.error.message).toBe(
      "Only a supervisor can sign this.",
    );
    expect((await prove(target, "sam", {}, await plant.as("supervisor"))).status).toBe(403);
    expect((await prove(target, "sam", {}, plant.anonymous)).status).toBe(401);

    const attempts = await plant.sql(
      "select input from commands where type like '%.fail' and input ->> 'request' = $1 order by seq",
      [target.request],
    );
    expect(attempts.map(({ input }) => [input.login, input.cause])).toEqual([
      ["sam", "wrong-password"],
      [undefined, "unknown-id"],
      ["olga", "signature.wrong-role"],
      [undefined, "signature.not-a-person"],
    ]);
    expect((await signOffOf(run)).state).toBe("pending");
  });

  test("a proof fits one request, slot, content and login, for a short time", async () => {
    const [{ target }, other] = [await mix("D"), await mix("E")];
    const input = await proven(target);
    for (const [sender, sent] of [
      [operator, { ...input, ...other.target }],
      [operator, { ...input, request: other.target.request }],
      [operator, { ...input, slot: 2 }],
      [operator, { ...input, fingerprint: other.target.fingerprint }],
      [operator, { ...input, proof: "made-up" }],
      [deputy, input],
      [plant, input],
    ]) {
      expect((await sender.refused("signature.sign", sent)).code).toBe("signature.bad-proof");
    }
    const forged = await plant.refused("signature.prove", { ...input, holder: operator.id });
    expect(forged.code).toBe("command.unknown-type");
    await plant.sql("update signing_proofs set expires_at = expires_at - interval '2 minutes'");
    expect((await operator.refused("signature.sign", input)).code).toBe("signature.bad-proof");
  });

  test("content that changed after it was shown is not signed", async () => {
    const { run, target } = await mix("F");
    const input = await proven(target);
    await plant.tamper("update links set quantity = 999 where activity_id = $1", [run]);
    expect((await operator.refused("signature.sign", input)).code).toBe(
      "signature.content-changed",
    );
    expect((await prove(target)).body.error.code).toBe("signature.content-changed");
  });

  test("the signer must still be active and hold the role when the command arrives", async () => {
    const input = await proven((await mix("G")).target, "dee");
    for (const [change, code] of [
      [{ active: false }, "signer.inactive"],
      [{ active: true, roles: ["admin", "quality"] }, "signature.wrong-role"],
    ]) {
      await plant.apply("account.update", { id: deputy.id, ...change });
      expect((await operator.refused("signature.sign", input)).code).toBe(code);
    }
    await plant.person("root", "admin");
    await plant.apply("account.update", { id: deputy.id, roles: ["supervisor"] });
    expect((await operator.apply("signature.sign", input)).login).toBe("dee");
  });

  test("of two who sign at once, the second is told who signed", async () => {
    const { target } = await mix("H");
    const inputs = await Promise.all(["sam", "dee"].map((login) => proven(target, login)));
    const results = await Promise.all(
      inputs.map((input) => operator.send("signature.sign", input)),
    );
    const [won, lost] = ["applied", "refused"].map((status) =>
      results.find((result) => result.status === status),
    );
    expect(lost.message).toBe(`${won.output.signer} has already signed this.`);
  });

  test("the database refuses to change or remove a signature", async () => {
    await sign((await mix("I")).target);
    for (const change of [
      "update signatures set meaning = 'x'",
      "delete from signatures",
      "truncate signatures",
    ]) {
      await expect(plant.sql(change)).rejects.toThrow("never changed or removed");
    }
  });

  test("neither password nor proof is stored, even while commands are traced", async () => {
    await plant.sql("update engine_settings set trace_level = 2");
    const input = await proven((await mix("J")).target);
    await operator.refused("signature.sign", { ...input, password: supervisor.password });
    await operator.apply("signature.sign", input);
    await plant.sql("update engine_settings set trace_level = 0");
    const [{ stored }] = await plant.sql(
      "select schema_to_xml('public', true, false, '')::text as stored",
    );
    expect(stored).toContain(input.fingerprint);
    expect([input.proof, supervisor.password].filter((secret) => stored.includes(secret))).toEqual(
      [],
    );
  });

  test("each person lists what their role can sign, oldest first, in pages", async () => {
    await plant.apply(
      "operation.define",
      operation({ code: "LAB", signOff: { role: "quality", meaning: "Tested" } }),
    );
    const quality = await plant.person("quinn", "quality");
    for (const name of ["Q3", "Q1", "Q2"]) await mix(name, { code: "LAB" });
    const first = await quality.get("/api/signature-requests?limit=2");
    const second = await quality.get(`/api/signature-requests?limit=2&cursor=${first.next}`);
    const names = ({ slots }) => slots.flatMap(({ outputs }) => outputs.names);
    expect([names(first), names(second), second.next]).toEqual([["Q3", "Q1"], ["Q2"], null]);
    expect(names(await supervisor.get("/api/signature-requests"))).not.toContain("Q1");
    expect((await (await plant.as("quality")).get("/api/signature-requests")).slots).toEqual([]);
  });
});

describe("shipping", () => {
  test("an output ships only once its run is signed", async () => {
    const { target } = await mix("S");
    expect(await plant.refused("lot.ship", shipment("S"))).toMatchObject({
      code: "lot.awaiting-sign-off",
      message: "S cannot be shipped or certified until the run “Mix” is signed off.",
    });
    expect((await plant.lot("S")).quantity).toBe("1000");
    await sign(target);
    await plant.apply("lot.ship", shipment("S"));
  });

  test("packing an unsigned output on a pallet does not get it shipped", async () => {
    await mix("PACKED");
    await plant.apply("lot.start", { name: "PALLET" });
    await plant.apply("lot.associate", { parent: "PALLET", children: ["PACKED"] });
    const error = await plant.refused("lot.ship", { lines: [{ lot: "PALLET" }], customer: "Shop" });
    expect(error.message).toBe(
      "PACKED cannot be shipped or certified until the run “Mix” is signed off.",
    );
  });

  test("the request of a reversed run lapses", async () => {
    const { run, target } = await mix("R");
    const input = await proven(target);
    await markReversed(run);
    expect((await signOffOf(run)).state).toBe("lapsed");
    expect((await operator.refused("signature.sign", input)).code).toBe("signature.lapsed");
    const { slots } = await supervisor.get("/api/signature-requests");
    expect(slots.map((slot) => slot.run)).not.toContain(run);
    await plant.apply("lot.ship", shipment("R"));
  });

  test("a lot is held back exactly when splits and merges carried unsigned output into it", async () => {
    const pick = fc.nat(20);
    const step = fc.record({
      kind: fc.constantFrom("split", "merge", "rework", "receive"),
      first: pick,
      second: pick,
    });
    let count = 0;
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.array(step, { minLength: 4, maxLength: 10, size: "max" }),
        async (steps) => {
          const lots = [];
          for (const { kind, first, second } of [{ kind: "receive" }, ...steps]) {
            const name = `P${count++}`;
            const sources = [
              ...new Set(
                (kind === "merge" ? [first, second] : [first]).map(
                  (index) => lots[index % lots.length],
                ),
              ),
            ];
            if (kind === "receive") {
              await plant.apply("lot.receive", { name, material: "dough", quantity: "1000" });
              lots.push({ name, isUnsigned: false });
            } else if (kind === "rework") {
              await mix(sources[0].name, { rework: true });
              sources[0].isUnsigned = true;
            } else {
              const { run } = await plant.apply("run.record", {
                inputs: sources.map((source) => ({ lot: source.name, quantity: "1" })),
                outputs: [{ name, material: "dough", quantity: "1000" }],
              });
              await plant.tamper("update activities set kind = $2 where id = $1", [run, kind]);
              lots.push({ name, isUnsigned: sources.some(({ isUnsigned }) => isUnsigned) });
            }
          }
          const results = await plant.submit(
            lots.map(({ name }) => command("lot.ship", shipment(name))),
          );
          expect(results.map(({ error }) => error?.code)).toEqual(
            lots.map(({ isUnsigned }) => (isUnsigned ? "lot.awaiting-sign-off" : undefined)),
          );
          for (const { message } of results) outcomes.add(message.split(" ")[0].replace(/\d+/, ""));
        },
      ),
      { seed: 13, numRuns: 12 },
    );
    expect([...outcomes].sort()).toEqual(["Lots", "P", "Shipped"]);
  });
});
