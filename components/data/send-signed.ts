import type { MessageValues } from "@/lib/kernel/errors";
import type { CommandDocument, CommandResult } from "@/lib/kernel/outcome";
import { ApiError } from "./api";
import { sendCommand } from "./send-command";

/** Sends a command to the server. One that needs signatures opens the signing sheet first. */
export async function sendSigned(command: Omit<CommandDocument, "id">): Promise<CommandResult> {
  try {
    return await sendCommand(command);
  } catch (error) {
    if (!(error instanceof ApiError && error.body.code === "signature.needed")) throw error;
    const { rows } = error.body.details as { rows: MessageValues[] };
    const { signAtDesk } = await import("../signing/sign-at-desk");
    return signAtDesk({ version: 1, ...command }, rows);
  }
}
