import { randomUUID } from "node:crypto";
import type { DataLocation } from "@/lib/db/open";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { enrolSamplePerson } from "@/lib/features/identity/accounts";
import { activeActor, sessionCookie } from "@/lib/features/identity/authenticate";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { createApi } from "@/lib/server/api";
import { openPlant } from "@/lib/server/open-plant";
import { takeCopy, type Copy } from "./copy";
import { hurry, injectFaults, type DatabaseFaults } from "./faulty-database";

/** The real server, less its socket. One serves any number of runs. */
export interface Server {
  plant: Plant;
  faults: DatabaseFaults;
  operators: Actor[];
  supervisor: Actor;
  /** The plant as it was set up, from which each run starts. */
  pristine: Copy;
  answer(path: string, init: RequestInit, cookie: string): Promise<Response>;
  /** Gives a new login's cookie. It skips the password, whose hash is slow on purpose. */
  logIn(person: Actor): Promise<string>;
}

export const mixers = ["Mixer 1", "Mixer 2", "Mixer 3", "Mixer 4"];
export const stores = ["Site/Cold", "Site/Dry", "Site/Dock"];

export async function openServer(location: DataLocation): Promise<Server> {
  const plant = await openPlant(location);
  const faults = injectFaults(plant.database);
  hurry(plant.database);
  const send = <Output>(type: string, input: unknown): Promise<Output> =>
    apply(plant.engine, { type, input }, { actor: consoleActor });
  async function person(login: string, role: string): Promise<Actor> {
    const account = { login, name: login, roles: [role], password: randomUUID() };
    const { id } = await send<{ id: string }>("person.create", account);
    await enrolSamplePerson(plant, id);
    return (await activeActor(plant, id)) as Actor;
  }

  await send("material.define", { code: "flour", unit: "kg" });
  for (const path of [...stores, ...mixers.map((mixer) => `Site/${mixer}`)]) {
    await send("equipment.define", { path });
  }
  await send("operation.define", {
    code: "mix",
    name: "Mix",
    equipment: mixers,
    slots: [
      { name: "In", role: "input", material: "flour" },
      { name: "Out", role: "output", material: "flour" },
    ],
  });
  const operators = [await person("first", "operator"), await person("second", "operator")];
  const supervisor = await person("supervisor", "supervisor");

  const api = createApi(plant);
  return {
    plant,
    faults,
    operators,
    supervisor,
    pristine: await takeCopy(plant.database),
    answer: async (path, { method, body, headers }, cookie) =>
      api(
        new Request(`http://localhost${path}`, { method, body, headers: { ...headers, cookie } }),
      ),
    async logIn(actor) {
      const token = randomUUID();
      const open = { type: "session.open", input: { token } };
      await apply(plant.engine, open, { actor, internal: true });
      return `${sessionCookie}=${token}`;
    },
  };
}
