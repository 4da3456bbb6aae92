import type { CommandDocument, CommandResult } from "@/lib/kernel/outcome";
import { pullChanges } from "@/lib/sync/client/pull";
import { api, ApiError, fetchInLanguage } from "./api";
import { exclusively, tablet } from "./tablet";

/** If no answer came, sending the same again reuses its id, so it cannot apply twice. */
const unanswered = new Map<string, string>();

/** Sends one command straight to the server. A refusal is thrown as an `ApiError`. */
export async function sendCommand({
  id: given,
  ...command
}: Omit<CommandDocument, "id"> & { id?: string }): Promise<CommandResult> {
  const content = JSON.stringify(command);
  const id = given ?? unanswered.get(content) ?? crypto.randomUUID();
  unanswered.set(content, id);
  const { results } = await api<{ results: [CommandResult] }>("/api/commands", {
    body: { commands: [{ id, ...command }] },
  });
  unanswered.delete(content);
  if (results[0].error) throw new ApiError(422, results[0].error);
  return results[0];
}

/** Brings the replica up to date with what was just sent. If that fails, the next sync will. */
export async function pullNow(): Promise<void> {
  await exclusively(() => pullChanges(tablet, fetchInLanguage)).catch(() => {});
}
