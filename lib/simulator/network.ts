import type { ErrorBody } from "@/lib/kernel/errors";
import { syncOnce } from "@/lib/sync/client/sender";
import { NoAnswer, type Fetch } from "@/lib/sync/client/transport";
import type { Station, World } from "./world";

const faultWeights = {
  none: 24,
  "request lost": 1,
  "reply lost": 2,
  "login page": 1,
  "request repeated": 2,
  "request delayed": 2,
  "server killed": 3,
  "commit delayed": 6,
};

/** Any other status than these is a fault in Lotline, which no retry may hide. */
const expectedStatuses = [200, 401, 403, 409, 422, 503];

function soundNetwork({ server, errors, trace }: World, station: Station): Fetch {
  return async (path, init) => {
    const response = await server.answer(path, init, station.cookie);
    if (!expectedStatuses.includes(response.status)) errors.push(`${path} gave ${response.status}`);
    const { error } = response.ok ? {} : ((await response.clone().json()) as { error?: ErrorBody });
    trace(`${station.name} ${path.split("?")[0]} ${response.status} ${error?.code ?? ""}`);
    return response;
  };
}

function faultyNetwork(world: World, sound: Fetch): Fetch {
  const { dice, server, note } = world;
  return async (path, init) => {
    const send = (): Promise<Response> => sound(path, init);
    const fault = dice.weighted(faultWeights);
    let response: Response | undefined;
    const sendAndKeep = async (): Promise<unknown> => (response = await send());
    switch (fault) {
      case "none":
        return send();
      case "login page":
        note(fault);
        return new Response("<h1>Log in to the Wi-Fi</h1>");
      case "request repeated":
        note(fault);
        await send();
        return send();
      case "request lost":
        break;
      case "reply lost":
        await send();
        break;
      case "request delayed":
        world.delayed.push(send);
        break;
      case "server killed":
        if (await server.faults.dieDuring(sendAndKeep, dice.oneIn(4) ? 2 : 1, dice.oneIn(2))) break;
        return response as Response;
      case "commit delayed":
        if (!path.endsWith("/push")) return send();
        if (await server.faults.stall(sendAndKeep)) break;
        return response as Response;
    }
    note(fault);
    throw new TypeError("The network failed");
  };
}

/** One round of the real sender. Says whether it ran to its end. */
export async function sync(
  world: World,
  station: Station,
  { isFaulty = false } = {},
): Promise<boolean> {
  const { storage } = station.tablet;
  const sound = soundNetwork(world, station);
  const isDone = await syncOnce(
    station.tablet,
    isFaulty ? faultyNetwork(world, sound) : sound,
  ).then(
    () => true,
    (error: unknown) => {
      if (error instanceof NoAnswer || station.writesLeft < 0) return false;
      throw error;
    },
  );
  const closed = await storage.outbox.where("state").anyOf("replaced", "discarded").toArray();
  for (const { id } of closed) world.closed.add(id);
  return isDone;
}
