import { checksumOf, outboxFormat, type OutboxFile } from "../outbox-file";
import { protocolVersion } from "../protocol";
import { asSent } from "./push";
import { syncState, type Storage } from "./storage";

/** The unsent work. It also stays in the outbox, and its ids stop it from applying twice. */
export async function outboxFile(storage: Storage): Promise<OutboxFile> {
  const state = await syncState(storage);
  const unsent = await storage.outbox.where({ state: "unsent" }).toArray();
  const { plant = "", device } = unsent.at(-1) ?? state;
  const content = {
    format: outboxFormat,
    protocol: protocolVersion,
    plant,
    device,
    clockOffsetMs: state.clockOffsetMs ?? 0,
    commands: unsent.filter((entry) => entry.plant === plant).map(asSent),
  } as const;
  return { ...content, checksum: await checksumOf(content) };
}
