import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { ensureActiveKey } from "../features/keys/client/online";
import { proveCommand } from "../features/keys/client/prove";
import { predictors, tables } from "../features/tablet";
import { deviceHeader } from "../kernel/device";
import { pair } from "../sync/client/pairing";
import { record } from "../sync/client/record";
import { syncOnce } from "../sync/client/sender";
import { deviceHeaders, newIdentity, openStorage } from "../sync/client/storage";
import { viewOf } from "../sync/client/view";

async function pairDirectly(plant, identity, name = "Test tablet") {
  const route = "/api/devices/pair-directly";
  const { status, body } = await plant.request("POST", route, { ...identity, name });
  expect(status, JSON.stringify(body.error)).toBe(200);
  return body;
}

/**
 * The real sync client on an in-memory IndexedDB, paired, and logged in as `person` from
 * `plant.person`. `parts` replaces any of the tablet's own, such as its clock.
 */
export async function testTablet(plant, person, { name, ...parts } = {}) {
  const storage = openStorage(randomUUID());
  const prove = (author, text) => proveCommand(storage, author, text);
  const tablet = { storage, tables, predictors, prove, ...parts };
  const { id } = await pair(storage, (identity) => pairDirectly(plant, identity, name));
  /** A network with this person's login on it, or with nobody's. */
  const networkAs = (someone) => (path, init) =>
    fetch(plant.url + path, { ...init, headers: { ...init.headers, ...someone?.credentials } });

  /** The same tablet in this person's hands. It holds only the latest person's key. */
  async function handTo(someone) {
    const { user } = await someone.get("/api/session");
    const post = async (path, body) =>
      (await someone.request("POST", path, body, await deviceHeaders(storage))).body;
    await ensureActiveKey(storage, post, user.id);
    const network = networkAs(someone);
    return {
      ...tablet,
      id,
      user,
      network,
      networkAs,
      handTo,
      sync: (through = network) => syncOnce(tablet, through),
      view: viewOf(storage),
      record: (predictor, input, options) => record(tablet, user, predictor, input, options),
      states: async () => (await storage.outbox.toArray()).map(({ state }) => state),
    };
  }

  const held = await handTo(person);
  await held.sync();
  return held;
}

/** A paired tablet with no client, for pushing commands that no predictor has checked. */
export async function bareTablet(plant, name) {
  const identity = newIdentity();
  await pairDirectly(plant, identity, name);
  const headers = { [deviceHeader]: identity.credential };
  return {
    id: identity.device,
    headers,
    /** Pushes as `person`, who is logged in, and gives the answers. */
    async push(person, commands, { sentAt = new Date().toISOString() } = {}) {
      const author = { id: person.id, name: "" };
      const sent = commands.map((command) => ({ deviceTime: sentAt, author, ...command }));
      const request = { protocol: 1, sentAt, commands: sent };
      const { status, body } = await person.request("POST", "/api/sync/push", request, headers);
      expect(status, JSON.stringify(body.error)).toBe(200);
      return body.results;
    },
  };
}
