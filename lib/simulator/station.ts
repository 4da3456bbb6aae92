import { apply } from "@/lib/engine/results";
import { ensureActiveKey } from "@/lib/features/keys/client/online";
import { proveCommand } from "@/lib/features/keys/client/prove";
import type { CheckInReply } from "@/lib/features/keys/schemas";
import { predictors, tables } from "@/lib/features/tablet";
import type { Actor } from "@/lib/kernel/actor";
import { pair } from "@/lib/sync/client/pairing";
import { deviceHeaders, openStorage, syncState, type Storage } from "@/lib/sync/client/storage";
import { mixers } from "./server";
import type { Station, World } from "./world";

export async function addStation(world: World): Promise<Station> {
  const { server, dice } = world;
  const name = mixers[world.stations.length] as string;
  const device = dice.uuid();
  const storage = openStorage(crypto.randomUUID());
  const station: Station = {
    name,
    tablet: {
      storage,
      tables,
      predictors,
      prove: (author, text) => proveCommand(storage, author, text),
      now: () => new Date(Date.now() + station.clockErrorMs),
      newId: dice.uuid,
    },
    person: server.supervisor,
    cookie: "",
    clockErrorMs: 0,
    writesLeft: Infinity,
  };
  makeMortal(storage, station);
  await storage.state.update("sync", { device });
  await pair(storage, async (identity) => {
    const command = { type: "device.pair-directly", input: { ...identity, name } };
    await apply(server.plant.engine, command, { actor: server.supervisor, internal: true });
    const pairedAt = new Date().toISOString();
    return { device: { id: device, name, station: null, pairedAt, revoked: false } };
  });
  world.stations.push(station);
  await changeShift(world, station);
  return station;
}

function makeMortal(storage: Storage, station: Station): void {
  storage.use({
    stack: "dbcore",
    create: (core) => ({
      ...core,
      table(name) {
        const table = core.table(name);
        return {
          ...table,
          mutate(request) {
            if (--station.writesLeft < 0) throw new Error("The tablet died");
            return table.mutate(request);
          },
        };
      },
    }),
  });
}

/** Someone logs in, and gets a key of their own unless the tablet holds theirs already. */
export async function changeShift(world: World, station: Station): Promise<void> {
  const { server, dice } = world;
  const { storage } = station.tablet;
  station.person = dice.pick([...server.operators, server.supervisor]) as Actor;
  station.cookie = await server.logIn(station.person);
  const post = async (path: string, body: unknown): Promise<CheckInReply> => {
    const init = {
      method: "POST",
      headers: await deviceHeaders(storage),
      body: JSON.stringify(body),
    };
    const response = await server.answer(path, init, station.cookie);
    world.isBackupMissingKeys = true;
    // Without a key, the person's work goes unsigned.
    return (response.ok ? await response.json() : { holders: [] }) as CheckInReply;
  };
  await ensureActiveKey(storage, post, station.person.id);
}

export async function isInService({ tablet }: Station): Promise<boolean> {
  const { pairing, plant } = await syncState(tablet.storage);
  return pairing?.revoked === false && plant !== undefined;
}
