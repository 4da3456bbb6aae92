import "fake-indexeddb/auto";
import { createDecipheriv, createPrivateKey, createPublicKey, pbkdf2Sync } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { hourMs } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import { openStorage } from "@/lib/sync/client/storage";
import { testPlant } from "@/lib/testing/plant";
import {
  entriesOf,
  expectNotStored,
  lockOut,
  openAlerts,
  pairedDevice,
  tryLogin,
} from "../identity/testing/checks";
import { checkProofs } from "./check-proofs";
import { keyringOf } from "./client/keyring";
import { logInOffline, signOffline } from "./client/offline";
import { checkIn, ensureActiveKey, renewKeys } from "./client/online";
import { dropActiveKey, proveCommand } from "./client/prove";
import { findSigningKeys, isSignedBy } from "./verify";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.sql("update engine_settings set trace_level = 2");
});
afterAll(() => plant.close());

const text = "the record as it was shown";

/** A new person who has just logged in on a new paired tablet. */
async function atTablet(login) {
  const person = await plant.person(login, "supervisor");
  const device = await pairedDevice(plant);
  const storage = openStorage(crypto.randomUUID());
  const credentials = { login, password: person.password };
  async function post(path, body) {
    const { body: reply } = await person.request("POST", path, body, device.headers);
    if (reply.error) throw new Problem(reply.error.code);
    return reply;
  }
  await renewKeys(storage, post, credentials, (await person.get("/api/session")).policy);
  await ensureActiveKey(storage, post, person.id);
  const claim = { text, account: person.id, device: device.id, purpose: "signature" };
  return {
    person,
    device,
    storage,
    post,
    credentials,
    keyring: keyringOf(storage),
    checkIn: () => checkIn(storage, post),
    sign: (typed = credentials) => signOffline(storage, typed, { textFor: () => text }),
    prove: () => proveCommand(storage, person.id, text),
    stateOf: async (proof, other) =>
      (await findSigningKeys(plant.plant.database, [{ ...claim, proof, ...other }]))[0]?.state ??
      "unknown",
    verdictOn: async (proof) =>
      (await checkProofs(plant.plant, device.id, [{ author: person.id, text, proof }]))[0],
    stayAway: (hours) =>
      plant.sql(
        "update device_keys set expires_at = expires_at - make_interval(hours => $2) where device_id = $1",
        [device.id, hours],
      ),
  };
}

const codeOf = (attempt) =>
  attempt.then(
    () => "accepted",
    ({ code }) => code,
  );

test("private keys are wrapped with PBKDF2-SHA-256 at 600,000 rounds and AES-GCM", async () => {
  const { keyring, person } = await atTablet("ada");
  const { salt, keys } = await keyring.holders.get(person.id);
  const wrapper = pbkdf2Sync(person.password, salt, 600_000, 32, "sha256");
  expect(keys.map(({ purpose }) => purpose)).toEqual(["command", "signature"]);
  for (const { id, iv, wrapped } of keys) {
    const bytes = Buffer.from(wrapped);
    const cipher = createDecipheriv("aes-256-gcm", wrapper, iv).setAuthTag(bytes.subarray(-16));
    const der = Buffer.concat([cipher.update(bytes.subarray(0, -16)), cipher.final()]);
    const secret = createPrivateKey({ key: der, format: "der", type: "pkcs8" });
    expect(secret.asymmetricKeyDetails.namedCurve).toBe("prime256v1");
    const open = createPublicKey(secret).export({ format: "der", type: "spki" }).toString("base64");
    expect(await plant.sql("select public_key from device_keys where id = $1", [id])).toEqual([
      { public_key: open },
    ]);
  }
  expect((await keyring.active.get("active")).key.extractable).toBe(false);
  await expectNotStored(plant, [person.password], keys[0].publicKey);
});

