import { Dexie, type DexieOptions, type Table } from "dexie";
import { deviceHeader, type Device } from "@/lib/kernel/device";
import type { ErrorBody, MessageValues } from "@/lib/kernel/errors";
import type { Proof } from "../authorship";
import type { Decision } from "../protocol";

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
 * - `waiting`: the server keeps it until something that it needs leaves review.
 * - `replaced`, `discarded`: it left review, and will never apply.
 * - `refused`: the server could not even keep it, such as when its id was used for something else.
 */
export type EntryState =
  (typeof openStates)[number] | "done" | "replaced" | "discarded" | "refused";

export const openStates = ["unsent", "applied", "in-review", "waiting"] as const;
export const finalStates: readonly EntryState[] = ["done", "replaced", "discarded", "refused"];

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
  /** The tablet's id at that time, which the proof covers. */
  device: string;
  proof?: Proof;
  replaces?: string;
  summary: MessageValues;
  state: EntryState;
  error?: ErrorBody;
  decision?: Decision;
  /** When the tablet learnt its final outcome, by the server's clock. */
  settledAt?: string;
}

export interface SyncState {
  device: string;
  /** Kept beside the outbox, so that the two are wiped together or not at all. */
  credential: string;
  /** What the server last knew this browser as. A desk's browser has none. */
  pairing?: Device;
  plant?: string;
  cursor?: string;
  /** The replica leaves out restricted lots. */
  lacksTags?: boolean;
  /** When the last pull ended, by this tablet's clock. */
  pulledAt?: string;
  /** The server's clock at that pull, and how far this tablet's was behind it. */
  serverTime?: string;
  clockOffsetMs?: number;
  /** A push has been answered since, so the predictions must be made again. */
  hasNewAnswers?: boolean;
  /** From the server's last reply. It shows a restored server what that has lost. */
  pass?: string;
  /** Changes each time that this tablet has healed a restored server. */
  epoch?: string;
  /** In the last round the server could be reached, but did not take the outbox. */
  isPushRejected?: boolean;
}

export type Storage = Dexie & {
  records: Table<StoredRecord, string>;
  originals: Table<Original, string>;
  outbox: Table<OutboxEntry, number>;
  state: Table<SyncState, "sync">;
  /** The server's signed word for what became of each command. */
  receipts: Table<{ id: string; receipt: string; issuedAt: string }, string>;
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
    outbox: "++position, &id, state, replaces, settledAt",
    state: "",
    receipts: "id, issuedAt",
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

export async function unsentWork({ outbox }: Storage): Promise<{ count: number; oldest?: string }> {
  return {
    count: await outbox.where({ state: "unsent" }).count(),
    oldest: (await outbox.where({ state: "unsent" }).first())?.deviceTime,
  };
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
