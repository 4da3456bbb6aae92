import { consoleActor } from "@/lib/kernel/actor";
import type { CommandDocument } from "@/lib/kernel/outcome";
import type { Session } from "./session";
import claimCommand from "./sql/claim-command.sql";

/** What the rows of a command carry. */
export interface Claim {
  seq: string;
  time: string;
}

/** A transaction that begins with the command's audit entry, which also catches a resent id. */
export async function asCommand(
  session: Session,
  { id, type, input }: CommandDocument,
  work: (claim: Claim) => Promise<unknown>,
): Promise<void> {
  await session.prepared("begin");
  const { seq, time } = await session.row(claimCommand, {
    id,
    type,
    input: JSON.stringify(input),
    actor_id: consoleActor.id,
  });
  await work({ seq: String(seq), time: String(time) });
  await session.prepared("commit");
}