test("a signature holds only for its text, signer, tablet and purpose", async () => {
  const [bo, other] = [await atTablet("bo"), await pairedDevice(plant)];
  const { proof, signer, publicKey } = await bo.sign();
  expect(signer).toMatchObject({ id: bo.person.id, roles: ["supervisor"] });
  expect(await bo.stateOf(proof)).toBe("good");
  for (const change of [
    { text: `${text}.` },
    { account: crypto.randomUUID() },
    { device: other.id },
    { purpose: "command" },
    { proof: { ...proof, key: "not an id" } },
    { proof: { ...proof, signature: "" } },
    { proof: await bo.prove() },
  ]) {
    expect(await bo.stateOf(proof, change), JSON.stringify(change)).toBe("unknown");
  }
  expect((await bo.verdictOn(proof)).refusal.code).toBe("keys.unknown");

  expect(isSignedBy(publicKey, text, proof.signature)).toBe(true);
  fc.assert(
    fc.property(fc.nat(511), (bit) => {
      const bytes = Buffer.from(proof.signature, "base64");
      bytes[bit >> 3] ^= 1 << (bit % 8);
      return !isSignedBy(publicKey, text, bytes.toString("base64"));
    }),
    { seed: 20 },
  );
});

test("a signing key needs the password and a paired tablet; a login alone gets none", async () => {
  const cy = await atTablet("cy");
  const { publicKey } = (await cy.keyring.holders.get(cy.person.id)).keys[0];
  const key = { id: crypto.randomUUID(), purpose: "signature", publicKey };
  const register = (more) => cy.post("/api/keys", { ...cy.credentials, keys: [key], ...more });
  expect(await codeOf(cy.post("/api/keys/session", key))).toBe("request.invalid");
  expect(await codeOf(register({ password: "wrong" }))).toBe("login.wrong");
  expect(await codeOf(register({ keys: [{ ...key, publicKey: "AAAA" }] }))).toBe("input.invalid");
  const atDesk = await cy.person.request("POST", "/api/keys", { ...cy.credentials, keys: [key] });
  expect(atDesk.body.error.code).toBe("keys.not-paired");
});

test("offline login takes an ID or a badge, and then marks only that person's commands", async () => {
  const di = await atTablet("di");
  await plant.apply("badge.issue", { id: di.person.id, code: "B-7" });
  await di.checkIn();
  await dropActiveKey(di.storage);
  expect(await di.prove()).toBeUndefined();
  for (const login of [" DI ", "b-7"]) {
    expect((await logInOffline(di.storage, { ...di.credentials, login })).id).toBe(di.person.id);
  }
  expect(await di.verdictOn(await di.prove())).toEqual({});
  expect(await proveCommand(di.storage, crypto.randomUUID(), text)).toBeUndefined();
});

test("five wrong tries delete the keys; each reaches the trail once, and none locks the account", async () => {
  const ed = await atTablet("ed");
  const wrong = { login: "ed", password: "a wrong guess" };
  expect(await codeOf(ed.sign({ login: ed.person.password, password: "ed" }))).toBe(
    "login.wrong-offline",
  );
  for (let count = 0; count < 4; count++) await codeOf(ed.sign(wrong));
  expect(await codeOf(ed.sign())).toBe("accepted");
  for (let count = 0; count < 5; count++) await codeOf(logInOffline(ed.storage, wrong));
  expect(await ed.keyring.holders.count()).toBe(0);
  expect(await codeOf(ed.sign())).toBe("login.wrong-offline");

  const losesReply = (...request) => ed.post(...request).then(() => Promise.reject(new Error()));
  await expect(checkIn(ed.storage, losesReply)).rejects.toThrow();
  await ed.checkIn();
  expect(await ed.keyring.tries.count()).toBe(0);
  const entries = await entriesOf(plant, "login.fail-offline", "ed");
  expect(entries.map(({ input }) => input.cause)).toEqual([
    ...Array(8).fill("wrong-password"),
    "keys-deleted",
  ]);
  expect(entries[0]).toMatchObject({ device_id: ed.device.id, device_time: expect.any(String) });
  expect(await entriesOf(plant, "login.fail-offline", null)).toHaveLength(2);
  expect((await tryLogin(plant, "ed", ed.person.password)).status).toBe(200);
  await expectNotStored(plant, [ed.person.password, wrong.password], "keys-deleted");
});

test("keys last 72 hours from the last contact, and late work applies with a flag", async () => {
  const flo = await atTablet("flo");
  const [{ proof }, mark] = [await flo.sign(), await flo.prove()];
  await flo.stayAway(71);
  await flo.checkIn();
  await flo.stayAway(71);
  expect(await flo.stateOf(proof)).toBe("good");

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 73 * hourMs });
  onTestFinished(() => vi.useRealTimers());
  expect(await codeOf(flo.sign())).toBe("login.wrong-offline");
  vi.useRealTimers();

  await flo.stayAway(2);
  expect((await flo.checkIn()).activeState).toBe("expired");
  expect(await flo.stateOf(proof)).toBe("expired");
  expect(await flo.verdictOn(mark)).toEqual({ flags: ["late"] });
  expect(await flo.keyring.holders.count()).toBe(0);
  await plant.apply("security.configure", { offlineHours: 100 });
  onTestFinished(() => plant.apply("security.configure", { offlineHours: 72 }));
  expect(await flo.stateOf(proof)).toBe("expired");
});

