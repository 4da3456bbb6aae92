import { Dexie, type DexieOptions, type Table } from "dexie";
import { deviceHeader, type Device } from "@/lib/kernel/device";
import type { ErrorBody, MessageValues } from "@/lib/kernel/errors";

/** One row of one replica table. All tables share a store, so a new feed needs no migration. */
export interface StoredRecord {
  id: string;
  value: unknown;
  tags: string[];
  pending?: true;
}

/** The server's row under a predicted one, or null where the server has none. */
export interface Original {
  id: string;
  record: StoredRecord | null;
}

/**
 * - `unsent`: no answer has named it yet.
 * - `applied`: the server has it, and the replica does not yet.
 * - `done`: the replica has it too.
 * - `in-review`: the server keeps it for a supervisor.
 * - `refused`: the server turned it down for good.
 */
export type EntryState = "unsent" | "applied" | "done" | "in-review" | "refused";

export interface OutboxEntry {
  position?: number;
  id: string;
  type: string;
  version: number;
  input: unknown;
  deviceTime: string;
  author: { id: string; name: string };
  /** The plant that it was entered for. One address can come to serve another plant. */
  plant: string | undefined;
  summary: MessageValues;
  state: EntryState;
  error?: ErrorBody;
}

export interface SyncState {
  device: string;
  /** Kept beside the outbox, so that the two are wiped together or not at all. */
  credential: string;
  /** What the server last knew this browser as. A desk's browser has none. */
  pairing?: Device;
  plant?: string;
  cursor?: string;
  /** When the last pull ended, by this tablet's clock. */
  pulledAt?: string;
}

export type Storage = Dexie & {
  records: Table<StoredRecord, string>;
  originals: Table<Original, string>;
  outbox: Table<OutboxEntry, number>;
  state: Table<SyncState, "sync">;
  /** Half-entered forms. */
  drafts: Table<unknown, string>;
  /** The last answers to desk screens, for reading offline. */
  answers: Table<{ path: string; savedAt: number; body: unknown }, string>;
};

export function openStorage(name = "lotline", options: DexieOptions = {}): Storage {
  // Chromium otherwise reports a commit before it reaches the disk.
  const storage = new Dexie(name, { chromeTransactionDurability: "strict", ...options }) as Storage;
  storage.version(1).stores({
    records: "id, *tags",
    originals: "id",
    outbox: "++position, &id, state",
    state: "",
    drafts: "",
    answers: "path, savedAt",
  });
  storage.on("populate", async (transaction) => {
    await transaction.table("state").put(newIdentity(), "sync");
  });
  return storage;
}

export function newIdentity(): Pick<SyncState, "device" | "credential"> {
  return { device: crypto.randomUUID(), credential: crypto.randomUUID() + crypto.randomUUID() };
}

/** Tells the server which tablet a request comes from. */
export async function deviceHeaders(storage: Storage): Promise<Record<string, string>> {
  return { [deviceHeader]: (await syncState(storage)).credential };
}

export async function syncState(storage: Storage): Promise<SyncState> {
  return (await storage.state.get("sync")) as SyncState;
}

/** A browser may close the connection under a sleeping page. `work` must be safe to repeat. */
export async function reopening<Result>(
  storage: Storage,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch {
    storage.close({ disableAutoOpen: false });
    await storage.open();
    return work();
  }
}
