import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { issueSetupToken } from "./accounts";
import { recoverFromConsole } from "./passwords";
import { cookieOf, expectNotStored, lockOut, openAlerts, tryLogin } from "./testing/checks";

let plant, admin, supervisor;
beforeAll(async () => {
  plant = await testPlant();
  await plant.sql("update engine_settings set trace_level = 2");
  admin = await plant.person("ann", "admin");
  supervisor = await plant.person("sam", "supervisor");
});
afterAll(() => plant.close());

const obstacleOf = async (id, where = plant) =>
  (await where.sql("select fn.signing_obstacle($1) as code", [id]))[0].code;
const post = (route, body, headers) => plant.anonymous.request("POST", route, body, headers);
const create = (login, more) => ({
  login,
  name: `Person ${login}`,
  roles: ["operator"],
  password: "first password",
  ...more,
});
const reset = (by, owner, login, password) =>
  by.request("POST", "/api/password-resets", {
    id: owner.id,
    reason: "Forgotten",
    witness: { login, password },
  });

test("a person signs only with their own password, their acceptance and a verified identity", async () => {
  const { id } = await plant.apply("person.create", create("ada"));
  expect(await obstacleOf(id)).toBe("signer.first-password");
  const first = cookieOf(await tryLogin(plant, "ada", "first password"));
  const change = { current: "first password", password: "my very own one" };
  const cookie = cookieOf(await post("/api/session/password", change, first));
  expect(await obstacleOf(id)).toBe("signer.not-accepted");

  const accept = (password) => post("/api/session/acceptance", { password }, cookie);
  expect((await accept("wrong")).body.error.code).toBe("login.wrong-password");
  expect((await accept(change.password)).body.standing.obstacle).toBe("signer.unverified");
  const [{ input }] = await plant.sql(
    "select input from commands where type = 'account.accept' and actor_id = $1",
    [id],
  );
  expect(input.statement).toMatch(/^I, Person ada, accept .* handwritten signature/);

  await admin.apply("account.verify", { id, method: "Passport" });
  const { accounts } = await plant.get("/api/accounts");
  expect(accounts.find((account) => account.id === id).standing).toMatchObject({
    obstacle: null,
    verified: { by: "Person ann", method: "Passport" },
  });
});

test("nobody verifies themselves, and a program verifies nobody", async () => {
  const verify = { id: admin.id, method: "A mirror" };
  expect((await admin.refused("account.verify", verify)).code).toBe("account.self-verified");
  expect((await plant.refused("account.verify", verify)).code).toBe(
    "account.verifier-not-a-person",
  );
});

test("shared, integration, deactivated and locked accounts cannot sign", async () => {
  const { id } = await plant.apply("person.create", create("line1", { shared: true }));
  const { user: token } = await plant.get("/api/session");
  for (const each of [id, token.id, crypto.randomUUID()]) {
    expect(await obstacleOf(each)).toBe("signer.not-a-person");
  }
  expect((await admin.refused("account.verify", { id, method: "Seen" })).code).toBe(
    "signer.not-a-person",
  );

  const bo = await plant.person("bo", "operator");
  expect(await obstacleOf(bo.id)).toBeNull();
  await lockOut(plant, "bo");
  expect(await obstacleOf(bo.id)).toBe("signer.locked");
  await plant.apply("account.update", { id: bo.id, active: false });
  expect(await obstacleOf(bo.id)).toBe("signer.inactive");
});

test("after 90 days a password still logs in, but signs only once it is changed", async () => {
  const cy = await plant.person("cy", "quality");
  const age = (hours) =>
    plant.sql(
      "update accounts set password_chosen_at = now() - make_interval(hours => $2) where id = $1",
      [cy.id, hours],
    );
  await age(90 * 24 - 2);
  expect(await obstacleOf(cy.id)).toBeNull();
  await age(90 * 24 + 2);
  const { body } = await tryLogin(plant, "cy", cy.password);
  expect(body.standing.obstacle).toBe("signer.password-expired");

  const change = (password) =>
    cy.request("POST", "/api/session/password", { current: cy.password, password });
  expect((await change(cy.password)).body.error.code).toBe("password.reused");
  expect((await change("something new")).body.standing.obstacle).toBeNull();
});

test("a password must be long enough for the site, and not obvious", async () => {
  await plant.apply("security.configure", { passwordLength: 16 });
  onTestFinished(() => plant.apply("security.configure", { passwordLength: 10 }));
  const refusalOf = (login, password) =>
    plant.refused("person.create", create(login, { password }));
  expect((await refusalOf("di", "fifteen letters")).message).toBe(
    "A password must have at least 16 characters.",
  );
  expect((await refusalOf("di", "abababababababab")).code).toBe("password.obvious");
  expect((await refusalOf("diana.da.silva.jr", "Diana.da.Silva.Jr")).code).toBe("password.obvious");
  await plant.apply("person.create", create("di", { password: "sixteen  letters" }));
});

