import { systemActor } from "../alerts/system-actor";
import type { Job } from "../feature";
import listRevokedUses from "./sql/list-revoked-uses.sql";

/** A refused command writes nothing, so the alert for a signature under a revoked key comes here. */
export const reportRevokedKeys: Job = {
  name: "report signatures under revoked keys",
  everyMs: 5_000,
  async run({ database, engine }) {
    const uses = await database.rows<{ id: string; login: string }>(listRevokedUses);
    const alert = { kind: "revoked-credential", topic: "security", facts: { credential: "key" } };
    await engine.submit(
      uses.map(({ id, login }) => ({
        id,
        type: "alert.raise",
        input: { ...alert, subject: login },
      })),
      { actor: systemActor, internal: true },
    );
  },
};
