import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { serve } from "@hono/node-server";
import { expect, inject } from "vitest";
import { connect } from "../db/database";
import { enrolSamplePerson, issueToken } from "../features/identity/accounts";
import { consoleActor } from "../kernel/actor";
import { createApi } from "../server/api";
import { openPlant } from "../server/open-plant";
import { dropDatabase } from "./drop-database";

export function command(type, input, id = randomUUID()) {
  return { id, type, input };
}

/** A new, empty database on the run's PostgreSQL. */
export async function emptyDatabase(template = "template1") {
  const server = connect(inject("databaseUrl"));
  const name = `${inject("databasePrefix")}${randomUUID().replaceAll("-", "")}`;
  await server.raw(`create database ${name} template ${template}`);
  const url = Object.assign(new URL(server.url), { pathname: name }).href;
  const drop = async () => {
    await dropDatabase(server, name);
    await server.close();
  };
  return { name, url, drop, leave: server.close };
}

let template;

async function makeTemplate() {
  const database = await emptyDatabase();
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-template-"));
  await (await openPlant({ folder, databaseUrl: database.url })).close();
  await database.leave();
  await rm(folder, { recursive: true });
  return database.name;
}

/** Copying tables and functions is much quicker than making them. Each copy is another plant. */
async function plantDatabase() {
  const database = await emptyDatabase(await (template ??= makeTemplate()));
  const copy = connect(database.url);
  await copy.raw("update plant_identity set id = default, epoch = default");
  await copy.raw("update receipt_key set secret = default");
  await copy.close();
  return database;
}

/** An empty plant behind the real API on loopback. Call `close` when done. */
export async function testPlant(options = {}) {
  const database = await (options.features ? emptyDatabase() : plantDatabase());
  const folder = options.folder ?? (await mkdtemp(path.join(tmpdir(), "lotline-plant-")));
  const plant = await openPlant({ folder, databaseUrl: database.url, ...options });
  const server = await new Promise((resolve) => {
    const started = serve(
      { fetch: createApi(plant), hostname: "127.0.0.1", port: 0, overrideGlobalObjects: false },
      () => resolve(started),
    );
  });
  const url = `http://127.0.0.1:${server.address().port}`;

  const as = async (role) => {
    const token = await issueToken(plant, consoleActor, { name: role, roles: [role] });
    return client(url, { authorization: `Bearer ${token}` });
  };
  const admin = await as("admin");

  return {
    ...admin,
    plant,
    url,
    databaseUrl: database.url,
    /** A client with a new API token for the role. */
    as,
    anonymous: client(url, {}),
    /** A client for a new person, logged in with a cookie and able to sign. */
    async person(login, role, password = `${login}-password`) {
      const { id } = await admin.apply("person.create", {
        login,
        name: `Person ${login}`,
        roles: [role],
        password,
      });
      await enrolSamplePerson(plant, id);
      const { headers } = await client(url, {}).request("POST", "/api/login", { login, password });
      return { ...client(url, { cookie: headers.get("set-cookie").split(";")[0] }), id, password };
    },
    sql: (text, values) => plant.database.raw(text, values),
    /** Runs SQL with the guards of history switched off, as the database's owner can. */
    tamper: (text, values) => tamper(plant.database, text, values),
    async close() {
      server.closeAllConnections();
      server.close();
      await plant.close();
      await database.drop();
      await rm(folder, { recursive: true });
    },
  };
}

function tamper(database, text, values) {
  return database.transaction(async (queries) => {
    const guarded = await queries.raw(
      "select distinct tgrelid::regclass::text as name from pg_trigger where not tgisinternal",
    );
    const named = guarded.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(text));
    for (const { name } of named) await queries.raw(`alter table ${name} disable trigger user`);
    const rows = await queries.raw(text, values);
    for (const { name } of named) await queries.raw(`alter table ${name} enable trigger user`);
    return rows;
  });
}

function client(url, credentials) {
  async function request(method, route, body, headers = {}) {
    const response = await fetch(url + route, {
      method,
      headers: { ...credentials, ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  async function get(route) {
    const { status, body } = await request("GET", route);
    expect(status, JSON.stringify(body.error)).toBe(200);
    return body;
  }
  async function submit(commands, options = {}) {
    const { status, body } = await request("POST", "/api/commands", { commands, ...options });
    expect(status, JSON.stringify(body.error)).toBe(200);
    return body.results;
  }
  /** Sends one command and gives its result, applied or not. */
  const send = async (type, input, id) => (await submit([command(type, input, id)]))[0];

  return {
    credentials,
    request,
    get,
    submit,
    send,
    /** Expects it to apply, and gives its output. */
    async apply(type, input, id) {
      const result = await send(type, input, id);
      expect(result.error).toBeNull();
      return result.output;
    },
    /** Expects a refusal, and gives its error. */
    async refused(type, input, id) {
      const result = await send(type, input, id);
      expect(result.status).toBe("refused");
      return result.error;
    },
    lot: async (name) => (await get(`/api/lots?name=${encodeURIComponent(name)}`)).lots[0],
  };
}
