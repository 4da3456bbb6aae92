import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { callerHeader, originHeader } from "@/lib/http/outside";
import { testPlant } from "@/lib/testing/plant";
import { checkPassword } from "./check-password";
import {
  entriesOf,
  expectNotStored,
  lockOut,
  openAlerts,
  pairedDevice,
  tryLogin,
} from "./testing/checks";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.sql("update engine_settings set trace_level = 2");
});
afterAll(() => plant.close());

const statusOf = async (...attempt) => (await tryLogin(plant, ...attempt)).status;
const causesOf = async (login) =>
  (await entriesOf(plant, "login.fail", login)).map(({ input }) => input.cause);
const sessionStatus = async (person) => (await person.request("GET", "/api/session")).status;

test("a failed attempt is recorded with its ID, device, request, time and cause, and no password", async () => {
  const ada = await plant.person("ada", "operator");
  const [device, request] = [crypto.randomUUID(), crypto.randomUUID()];
  const attempt = { purpose: "signing", device, request };
  await expect(
    checkPassword(plant.plant, { login: "ADA", password: "a near miss" }, attempt),
  ).rejects.toMatchObject({ code: "login.wrong" });
  expect(await entriesOf(plant, "login.fail", "ada")).toMatchObject([
    {
      input: { ...attempt, account: ada.id, cause: "wrong-password" },
      recorded_at: expect.any(String),
    },
  ]);

  expect(await statusOf(ada.password, "ada")).toBe(401);
  expect(await causesOf(null)).toEqual(["unknown-id"]);
  await expectNotStored(plant, ["a near miss", ada.password], "unknown-id");
});

test("five failures in a row, across devices, logins and signings, lock the account and raise an alert", async () => {
  const bo = await plant.person("bo", "supervisor");
  const tablets = [await pairedDevice(plant), await pairedDevice(plant)];
  for (const { headers } of [...tablets, ...tablets]) await statusOf("bo", "guess", headers);
  expect(await openAlerts(plant, "bo")).toEqual([]);
  expect(await sessionStatus(bo)).toBe(200);
  await checkPassword(
    plant.plant,
    { login: "bo", password: "guess" },
    { purpose: "signing" },
  ).catch(() => {});

  expect(await openAlerts(plant, "bo")).toMatchObject([
    { text: "The account bo is locked after 5 wrong passwords in a row." },
  ]);
  expect(await sessionStatus(bo)).toBe(401);
  const [right, wrong] = [
    await tryLogin(plant, "bo", bo.password),
    await tryLogin(plant, "x", "y"),
  ];
  expect([right.status, right.body]).toEqual([wrong.status, wrong.body]);
  const entries = await entriesOf(plant, "login.fail", "bo");
  expect(entries.slice(0, 2).map(({ input }) => input.device)).toEqual(tablets.map(({ id }) => id));
  expect(entries.at(-1).input.cause).toBe("locked");
});

test("unlocking needs an administrator and a reason", async () => {
  const cy = await plant.person("cy", "operator");
  await lockOut(plant, "cy");
  const unlock = { id: cy.id, reason: "Caps Lock was on" };
  const supervisor = await plant.as("supervisor");
  expect((await supervisor.refused("account.unlock", unlock)).code).toBe("forbidden");
  expect((await plant.refused("account.unlock", { id: cy.id })).code).toBe("input.invalid");
  await plant.apply("account.unlock", unlock);
  expect(await statusOf("cy", "one more slip")).toBe(401);
  expect(await statusOf("cy", cy.password)).toBe(200);
  expect((await plant.refused("account.unlock", unlock)).code).toBe("account.not-locked");
});

test("a right password starts the count again, and the count that locks is configurable", async () => {
  const di = await plant.person("di", "operator");
  await plant.apply("security.configure", { failuresToLock: 2 });
  onTestFinished(() => plant.apply("security.configure", { failuresToLock: 5 }));
  const statuses = [];
  for (const password of ["a", di.password, "b", di.password, "c", "d", di.password]) {
    statuses.push(await statusOf("di", password));
  }
  expect(statuses).toEqual([401, 200, 401, 200, 401, 401, 401]);
});

test("guesses sent together are counted one by one", async () => {
  const { password } = await plant.person("ed", "operator");
  const replies = await Promise.allSettled(
    [..."abcde", password].map((guess) =>
      checkPassword(plant.plant, { login: "ed", password: guess }, { purpose: "login" }),
    ),
  );
  expect(replies.at(-1).status).toBe("rejected");
});

