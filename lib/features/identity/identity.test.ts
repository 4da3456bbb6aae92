import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { issueSetupToken } from "./accounts";
import { cookieOf, expectNotStored } from "./testing/checks";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.sql("update engine_settings set trace_level = 2");
});
afterAll(() => plant.close());

const logIn = (login, password) =>
  plant.anonymous.request("POST", "/api/login", { login, password });
const sessionStatus = async (headers) =>
  (await plant.anonymous.request("GET", "/api/session", undefined, headers)).status;
const bearer = (token) => ({ authorization: `Bearer ${token}` });

describe("logins", () => {
  test("the ID ignores case, scripts cannot read the cookie, and logging out ends only that login", async () => {
    const ada = await plant.person("ada", "operator");
    const second = await logIn(" ADA ", ada.password);
    expect(second.headers.get("set-cookie")).toMatch(/HttpOnly.*SameSite=Lax/);
    await ada.request("POST", "/api/logout");
    expect(await sessionStatus(ada.credentials)).toBe(401);
    expect(await sessionStatus(cookieOf(second))).toBe(200);

    await plant.sql("update sessions set expires_at = expires_at - interval '14 days'");
    expect(await sessionStatus(cookieOf(second))).toBe(401);
  });

  test("a wrong password, an unknown ID and a deactivated person get one answer", async () => {
    const bo = await plant.person("bo", "operator");
    const replies = [await logIn("bo", "wrong"), await logIn("nobody", bo.password)];
    await plant.apply("account.update", { id: bo.id, active: false });
    replies.push(await logIn("bo", bo.password));
    expect(replies.map(({ status, body }) => [status, body.error.message])).toEqual(
      Array(3).fill([401, "The user ID or the password is wrong."]),
    );
    expect(await sessionStatus(bo.credentials)).toBe(401);

    const again = { login: "BO", name: "Other", roles: ["operator"], password: "long-enough-1" };
    expect((await plant.refused("person.create", again)).code).toBe("account.login-taken");

    await plant.apply("account.update", { id: bo.id, active: true });
    expect(await sessionStatus(bo.credentials)).toBe(401);
    expect((await logIn("bo", bo.password)).status).toBe(200);
  });

  test("changing a password needs the old one, and ends the other logins", async () => {
    const cy = await plant.person("cy", "quality");
    const change = (current) =>
      cy.request("POST", "/api/session/password", { current, password: "a new password" });
    expect((await change("wrong")).body.error.code).toBe("login.wrong-password");
    const changed = await change(cy.password);
    expect(await sessionStatus(cy.credentials)).toBe(401);
    expect(await sessionStatus(cookieOf(changed))).toBe(200);
    expect((await logIn("cy", cy.password)).status).toBe(401);
    expect((await logIn("cy", "a new password")).status).toBe(200);
    const cookie = cookieOf(changed).cookie.split("=")[1];
    await expectNotStored(plant, [cy.password, "a new password", cookie], "Person cy");
  });
});

describe("roles", () => {
  test.each(["operator", "supervisor", "quality"])("%s cannot manage accounts", async (role) => {
    const client = await plant.as(role);
    const { user } = await client.get("/api/session");
    expect((await client.refused("account.update", { id: user.id, roles: ["admin"] })).code).toBe(
      "forbidden",
    );
    expect((await client.request("GET", "/api/accounts")).status).toBe(403);
    expect(
      (await client.request("POST", "/api/tokens", { name: "x", roles: ["admin"] })).status,
    ).toBe(403);
  });

  test("a change of role applies to an open login, and a stale edit is refused", async () => {
    const di = await plant.person("di", "operator");
    expect((await di.request("GET", "/api/review-items")).status).toBe(403);
    await plant.apply("account.update", { id: di.id, roles: ["supervisor"], version: 1 });
    expect((await di.request("GET", "/api/review-items")).status).toBe(200);
    const stale = await plant.refused("account.update", { id: di.id, name: "Di", version: 1 });
    expect(stale.code).toBe("record.changed");
  });

  test("one administrator always remains, even if two are removed at once", async () => {
    const admins = await Promise.all(["ed", "flo"].map((login) => plant.person(login, "admin")));
    const results = await Promise.all(
      admins.map(({ id }) => plant.send("account.update", { id, active: false })),
    );
    expect(results.map(({ error }) => error?.code).sort()).toEqual([
      "account.last-administrator",
      undefined,
    ]);
    const { id } = admins[results.findIndex(({ error }) => error)];
    const demoted = await plant.refused("account.update", { id, roles: ["quality"] });
    expect(demoted.code).toBe("account.last-administrator");
  });
});

describe("secrets", () => {
  test("a token works until it is revoked, and is never a password", async () => {
    const made = await plant.request("POST", "/api/tokens", { name: "Scale", roles: ["operator"] });
    const { token } = made.body;
    expect(await sessionStatus(bearer(token))).toBe(200);
    expect((await logIn("Scale", token)).status).toBe(401);
    await expectNotStored(plant, [token], "Scale");

    const { id } = (await plant.get("/api/accounts")).accounts.find(({ name }) => name === "Scale");
    await plant.apply("account.update", { id, active: false });
    expect((await plant.refused("account.update", { id, active: true })).code).toBe(
      "account.token-revoked",
    );
    expect(await sessionStatus(bearer(token))).toBe(401);
  });

  test("a refused or mistyped command does not keep its password", async () => {
    const person = { login: "gus", name: "Gus Refused", roles: [], password: "refused-secret" };
    await plant.refused("person.create", person);
    await plant.refused("person.craete", person);
    await expectNotStored(plant, [person.password], "Gus Refused");
  });

  test("only the newest set-up link works, and only once", async () => {
    const fresh = await testPlant();
    onTestFinished(() => fresh.close());
    const [old, token] = [await issueSetupToken(fresh.plant), await issueSetupToken(fresh.plant)];
    const password = "first-password";
    const setUp = (link, login) =>
      fresh.anonymous.request("POST", "/api/login/first-administrator", {
        token: link,
        login,
        name: `First ${login}`,
        password,
      });

    expect(await fresh.anonymous.get("/api/login")).toEqual({ needsSetup: true, sampleLogins: [] });
    expect((await setUp(old, "early")).body.error.code).toBe("setup.ended");
    const replies = await Promise.all([setUp(token, "one"), setUp(token, "two")]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 422]);
    expect(await fresh.sql("select roles from accounts where kind = 'person'")).toEqual([
      { roles: ["admin"] },
    ]);
    await expectNotStored(fresh, [old, token, password], "First early");
  });
});