test("a reset needs two authorised people, neither of them the owner", async () => {
  const ed = await plant.person("ed", "supervisor");
  const flo = await plant.person("flo", "operator");
  const codeOf = async (...args) => (await reset(...args)).body.error?.code;
  expect(await codeOf(admin, ed, "ann", admin.password)).toBe("reset.needs-two");
  expect(await codeOf(admin, ed, "ed", ed.password)).toBe("reset.needs-two");
  expect(await codeOf(admin, admin, "sam", supervisor.password)).toBe("reset.needs-two");
  expect(await codeOf(plant, ed, "sam", supervisor.password)).toBe("reset.needs-two");
  expect(await codeOf(admin, ed, "flo", flo.password)).toBe("reset.not-authorised");
  expect(await codeOf(admin, ed, "sam", "wrong")).toBe("login.wrong");
  expect(await codeOf(supervisor, ed, "ann", admin.password)).toBe("forbidden");
  expect((await tryLogin(plant, "ed", ed.password)).status).toBe(200);
});

test("after a reset the owner chooses the password, with a code that works once and runs out", async () => {
  const gus = await plant.person("gus", "operator");
  const newCode = async () => (await reset(admin, gus, "sam", supervisor.password)).body.code;
  const choose = (code, password = "chosen by gus", login = "gus") =>
    post("/api/login/reset", { login, code, password });
  const late = await newCode();
  await plant.sql("update password_resets set expires_at = expires_at - interval '60 minutes'");
  expect((await choose(late)).body.error.code).toBe("reset.wrong-code");
  expect(await obstacleOf(gus.id)).toBe("signer.password-revoked");

  const code = await newCode();
  expect((await choose(code, undefined, "sam")).body.error.code).toBe("reset.wrong-code");
  expect((await choose(code, gus.password)).body.error.code).toBe("password.reused");
  const chosen = await choose(code.toLowerCase().replaceAll("-", " "));
  expect(chosen.body).toMatchObject({ user: { login: "gus" }, standing: { obstacle: null } });
  expect((await choose(code, "a second choice")).body.error.code).toBe("reset.wrong-code");

  expect((await tryLogin(plant, "gus", gus.password)).status).toBe(401);
  expect(await openAlerts(plant, "gus")).toMatchObject([{ kind: "revoked-credential" }]);
  const [entry] = await plant.sql(
    "select * from commands where type = 'password.reset' and status = 'applied'",
  );
  expect(entry).toMatchObject({
    actor_name: "Person ann",
    input: { witness: { name: "Person sam" } },
  });
  await expectNotStored(plant, [late, code, "chosen by gus", supervisor.password], "Forgotten");
});

test("a lone administrator is verified by the set-up link, and can recover from the console", async () => {
  const lone = await testPlant();
  onTestFinished(() => lone.close());
  const send = (route, body, headers) => lone.anonymous.request("POST", route, body, headers);
  const password = "first password";
  const token = await issueSetupToken(lone.plant);
  const first = await send("/api/login/first-administrator", {
    token,
    login: "una",
    name: "Una",
    password,
  });
  const accepted = await send("/api/session/acceptance", { password }, cookieOf(first));
  expect(accepted.body.standing).toMatchObject({
    obstacle: null,
    verified: { by: "Server console" },
  });

  await lockOut(lone, "una");
  const code = await recoverFromConsole(lone.plant, "UNA", "Locked out");
  const back = await send("/api/login/reset", { login: "una", code, password: "second password" });
  expect(back.body.standing.obstacle).toBeNull();
  expect(
    await lone.sql("select actor_name, input from commands where type = 'account.recover'"),
  ).toMatchObject([
    { actor_name: "Server console", input: { login: "una", reason: "Locked out" } },
  ]);
  expect((await openAlerts(lone, "una")).map(({ kind }) => kind)).toContain("account-recovered");
  await expect(recoverFromConsole(plant.plant, "sam", "Curious")).rejects.toMatchObject({
    code: "reset.not-administrator",
  });
});

test("a change of the security settings is checked, and logged with old and new values", async () => {
  const { version } = await plant.get("/api/security-settings");
  expect((await plant.refused("security.configure", { idleMinutes: 0 })).code).toBe(
    "input.invalid",
  );
  expect((await supervisor.refused("security.configure", { idleMinutes: 5 })).code).toBe(
    "forbidden",
  );
  const id = crypto.randomUUID();
  await plant.apply("security.configure", { idleMinutes: 30, version }, id);
  expect((await plant.refused("security.configure", { idleMinutes: 5, version })).code).toBe(
    "record.changed",
  );
  const [{ changes }] = await plant.sql("select changes from commands where id = $1", [id]);
  const usual = { passwordDays: 90, failuresToLock: 5, offlineHours: 72 };
  expect(changes).toMatchObject([
    { old: { ...usual, idleMinutes: 10 }, new: { ...usual, idleMinutes: 30 } },
  ]);
});
