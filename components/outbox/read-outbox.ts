import { correctable } from "@/lib/sync/client/corrections";
import {
  syncState,
  type EntryState,
  type OutboxEntry,
  type SyncState,
} from "@/lib/sync/client/storage";
import { tablet } from "../data/tablet";

const statesByGroup = {
  attention: ["in-review", "waiting", "refused"],
  waiting: ["unsent"],
  sent: ["applied", "done", "replaced", "discarded"],
} satisfies Record<string, EntryState[]>;

interface Group {
  name: string;
  entries: OutboxEntry[];
  total: number;
}

export interface OutboxListing {
  groups: Group[];
  correctableIds: Set<string>;
  state: SyncState;
}

export async function readOutbox(userId: string, shown: number): Promise<OutboxListing> {
  const { storage } = tablet;
  const groups: Group[] = [];
  for (const [name, states] of Object.entries(statesByGroup)) {
    const keysOf = (state: string) => storage.outbox.where({ state }).primaryKeys();
    const positions = (await Promise.all(states.map(keysOf))).flat();
    // What is still open is listed in the order that it was entered, and the rest newest first.
    positions.sort((a, b) => (name === "sent" ? b - a : a - b));
    const found = await storage.outbox.bulkGet(positions.slice(0, shown));
    const entries = found.filter((entry) => entry !== undefined);
    if (entries.length > 0) groups.push({ name, entries, total: positions.length });
  }
  const correctableIds = new Set((await correctable(storage, userId)).map(({ id }) => id));
  return { groups, correctableIds, state: await syncState(storage) };
}
