import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "vitest";
import { sealEntries } from "@/lib/features/audit/chain/seal";
import { historyOf } from "@/lib/features/audit/history";
import { predictReceive } from "@/lib/features/lots/predict";
import { emptyDatabase, testPlant } from "@/lib/testing/plant";
import { applySigned } from "@/lib/testing/signing";
import { features } from "../../features";

export const awkwardText = "Tab\there, \\N, a \\. and «ñ» 🍓";

/** Folders, databases and plants that one call removes again. */
export function scratch() {
  const undo = [];
  async function folder() {
    const made = await mkdtemp(path.join(tmpdir(), "lotline-backup-"));
    undo.push(() => rm(made, { recursive: true, force: true }));
    return made;
  }
  return {
    folder,
    /** An empty folder and an empty database. */
    async location() {
      const database = await emptyDatabase();
      undo.push(database.drop);
      return { folder: await folder(), databaseUrl: database.url };
    },
    async open(options) {
      const site = await testPlant(options);
      undo.push(site.close);
      return site;
    },
    async clear() {
      for (const step of undo.splice(0).reverse()) await step();
    },
  };
}

export const seal = ({ plant }) => sealEntries(plant, historyOf(features).sealed);

export async function expectIntact(site) {
  expect(await seal(site)).toBeUndefined();
  const { body } = await site.request("POST", "/api/audit/checks");
  expect(body.faults).toEqual([]);
  expect(body.sealed).toBeGreaterThan(0);
}

/** 30 of FLOUR's 100 kg go into DOUGH, which is certified. 10 kg of that is split off and shipped. */
export async function makeHistory(site, attachment) {
  for (const code of ["flour", "dough"]) await site.apply("material.define", { code, unit: "kg" });
  await site.apply("lot.receive", { name: "FLOUR", material: "flour", quantity: "100" });
  await site.apply("run.record", {
    inputs: [{ lot: "FLOUR", quantity: "30" }],
    outputs: [{ name: "DOUGH", material: "dough", quantity: "29.125" }],
  });
  await site.apply("lot.split", { lot: "DOUGH", into: [{ name: "ROLLS", quantity: "10" }] });
  await applySigned(await site.person("quinn", "quality"), "lot.certify", { lots: ["DOUGH"] });
  await site.apply("lot.ship", { lines: [{ lot: "ROLLS" }], customer: "Café Olé" });
  await site.apply("lot.adjust", { lot: "FLOUR", quantity: "69", reason: awkwardText });
  const query = new URLSearchParams({
    id: randomUUID(),
    name: "a.pdf",
    kind: "lot",
    record: "FLOUR",
  });
  const { status } = await fetch(`${site.url}/api/attachments?${query}`, {
    method: "POST",
    headers: { ...site.credentials, "content-type": "application/pdf" },
    body: attachment,
  });
  expect(status).toBe(200);
}

/** What that history shows to a reader, in fields that every later release has too. */
export async function readHistory(site) {
  const trace = await site.get("/api/trace?lot=FLOUR&direction=forward");
  const { requests } = await site.get("/api/signatures?lot=DOUGH");
  const { attachments } = await site.get("/api/attachments?kind=lot&record=FLOUR");
  const file = await fetch(`${site.url}/api/attachments/${attachments[0].id}`, {
    headers: site.credentials,
  });
  return {
    stock: [...trace.roots, ...trace.lots].map((lot) => `${lot.name} ${lot.quantity}`).sort(),
    links: trace.links.map(({ lot, role, quantity }) => `${role} ${lot} ${quantity}`).sort(),
    shipments: trace.shipments.map(({ lot, customer, quantity }) => [lot, customer, quantity]),
    signatures: requests.map(({ state, slots }) => [state, slots.length]),
    attachment: Buffer.from(await file.arrayBuffer()).toString("base64"),
  };
}

export const historyWith = (attachment) => ({
  stock: ["DOUGH 19.125", "FLOUR 69", "ROLLS 0"],
  links: ["input DOUGH 10", "input FLOUR 30", "output DOUGH 29.125", "output ROLLS 10"],
  shipments: [["ROLLS", "Café Olé", "10"]],
  signatures: [["approved", 1]],
  attachment: attachment.toString("base64"),
});

export const receiveOn = (tablet, name) =>
  tablet.record(predictReceive, { id: randomUUID(), name, material: "flour", quantity: "5" });

/** A tablet's network, to this site and with that login or none. */
export const networkTo = (site, credentials) => (route, init) =>
  fetch(site.url + route, { ...init, headers: { ...init.headers, ...credentials } });

export async function logIn(site, login) {
  const body = { login, password: `${login}-password` };
  const { headers } = await site.anonymous.request("POST", "/api/login", body);
  return { cookie: headers.get("set-cookie").split(";")[0] };
}

/** The plant, with `meanwhile` run once a backup has its snapshot and before it copies a row. */
export function interrupted({ database, ...plant }, meanwhile) {
  async function connect() {
    const client = await database.pool.connect();
    const query = client.query.bind(client);
    client.query = (text, values) =>
      String(text).includes("pg_sequences")
        ? query(text, values).then(async (result) => (await meanwhile(client), result))
        : query(text, values);
    return client;
  }
  return { ...plant, database: Object.create(database, { pool: { value: { connect } } }) };
}
