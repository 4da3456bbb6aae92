import { expect } from "vitest";
import { deviceHeader } from "@/lib/kernel/device";
import { callerHeader } from "@/lib/http/outside";
import { newIdentity } from "@/lib/sync/client/storage";

export const cookieOf = ({ headers }) => ({ cookie: headers.get("set-cookie").split(";")[0] });

/** Searches every table. `knownText` shows that the search can find something. */
export async function expectNotStored(plant, secrets, knownText) {
  const [{ stored }] = await plant.sql(
    "select schema_to_xml('public', true, false, '')::text as stored",
  );
  expect(stored).toContain(knownText);
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
}

/** From an address of its own unless `headers` says otherwise, so that tests share no rate limit. */
export function tryLogin(plant, login, password, headers = {}) {
  const from = { [callerHeader]: crypto.randomUUID(), ...headers };
  return plant.anonymous.request("POST", "/api/login", { login, password }, from);
}

export async function lockOut(plant, login) {
  for (let count = 0; count < 5; count++) await tryLogin(plant, login, "not the password");
}

export async function pairedDevice(plant) {
  const identity = newIdentity();
  await plant.request("POST", "/api/devices/pair-directly", { ...identity, name: "Tablet" });
  return { id: identity.device, headers: { [deviceHeader]: identity.credential } };
}

export const entriesOf = (plant, type, login) =>
  plant.sql(
    "select * from commands where type = $1 and input ->> 'login' is not distinct from $2 order by seq",
    [type, login],
  );

export const openAlerts = async (plant, subject) =>
  (await plant.get("/api/alerts")).alerts.filter((alert) => alert.subject === subject);
