import type { CommandDocument, CommandResult } from "@/lib/kernel/outcome";
import { pullChanges } from "@/lib/sync/client/pull";
import { api, ApiError, fetchInLanguage } from "./api";
import { withSendingId } from "./sending-id";
import { exclusively, tablet } from "./tablet";

/** Sends one command straight to the server. A refusal is thrown as an `ApiError`. */
export async function sendCommand({
  id: given,
  ...command
}: Omit<CommandDocument, "id"> & { id?: string }): Promise<CommandResult> {
  const { results } = await withSendingId(command, (id) =>
    api<{ results: [CommandResult] }>("/api/commands", {
      body: { commands: [{ id: given ?? id, ...command }] },
    }),
  );
  if (results[0].error) throw new ApiError(422, results[0].error);
  return results[0];
}

/** Brings the replica up to date with what was just sent. If that fails, the next sync will. */
export async function pullNow(): Promise<void> {
  await exclusively(() => pullChanges(tablet, fetchInLanguage)).catch(() => {});
}
