import type { Device } from "@/lib/kernel/device";
import { newIdentity, syncState, unsentWork, type Storage, type SyncState } from "./storage";

export type Identity = Pick<SyncState, "device" | "credential">;

/** Asks one of the pairing routes. It rejects with the server's error code in `body.code`. */
export type AskToPair = (identity: Identity) => Promise<{ device: Device | null }>;

/** A tablet cannot become a new one while it holds work that is signed as the old one. */
export class HoldsUnsentWork extends Error {}

/** It must not run beside a sync, whose pull would put back the old pairing. */
export async function pair(storage: Storage, ask: AskToPair): Promise<Device | undefined> {
  const askAsStored = async (): ReturnType<AskToPair> => {
    const { device, credential } = await syncState(storage);
    return ask({ device, credential });
  };
  const reply = await askAsStored().catch(async (error: { body?: { code: string } }) => {
    // It was revoked, or its code is by chance another tablet's.
    if (error.body?.code !== "device.id-taken") throw error;
    await becomeNew(storage);
    return askAsStored();
  });
  const pairing = reply.device ?? undefined;
  if (pairing) await storage.state.update("sync", { pairing });
  return pairing;
}

function becomeNew(storage: Storage): Promise<void> {
  return storage.transaction("rw", storage.outbox, storage.state, async () => {
    if ((await unsentWork(storage)).count > 0) throw new HoldsUnsentWork();
    // The server keeps these, and reports their outcomes only to the tablet that sent them.
    await storage.outbox.where("state").anyOf("in-review", "waiting").delete();
    await storage.state.update("sync", { ...newIdentity(), pairing: undefined });
  });
}
