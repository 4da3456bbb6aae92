import { apply } from "@/lib/engine/results";
import type { Device } from "@/lib/kernel/device";
import type { Gate } from "@/lib/sync/server/gate";
import { withRights, type Account } from "../identity/authenticate";
import findAuthors from "./sql/find-authors.sql";
import findDevice from "./sql/find-device.sql";
import noteReport from "./sql/note-report.sql";

export const deviceGate: Gate = {
  async findAuthors(plant, ids) {
    const found = await plant.database.rows<Account & { active: boolean }>(findAuthors, { ids });
    return new Map(
      found.map(({ active, ...account }) => [
        account.id,
        { actor: withRights(plant, account), active },
      ]),
    );
  },

  findDevice: async (plant, id) => (await plant.database.rows<Device>(findDevice, { id }))[0],

  async noteReport(plant, device, { unsent, oldestUnsent }, offsetMs) {
    const now = Date.now();
    const oldest = oldestUnsent && Math.max(Math.min(Date.parse(oldestUnsent) + offsetMs, now), 0);
    await plant.database.rows(noteReport, {
      device,
      unsent,
      oldest_unsent_at: oldest ? new Date(oldest) : null,
      clock_offset_ms: offsetMs,
    });
  },

  async noteImport(plant, actor, input) {
    await apply(plant.engine, { type: "device.import-outbox", input }, { actor, internal: true });
  },
};