const changePassword = ({ person }) =>
  person.request("POST", "/api/session/password", {
    current: person.password,
    password: "a new password",
  });

test.each([
  ["a password change", "ended", changePassword],
  ["a lock", "ended", ({ credentials }) => lockOut(plant, credentials.login)],
  [
    "a revoked password",
    "revoked",
    ({ person }) => plant.apply("password.revoke", { id: person.id, reason: "Seen" }),
  ],
  [
    "deactivation",
    "revoked",
    ({ person }) => plant.apply("account.update", { id: person.id, active: false }),
  ],
  [
    "a revoked tablet",
    "revoked",
    ({ device }) => plant.apply("device.revoke", { id: device.id, reason: "Lost" }),
  ],
])("after %s the keys are %s, and the tablet deletes them", async (login, state, end) => {
  const tablet = await atTablet(login);
  const [{ proof }, mark] = [await tablet.sign(), await tablet.prove()];
  await end(tablet);
  expect(await tablet.stateOf(proof)).toBe(state);
  const isRevoked = state === "revoked";
  expect(await tablet.verdictOn(mark)).toMatchObject(
    isRevoked ? { refusal: { code: "keys.revoked" } } : { flags: ["late"] },
  );
  const kinds = (await openAlerts(plant, login)).map(({ kind }) => kind);
  expect(kinds.includes("revoked-credential")).toBe(isRevoked);
  await tablet.checkIn();
  expect([await tablet.keyring.holders.count(), await tablet.prove()]).toEqual([0, undefined]);
});

test("a revoked password that was used offline raises an alert at the next contact", async () => {
  const [kim, lu] = [await atTablet("kim"), await atTablet("lu")];
  await lu.sign();
  await lu.checkIn();
  for (const { person } of [kim, lu]) {
    await plant.apply("password.revoke", { id: person.id, reason: "Seen" });
  }
  await kim.sign();
  await Promise.all([kim.checkIn(), lu.checkIn()]);
  expect(await openAlerts(plant, "kim")).toMatchObject([{ kind: "revoked-credential" }]);
  expect(await openAlerts(plant, "lu")).toEqual([]);
});

test("a revoked tablet that is still in use raises an alert", async () => {
  const { device, checkIn } = await atTablet("jo");
  await plant.sql("update devices set name = 'Dock' where id = $1", [device.id]);
  await checkIn();
  expect(await openAlerts(plant, "Dock")).toEqual([]);
  await plant.apply("device.revoke", { id: device.id, reason: "Stolen" });
  await checkIn();
  expect(await openAlerts(plant, "Dock")).toMatchObject([
    { text: "The revoked tablet Dock is still in use." },
  ]);
});

test("someone who may not sign is told so offline too", async () => {
  const gus = await atTablet("gus");
  await plant.sql("update accounts set verified_seq = null where id = $1", [gus.person.id]);
  await gus.checkIn();
  expect(await codeOf(gus.sign())).toBe("signer.unverified");
});

test("offline login and offline signing are separate switches, and with both off no wrapped key is stored", async () => {
  const hal = await atTablet("hal");
  onTestFinished(() =>
    plant.apply("security.configure", { offlineLogin: true, offlineSigning: true }),
  );
  await plant.apply("security.configure", { offlineSigning: false });
  await hal.checkIn();
  expect(await codeOf(hal.sign())).toBe("keys.signing-off");
  expect(await codeOf(logInOffline(hal.storage, hal.credentials))).toBe("accepted");
  expect((await hal.keyring.holders.get(hal.person.id)).keys).toMatchObject([
    { purpose: "command" },
  ]);

  await plant.apply("security.configure", { offlineLogin: false });
  await hal.checkIn();
  expect(await codeOf(logInOffline(hal.storage, hal.credentials))).toBe("keys.login-off");
  const ivy = await atTablet("ivy");
  expect([await hal.keyring.holders.count(), await ivy.keyring.holders.count()]).toEqual([0, 0]);
  expect(await ivy.verdictOn(await ivy.prove())).toEqual({});
});
