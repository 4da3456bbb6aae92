import type { Plant } from "@/lib/engine/plant";
import { systemActor } from "../alerts/system-actor";
import { withRights, type Account } from "../identity/authenticate";
import { readPolicy } from "../identity/sessions";
import { alertIfRevoked } from "./misuse";
import type { CheckIn, CheckInReply, Holder, KeyState } from "./schemas";
import checkInSql from "./sql/check-in.sql";
import readHolders from "./sql/read-holders.sql";

/** Records a tablet's failed tries, keeps its good keys alive, and says which are not. */
export async function checkIn(
  plant: Plant,
  device: string,
  { keys, opened = [], tries, sentAt }: CheckIn,
): Promise<CheckInReply> {
  await plant.engine.submit(
    tries.map(({ id, time, ...input }) => ({
      id,
      type: "login.fail-offline",
      input,
      deviceTime: time,
    })),
    {
      actor: systemActor,
      internal: true,
      device: { id: device, clockOffsetMs: Date.now() - Date.parse(sentAt) },
    },
  );
  const held = await plant.database.rows<{ id: string; state: KeyState; login: string }>(
    checkInSql,
    {
      ids: keys,
      device_id: device,
    },
  );
  await alertIfRevoked(
    plant,
    held.filter(({ id }) => opened.includes(id)),
  );
  const holders = await plant.database.rows<Account & Omit<Holder, "user">>(readHolders, {
    ids: held.filter(({ state }) => state === "good").map(({ id }) => id),
  });
  return {
    policy: await readPolicy(plant),
    states: Object.fromEntries(held.map(({ id, state }) => [id, state])),
    holders: holders.map(({ badge, standing, ...account }) => ({
      user: withRights(plant, account),
      badge,
      standing,
    })),
  };
}
