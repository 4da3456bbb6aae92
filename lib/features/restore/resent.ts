import type { Submission } from "@/lib/engine/submission";
import type { Actor } from "@/lib/kernel/actor";
import type { SentCommand } from "@/lib/sync/protocol";
import type { Receipt } from "./tokens";

/** A command that a tablet sent again, with the server's word for what became of it. */
export interface Resent {
  command: SentCommand;
  receipt: Receipt;
}

export function isClosed({ state }: Receipt): boolean {
  return state === "replaced" || state === "discarded";
}

/** As it was first submitted, at its own time. */
export function asFirstSent({ command, receipt }: Resent, author: Actor): Submission {
  const { device, clockOffsetMs = 0, occurredAt, flags = [] } = receipt;
  return {
    ...command,
    author,
    occurredAt,
    device: { id: device, clockOffsetMs },
    flags: [...new Set([...flags, "resent"])],
    // The copy may still have it in review.
    resumes: receipt.state === "applied",
  };
}