test("after 20 failures in a minute, one address must wait while others need not", async () => {
  const flo = await plant.person("flo", "operator");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
  onTestFinished(() => vi.useRealTimers());
  const from = { [callerHeader]: "192.0.2.7" };
  const guess = { login: "flo", code: "AAAA-AAAA-AAAA", password: "a new password" };
  expect(await statusOf("flo", flo.password, from)).toBe(200);
  for (let count = 0; count < 20; count++) {
    const { status } = await plant.anonymous.request("POST", "/api/login/reset", guess, from);
    expect(status).toBe(422);
  }
  expect(await statusOf("flo", flo.password, from)).toBe(429);
  expect(await statusOf("flo", flo.password)).toBe(200);
  vi.setSystemTime(Date.now() + 60_000);
  expect(await statusOf("flo", flo.password, from)).toBe(200);
});

test("a badge supplies the ID only, and a revoked one fails and raises an alert", async () => {
  const gus = await plant.person("gus", "operator");
  await plant.apply("badge.issue", { id: gus.id, code: "B-100" });
  expect(await statusOf("B-100", "")).toBe(401);
  expect((await tryLogin(plant, "b-100", gus.password)).body.user.login).toBe("gus");

  await plant.apply("badge.issue", { id: gus.id, code: "B-101" });
  expect(await statusOf("B-100", gus.password)).toBe(401);
  expect(await statusOf("B-101", gus.password)).toBe(200);
  await plant.apply("badge.revoke", { id: gus.id, reason: "Lost" });
  expect(await statusOf("B-101", gus.password)).toBe(401);
  expect(await statusOf("gus", gus.password)).toBe(200);
  expect(await openAlerts(plant, "gus")).toMatchObject([
    { text: "Someone tried to use a revoked badge of gus.", times: 2 },
  ]);

  for (const code of ["b-100", "GUS"]) {
    expect((await plant.refused("badge.issue", { id: gus.id, code })).code).toBe("badge.taken");
  }
  const person = { login: "B-100", name: "B", roles: ["operator"], password: "long enough" };
  expect((await plant.refused("person.create", person)).code).toBe("account.login-taken");
});

test("use of a revoked password, a deactivated account or a revoked token raises an alert", async () => {
  const [hal, ivy] = [await plant.person("hal", "operator"), await plant.person("ivy", "operator")];
  await plant.apply("password.revoke", { id: hal.id, reason: "Written on a note" });
  await plant.apply("account.update", { id: ivy.id, active: false });
  const scale = await plant.as("quality");
  const { user } = await scale.get("/api/session");
  await plant.apply("account.update", { id: user.id, active: false });

  expect(await sessionStatus(hal)).toBe(401);
  expect(await statusOf("hal", "something else")).toBe(401);
  expect(await openAlerts(plant, "hal")).toEqual([]);
  expect(await statusOf("hal", hal.password)).toBe(401);
  expect(await statusOf("ivy", ivy.password)).toBe(401);
  expect(await sessionStatus(scale)).toBe(401);
  for (const [login, cause] of [
    ["hal", "revoked-password"],
    ["ivy", "deactivated"],
    ["quality", "revoked-token"],
  ]) {
    expect((await causesOf(login)).at(-1)).toBe(cause);
    expect(await openAlerts(plant, login)).toMatchObject([{ kind: "revoked-credential" }]);
  }
});

test("the server ends an idle login, and only activity puts that off", async () => {
  const jo = await plant.person("jo", "operator");
  const wait = (minutes) =>
    plant.sql("update sessions set active_at = active_at - make_interval(mins => $1)", [minutes]);
  await wait(9);
  await jo.request("POST", "/api/session/activity");
  await wait(9);
  expect(await sessionStatus(jo)).toBe(200);
  await wait(2);
  expect(await sessionStatus(jo)).toBe(401);
  expect((await jo.request("POST", "/api/session/activity")).status).toBe(401);
});

test("the cookie is Secure over HTTPS, and a new login ends the browser's last", async () => {
  const kim = await plant.person("kim", "operator");
  const cookieAt = async (origin) => {
    const headers = { ...kim.credentials, [originHeader]: origin };
    return (await tryLogin(plant, "kim", kim.password, headers)).headers.get("set-cookie");
  };
  expect(await cookieAt("https://plant.example")).toContain("Secure");
  expect(await cookieAt("http://localhost")).not.toContain("Secure");
  expect(await sessionStatus(kim)).toBe(401);
});

test("logins, logouts and refusals for lack of a right are logged", async () => {
  const lu = await plant.person("lu", "operator");
  await lu.request("GET", "/api/accounts");
  await lu.request("POST", "/api/logout");
  expect(
    await plant.sql("select type, input from commands where actor_id = $1 order by seq", [lu.id]),
  ).toEqual([
    { type: "session.open", input: {} },
    {
      type: "access.refuse",
      input: { right: "people.manage", method: "GET", path: "/api/accounts" },
    },
    { type: "session.close", input: {} },
  ]);
});
